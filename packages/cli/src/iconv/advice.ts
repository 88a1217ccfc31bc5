import type { ConversionError } from "@loc/ctype/codesets";

const MARK = "\uFEFF";

/** The bytes of the mark, in hexadecimal. Those of UTF-32 come first, since one begins as UTF-16's does. */
const MARKED_CODESETS = [
  ["fffe0000", "UTF-32"],
  ["0000feff", "UTF-32"],
  ["fffe", "UTF-16"],
  ["feff", "UTF-16"],
] as const;

const CHECK_INPUT = "Check the codeset of -f, which is the locale's by default.";

const BY_REASON: Readonly<Record<ConversionError["reason"], string>> = {
  "bad-bytes": CHECK_INPUT,
  "unfinished-character": CHECK_INPUT,
  "lacking-character": "Add //TRANSLIT to the codeset of -t, or omit it with -c.",
  "no-spelling": "Try --locale C.UTF-8, which has more rules, or omit it with -c.",
};

/** What the user of `loc iconv` can do about an error. */
export function adviceFor({ reason, offset, bytes, character }: ConversionError): string {
  const start = bytes && offset === 0 ? Buffer.from(bytes).toString("hex") : "";
  const [, marked] = MARKED_CODESETS.find(([mark]) => start.startsWith(mark)) ?? [];
  if (marked) return `That is the byte-order mark of ${marked}: use -f ${marked}.`;
  return character === MARK ? "That is a byte-order mark: omit it with -c." : BY_REASON[reason];
}
