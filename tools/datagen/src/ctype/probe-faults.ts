import type { Steps } from "@loc/ctype";
import { NEEDED } from "@loc/ctype/internal/convert/fault-length";
import { stepsOf } from "./pack-lists.ts";
import { withIconv } from "./probe-codeset.ts";

/** No codeset continues a character with this byte, and all decode it. */
const FILLER = 1;
const LENGTHS = [1, 2, 3, 4];

/** What `faultLength` needs to know of a multibyte codeset, from watching glibc omit bad bytes. */
export function probeFaults(codeset: string): Steps {
  return withIconv(codeset, "WCHAR_T", (strict) =>
    withIconv(codeset, "WCHAR_T//IGNORE", (lenient) => {
      const kept = (bytes: Uint8Array): string => lenient.convert(bytes).output.toString("latin1");
      let value = NEEDED + 1;
      return stepsOf((start) => {
        const bytes = Uint8Array.of(start >> 8, start, FILLER, FILLER);
        // Where any value will do, the last one is kept, since that packs best.
        if (start < 0x8000 || strict.convert(bytes).read > 0) return value;
        const needed = LENGTHS.find(
          (length) => strict.convert(bytes.subarray(0, length)).fault === "invalid",
        )!;
        const all = kept(bytes);
        const skipped = [Math.min(value % NEEDED, needed), ...LENGTHS].find(
          (length) => kept(bytes.subarray(length)) === all,
        )!;
        return (value = NEEDED * needed + skipped);
      }, 0x10000);
    }),
  );
}
