/** A percentage in a sentence, as in "50% off" or "the % of users". */
const PERCENTAGE = /% [a-z]{2}|\d%[a-z]{3}/i;
/** These tell against a format too: a space as a flag, and an escape in a URL. */
const DOUBTS = /% |:\/\/\S{0,999}%[\dA-F]{2}/;
/** A sign that does not begin a word, as that of "%-encoding" does. */
const CONVERSION = /%(?!-?[a-z]{4})/;
/** Only conversions that `strftime` has too, and no words. */
const TIME_FORMAT = /^(?:[^%\p{L}]|%[-0]?[cdeFgGuxX])+$/u;
const LONGEST_TIME_FORMAT = 99;

/** Whether a message that has no format flag seems meant for `sprintf`. `texts` are its msgid and its plural. */
export function looksLikeFormat(texts: readonly string[]): boolean {
  const bare = texts.map((text) => text.replaceAll("%%", "\0"));
  if (bare.some((text) => PERCENTAGE.test(text) || DOUBTS.test(text))) return false;
  if (texts.length === 1 && TIME_FORMAT.test(texts[0]!.slice(0, LONGEST_TIME_FORMAT))) return false;
  return texts.some((text) => CONVERSION.test(text));
}
