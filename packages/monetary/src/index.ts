import "./category.ts";

export type { MonetaryData } from "./data.ts";
export * from "./items.ts";
