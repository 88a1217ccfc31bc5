import { LocaleError, quote } from "../error.ts";
import type { Locale, LocaleLike } from "../model/locale.ts";
import { withLocale } from "./current-locale.ts";
import { toLocale } from "./newlocale.ts";

type Callable = (this: unknown, ...args: unknown[]) => unknown;

const GENERATOR_STEPS = ["next", "return", "throw"] as const;

function bindFunction(locale: Locale, original: Callable): Callable {
  const makesGenerators = /GeneratorFunction/.test(Object.prototype.toString.call(original));
  function bound(this: unknown, ...args: unknown[]): unknown {
    const result = withLocale(locale, () => original.apply(this, args));
    return makesGenerators ? bindGenerator(locale, result as Record<string, Callable>) : result;
  }
  // Frameworks read these: Express knows an error handler by its length.
  Object.defineProperties(bound, { name: { value: original.name }, length: { value: original.length } });
  return Object.assign(bound, original);
}

/** A generator's body runs at each step, after the call that made it has returned. */
function bindGenerator(locale: Locale, generator: Record<string, Callable>): unknown {
  for (const step of GENERATOR_STEPS) generator[step] = bindFunction(locale, generator[step]!);
  return generator;
}

/** An instance of a class keeps its methods in its prototype, where they would be missed. */
function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  // Another realm, such as a Jest test's, has another `Object.prototype`.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * Ties a function, or each function of a record, to a locale. Each call then runs inside `withLocale`, whenever it is
 * made and whoever makes it. An unknown name throws `ENOENT` at once.
 *
 * @example
 * const local = bindLocale("de_DE.UTF-8", { strfmon, strftime, gettext });
 * local.strfmon("%n", 1234.5); // "1.234,50 €"
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export function bindLocale<T extends Function | Record<string, Function>>(
  locale: LocaleLike,
  functions: T,
): T {
  const resolved = toLocale(locale);
  if (typeof functions === "function") return bindFunction(resolved, functions as Callable) as unknown as T;
  if (!isPlainObject(functions)) {
    throw new LocaleError("EINVAL", `Pass a function or a plain object of them, not ${quote(functions)}.`);
  }
  const members = Object.entries(functions).map(([name, member]) => {
    if (typeof member === "function") return [name, bindFunction(resolved, member as Callable)];
    throw new LocaleError("EINVAL", `Pass a function as ${quote(name)}, not ${quote(member)}.`);
  });
  return Object.fromEntries(members) as T;
}
