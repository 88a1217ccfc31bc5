import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { LC_ALL, LC_TIME, newlocale, setlocale, withLocale } from "@loc/core";
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  addCatalog,
  bindtextdomain,
  createTranslator,
  dcgettext,
  dcngettext,
  dgettext,
  dngettext,
  gettext,
  ngettext,
  npgettext,
  pgettext,
  reloadCatalogs,
  textdomain,
} from "../index.ts";

const MO = readFileSync(new URL("../fixtures/shop.mo", import.meta.url));
const root = mkdtempSync(join(tmpdir(), "loc-gettext-"));
const po = (messages) =>
  Object.entries(messages)
    .map(([msgid, text]) => `msgid "${msgid}"\nmsgstr "${text}"\n`)
    .join("");
const listing = (LANGUAGE) => newlocale({ LANG: "en_US.UTF-8", LANGUAGE });
const builtin = process.getBuiltinModule;
const open = (locale) => withLocale(locale, () => gettext("Open"));

function write(path, bytes) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), bytes);
}

let domain;
let count = 0;
beforeEach(() => {
  domain = textdomain(`domain${count++}`);
  bindtextdomain(domain, root);
  vi.stubEnv("LANGUAGE", "");
  setlocale(LC_ALL, "C");
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});
afterAll(() => rmSync(root, { recursive: true }));

test("LANGUAGE=fr:de gives French, else German, message by message, but not in C", () => {
  addCatalog(domain, "fr", po({ a: "fr" }));
  addCatalog(domain, "de", po({ a: "de", b: "de" }));
  vi.stubEnv("LANGUAGE", "fr:de");
  const under = (name) => setlocale(LC_ALL, name) && ["a", "b", "c"].map(gettext);
  expect(under("en_US.UTF-8")).toEqual(["fr", "de", "c"]);
  for (const name of ["C", "POSIX", "C.UTF-8"]) expect(under(name)).toEqual(["a", "b", "c"]);
});

test("de_CH falls back to de", () => {
  addCatalog(domain, "de_CH", po({ a: "Schweiz" }));
  addCatalog(domain, "de", po({ a: "-", b: "deutsch" }));
  expect(withLocale("de_CH.UTF-8", () => ["a", "b"].map(gettext))).toEqual(["Schweiz", "deutsch"]);
});

test.each([
  ["pt-BR", "pt_BR.UTF-8"],
  ["sr-Latn", "sr_RS@latin"],
  ["de_DE.UTF-8", "de_DE"],
  ["pt_BR", listing("pt-BR")],
  ["es-419", listing("es-419")],
])("a catalog added as %s serves %s", (language, locale) => {
  addCatalog(domain, language, po({ Open: "found" }));
  expect([open(locale), open("pt_PT.UTF-8")]).toEqual(["found", "Open"]);
});

const PLACES = {
  added: (language, text) => addCatalog(domain, language, text),
  "in a folder": (language, text) => write(`${language}/LC_MESSAGES/${domain}.po`, text),
};

