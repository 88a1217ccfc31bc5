import "./category.ts";

export type { TimeData, TimeTexts } from "./data.ts";
export * from "./items.ts";
