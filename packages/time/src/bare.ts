import "./category.ts";

export type { TimeData, TimeTexts } from "./data.ts";
export * from "./items.ts";
export { gmtime, localtime } from "./localtime.ts";
export { mktime } from "./mktime.ts";
export { createTimeFormatter, strftime, type TimeFormatOptions } from "./strftime.ts";
export { type ParsedTime, strptime, type TimeParseOptions } from "./strptime.ts";
export type { TemporalTime, Time, Tm } from "./tm.ts";