describe.each(Object.entries(PLACES))("a catalog %s", (_, place) => {
  test.each([
    ["no", ["no", "nb_NO.UTF-8"], ["nn_NO.UTF-8"]],
    ["iw", ["he_IL.UTF-8"], ["yi_US.UTF-8"]],
    ["he", [listing("iw")], []],
    ["zh_Hans", ["zh_CN.UTF-8", "zh_SG.UTF-8"], ["zh_TW.UTF-8", "zh_HK.UTF-8"]],
    ["zh_CN", [listing("zh_Hans"), listing("zh-Hans")], [listing("zh_Hant")]],
    ["zh-Hant", ["zh-Hant-HK", "zh_TW.UTF-8"], ["zh_CN.UTF-8"]],
    ["es-419", ["es_AR.UTF-8", "es_MX.UTF-8"], ["es_ES.UTF-8"]],
    ["es_419", ["es_CO.UTF-8"], ["es_ES.UTF-8"]],
    ["pt-br", ["pt_BR.UTF-8"], ["pt_PT.UTF-8"]],
    ["sr_Latn", ["sr_RS@latin"], ["sr_RS"]],
    ["sr@Latn", ["sr_RS@latin"], ["sr_RS"]],
    ["sr-Cyrl", ["sr_RS", "sr_ME"], ["sr_RS@latin"]],
    ["sr-Cyrl-RS", ["sr_RS"], ["sr_RS@latin"]],
    ["uz-Latn", ["uz_UZ.UTF-8"], ["uz_UZ@cyrillic"]],
    ["be-Cyrl", ["be_BY.UTF-8"], ["be_BY@latin"]],
    ["az-Cyrl", [listing("az-Cyrl")], ["az_AZ"]],
    ["pirate-talk", [listing("pirate-talk")], ["en_US.UTF-8"]],
    ["en@quot", [listing("en@quot")], ["en_US.UTF-8"]],
  ])("named %s serves just its readers", (language, served, others) => {
    place(language, po({ Open: "found" }));
    expect([served.map(open), others.map(open)]).toEqual([
      served.map(() => "found"),
      others.map(() => "Open"),
    ]);
  });

  test("in one of glibc's spellings comes first, for every language of the list", () => {
    place("es-419", po({ a: "419", b: "419", c: "419" }));
    place("es", po({ a: "es" }));
    place("fr", po({ b: "fr" }));
    expect(withLocale(listing("es_AR:fr"), () => ["a", "b", "c"].map(gettext))).toEqual(["es", "fr", "419"]);
  });

  test("for a country stands beside one for its area", () => {
    place("es_MX", po({ Open: "MX" }));
    place("es-419", po({ Open: "419" }));
    expect(["es_MX.UTF-8", "es_AR.UTF-8"].map(open)).toEqual(["MX", "419"]);
  });
});

test("an added catalog replaces one for the same language in another spelling", () => {
  addCatalog(domain, "pt-BR", po({ a: "old", b: "old" }));
  addCatalog(domain, "pt_BR", po({ a: "new" }));
  expect(withLocale("pt_BR", () => ["a", "b"].map(gettext))).toEqual(["new", "b"]);
});

test("a .po is read where there is no .mo, and reloadCatalogs shows each change in an existing translator", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const translator = createTranslator({ locale: "pl_PL.UTF-8" });
  addCatalog(domain, "pl_PL", po({ added: "stays" }));
  const after = (extension, contents) => {
    write(`pl/LC_MESSAGES/${domain}.${extension}`, contents);
    const before = translator.gettext("Open");
    reloadCatalogs();
    return [before, translator.gettext("Open")];
  };
  expect(translator.gettext("Open")).toBe("Open");
  expect(after("po", 'msgid "Open')).toEqual(["Open", "Open"]);
  expect(after("po", po({ Open: "first" }))).toEqual(["Open", "first"]);
  expect(after("po", po({ Open: "second" }))).toEqual(["first", "second"]);
  expect(after("po", '\nmsgid "Open')).toEqual(["second", "Open"]);
  expect(after("mo", MO)).toEqual(["Open", "Otwórz"]);
  expect(translator.gettext("added")).toBe("stays");
  expect(warn.mock.calls.map(([message]) => /\.po at line (\d)/.exec(message)[1])).toEqual(["1", "2"]);
});

test.each([
  ["a FIFO", (path) => execFileSync("mkfifo", [path]), /a pipe or a device/],
  ["a device", (path) => symlinkSync("/dev/zero", path), /a pipe or a device/],
  ["a huge file", (path) => (writeFileSync(path, ""), truncateSync(path, 2 ** 28 + 1)), /over 256 MiB/],
])("%s in a catalog's place gives a warning, and is not read", (_, create, message) => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  write(`pl/LC_MESSAGES/${domain}.mo`, MO);
  mkdirSync(join(root, "pl_PL/LC_MESSAGES"), { recursive: true });
  create(join(root, `pl_PL/LC_MESSAGES/${domain}.po`));
  expect(open("pl_PL")).toBe("Otwórz");
  expect(warn.mock.calls).toEqual([[expect.stringMatching(message), expect.anything()]]);
});

test.each(["none", "a file", "a file/below"])(
  "a bound folder that is %s gives one warning, at a look-up",
  (name) => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    write("a file", "");
    bindtextdomain(domain, join(root, name));
    expect([open("C"), warn.mock.calls]).toEqual(["Open", []]);
    expect(["pl_PL.UTF-8", "de_DE.UTF-8", "pl_PL.UTF-8"].map(open)).toEqual(["Open", "Open", "Open"]);
    expect(warn.mock.calls).toEqual([
      [
        expect.stringContaining(`there is no folder ${join(root, name)}`),
        { type: "LocaleWarning", code: "ENOENT" },
      ],
    ]);
  },
);

