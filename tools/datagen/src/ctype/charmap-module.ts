import { codesetNames } from "@loc/ctype/codesets";
import { codesetAliases, iconv, supportedLocales } from "@loc/glibc";
import { type Charmap, readCharmaps } from "./charmaps.ts";

/** What C programs take to be the same bytes in every locale. */
const PORTABLE = Buffer.from(
  `\0\t\n${String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 0x20 + i))}`,
);
/** It has the yen sign and the overline in place of two of those, but Japanese systems have long had such locales. */
const TOLERATED = "SHIFT_JIS";
const RADIX = 36;

const ENTRY = /^<U([\dA-F]+)>\s+((?:\/x[\da-f]{2})+)/gim;
const WIDTH = /^<U([\dA-F]+)>(?:\.\.\.<U([\dA-F]+)>)?\s+(\d+)/gim;

/** The width of each character, in order. A range in `WIDTH` runs through codes, not through code points. */
function readWidths({ text }: Charmap): [point: number, width: number][] {
  const [characters, rest = ""] = text.split(/^END CHARMAP/m);
  const codes = new Map<number, number>();
  for (const [, point, bytes] of characters!.matchAll(ENTRY)) {
    if (!codes.has(parseInt(point!, 16)))
      codes.set(parseInt(point!, 16), parseInt(bytes!.replaceAll("/x", ""), 16));
  }
  const codeOf = (point: string): number => codes.get(parseInt(point, 16))!;
  const ranges = Array.from(rest.matchAll(WIDTH), ([, first, last = first, width]) => ({
    first: codeOf(first!),
    last: codeOf(last!),
    width: Number(width),
  })).reverse();
  const widthOf = (code: number): number =>
    ranges.find(({ first, last }) => code >= first && code <= last)?.width ?? 1;
  return Array.from(codes, ([point, code]): [number, number] => [point, widthOf(code)]).sort(
    ([a], [b]) => a - b,
  );
}

/** The inverse of `unpackWidths` in @loc/localedef. */
function packWidths(widths: readonly (readonly [number, number])[]): string {
  const runs: { skipped: number; more: number; width: number }[] = [];
  let free = 0;
  for (const [point, width] of widths) {
    const run = runs.at(-1);
    if (point === free && width === run?.width) run.more++;
    else runs.push({ skipped: point - free, more: 0, width });
    free = point + 1;
  }
  return runs
    .map((run) => Array.from(Object.values(run), (number) => number.toString(RADIX)).join("."))
    .join(" ");
}

/** One file has a name that `iconv` does not know: SAMI-WS2 declares WIN-SAMI-2. */
function withIconvName(charmap: Charmap): Charmap {
  const declared = /^<code_set_name> (\S+)/m.exec(charmap.text)?.[1];
  if (!declared || codesetNames().includes(charmap.name)) return charmap;
  return { name: declared, text: `% alias ${charmap.name}\n${charmap.text}` };
}

function canBeLocales(name: string): boolean {
  if (!codesetNames().includes(name)) return false;
  return name === TOLERATED || !!iconv(PORTABLE, name, "ASCII")?.equals(PORTABLE);
}

/** For @loc/localedef: the charmaps that a locale can have, and that @loc/ctype converts. */
export function charmapsFile(): string {
  const ofBundled = new Set(supportedLocales().map(({ codeset }) => codeset));
  const charmaps = readCharmaps()
    .map(withIconvName)
    .filter(({ name }) => canBeLocales(name));
  const entries = charmaps.map((charmap) => {
    const declared = Array.from(charmap.text.matchAll(/^% ?alias (\S+)/gm), ([, alias]) => alias!);
    // A few charmaps declare a name that `iconv` takes for another codeset.
    const aliases = [
      ...codesetAliases(charmap.name),
      ...declared.filter((name) => !codesetNames().includes(name)),
    ];
    const widths = ofBundled.has(charmap.name) ? undefined : packWidths(readWidths(charmap));
    return `  "${charmap.name}": ${JSON.stringify({ aliases, widths })},\n`;
  });
  return `/** Only a codeset that no bundled locale has needs its \`widths\`. */
export const CHARMAPS: Readonly<Record<string, { aliases: readonly string[]; widths?: string }>> = {
${entries.join("")}};
`;
}
