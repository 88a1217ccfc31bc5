import type { KeyBytes } from "./key-bytes.ts";
import type { KeyWriter } from "./key-writer.ts";

const LEADS = [0, 0xc0, 0xe0, 0xf0];

/** Unlike `TextEncoder`, this keeps lone surrogates apart and in their place. */
function writeUtf8(text: string, key: KeyBytes, length: number): void {
  const view = key.reserve(length + 3);
  let offset = 0;
  for (let at = 0; at < text.length && offset < length; at++) {
    const point = text.codePointAt(at)!;
    const trails = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    view.setUint8(offset++, LEADS[trails]! | (point >> (6 * trails)));
    for (let i = trails - 1; i >= 0; i--) view.setUint8(offset++, 0x80 | ((point >> (6 * i)) & 0x3f));
    if (trails === 3) at++;
  }
  key.length = offset;
}

/** The keys of C and C.UTF-8: the text in UTF-8. */
export const codePointKeys: KeyWriter = {
  write: (text, key) => writeUtf8(text, key, 3 * text.length),
  writePrefix: writeUtf8,
};
