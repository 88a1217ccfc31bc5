import { categoryNames, LocaleError, type LocaleDefinition } from "@loc/core";
import { type CompileError, compileLocale, type CompileOptions, type Problem } from "@loc/localedef";
import { loadCategory } from "../load-category.ts";

/** The errors of a bad source, or `undefined` for any other failure. */
export function errorsOf(error: unknown): CompileError["errors"] | undefined {
  return error instanceof LocaleError ? (error as Partial<CompileError>).errors : undefined;
}

/** Compiles a source with all that it needs. glibc's own sources are large, so they are imported only on demand. */
export async function compileSource(source: Uint8Array, options: CompileOptions): Promise<LocaleDefinition> {
  await Promise.all((options.categories ?? categoryNames()).map(loadCategory));
  let warnings: Problem[] = [];
  try {
    return compileLocale(source, { ...options, onWarning: (warning) => warnings.push(warning) });
  } catch (error) {
    if (!errorsOf(error)?.some(({ reason }) => reason === "sources-not-loaded")) throw error;
    warnings = [];
    await import("@loc/localedef/sources");
    return compileLocale(source, options);
  } finally {
    for (const warning of warnings) options.onWarning?.(warning);
  }
}
