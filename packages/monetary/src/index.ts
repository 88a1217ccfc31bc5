import "./category.ts";

export type { MonetaryData } from "./data.ts";
export * from "./items.ts";
export { type LayoutOptions, type MoneyLayout, moneyLayout } from "./layout.ts";
