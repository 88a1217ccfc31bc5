import { quote } from "@loc/core";

/** The formats of `-I`, by precision. */
export const ISO_8601: Readonly<Record<string, string>> = {
  date: "%Y-%m-%d",
  hours: "%Y-%m-%dT%H%:z",
  minutes: "%Y-%m-%dT%H:%M%:z",
  seconds: "%Y-%m-%dT%H:%M:%S%:z",
  ns: "%Y-%m-%dT%H:%M:%S,%N%:z",
};

/** The formats of `--rfc-3339`, by precision. */
export const RFC_3339: Readonly<Record<string, string>> = {
  date: "%Y-%m-%d",
  seconds: "%Y-%m-%d %H:%M:%S%:z",
  ns: "%Y-%m-%d %H:%M:%S.%N%:z",
};

/** The format of `-R`, which is for the C locale. */
export const RFC_EMAIL = "%a, %d %b %Y %H:%M:%S %z";

/** The format of a precision, which may be cut short, as in `-Is`. */
export function formatOfPrecision(formats: Readonly<Record<string, string>>, precision: string): string {
  const names = Object.keys(formats);
  const name = precision && names.find((name) => name.startsWith(precision));
  if (!name) throw new Error(`${quote(precision)} is no precision. Use one of ${names.join(", ")}.`);
  return formats[name]!;
}
