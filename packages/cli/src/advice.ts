import { LocaleError } from "@loc/core";

/** By a `LocaleError`'s reason, the advice that stands in place of the library's, which speaks of JavaScript. */
const ADVICE = new Map([
  ["unknown-locale", 'Use a name such as en_US.UTF-8. "loc locale -a" lists the locales.'],
  ["unknown-currency", "Give --currency the ISO 4217 code of some locale's currency, such as EUR."],
  ["unknown-source", "Check its name, or give the folder of its source with -I."],
  ["unknown-category", "Check its spelling, or give its package with --plugin."],
  ["no-definition", 'Make the file with "loc localedef".'],
]);

/** An error's message, with advice for the command line if there is any for it. */
export function withAdvice(error: Error): string {
  if (!(error instanceof LocaleError)) return error.message;
  const { message, reason, problem, suggestions } = error;
  const advice = reason && ADVICE.get(reason);
  // "Did you mean" suits everyone.
  return advice && problem && !suggestions?.length ? `${problem} ${advice}` : message;
}
