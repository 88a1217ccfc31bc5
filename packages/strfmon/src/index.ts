// Importing this package registers both categories that it prints by, and brings their types.
import "@loc/monetary";
import "@loc/numeric";

export type { Amount } from "@loc/numeric";
export { parseMoney } from "./parse-money.ts";
export {
  createMoneyFormatter,
  type MoneyFormatterOptions,
  strfmon,
  strfmon_l,
  strfmonInto,
} from "./strfmon.ts";
