/** The languages whose formats are like those of our `sprintf`. */
const OURS = /^(possible-)?(c|objc|javascript|python|php)-format$/;
const DENIAL = /^(no|impossible)-(c|objc|javascript|python|php)-format$/;
const OTHERS = /^(?!no-|impossible-).*-format$/;

/** A percentage in a sentence, as in "50% off" or "the % of users". xgettext takes these for formats too. */
const PERCENTAGE = /% [a-z]{2}|\d%[a-z]{3}/i;
/** Where nothing vouches for a format, these tell against one: a space as a flag, and an escape in a URL. */
const DOUBTS = /% |:\/\/\S{0,999}%[\dA-F]{2}/;
/** A sign that does not begin a word, as that of "%-encoding" does. */
const CONVERSION = /%(?!-?[a-z]{4})/;
/** Only conversions that `strftime` has too, and no words. */
const TIME_FORMAT = /^(?:[^%\p{L}]|%[-0]?[cdeFgGuxX])+$/u;

/**
 * Whether a message is meant for `sprintf`. Flags such as `c-format` and `no-c-format` say so where the extractor wrote
 * them. Without any, the text decides.
 */
export function isFormat(texts: readonly string[], flags: readonly string[]): boolean {
  const bare = texts.map((text) => text.replaceAll("%%", "\0"));
  if (bare.some((text) => PERCENTAGE.test(text))) return false;
  const verdict = flags.findLast((flag) => OURS.test(flag) || DENIAL.test(flag));
  if (verdict) return OURS.test(verdict);
  if (flags.some((flag) => OTHERS.test(flag))) return false;
  const isTime = texts.length === 1 && TIME_FORMAT.test(texts[0]!.slice(0, 99));
  return texts.some((text) => CONVERSION.test(text)) && !isTime && !bare.some((text) => DOUBTS.test(text));
}
