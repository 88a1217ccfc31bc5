import "@loc/monetary";
import "@loc/numeric";

// The built types drop bare imports. Naming a type of each category keeps its items and `Lconv` members.
export type { MonetaryData } from "@loc/monetary";
export type { Amount } from "@loc/numeric";
export type { Currency } from "./currency.ts";
export { parseMoney } from "./parse/parse-money.ts";
export {
  createMoneyFormatter,
  type MoneyFormatterOptions,
  strfmon,
  strfmon_l,
  strfmonInto,
} from "./strfmon.ts";
