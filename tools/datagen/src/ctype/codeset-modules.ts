import type { PackedCodeset } from "@loc/ctype/internal/bundled/packed-codeset";
import { codeOfNumber, FOUR_BYTE_CODES } from "@loc/ctype/internal/convert/four-byte";
import { currentCodeset, eachLocale } from "@loc/glibc";
import { packLists, packSteps, stepsOf } from "./pack-lists.ts";
import { allCodes, decodeCode, encodePoint } from "./probe-codeset.ts";

const END_OF_UNICODE = 0x110000;
/** Only GB18030 has characters beyond the planes of ideographs. */
const END_OF_LEGACY = 0x40000;
/** A codeset with more codes than this is a module of its own. */
const SMALL = 256;

/** Packs rows of a code and its code points as a list for each column. */
function packRows(rows: readonly number[][]): string | undefined {
  return rows[0] && packLists(...rows[0].map((_, column) => rows.map((row) => row[column]!)));
}

function packFourByte(): PackedCodeset["fourByte"] {
  const toNumber = new Int32Array(END_OF_UNICODE);
  const toPoint = stepsOf((number) => {
    const [point] = decodeCode(codeOfNumber(number));
    if (point === undefined) return 0;
    if (encodePoint(point) === codeOfNumber(number) >>> 0) toNumber[point] = number - point;
    return point - number;
  }, FOUR_BYTE_CODES);
  return {
    toPoint: packSteps(toPoint),
    toNumber: packSteps(stepsOf((point) => toNumber[point]!, END_OF_UNICODE)),
  };
}

/** Packs the codeset of glibc's current locale. */
function packCodeset(hasFourByte: boolean): { packed: PackedCodeset; size: number } {
  const codes = allCodes(hasFourByte ? 2 : 4);
  const rows = Array.from(codes, ([code, points]) => [code, ...points]);
  const singles = rows.filter((row) => row.length === 2);
  const encodeOnly: number[][] = [];
  for (let point = 0x80; point < END_OF_LEGACY; point++) {
    const code = encodePoint(point);
    const counted = hasFourByte && code > 0xffff;
    if (code && !counted && codes.get(code)?.[0] !== point) encodeOnly.push([code, point]);
  }
  const packed = {
    both: packRows(singles.filter(([code, point]) => encodePoint(point!) === code)) ?? packLists([], []),
    decodeOnly: packRows(singles.filter(([code, point]) => encodePoint(point!) !== code)),
    encodeOnly: packRows(encodeOnly),
    pairs: packRows(rows.filter((row) => row.length > 2)),
    fourByte: hasFourByte ? packFourByte() : undefined,
  };
  return { packed, size: codes.size };
}

/** The generated files of the codesets. */
export function codesetModules(): Record<string, string> {
  const codesets = new Map<string, ReturnType<typeof packCodeset>>();
  for (const locales = eachLocale(); !locales.next().done;) {
    const name = currentCodeset();
    if (name !== "UTF-8" && !codesets.has(name)) codesets.set(name, packCodeset(name === "GB18030"));
  }
  const names = [...codesets.keys()].sort(new Intl.Collator("en", { numeric: true }).compare);
  const large = names.filter((name) => codesets.get(name)!.size > SMALL);
  const source = (name: string): string => JSON.stringify(codesets.get(name)!.packed);
  const record = (members: readonly string[]): string =>
    `{\n${members.map((name) => `  "${name}": ${source(name)},\n`).join("")}}`;

  // `multibyte.ts` repeats the tables instead of importing them, since each import would be a file for Node to open.
  const files: Record<string, string> = {
    "single-byte.ts": `import type { PackedCodesets } from "../bundled/packed-codeset.ts";

export const MULTIBYTE_NAMES: readonly string[] = ${JSON.stringify(large)};

export const SINGLE_BYTE: PackedCodesets = ${record(names.filter((name) => !large.includes(name)))};
`,
    "multibyte.ts": `import type { PackedCodesets } from "../bundled/packed-codeset.ts";

export const MULTIBYTE: PackedCodesets = ${record(large)};
`,
  };
  for (const name of large) {
    files[`codesets/${name}.ts`] = `import { provideCodeset } from "../../bundled/provide-codeset.ts";

provideCodeset("${name}", ${source(name)});
`;
  }
  return files;
}