test("a folder may be a URL of another realm's class", () => {
  expect(bindtextdomain(domain, { href: pathToFileURL(root).href })).toBe(root);
});

test("a runtime with no file system says so once, when a folder is bound", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  vi.spyOn(process, "getBuiltinModule").mockImplementation((id) =>
    id === "node:fs" ? undefined : builtin(id),
  );
  addCatalog(domain, "pl", MO);
  expect([open("pl_PL"), warn.mock.calls]).toEqual(["Otwórz", []]);
  for (const name of [domain, "another"]) bindtextdomain(name, "locale");
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/no file system.*addCatalog/)]]);
});

test("a runtime that forbids reading says so once, and not to a program that brings its own catalogs", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const deny = () => {
    throw Object.assign(new Error("Access to this API has been restricted"), { code: "ERR_ACCESS_DENIED" });
  };
  for (const name of ["statSync", "readdirSync"]) vi.spyOn(builtin("node:fs"), name).mockImplementation(deny);
  addCatalog("brought", "pl", MO);
  expect([withLocale("pl_PL", () => dgettext("brought", "Open")), warn.mock.calls]).toEqual(["Otwórz", []]);
  expect(["pl_PL.UTF-8", "de_DE.UTF-8"].map(open)).toEqual(["Open", "Open"]);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining(`${root}: permission is denied`), expect.anything()],
  ]);
});

test("the rule of the catalog that has the message decides, and English's where none has", () => {
  const plural = 'msgid "item"\nmsgid_plural "items"\nmsgstr[0] "article"\nmsgstr[1] "articles"';
  addCatalog(domain, "fr", po({ "": "Plural-Forms: nplurals=2; plural=n>1;", one: "un" }) + plural);
  addCatalog(domain, "pl", MO);
  withLocale(listing("pl:fr"), () => {
    expect([0, 1, 5].map((n) => ngettext("item", "items", n))).toEqual(["article", "article", "articles"]);
    expect([1, 2n, 5].map((n) => ngettext("file", "files", n))).toEqual(["plik", "pliki", "plików"]);
    expect([0, 1, 1n, 5].map((n) => ngettext("cat", "cats", n))).toEqual(["cats", "cat", "cat", "cats"]);
    expect([gettext("file"), ngettext("one", "many", 5)]).toEqual(["plik", "un"]);
  });
});

test("an untranslated message with a context is its msgid alone", () => {
  addCatalog(domain, "pl", MO);
  setlocale(LC_ALL, "pl_PL.UTF-8");
  expect([pgettext("door", "Open"), pgettext("menu", "Open")]).toEqual(["Otwarte", "Open"]);
  expect([1, 2].map((n) => npgettext("menu", "file", "files", n))).toEqual(["file", "files"]);
});

test.each(["__proto__", "constructor"])("%s is an ordinary language, domain, context and msgid", (name) => {
  const translator = createTranslator({ domain: name, locale: listing(name) });
  const ask = () => [translator.gettext(name), translator.pgettext(name, name)];
  expect(ask()).toEqual([name, name]);
  addCatalog(
    name,
    name,
    `msgid "${name}"\nmsgstr "plain"\nmsgctxt "${name}"\nmsgid "${name}"\nmsgstr "in context"`,
  );
  expect(ask()).toEqual(["plain", "in context"]);
});

test("interleaved requests keep their languages", async () => {
  addCatalog(domain, "pl", MO);
  const serve = (locale) => withLocale(locale, () => setTimeout(1).then(() => gettext("Open")));
  expect(await Promise.all(["pl_PL.UTF-8", "en_US.UTF-8", listing("pl")].map(serve))).toEqual([
    "Otwórz",
    "Open",
    "Otwórz",
  ]);
});

test("a translator keeps its domain and locale", () => {
  addCatalog(domain, "pl", MO);
  const translator = withLocale("pl_PL.UTF-8", () => createTranslator());
  expect(textdomain("")).toBe("messages");
  expect([translator.ngettext("file", "files", 3), translator.npgettext("door", "Open", "", 1)]).toEqual([
    "pliki",
    "Otwarte",
  ]);
});

