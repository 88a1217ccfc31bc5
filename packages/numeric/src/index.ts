import "./category.ts";

export type { Amount } from "./decimal/decimal.ts";
export { formatNumber, type FormatNumberOptions } from "./format-number.ts";
export { groupDigits } from "./group-digits.ts";
export * from "./items.ts";
export { parseNumber } from "./parse/parse-number.ts";
export { strtod, type StrtodResult } from "./parse/strtod.ts";
export { type FormatArgument, formatArguments } from "./printf/format-arguments.ts";
export { sprintf, sprintf_l } from "./printf/sprintf.ts";

// The decimal engine, for packages that print and read numbers in another style, as `@loc/strfmon` does.
export type { NumericData } from "./category.ts";
export { signOf } from "./decimal/decimal.ts";
export { printDigits } from "./decimal/print-digits.ts";
export { tunePrinter } from "./decimal/tune-printer.ts";
export { checkFormatLimits } from "./limits.ts";
export { type DigitsRead, readDigits } from "./parse/read-digits.ts";
export { countCodePoints } from "./printf/field.ts";
