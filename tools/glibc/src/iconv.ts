import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ffi, libc } from "./libc.ts";

const iconvOpen = libc("intptr_t iconv_open(const char *, const char *)");
const convert = libc("intptr_t iconv(intptr_t, void *, void *, void *, void *)");
const iconvClose = libc("int iconv_close(intptr_t)");
const addressOf = libc("uint64_t memmove(void *, void *, size_t)");

const EINVAL = 22;

/** What one call of glibc's `iconv` did. */
export interface Conversion {
  /** Valid until the converter's next use. */
  readonly output: Buffer;
  /** How many bytes of the input it took. */
  readonly read: number;
  /** Whether it met a character that it could not convert, or the input ended within one. */
  readonly fault?: "invalid" | "unfinished";
  /** Whether it held a character back until the end, to see if a mark would follow. */
  readonly held: boolean;
}

/** A converter of glibc's, for many inputs. Each is converted from the initial state. */
export interface Iconv {
  convert(input: Uint8Array): Conversion;
  close(): void;
}

/** glibc's `iconv_open`, for inputs of up to `longest` bytes. */
export function openIconv(from: string, to: string, longest = 64): Iconv {
  const converter = iconvOpen(to, from);
  if (converter === -1) throw new Error(`glibc cannot convert ${from} to ${to}.`);
  // C gets bare addresses. So one buffer outside V8's heap holds both sides, and stays in use to the end.
  const memory = Buffer.allocUnsafeSlow(longest * 21 + 256);
  const address = BigInt(addressOf(memory, memory, 0));
  const cells = new BigUint64Array(new ArrayBuffer(32));
  const [source, left, target, room] = Array.from(cells, (_, i) => cells.subarray(i, i + 1));
  const start = BigUint64Array.of(address, 0n, address + BigInt(longest), BigInt(memory.length - longest));
  return {
    convert(input) {
      memory.subarray(0, longest).set(input);
      cells.set(start);
      left![0] = BigInt(input.length);
      const faultOf = (status: number): Conversion["fault"] =>
        status !== -1 ? undefined : ffi().errno() === EINVAL ? "unfinished" : "invalid";
      const fault = faultOf(convert(converter, source, left, target, room));
      const roomBefore = room![0];
      const lastFault = faultOf(convert(converter, null, null, target, room));
      return {
        output: memory.subarray(longest, memory.length - Number(room![0])),
        read: input.length - Number(left![0]),
        fault: fault ?? lastFault,
        held: room![0] !== roomBefore,
      };
    },
    close: () => void iconvClose(converter),
  };
}

/** One call of glibc's `iconv`, on a new converter. */
export function convertOnce(input: Uint8Array, from: string, to: string): Conversion {
  const converter = openIconv(from, to, input.length);
  const conversion = converter.convert(input);
  converter.close();
  return conversion;
}

/** Converts with glibc's `iconv`. Gives `undefined` for input that it refuses. */
export function iconv(input: Uint8Array, from: string, to: string): Buffer | undefined {
  const { output, fault } = convertOnce(input, from, to);
  return fault ? undefined : output;
}

/** Decodes bytes with glibc's `iconv`, and throws if it refuses them. */
export function decode(bytes: Uint8Array, codeset: string): string {
  const text = iconv(bytes, codeset, "UTF-8");
  if (!text) throw new Error(`${Buffer.from(bytes).toString("hex")} is not ${codeset}.`);
  return text.toString();
}

/** Every name that `iconv -l` lists, without its closing slashes. */
export function iconvNames(): string[] {
  return execFileSync("iconv", ["-l"], { encoding: "utf8" })
    .trim()
    .split(/\/*\s+|\/+$/)
    .filter(Boolean);
}

/** For each name, one that it shares with just the other names of its codeset. */
function readModuleNames(): Map<string, string> {
  const libraries = readdirSync("/usr/lib").find((name) => name.endsWith("-linux-gnu"))!;
  const modules = new Map<string, string>();
  for (const file of ["gconv-modules", "gconv-modules.d/gconv-modules-extra.conf"]) {
    const text = readFileSync(join("/usr/lib", libraries, "gconv", file), "latin1").toUpperCase();
    for (const [, kind, name, target] of text.matchAll(/^(ALIAS|MODULE)\s+(\S+?)\/*\s+(\S+?)\/*\s/gm))
      modules.set(name!, kind === "ALIAS" ? target! : name!);
  }
  // ASCII, UTF-8 and UCS are built in, so their names are in no file. What they make of a text tells them apart.
  const builtIn = iconvNames().filter((name) => !modules.has(name));
  for (const name of builtIn)
    modules.set(name, iconv(Buffer.from("aé"), "UTF-8", `${name}//TRANSLIT`)?.toString("hex") ?? name);
  return modules;
}

let moduleNames: Map<string, string> | undefined;

/** Whether no byte begins a longer code, or shifts to other codes. */
function isSingleByte(codeset: string): boolean {
  const converter = openIconv(codeset, "WCHAR_T");
  const standsAlone = (byte: number): boolean => {
    const { output, fault } = converter.convert(Uint8Array.of(byte));
    return fault === "invalid" || output.length > 0;
  };
  const result = Array.from({ length: 0x100 }, (_, byte) => byte).every(standsAlone);
  converter.close();
  return result;
}

/** Each single-byte codeset but ASCII, which is built in, by the name of its converter. */
export function singleByteCodesets(): string[] {
  const listed = new Set(iconvNames());
  const modules = new Set((moduleNames ??= readModuleNames()).values());
  return [...modules].filter((name) => listed.has(name) && isSingleByte(name));
}

/** glibc's other names for a codeset, such as `LATIN1` for `ISO-8859-1`, in capitals. */
export function codesetAliases(codeset: string): string[] {
  const modules = (moduleNames ??= readModuleNames());
  const module = modules.get(codeset);
  if (!module) throw new Error(`glibc has no codeset ${codeset}.`);
  return [...modules.keys()].filter((name) => name !== codeset && modules.get(name) === module);
}
