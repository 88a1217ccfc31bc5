import type { ByteString } from "./byte-list.ts";
import { parseKeys } from "./key-definition.ts";
import type { WriteKey } from "./keys/key.ts";
import { createTextKey } from "./keys/text-key.ts";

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
  /** Adds a line's key, in whole words of four bytes. Lines tie when their keys are equal. */
  readonly writeKey: WriteKey;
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

  const writeKey: WriteKey = (line, key) => {
    const start = key.length;
    for (const writeField of fields) writeField(line, key);
    if (usesWholeLine) {
      const last = key.length;
      writeText(line, key);
      if (isReversed) key.invert(last);
    }
    key.reserve(4);
    key.view.setInt32(key.length, 0);
    key.length += (start - key.length) & 3;
  };
  return { writeKey, unique, delimiter };
}
