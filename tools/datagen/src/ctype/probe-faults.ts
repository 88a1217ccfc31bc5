import type { Steps } from "@loc/ctype";
import { NEEDED } from "@loc/ctype/internal/convert/stream/fault-length";
import { stepsOf } from "./pack-lists.ts";
import { withIconv } from "./probe-codeset.ts";

/** No codeset continues a character with this byte, and all decode it. */
const FILLER = 1;
const LENGTHS = [1, 2, 3, 4];

/** What `faultLength` needs to know of a multibyte codeset, from watching glibc omit bad bytes. */
export function probeFaults(codeset: string): Steps {
  return withIconv(codeset, "WCHAR_T", (strict) =>
    withIconv(codeset, "WCHAR_T//IGNORE", (lenient) => {
      /** What is kept of some bytes, and how many are left unfinished. */
      const kept = (bytes: Uint8Array): string => {
        const { output, read } = lenient.convert(bytes);
        return `${output.toString("hex")} ${bytes.length - read}`;
      };
      let value = NEEDED + 1;
      return stepsOf((start) => {
        const bytes = Uint8Array.of(start >> 8, start, FILLER, FILLER);
        const { output, read } = strict.convert(bytes);
        // Where any value will do, the last one is kept, since that packs best.
        if (start < 0x8000 || output.length) return value;
        // At A2 E8 in CP949, glibc reads past the code before it refuses it, and would omit two good bytes more.
        if (read) return (value = NEEDED * read + read);
        const needed = LENGTHS.find(
          (length) => strict.convert(bytes.subarray(0, length)).fault === "invalid",
        )!;
        // The shorter sample shows whether a byte is read again as the start of a code.
        const samples = [bytes, bytes.subarray(0, needed)];
        const skipped = [Math.min(value % NEEDED, needed), ...LENGTHS].find((length) =>
          samples.every((sample) => kept(sample.subarray(length)) === kept(sample)),
        )!;
        return (value = NEEDED * needed + skipped);
      }, 0x10000);
    }),
  );
}
