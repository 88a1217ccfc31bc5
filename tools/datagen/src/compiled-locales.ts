import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decode, type SupportedLocale } from "@loc/glibc";
import { type CompiledCategory, CompiledFile, fileOfCategory } from "@loc/system/compiled/compiled-file";

/** Opens what glibc compiled for one category of a locale. Its text is decoded by glibc's own `iconv`. */
export function openCompiled({ folder }: SupportedLocale, category: CompiledCategory): CompiledFile {
  const path = join(folder, fileOfCategory(category));
  return new CompiledFile(category, path, readFileSync(path), decode);
}
