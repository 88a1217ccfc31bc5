import { createRequire } from "node:module";
import type Koffi from "koffi";

/** A C function. Its arguments and result are as koffi converts them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type CFunction = (...args: any[]) => any;

let loaded: { koffi: typeof Koffi; library: Koffi.IKoffiLib } | undefined;

/** Loads glibc at the first call, so that suites can be imported on any system to replay their recordings. */
function load(): NonNullable<typeof loaded> {
  if (loaded) return loaded;
  const koffi = createRequire(import.meta.url)("koffi") as typeof Koffi;
  return (loaded = { koffi, library: koffi.load("libc.so.6") });
}

/** The koffi module, for structs, pointers and `errno`. */
export function ffi(): typeof Koffi {
  return load().koffi;
}

/**
 * Binds a function of glibc by its C prototype. `char *` converts as UTF-8 and `wchar_t *` as a wide string; declare
 * a parameter `void *` to pass a `Buffer`. A variadic argument is passed as two: its type, then its value.
 */
export function libc(prototype: string): CFunction {
  let bound: CFunction | undefined;
  return (...args) => (bound ??= load().library.func(prototype))(...args);
}

const strlen = libc("size_t strlen(void *)");
const memcpy = libc("void *memcpy(void *, void *, size_t)");

/** Copies the C string at a pointer, without its NUL. */
export function bytesAt(pointer: unknown): Buffer {
  const bytes = Buffer.alloc(Number(strlen(pointer)));
  memcpy(bytes, pointer, bytes.length);
  return bytes;
}

/** A NUL-terminated wide string. */
export function toWide(text: string): Uint32Array {
  return Uint32Array.from([...text, "\0"], (character) => character.codePointAt(0)!);
}

/** The text of a wide string, up to its NUL. */
export function fromWide(wide: Uint32Array): string {
  return Array.from(wide.subarray(0, wide.indexOf(0)), (point) => String.fromCodePoint(point)).join("");
}
