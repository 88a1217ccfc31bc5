import { GettextExtractor, JsExtractors } from "gettext-extractor";
import { beforeEach, expect, test, vi } from "vitest";
import { gettextCalls } from "./extract.ts";
import * as messages from "./index.ts";

const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
beforeEach(() => warn.mockClear());

function extract(source, file = "a.ts", more) {
  const extractor = new GettextExtractor();
  extractor.createJsParser(gettextCalls(JsExtractors, more)).parseString(source, file);
  return extractor.getMessages();
}

const keysOf = (...args) =>
  extract(...args).map(({ context, text, textPlural }) =>
    [context, text, textPlural].filter(Boolean).join("|"),
  );

test.each(Object.keys(messages).filter((name) => name.endsWith("gettext")))("%s is found", (name) => {
  const [, domain, plural, context] = /^(dc?)?(n)?(p)?/.exec(name);
  const parts = [context && "context", "one", plural && "many"].filter(Boolean);
  const args = [domain && '"shop"', ...parts.map((part) => `"${part}"`), plural && "n"].filter(Boolean);
  expect(keysOf(`${name}(${args})`)).toEqual([parts.join("|")]);
});

test("so are methods, aliases, and calls after TypeScript's own syntax and in JSX", () => {
  const source = `const half = total! / 2, id = <T,>(x: T) => x;
    t.gettext("a"); this.shop.t?.ngettext("b", "bs", n); createTranslator().pgettext("x", "f");
    const view = <p title={_(\`c\`)}>It's {tr("d" + "d")} {N_("e")} {other("no")} {gettext(variable)}</p>;`;
  expect(keysOf(source, "a.tsx", { tr: { text: 0 } })).toEqual(["a", "b|bs", "c", "dd", "e", "x|f"]);
});

test.each([
  ['// TRANSLATORS: one\n// two\nreturn sprintf(gettext("a"), n);', ["TRANSLATORS: one", "two"]],
  ['  // TRANSLATORS: one\r\n  gettext("a");', ["TRANSLATORS: one"]],
  ['f(/* TRANSLATORS: one */ gettext("a"))', ["TRANSLATORS: one"]],
  ['/*\n * TRANSLATORS: one\n * two\n */\nf(gettext("a"))', ["TRANSLATORS: one", "two"]],
  ['<p>\n{/* TRANSLATORS: one */}\n{gettext("a")}</p>', ["TRANSLATORS: one"]],
  ['// TRANSLATORS: another call\'s\nf();\ngettext("a")', []],
  ['// for programmers\ngettext("a") // too', []],
])("the note of %j is %j", (source, comments) => {
  expect(extract(source, "a.tsx")).toMatchObject([{ comments }]);
});

test.each([
  ["gettext(`Hello, ${name}`)", "text of gettext"],
  ['t.gettext("Hello, " + name)', "text of gettext"],
  ['_(many ? "a" : "b")', "text of _"],
  ['ngettext("a file", `${n} files`, n)', "text of ngettext"],
  ['dgettext("shop", label)', "text of dgettext"],
  ['pgettext(place, "Open")', "context of pgettext"],
  ["this.i18n.t(label)", "text of [this].i18n.t"],
])("%s gets a warning", (call, what) => {
  extract(`\n${call};`, "src/a.ts", { "[this].i18n.t": { text: 0 } });
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining(`src/a.ts:2: warning: the ${what} is no string`)],
  ]);
});

test("literals get none, nor do other functions", () => {
  extract(
    'gettext(`a`); gettext("b" + "c"); dgettext(domain, "d"); pgettext("", "e"); other(x); _.map(x); x.gettext',
  );
  expect(warn).not.toHaveBeenCalled();
});
