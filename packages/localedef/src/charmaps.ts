// `@loc/localedef/charmaps`: importing it lets a locale have a codeset that no bundled locale has, such as CP1252.
import { charmaps } from "./codeset.ts";
import { CHARMAPS } from "./generated/charmaps.ts";

const RADIX = 36;

/** Reads runs such as `0.3j.1 y.2n.1`: how many code points are skipped, how many more follow the first, their width. */
function unpackWidths(packed: string): number[] {
  let free = 0;
  return packed.split(" ").flatMap((run) => {
    const [skipped, more, width] = run.split(".").map((digits) => parseInt(digits, RADIX));
    const first = free + skipped!;
    free = first + more! + 1;
    return [first, first + more!, width!];
  });
}

for (const [name, { aliases, widths }] of Object.entries(CHARMAPS))
  charmaps.set(name, { aliases, widths: () => (widths ? unpackWidths(widths) : []) });
