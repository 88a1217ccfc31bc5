import "./category.ts";

export type { NumericData } from "./category.ts";
export * from "./items.ts";
