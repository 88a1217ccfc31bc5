import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { withLocale } from "@loc/core";
import { bytesAt, currentCodeset, decode, iconv, libc, selectLocale } from "@loc/glibc";
import { catclose, catgets, catopen, NL_CAT_LOCALE } from "@loc/messages";
import { scratchFolder, withVariable } from "../messages/glibc-gettext.ts";
import type { Random } from "../random.ts";
import type { Suite } from "../suite.ts";

type Place = [set: number, message: number];
type Args = [name: string, nlspath: string, lang: string | null, places: Place[]];

const LOCALES = ["C", "de_DE.UTF-8", "de_DE@euro", "de_CH", "sr_RS@latin", "ru_RU.KOI8-R", "ja_JP.EUC-JP"];
const TEMPLATES = ["%L/%N", "%l/%N", "%l_%t/%N.cat", "%l/%c/%N", "%%/%N", "%x/%N", "none/%N"];
const PIECES = [...String.raw`a ä € я 日 \n \t \\ \101 " $ %s`.split(" "), " ", "\\\n"];
const FALLBACK = "fallback";

const glibcOpen = libc("intptr_t catopen(const char *, int)");
const glibcGet = libc("void *catgets(intptr_t, int, int, void *)");
const glibcClose = libc("int catclose(intptr_t)");

/** Compiles random messages in the codeset of glibc's current locale. */
function compile(path: string, locale: string, places: readonly Place[], random: Random): void {
  const encode = (text: string): Buffer | undefined => iconv(Buffer.from(text), "UTF-8", currentCodeset());
  const pieces = PIECES.filter(encode);
  const lines = places.map(
    ([set, message]) => `$set ${set}\n${message} <${random.sample(pieces, 4).join(" ")}>\n`,
  );
  mkdirSync(dirname(path), { recursive: true });
  execFileSync("gencat", ["--new", "-o", path, "-"], {
    input: encode(lines.join("")),
    env: { ...process.env, LC_ALL: locale },
  });
}

function glibcMessages(...[name, nlspath, lang, places]: Args): string[] {
  const catalog = withVariable("NLSPATH", nlspath, () =>
    withVariable("LANG", lang ?? "", () => glibcOpen(name, lang === null ? 1 : 0)),
  );
  const fallback = Buffer.from(`${FALLBACK}\0`);
  const texts = places.map((place) =>
    decode(bytesAt(glibcGet(catalog, ...place, fallback)), currentCodeset()),
  );
  glibcClose(catalog);
  return texts;
}

/** Catalogs that `gencat` wrote, found by path or by `NLSPATH`, under the locale or under `LANG`. */
export default {
  *cases(random) {
    const root = scratchFolder();
    for (const locale of LOCALES) {
      selectLocale(locale);
      const [, language, territory = "", codeset = ""] = /^([^_.]+)_?([^.]*)\.?(.*)/.exec(locale)!;
      for (let i = 0; i < 20; i++) {
        const folder = join(root, `${locale}-${i}`);
        const numbers = random.sample([1, 2, 3, 4, 5, 6, 7, 8, 100, 255, 32767], 8);
        const places = numbers.slice(0, 3).flatMap((set) => numbers.map((message): Place => [set, message]));
        const files = [
          `${locale}/shop`,
          `${language}/shop`,
          `${language}_${territory}/shop.cat`,
          `${language}/${codeset}/shop`,
          "%/shop",
          "%x/shop",
        ];
        for (const file of random.sample(files, 3))
          compile(join(folder, file), locale, random.sample(places, 16), random);
        for (let j = 0; j < 8; j++) {
          const name = j ? "shop" : join(folder, random.pick(files));
          const nlspath = random
            .sample(TEMPLATES, 3)
            .map((template) => join(folder, template))
            .join(":");
          const args: Args = [
            name,
            nlspath,
            random.pick([null, locale]),
            [...places, [0, 0], [-1, 1], [1, -1]],
          ];
          yield [locale, args, glibcMessages(...args)];
        }
      }
    }
  },
  ask(locale, name, nlspath, lang, places) {
    const open = (): ReturnType<typeof catopen> =>
      withLocale(locale, () => catopen(name, lang === null ? NL_CAT_LOCALE : 0));
    const catalog = withVariable("NLSPATH", nlspath, () => withVariable("LANG", lang ?? "", open));
    const texts = places.map((place) => catgets(catalog, ...place, FALLBACK));
    catclose(catalog);
    return texts;
  },
  recorded: 0,
} satisfies Suite<Args>;
