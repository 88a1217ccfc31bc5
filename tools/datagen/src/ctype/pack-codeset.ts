import type { PackedCodeset } from "@loc/ctype/internal/bundled/packed-codeset";
import { codeOfNumber, FOUR_BYTE_CODES } from "@loc/ctype/internal/convert/four-byte";
import { packLists, packSteps, stepsOf } from "./pack-lists.ts";
import { allCodes, bytesOfCode, codesByPoint, pointsOf, withIconv } from "./probe-codeset.ts";

const END_OF_ASCII = 0x80;
const END_OF_UNICODE = 0x110000;
/** Only GB18030 has characters beyond the planes of ideographs. */
const END_OF_LEGACY = 0x40000;

/** Packs rows of a code and its code points as a list for each column. */
function packRows(rows: readonly number[][]): string | undefined {
  return rows[0] && packLists(...rows[0].map((_, column) => rows.map((row) => row[column]!)));
}

function packFourByte(codeset: string, written: Uint32Array): PackedCodeset["fourByte"] {
  const toNumber = new Int32Array(END_OF_UNICODE);
  const toPoint = withIconv(codeset, "WCHAR_T", (glibc) =>
    stepsOf((number) => {
      const [point] = pointsOf(glibc.convert(bytesOfCode(codeOfNumber(number))).output);
      if (point === undefined) return 0;
      if (written[point] === codeOfNumber(number) >>> 0) toNumber[point] = number - point;
      return point - number;
    }, FOUR_BYTE_CODES),
  );
  return {
    toPoint: packSteps(toPoint),
    toNumber: packSteps(stepsOf((point) => toNumber[point]!, END_OF_UNICODE)),
  };
}

/** Packs one of glibc's codesets, and counts its codes. */
export function packCodeset(codeset: string): { packed: PackedCodeset; size: number } {
  const hasFourByte = codeset === "GB18030";
  const codes = allCodes(codeset, hasFourByte ? 2 : 4);
  const written = codesByPoint(codeset, hasFourByte ? END_OF_UNICODE : END_OF_LEGACY);
  for (let point = 1; point < END_OF_ASCII; point++) {
    if (written[point] !== point || !codes.has(point)) throw new Error(`${codeset} does not extend ASCII.`);
    if (codes.get(point)![0] === point) codes.delete(point);
  }
  const rows = Array.from(codes, ([code, points]) => [code, ...points]);
  const singles = rows.filter((row) => row.length === 2);
  const encodeOnly: number[][] = [];
  for (let point = END_OF_ASCII; point < END_OF_LEGACY; point++) {
    const code = written[point]!;
    const counted = hasFourByte && code > 0xffff;
    if (code && !counted && codes.get(code)?.[0] !== point) encodeOnly.push([code, point]);
  }
  const packed = {
    both: packRows(singles.filter(([code, point]) => written[point!] === code)) ?? packLists([], []),
    decodeOnly: packRows(singles.filter(([code, point]) => written[point!] !== code)),
    encodeOnly: packRows(encodeOnly),
    pairs: packRows(rows.filter((row) => row.length > 2)),
    fourByte: hasFourByte ? packFourByte(codeset, written) : undefined,
  };
  return { packed, size: codes.size };
}
