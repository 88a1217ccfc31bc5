import type { ByteString } from "../byte-list.ts";
import type { KeyDefinition } from "../key-definition.ts";
import { type ByteClasses, createFilter, readByteClasses } from "./byte-classes.ts";
import { createCutter } from "./fields.ts";
import type { WriteKey } from "./key.ts";

/** The orders other than text's, by their letters. Each loads the category that it needs. */
const ORDERS = new Map<string, (classes: ByteClasses) => Promise<WriteKey>>([
  ["n", async ({ blank }) => (await import("./number-key.ts")).createNumberKey(blank)],
  ["h", async ({ blank }) => (await import("./number-key.ts")).createSizeKey(blank)],
  ["g", async () => (await import("./float-key.ts")).createFloatKey()],
  ["M", async (classes) => (await import("./month-key.ts")).createMonthKey(classes)],
  ["V", async () => (await import("./version-key.ts")).writeVersionKey],
]);

/** Makes the writer of each `-k`, which takes a whole line. */
export function createFieldKeys(
  definitions: readonly KeyDefinition[],
  separator: ByteString | undefined,
  writeText: WriteKey,
): Promise<WriteKey[]> {
  const classes = readByteClasses();
  const create = async (definition: KeyDefinition): Promise<WriteKey> => {
    const has = (letter: string): boolean => definition.letters.includes(letter);
    const cut = createCutter(definition, separator, classes.blank);
    const kept = has("d") ? classes.dictionary : has("i") ? classes.printable : undefined;
    const filter = kept || has("f") ? createFilter(kept, has("f") ? classes.upper : undefined) : undefined;
    const write = (await [...ORDERS].find(([letter]) => has(letter))?.[1](classes)) ?? writeText;
    const isReversed = has("r");
    return (line, key, end) => {
      const start = key.length;
      write(filter ? filter(cut(line)) : cut(line), key, end);
      if (isReversed) key.invert(start);
    };
  };
  return Promise.all(definitions.map(create));
}
