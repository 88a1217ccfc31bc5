import { libc } from "./libc.ts";

const iconvOpen = libc("intptr_t iconv_open(const char *, const char *)");
const convert = libc("intptr_t iconv(intptr_t, void *, void *, void *, void *)");
const iconvClose = libc("int iconv_close(intptr_t)");
const addressOf = libc("uint64_t memmove(void *, void *, size_t)");

/** Converts with glibc's `iconv`. Gives `undefined` for input that it refuses. */
export function iconv(input: Uint8Array, from: string, to: string): Buffer | undefined {
  const converter = iconvOpen(to, from);
  if (converter === -1) throw new Error(`glibc cannot convert ${from} to ${to}.`);
  // C gets bare addresses. So one buffer outside V8's heap holds both sides, and stays in use to the end.
  const memory = Buffer.allocUnsafeSlow(input.length * 21 + 256);
  const [source, target] = [memory, memory.subarray(input.length)];
  source.set(input);
  const cell = (value: number | bigint): BigUint64Array => BigUint64Array.of(BigInt(value));
  const [output, room] = [cell(addressOf(target, target, 0)), cell(target.length)];
  const status = convert(converter, cell(addressOf(source, source, 0)), cell(input.length), output, room);
  // Some codesets hold the last character back until the input ends.
  convert(converter, null, null, output, room);
  iconvClose(converter);
  return status === -1 ? undefined : target.subarray(0, target.length - Number(room[0]));
}

/** Decodes bytes with glibc's `iconv`, and throws if it refuses them. */
export function decode(bytes: Uint8Array, codeset: string): string {
  const text = iconv(bytes, codeset, "UTF-8");
  if (!text) throw new Error(`${Buffer.from(bytes).toString("hex")} is not ${codeset}.`);
  return text.toString();
}
