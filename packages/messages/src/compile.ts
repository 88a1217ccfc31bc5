// `@loc/messages/compile` is msgfmt's job. It is an entry of its own so that programs do not load it.
export { compileCatalog, type CompiledCatalog, type CompileOptions } from "./compile/compile-catalog.ts";
export type { FormatArguments } from "./compile/formats/sprintf.ts";
export type { CatalogFault } from "./compile/fault-scanner.ts";
