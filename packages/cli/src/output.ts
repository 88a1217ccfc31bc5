import { CODESET, memoize, nl_langinfo } from "@loc/core";
import { STRAY_BYTE, valueOfStray } from "./stray-bytes.ts";
import { fileError } from "./system-error.ts";

/** Output as it is put together: text for the locale's codeset, and single bytes that go out as they are. */
export type Piece = string | number;

const { fstatSync, writeSync } = process.getBuiltinModule("node:fs");

/** What a shell reports for a program that SIGPIPE ended. */
const BROKEN_PIPE = 141;

/** So much fits any pipe. Written directly, it spares a short command the loading of `process.stdout`. */
let room = process.platform === "win32" ? 0 : 4096;
let isFile: boolean | undefined;

/** Writes until the output would block, and gives the bytes that are left. */
function writeDirectly(bytes: Uint8Array): Uint8Array {
  let done = 0;
  try {
    while (done < bytes.length) done += writeSync(1, bytes, done);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
  }
  return bytes.subarray(done);
}

function writeToStream(bytes: Uint8Array): Promise<void> {
  // The callback below gets the error too; without a listener the stream would also throw it.
  if (!process.stdout.listenerCount("error")) process.stdout.on("error", () => undefined);
  return new Promise((resolve, reject) => {
    process.stdout.write(bytes, (error) => (error ? reject(error) : resolve()));
  });
}

/** Ends the program quietly if a write failed because the reader has gone, as `head` does. */
export function endIfReaderIsGone(error: unknown): void {
  if ((error as NodeJS.ErrnoException).code === "EPIPE") process.exit(BROKEN_PIPE);
}

/** Writes bytes to standard output. */
export async function writeBytes(bytes: Uint8Array): Promise<void> {
  try {
    // For a file, process.stdout would overlook a short write, which is how a full disk first shows.
    const isDirect = (room -= bytes.length) >= 0 || (isFile ??= fstatSync(1, { bigint: true }).isFile());
    const left = isDirect ? writeDirectly(bytes) : bytes;
    if (left.length) await writeToStream(left);
  } catch (cause) {
    endIfReaderIsGone(cause);
    throw fileError("write", "standard output", cause);
  }
}

/** The codeset of `LC_CTYPE`, unless UTF-8 will do. In the C locale it does, since system commands pass any bytes on. */
export function legacyCodeset(text: string): string | undefined {
  const codeset = nl_langinfo(CODESET);
  const isAscii = Buffer.byteLength(text) === text.length;
  return isAscii || codeset === "UTF-8" || codeset === "ANSI_X3.4-1968" ? undefined : codeset;
}

function attempt<T>(convert: () => T): T | undefined {
  try {
    return convert();
  } catch {
    return undefined;
  }
}

/** Transliterates each character that the output's codeset lacks, as `€` becomes `EUR`. */
async function fitText(text: string): Promise<string> {
  const { fitToCodeset, transliterate } = await import("@loc/ctype");
  // A few locales, Turkish among them, have hardly any rules of their own.
  const fit = memoize(
    (character) => attempt(() => fitToCodeset(character)) ?? transliterate(character, "C.UTF-8"),
  );
  return text.replace(/[^\p{ASCII}\udc80-\udcff]/gu, (character) => fit(character));
}

/** A text as it will be printed, which is what columns must be measured by. */
export async function representable(text: string): Promise<string> {
  return legacyCodeset(text) ? fitText(text) : text;
}

/** The bytes of a text in the codeset of `LC_CTYPE`. The stray bytes of an argument go out as they came in. */
export async function encodeOutput(text: string): Promise<Uint8Array> {
  if (STRAY_BYTE.test(text))
    return encodePieces(text.split(STRAY_BYTE).map((part, i) => (i % 2 ? valueOfStray(part) : part)));
  const codeset = legacyCodeset(text);
  if (!codeset) return Buffer.from(text);
  const { encodeText } = await import("@loc/ctype/locale-codesets");
  return attempt(() => encodeText(text, codeset)) ?? encodeText(await fitText(text), codeset);
}

/** The bytes of pieces, one after the other. */
export async function encodePieces(pieces: readonly Piece[]): Promise<Uint8Array> {
  const encoded = pieces.map((piece) => (typeof piece === "string" ? encodeOutput(piece) : Buffer.of(piece)));
  return Buffer.concat(await Promise.all(encoded));
}

/** Writes text to standard output in the codeset of `LC_CTYPE`. */
export async function writeText(text: string): Promise<void> {
  await writeBytes(await encodeOutput(text));
}
