import * as collate from "@loc/collate";
import * as core from "@loc/core";
import * as ctype from "@loc/ctype";
import * as codesets from "@loc/ctype/codesets";
import * as gnu from "@loc/gnu";
import * as localedef from "@loc/localedef";
import * as messages from "@loc/messages";
import * as monetary from "@loc/monetary";
import * as numeric from "@loc/numeric";
import * as releases from "@loc/releases";
import * as strfmon from "@loc/strfmon";
import * as time from "@loc/time";
import fc from "fast-check";
import { expect, test, vi } from "vitest";

/** What programs call. The helpers for packages, such as `memoize`, rely on their types. */
const FUNCTIONS = {
  ...Object.fromEntries(
    "setlocale newlocale withLocale nl_langinfo localeconv matchLocale defineLocale localeOrigin"
      .split(" ")
      .map((name) => [name, core[name]]),
  ),
  ...Object.fromEntries(
    "formatNumber groupDigits parseNumber strtod sprintf sprintf_l formatArguments"
      .split(" ")
      .map((name) => [name, numeric[name]]),
  ),
  ...Object.assign({}, collate, ctype, codesets, gnu, localedef, messages, monetary, releases, strfmon, time),
};

const plain = fc.constantFrom(
  ...[
    undefined,
    null,
    true,
    0,
    -1,
    1.5,
    NaN,
    Infinity,
    2 ** 53,
    10n,
    Symbol("s"),
    () => 1,
    new Date(NaN),
    new Date(0),
  ],
  ...[
    "",
    "a",
    "%",
    "%s",
    "%n",
    "%c",
    "\0",
    "\ud800",
    "__proto__",
    "C",
    "UTF-8",
    "LC_ALL",
    "LC_TIME",
    "2.36",
    "alpha",
  ],
  ...[
    Object.create(null),
    new Map(),
    new Uint8Array([0xff]),
    new Uint16Array(2),
    new DataView(new ArrayBuffer(2)),
  ],
);
const member = fc.constantFrom(
  ..."locale timeZone key domain currency padding fractionDigits paths file codeset categories from to".split(
    " ",
  ),
  ..."tm_year tm_zone tm_nsec LANG LANGUAGE signPosition onWarning".split(" "),
);
const value = fc.oneof(
  plain,
  plain,
  fc.array(plain, { maxLength: 2 }),
  fc.dictionary(member, plain, { maxKeys: 2 }),
);

vi.spyOn(process, "emitWarning").mockReturnValue();

test.each(Object.keys(FUNCTIONS).filter((name) => typeof FUNCTIONS[name] === "function"))(
  "%s throws nothing but a LocaleError",
  (name) => {
    fc.assert(
      fc.property(fc.array(value, { maxLength: Math.max(FUNCTIONS[name].length, 1) + 2 }), (args) => {
        try {
          FUNCTIONS[name](...args);
        } catch (error) {
          expect(error).toBeInstanceOf(core.LocaleError);
        }
      }),
      { numRuns: 1500 },
    );
  },
);