test("catalogs come from the bound folder, after added ones", () => {
  write(`other/pl/LC_MESSAGES/${domain}.mo`, MO);
  expect(open("pl_PL.UTF-8")).toBe("Open");
  expect(bindtextdomain(domain, pathToFileURL(join(root, "other")))).toBe(join(root, "other"));
  expect(open("pl_PL.UTF-8")).toBe("Otwórz");
  addCatalog(domain, "pl", po({ Open: "added" }));
  expect(withLocale("pl_PL", () => [gettext("Open"), gettext("file")])).toEqual(["added", "plik"]);
  expect(bindtextdomain("unbound")).toBe("/usr/share/locale");
});

test("dcgettext goes by another category's locale and folder", () => {
  write(`pl/LC_TIME/${domain}.mo`, MO);
  setlocale(LC_TIME, "pl_PL.UTF-8");
  expect([dcgettext(null, "Open", LC_TIME), dcgettext(null, "Open", LC_ALL), gettext("Open")]).toEqual([
    "Otwórz",
    "Open",
    "Open",
  ]);
  expect(dcngettext(domain, "file", "files", 5, LC_TIME)).toBe("plików");
});

test("no language or domain leads out of the bound folder", () => {
  for (const folder of ["secret/", "bound/", "", "bound/pl/"]) write(`${folder}LC_MESSAGES/${domain}.mo`, MO);
  bindtextdomain(domain, join(root, "bound"));
  expect(open(listing("pl"))).toBe("Otwórz");
  for (const language of ["../secret", "..", ".", "pl/..", "pl\0"])
    expect(open(listing(language))).toBe("Open");
  const escaping = `../../../secret/LC_MESSAGES/${domain}`;
  bindtextdomain(escaping, join(root, "bound"));
  expect(withLocale("pl_PL", () => dgettext(escaping, "Open"))).toBe("Open");
});

test("a damaged catalog on disk gives one warning, and the search goes on", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  write(`pl_PL/LC_MESSAGES/${domain}.mo`, MO.subarray(0, 100));
  expect([open("pl_PL"), open("pl_PL.UTF-8")]).toEqual(["Open", "Open"]);
  addCatalog(domain, "pl", MO);
  expect(open("pl_PL")).toBe("Otwórz");
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining(`${domain}.mo at byte`), { type: "LocaleWarning", code: "EINVAL" }],
  ]);
});

test("a malformed plural rule on disk gives a warning and the Germanic rule", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  write(`pl/LC_MESSAGES/${domain}.mo`, Buffer.from(MO.toString("latin1").replace("n==1", "n= 1"), "latin1"));
  expect(withLocale("pl_PL", () => ngettext("file", "files", 5))).toBe("pliki");
  expect(warn).toHaveBeenCalledOnce();
});

test("a damaged catalog given to addCatalog throws, and the earlier one stays", () => {
  addCatalog(domain, "pl", MO);
  expect(() => addCatalog(domain, "pl", MO.subarray(0, 100))).toThrow(
    expect.objectContaining({ code: "EINVAL", offset: expect.any(Number) }),
  );
  expect(open("pl_PL")).toBe("Otwórz");
});

test.each([
  () => gettext(undefined),
  () => dgettext(1, "a"),
  () => pgettext(undefined, "a"),
  () => ngettext("a", 2),
  () => dngettext("d", "a", "b", "2"),
  () => dcgettext("d", "a", "LC_NONE"),
  () => textdomain(1),
  () => bindtextdomain("", root),
  () => bindtextdomain("d", {}),
  () => bindtextdomain("d", new URL("file:///a%2Fb")),
  () => addCatalog("d", "../de", MO),
  () => addCatalog("d", "C", MO),
  () => createTranslator("shop"),
])("%s throws EINVAL", (call) => {
  expect(call).toThrow(expect.objectContaining({ code: "EINVAL" }));
});

test("ngettext works where code generation is forbidden", () => {
  const program = `import { addCatalog, createTranslator } from "${new URL("../index.ts", import.meta.url)}";
    addCatalog("shop", "pl", Buffer.from("${MO.toString("hex")}", "hex"));
    console.log(createTranslator({ domain: "shop", locale: "pl" }).ngettext("file", "files", 5));`;
  const flags = [
    "--disallow-code-generation-from-strings",
    "--import=tsx",
    "--conditions=loc-source",
    "--input-type=module",
  ];
  expect(execFileSync(process.execPath, flags, { input: program, encoding: "utf8" })).toBe("plików\n");
});
