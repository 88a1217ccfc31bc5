export * from "./iconv.ts";
export * from "./libc.ts";
export * from "./locales.ts";
export * from "./releases.ts";
