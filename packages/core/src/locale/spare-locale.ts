import { MAX_NAME_LENGTH } from "../limits.ts";
import { memoize } from "../memoize.ts";
import { looksLikeLocale } from "../model/locale.ts";
import type { Sources } from "../model/source.ts";
import { bundledSource } from "../sources/bundled-source.ts";
import { resolveName } from "../sources/resolve-name.ts";
import { privateSource } from "../sources/source-list.ts";
import { warnOnce } from "../warn-once.ts";

/** A spare argument may be any text, so no source that reads files is asked about it. */
const SOURCES_IN_MEMORY: Sources = [privateSource, bundledSource];

const isLocaleName = /* @__PURE__ */ memoize((text) => resolveName(text, SOURCES_IN_MEMORY) !== undefined);

function meansLocale(value: unknown): boolean {
  if (typeof value === "string") return value.length <= MAX_NAME_LENGTH && isLocaleName(value);
  return typeof value === "object" && value !== null && (looksLikeLocale(value) || "locale" in value);
}

/**
 * Warns once if a variadic function got a locale, its name or `{ locale }` after the arguments that its format uses.
 *
 * @param name The function's name. The warning recommends its `_l` twin.
 * @param used How many arguments the format uses. If none, no locale could change the result.
 */
export function warnOfSpareLocale(name: string, args: readonly unknown[], used: number): void {
  if (used === 0 || args.length <= used || !meansLocale(args.at(-1))) return;
  warnOnce(`${name} ignores a locale after its arguments. Use ${name}_l(locale, format, ...) or bindLocale.`);
}
