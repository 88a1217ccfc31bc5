import type { ElementIndex } from "../order/element-index.ts";
import { ElementReader } from "../order/element-reader.ts";
import { IntList } from "../order/int-list.ts";
import { isStraight, PrimaryReader, simplePrimary } from "../order/primary-reader.ts";
import { GAP, weigh } from "../order/weigh.ts";
import { assignCodes, LONGEST_CODE, LONGEST_RUN, type WeightCodes, writeCode } from "./weight-codes.ts";

/** Writes the sort keys of one locale, as bytes at the end of a list. */
export interface KeyWriter {
  write(text: string, key: IntList): void;
  /** Writes the key's beginning: `length` bytes or a few more, or else the whole first level. */
  writePrefix(text: string, key: IntList, length: number): void;
}

const END_OF_LEVEL = 1;
const GAP_BYTE = 255;

const elements = new IntList();
const weights = new IntList();

/**
 * Writes a run of the common weight. Of two runs, the longer sorts later if a lesser weight ends the shorter, and
 * earlier if a greater one does. So the lead bytes count up, then down, and the one between means "and more".
 */
function writeRun(
  firstLead: number,
  length: number,
  beforeGreater: boolean,
  bytes: Int32Array,
  offset: number,
): number {
  let at = offset;
  let rest = length;
  for (; rest >= LONGEST_RUN; rest -= LONGEST_RUN - 1) bytes[at++] = firstLead + LONGEST_RUN;
  bytes[at] = beforeGreater ? firstLead + 2 * LONGEST_RUN - rest : firstLead + rest;
  return at + 1;
}

function writeLevel({ values, length }: IntList, { codes, common }: WeightCodes, key: IntList): void {
  const bytes = key.reserve(key.length + LONGEST_CODE * length + 1);
  let offset = key.length;
  for (let at = 0; at < length;) {
    const start = at;
    const weight = values[at++]!;
    if (weight === common) {
      while (at < length && values[at] === common) at++;
      offset = writeRun(codes[common]!, at - start, at < length && values[at]! > common, bytes, offset);
    } else offset = writeCode(weight === GAP ? GAP_BYTE : codes[weight]!, bytes, offset);
  }
  bytes[offset] = END_OF_LEVEL;
  key.length = offset + 1;
}

/** Makes the key writer of a locale that has levels. */
export function createKeyWriter(index: ElementIndex): KeyWriter {
  const { levels, codePoints } = index.data;
  const reader = new ElementReader(index);
  const primaries = new PrimaryReader(index);
  const codes = levels.map((level, i) => assignCodes(level, codePoints, i > 0 && !level.position));
  const primaryCodes = codes[0]!.codes;

  function write(text: string, key: IntList): void {
    if (text === "") return;
    reader.split(text, elements);
    for (let i = 0; i < levels.length; i++) {
      weigh(levels[i]!, elements, weights);
      writeLevel(weights, codes[i]!, key);
    }
  }

  function writePrefix(text: string, key: IntList, length: number): void {
    const end = key.length + length;
    const bytes = key.reserve(end + LONGEST_CODE);
    let offset = key.length;
    let at = 0;
    for (
      let weight;
      at < text.length && offset < end && (weight = simplePrimary(index, text, at)) !== 0;
      at++
    )
      offset = writeCode(primaryCodes[weight]!, bytes, offset);
    if (at < text.length) {
      primaries.start(text, at);
      for (let weight; offset < end && (weight = primaries.next()) !== 0;)
        offset = writeCode(primaryCodes[weight]!, bytes, offset);
    }
    key.length = offset;
  }

  return { write, writePrefix: isStraight(levels[0]!) ? writePrefix : write };
}
