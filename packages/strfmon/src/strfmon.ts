import {
  expectOptions,
  expectString,
  LocaleError,
  type LocaleLike,
  memoize,
  perLocale,
  quote,
  warnOfSpareLocale,
} from "@loc/core";
import type { Amount } from "@loc/numeric";
import { compileFormat } from "./compile-format.ts";
import { type Currency, readCurrency } from "./currency.ts";
import type { Padding } from "./padding.ts";

const FORMATS_PER_LOCALE = 64;

const compilerOf = /* @__PURE__ */ perLocale((locale) =>
  memoize((format) => compileFormat(format, { locale, padding: "aligned" }), FORMATS_PER_LOCALE),
);
const localeOf = /* @__PURE__ */ perLocale((locale) => locale);

function run(locale: LocaleLike | undefined, format: string, amounts: readonly Amount[]): string {
  expectString(format, "the format");
  const { print, amountCount } = compilerOf(locale)(format);
  if (amounts.length > amountCount) warnOfSpareLocale("strfmon", amounts, amountCount);
  return print(amounts);
}

/**
 * Prints amounts of money in the current locale. A bad format, or an amount that is missing or is no finite
 * number, throws `EINVAL` with the offset of its conversion.
 *
 * @example strfmon("%n or %i", 1234.5, "-0.995") // "$1,234.50 or -USD 1.00" in en_US
 * @see https://pubs.opengroup.org/onlinepubs/9699919799/functions/strfmon.html
 */
export function strfmon(format: string, ...amounts: Amount[]): string {
  return run(undefined, format, amounts);
}

/** {@link strfmon} in a given locale. */
export function strfmon_l(locale: LocaleLike, format: string, ...amounts: Amount[]): string {
  return run(locale, format, amounts);
}

/**
 * {@link strfmon} into a buffer, as UTF-8 and a NUL. If they do not fit it throws `E2BIG` and writes nothing.
 *
 * @returns The number of bytes before the NUL.
 */
export function strfmonInto(buffer: Uint8Array, format: string, ...amounts: Amount[]): number {
  if (!ArrayBuffer.isView(buffer) || buffer.BYTES_PER_ELEMENT !== 1) {
    throw new LocaleError("EINVAL", `Pass a Uint8Array as the buffer, not ${quote(buffer)}.`);
  }
  const bytes = new TextEncoder().encode(`${run(undefined, format, amounts)}\0`);
  if (bytes.length > buffer.length) {
    throw new LocaleError(
      "E2BIG",
      `The buffer has ${buffer.length} bytes. Pass one of ${bytes.length} or more.`,
    );
  }
  buffer.set(bytes);
  return bytes.length - 1;
}

/** How {@link createMoneyFormatter} prints. */
export interface MoneyFormatterOptions {
  /** By default, the locale that is current when the formatter is made. */
  readonly locale?: LocaleLike;
  /** By default `aligned`. */
  readonly padding?: Padding;
  /** An ISO 4217 code, or a currency spelled out. The locale then gives only the layout and the separators. */
  readonly currency?: string | Currency;
}

/** Checks a format once, and gives a {@link strfmon} that is bound to it and to a locale. */
export function createMoneyFormatter(
  format: string,
  options: MoneyFormatterOptions = {},
): (...amounts: Amount[]) => string {
  expectString(format, "the format");
  expectOptions(options);
  const { padding = "aligned" } = options;
  if (padding !== "aligned" && padding !== "glibc") {
    throw new LocaleError("EINVAL", `The padding is "aligned" or "glibc", not ${quote(padding)}.`);
  }
  const locale = localeOf(options.locale);
  const currency = options.currency === undefined ? undefined : readCurrency(options.currency, locale);
  const { print } = compileFormat(format, { locale, padding, currency });
  return (...amounts) => print(amounts);
}
