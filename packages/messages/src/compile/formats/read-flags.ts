/** The counts that a plural message is used with, both ends included. */
export interface Range {
  readonly least: bigint;
  readonly greatest: bigint;
}

/** What the flags of an entry say about its format. */
export interface FormatFlags {
  /** The languages whose format it is, such as `c` for `c-format` or `possible-c-format`. */
  readonly affirmed: readonly string[];
  /** Those whose format it is not, as with `no-c-format`. */
  readonly denied: readonly string[];
  /** From `range: 1..3`. */
  readonly range: Range | undefined;
}

const FORMAT_FLAG = /^(?:(?<denial>no-|impossible-)|possible-)?(?<language>[\w+-]{1,40})-format$/;
const RANGE = /^(?<least>\d{1,18})\.\.(?<greatest>\d{1,18})/;

function readRange(word: string): Range | undefined {
  const bounds = RANGE.exec(word)?.groups;
  const range = bounds && { least: BigInt(bounds.least!), greatest: BigInt(bounds.greatest!) };
  return range && range.least <= range.greatest ? range : undefined;
}

/** Reads an entry's lines of flags. The last word on a language counts. */
export function readFormatFlags(flags: string): FormatFlags {
  const words = flags.split(/[\s#,=!]+/);
  const verdicts = new Map<string, boolean>();
  let range: Range | undefined;
  words.forEach((word, i) => {
    if (word === "range:") range = readRange(words[i + 1] ?? "") ?? range;
    const flag = FORMAT_FLAG.exec(word)?.groups;
    if (flag) verdicts.set(flag.language!, !flag.denial);
  });
  const languages = [...verdicts.keys()];
  return {
    affirmed: languages.filter((language) => verdicts.get(language)),
    denied: languages.filter((language) => !verdicts.get(language)),
    range,
  };
}
