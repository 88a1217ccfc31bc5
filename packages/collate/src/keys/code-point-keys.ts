import type { IntList } from "../order/int-list.ts";
import type { KeyWriter } from "./key-writer.ts";

const LEADS = [0, 0xc0, 0xe0, 0xf0];

/** Unlike `TextEncoder`, this keeps lone surrogates apart and in their place. */
function writeUtf8(text: string, key: IntList, length = Infinity): void {
  for (let at = 0, end = key.length + length; at < text.length && key.length < end; at++) {
    const point = text.codePointAt(at)!;
    const trails = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    key.push(LEADS[trails]! | (point >> (6 * trails)));
    for (let i = trails - 1; i >= 0; i--) key.push(0x80 | ((point >> (6 * i)) & 0x3f));
    if (trails === 3) at++;
  }
}

/** The keys of C and C.UTF-8: the text in UTF-8. */
export const codePointKeys: KeyWriter = { write: writeUtf8, writePrefix: writeUtf8 };
