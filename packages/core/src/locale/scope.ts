import type { AsyncLocalStorage } from "node:async_hooks";
import type { Locale } from "../model/locale.ts";
import { warnOnce } from "../warn-once.ts";

/** Holds the locale of the innermost `withLocale`. */
export interface Scope {
  getStore(): Locale | undefined;
  run<T>(locale: Locale, callback: () => T): T;
}

/** An `AsyncLocalStorage`, or where there is none, a scope for the synchronous part of a callback. */
export function createScope(): Scope {
  const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");
  const { AsyncLocalStorage: Storage } =
    hooks ?? (globalThis as { AsyncLocalStorage?: typeof AsyncLocalStorage });
  if (Storage) return new Storage<Locale>();
  let active: Locale | undefined;
  return {
    getStore: () => active,
    run<T>(locale: Locale, callback: () => T) {
      const outer = active;
      let result: T;
      active = locale;
      try {
        result = callback();
      } finally {
        active = outer;
      }
      // Only now, since on workerd a warning lets other requests' microtasks run.
      if ((result as Partial<PromiseLike<unknown>> | undefined)?.then) {
        warnOnce(
          "withLocale ends at await, since this runtime has no AsyncLocalStorage. After an await, call functions " +
            "from bindLocale or pass the locale as an argument. On Workers, set nodejs_compat.",
        );
      }
      return result;
    },
  };
}
