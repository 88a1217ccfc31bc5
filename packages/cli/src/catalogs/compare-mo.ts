// Tools lay a .mo file out in different ways, and some convert its charset, so only the messages can be compared.
import { isDeepStrictEqual } from "node:util";
import { codecOf } from "./po/charsets.ts";
import { CHARSET_NAME } from "./po/header.ts";

const MAGIC = 0x950412de;
const WORD = 4;
/** A length and an offset, or in a string with macros a length and a macro's number. */
const PAIR = 2 * WORD;
const NO_MORE_MACROS = 0xffffffff;

/** Where the header's words are. The last four are for strings with macros such as `<PRIu64>`. */
const AT = {
  revision: 4,
  count: 8,
  originals: 12,
  translations: 16,
  macros: 32,
  countWithMacros: 36,
  originalsWithMacros: 40,
  translationsWithMacros: 44,
};

/** The originals and translations in a `.mo` file. A damaged one throws. */
function* readPairs(mo: Buffer): Generator<[original: Buffer, translation: Buffer]> {
  const isBigEndian = mo.readUInt32BE(0) === MAGIC;
  const word = (at: number): number => (isBigEndian ? mo.readUInt32BE(at) : mo.readUInt32LE(at));
  let room = 2 * mo.length;
  const slice = (start: number, length: number): Buffer => {
    if (start + length > mo.length || (room -= length + 1) < 0)
      throw new RangeError("A string is out of place.");
    return mo.subarray(start, start + length);
  };
  const plain = (table: number, row: number): Buffer => {
    const pair = word(table) + PAIR * row;
    return slice(word(pair + WORD), word(pair));
  };
  const withMacros = (table: number, row: number): Buffer => {
    const description = word(word(table) + WORD * row);
    const pieces: Buffer[] = [];
    for (let pair = description + WORD, start = word(description); ; start += word(pair), pair += PAIR) {
      pieces.push(slice(start, word(pair)));
      if (word(pair + WORD) === NO_MORE_MACROS) return Buffer.concat(pieces);
      pieces.push(plain(AT.macros, word(pair + WORD)));
    }
  };

  if (word(0) !== MAGIC) throw new RangeError("This is no .mo file.");
  for (let row = 0; row < word(AT.count); row++)
    yield [plain(AT.originals, row), plain(AT.translations, row)];
  if (word(AT.revision) === 0) return;
  for (let row = 0; row < word(AT.countWithMacros); row++)
    yield [withMacros(AT.originalsWithMacros, row), withMacros(AT.translationsWithMacros, row)];
}

/** What a program gets from a `.mo` file: its messages and its plural rule. */
async function contentsOf(mo: Buffer): Promise<{ messages: Map<string, string>; rule: string | undefined }> {
  const pairs = [...readPairs(mo)];
  const header = pairs.find(([original]) => !original.length)?.[1].toString("latin1") ?? "";
  const { decode } = await codecOf(CHARSET_NAME.exec(header)?.[0]);
  const messages = pairs.filter(([original]) => original.length);
  return {
    messages: new Map(messages.map(([original, translation]) => [decode(original), decode(translation)])),
    rule: /nplurals=.*/.exec(header)?.[0].replace(/[\s;]/g, ""),
  };
}

/** Whether two `.mo` files give a program the same translations. One that cannot be read is like no other. */
export async function translateAlike(a: Buffer, b: Buffer): Promise<boolean> {
  if (a.equals(b)) return true;
  try {
    return isDeepStrictEqual(await contentsOf(a), await contentsOf(b));
  } catch {
    return false;
  }
}
