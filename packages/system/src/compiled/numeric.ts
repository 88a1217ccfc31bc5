import type { NumericData } from "@loc/numeric";
import type { CompiledFile } from "./compiled-file.ts";

/** Reads a compiled `LC_NUMERIC`. */
export function readNumeric(file: CompiledFile): NumericData {
  return { decimal_point: file.text(0), thousands_sep: file.text(1), grouping: file.grouping(2) };
}
