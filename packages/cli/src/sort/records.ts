import { ByteList } from "./byte-list.ts";
import { compareKeys } from "./keys/key.ts";

/** Keys are compared a word at a time, and fill whole words. */
export const WORD = 4;

// A record is known by its offset in the list, and is laid out so:
//
//   KEY_END  a word: the offset of the key's end
//   LINK     a word: an offset for the list's owner
//   KEY      the key, and after it whatever the owner adds
const KEY_END = 0;
const LINK = WORD;
const KEY = 2 * WORD;

/** Keys that lie one after the other in one buffer, so that the garbage collector has nothing to do. */
export class Records extends ByteList {
  /** Begins a record. Add its key, and then call `endKey`. */
  begin(): number {
    const record = this.length;
    this.reserve(KEY);
    this.length += KEY;
    return record;
  }

  /** Makes a record's key end at an offset, by default the list's end. */
  endKey(record: number, end = this.length): void {
    this.view.setUint32(record + KEY_END, end, true);
  }

  keyStart(record: number): number {
    return record + KEY;
  }

  keyEnd(record: number): number {
    return this.view.getUint32(record + KEY_END, true);
  }

  keyLength(record: number): number {
    return this.keyEnd(record) - this.keyStart(record);
  }

  /** The word that comes `depth` bytes into a key, as a number that compares as its bytes do. */
  keyWord(record: number, depth: number): number {
    return this.view.getUint32(this.keyStart(record) + depth);
  }

  /** Orders two records whose keys begin with the same `depth` bytes. */
  compare(a: number, b: number, depth: number): number {
    return compareKeys(
      this.view,
      this.keyStart(a) + depth,
      this.keyEnd(a),
      this.view,
      this.keyStart(b) + depth,
    );
  }

  link(record: number): number {
    return this.view.getUint32(record + LINK, true);
  }

  setLink(record: number, offset: number): void {
    this.view.setUint32(record + LINK, offset, true);
  }
}
