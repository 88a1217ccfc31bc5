import { createMoneyFormatter } from "@loc/strfmon";

/** The server and the browser are in different time zones, so every date names this one. */
export const TIME_ZONE = "Europe/Berlin";

/** A price in the current locale's style. The currency is the shop's, wherever the visitor lives. */
export function euros(amount: number): string {
  return createMoneyFormatter("%n", { currency: "EUR" })(amount);
}
