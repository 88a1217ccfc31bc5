export { compileLocale } from "./compile-locale.ts";
export type { CompileOptions } from "./options.ts";
export type { Problem } from "./parse/source-text.ts";
export type { CompileError } from "./problems.ts";
