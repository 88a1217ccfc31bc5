export { compileLocale } from "./compile-locale.ts";
export type { CompileOptions } from "./options.ts";
