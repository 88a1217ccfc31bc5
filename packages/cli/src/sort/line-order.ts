import type { ByteList, ByteString } from "./byte-list.ts";
import { parseKeys } from "./key-definition.ts";
import { createTextKey } from "./keys/text-key.ts";
import { WORD } from "./records.ts";

/** What the flags say about lines. */
export interface OrderSettings {
  /** The global ones of `bdfgihMnrV`. */
  readonly letters: string;
  /** Each `-k`. */
  readonly keys: readonly string[];
  /** One byte. */
  readonly separator?: ByteString;
  readonly stable: boolean;
  readonly unique: boolean;
  readonly delimiter: "\n" | "\0";
}

/** All that sorting, merging and checking need to know about lines. */
export interface LineOrder extends Pick<OrderSettings, "unique" | "delimiter"> {
  /**
   * Adds a line's key, but no more than `room` bytes of it. Both come in whole words of four bytes. Lines tie when
   * their whole keys are equal, and a key that is shorter than the room is whole.
   */
  readonly writeKey: (line: ByteString, key: ByteList, room: number) => void;
}

/** Makes the order in the current locale. Unless it is stable or unique, the whole line breaks the ties of keys. */
export async function createLineOrder(settings: OrderSettings): Promise<LineOrder> {
  const { letters, separator, stable, unique, delimiter } = settings;
  const definitions = parseKeys(settings.keys, letters);
  const writeText = await createTextKey();
  const fields = definitions.length
    ? await (await import("./keys/field-key.ts")).createFieldKeys(definitions, separator, writeText)
    : [];
  const usesWholeLine = !fields.length || !(stable || unique);
  const isReversed = letters.includes("r");

  function writeKey(line: ByteString, key: ByteList, room: number): void {
    const end = key.length + room;
    for (let i = 0; i < fields.length && key.length < end; i++) fields[i]!(line, key, end);
    if (usesWholeLine && key.length < end) {
      const start = key.length;
      writeText(line, key, end);
      if (isReversed) key.invert(start);
    }
    // Zeros fill the last word.
    key.reserve(WORD);
    key.view.setInt32(key.length, 0);
    key.length = key.length >= end ? end : key.length + ((end - key.length) % WORD);
  }

  return { writeKey, unique, delimiter };
}
