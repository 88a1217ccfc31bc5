import { LocaleError, quote } from "../error.ts";
import { memoizeWeakly } from "../memoize.ts";
import { type CategoryName, trackedCategories } from "../model/category-names.ts";
import type { Locale, LocaleLike } from "../model/locale.ts";
import { currentSources } from "../sources/source-list.ts";
import { C_LOCALE, choicesOf, createLocale } from "./choices.ts";
import { chooseByName, chooseCategory } from "./choose.ts";
import { processEnvironment } from "./environment.ts";
import { toLocale } from "./newlocale.ts";
import { createScope, type Scope } from "./scope.ts";

let globalLocale = C_LOCALE;
// Made at the first `withLocale`, so that other programs pay nothing for it.
let scope: Scope | undefined;
// Set while `requireLocale` is in force. Other programs' bundles leave the function out.
let refuseGlobal: (() => never) | undefined;
const requirements = /* @__PURE__ */ new Set<object>();

/** The locale of the innermost `withLocale`, or else the global one. */
export function currentLocale(): Locale {
  return scope?.getStore() ?? refuseGlobal?.() ?? globalLocale;
}

function throwForgottenLocale(): never {
  throw new LocaleError(
    "EINVAL",
    "This call has no locale, and requireLocale() forbids the global one. Use bindLocale, pass the locale as an " +
      "argument, or make the call inside withLocale, which does not reach listeners or child components.",
  );
}

/**
 * Makes a forgotten locale an error: a call that would fall back to the global locale throws `EINVAL`. It holds for
 * this thread, so each worker calls it too.
 *
 * @returns A function that undoes this call. The rule ends when every call has been undone.
 */
export function requireLocale(): () => void {
  const requirement = {};
  requirements.add(requirement);
  refuseGlobal = throwForgottenLocale;
  return () => {
    requirements.delete(requirement);
    if (requirements.size === 0) refuseGlobal = undefined;
  };
}

/**
 * Runs a callback with its own current locale, as `uselocale` does for a thread. It follows `await` wherever
 * `AsyncLocalStorage` exists, and elsewhere covers the synchronous part, with a warning if there is more.
 */
export function withLocale<T>(locale: LocaleLike, run: () => T): T {
  if (typeof run !== "function") throw new LocaleError("EINVAL", `Pass a function, not ${quote(run)}.`);
  scope ??= createScope();
  return scope.run(toLocale(locale), run);
}

/**
 * Sets or asks the global locale. Each change also reads the process's `LANGUAGE`.
 *
 * @param name A locale's name, `""` for the user's environment, or nothing to ask.
 * @returns The name now in force. `null` means an unknown name or category, and that nothing changed.
 * @example setlocale(LC_ALL, "")
 */
export function setlocale(category: CategoryName | "LC_ALL", name?: string | null): string | null {
  if (category !== "LC_ALL" && !trackedCategories.has(category)) return null;
  if (name != null) {
    if (typeof name !== "string") return null;
    const base = { ...choicesOf(globalLocale), sources: currentSources };
    const choices = category === "LC_ALL" ? chooseByName(name, base) : chooseCategory(category, name, base);
    if ("refused" in choices) return null;
    globalLocale = createLocale({ ...choices, language: processEnvironment().LANGUAGE ?? "" });
  }
  return globalLocale.nameOf(category);
}

/**
 * Makes the getter behind a `locale` argument: it takes a `Locale`, a name, or nothing for the current locale, and
 * runs `compute` once for each `Locale`.
 */
export function perLocale<T>(compute: (locale: Locale) => T): (locale?: LocaleLike) => T {
  const computeOnce = memoizeWeakly(compute);
  let lastLocale: Locale | undefined;
  let last: T;
  return (given) => {
    if (given !== undefined && given === lastLocale) return last;
    const locale = given == null ? currentLocale() : toLocale(given);
    if (locale !== lastLocale) {
      last = computeOnce(locale);
      lastLocale = locale;
    }
    return last;
  };
}
