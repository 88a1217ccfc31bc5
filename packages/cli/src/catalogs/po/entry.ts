// A merge only moves texts from one file to another, so each text keeps the string literals that it was written in.
// The libraries for .po files rewrite them, and lose some: gettext-parser 10 garbles escapes such as \303, confuses an
// empty context with none and reorders numeric msgids; pofile 1.1 and pofile-ts 4 drop previous msgids.

/** The text after a keyword. */
export interface Text {
  readonly value: string;
  /** Its string literals as the file has them, with their quotes and escapes, one on each line. */
  readonly literals: string;
}

/** What stands above an entry's first keyword. */
export interface Comments {
  /** The translator's own `#` lines. */
  readonly comments: readonly string[];
  /** The `#.` lines, from the program's source. */
  readonly notes: readonly string[];
  /** The `#:` lines. */
  readonly references: readonly string[];
  readonly flags: readonly string[];
  /** The `#|` lines, without that mark: the msgid for which a fuzzy translation was made. */
  readonly previous: readonly string[];
}

/** A message of a `.po` file, or its header. */
export interface Entry extends Comments {
  readonly line: number;
  readonly context: Text | undefined;
  readonly msgid: Text;
  readonly plural: Text | undefined;
  /** The translation: one text, or one for each plural form. */
  readonly forms: readonly Text[];
  readonly obsolete: boolean;
}

/** The contents of a `.po` or `.pot` file. */
export interface Po {
  readonly header: Entry | undefined;
  readonly messages: readonly Entry[];
  /** The comments that no entry follows. */
  readonly trailer?: Comments;
}

/** What an entry without comments has. */
export const NO_COMMENTS: Comments = { comments: [], notes: [], references: [], flags: [], previous: [] };

/** The text of an untranslated message. */
export const EMPTY: Text = { value: "", literals: '""' };

/** What identifies a message: its context and its msgid, as a `.mo` file joins them. */
export function keyOf({ context, msgid }: Entry): string {
  return context ? `${context.value}\x04${msgid.value}` : msgid.value;
}

/** As in GNU's tools, the first form decides. */
export function hasTranslation({ forms }: Entry): boolean {
  return forms[0]!.value !== "";
}

/** Whether a translator has yet to confirm the translation. */
export function isFuzzy({ flags }: Entry): boolean {
  return flags.includes("fuzzy");
}
