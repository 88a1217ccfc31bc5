import type { Comments } from "./entry.ts";

/** A keyword and the string literals after it. */
export interface Field {
  readonly keyword: string;
  readonly literals: string[];
  readonly line: number;
  readonly obsolete: boolean;
}

/** The lines of one entry, sorted by their kind. */
export type Block = { [Kind in keyof Comments]: string[] } & { readonly fields: Field[] };

/** Throws the error for a line of the file. */
export type Fail = (line: number, problem: string) => never;

const TOKEN = /\s*(?:("[^"\\]*(?:\\.[^"\\]*)*")|(msgstr\s*\[\s*\d+\s*\]|\w+)|(#.*)|$)/sy;
const FLAGS_WITHOUT_COMMAS = /^[\w+-]+(\s+[\w+-]+)+$/;

const newBlock = (): Block => ({
  comments: [],
  notes: [],
  references: [],
  flags: [],
  previous: [],
  fields: [],
});

/** Commas separate flags, and so may spaces, except in a flag with a value such as `range: 1..3`. */
function splitFlags(text: string): string[] {
  const flags = text.split(",").map((flag) => flag.trim());
  return flags.flatMap((flag) => (FLAGS_WITHOUT_COMMAS.test(flag) ? flag.split(/\s+/) : flag || []));
}

function addComment(block: Block, comment: string): void {
  const [, mark = ""] = comment;
  if (mark === ".") block.notes.push(comment);
  else if (mark === ":") block.references.push(comment);
  else if (mark === "|") block.previous.push(comment.slice("#|".length).trim());
  else if (/[,=!]/.test(mark)) block.flags.push(...splitFlags(comment.slice("#,".length)));
  else block.comments.push(comment);
}

/** Each line with its number. A backslash at the end of a line that is no comment joins the next one to it. */
function* logicalLines(text: string): Generator<[number, string]> {
  const lines = text.split("\n");
  for (let next = 0; next < lines.length;) {
    const number = next + 1;
    let line = lines[next++]!;
    while (line.endsWith("\\") && !/^\s*#(?!~)/.test(line) && next < lines.length)
      line = line.slice(0, -1) + lines[next++];
    yield [number, line];
  }
}

/** Splits the text of a `.po` file into entries. The last block has no fields if comments end the file. */
export function splitEntries(text: string, fail: Fail): Block[] {
  const blocks = [newBlock()];
  /** The block for what can only stand before a translation. */
  const openBlock = (): Block => {
    if (blocks.at(-1)!.fields.at(-1)?.keyword.startsWith("msgstr")) blocks.push(newBlock());
    return blocks.at(-1)!;
  };

  for (const [line, written] of logicalLines(text)) {
    const obsolete = written.trimStart().startsWith("#~");
    const content = obsolete ? written.replace("#~|", "#~#|").replace("#~", "") : written;
    for (let offset = 0; offset < content.length; offset = TOKEN.lastIndex) {
      TOKEN.lastIndex = offset;
      const [, literal, word, comment] =
        TOKEN.exec(content) ?? fail(line, "this is neither a keyword nor a string in double quotes");
      if (comment) addComment(openBlock(), comment);
      if (word) {
        const keyword = word.replace(/\s|\b0+(?=\d)/g, "");
        const block = keyword.startsWith("msgstr") ? blocks.at(-1)! : openBlock();
        block.fields.push({ keyword, literals: [], line, obsolete });
      }
      if (literal) {
        const field = blocks.at(-1)!.fields.at(-1) ?? fail(line, "this string follows no keyword");
        if (field.obsolete !== obsolete) fail(line, "either all lines of an entry begin with #~, or none");
        field.literals.push(literal);
      }
    }
  }
  return blocks;
}
