import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LC_ALL, setlocale } from "@loc/core";
import { addCatalog, bindtextdomain, dgettext, dngettext } from "@loc/messages";
import { type GetTextTranslations, mo, po } from "gettext-parser";
import Gettext from "node-gettext";
import type { Area, Race } from "../area.ts";
import { glibc, js, read } from "../timers.ts";

const LOCALE = "de_DE.UTF-8";
const SYSTEM = "/usr/share/locale";
const POLISH_RULE = "nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;";

/** A Polish catalog of plural messages. */
function pluralCatalog(size: number): GetTextTranslations {
  const entries = Array.from({ length: size }, (_, i) => {
    const msgid = `%d file in folder ${i}`;
    const msgstr = ["plik", "pliki", "plików"].map((form) => `%d ${form} w folderze ${i}`);
    return [msgid, { msgid, msgid_plural: "others", msgstr }];
  });
  const headers = { "Content-Type": "text/plain; charset=UTF-8", "Plural-Forms": POLISH_RULE };
  return { charset: "utf-8", headers, translations: { "": Object.fromEntries(entries) } };
}

function peerFor(language: string, domain: string, catalog: GetTextTranslations): Gettext {
  const peer = new Gettext();
  peer.addTranslations(language, domain, catalog);
  peer.setLocale(language);
  return peer;
}

const msgidsOf = ({ translations }: GetTextTranslations): string[] =>
  Object.keys(translations[""]!).filter((msgid) => /^.+$/.test(msgid));

function* singularRaces(): Iterable<Race> {
  setlocale(LC_ALL, LOCALE);
  const catalog = mo.parse(readFileSync(`${SYSTEM}/de/LC_MESSAGES/libc.mo`));
  const peer = peerFor("de", "libc", catalog);
  const all = msgidsOf(catalog);
  const inputs = {
    "one message": all.map(() => "Permission denied"),
    [`each of ${all.length} messages`]: all,
    "untranslated messages": all.map((msgid) => `${msgid}?`),
  };
  for (const [title, msgids] of Object.entries(inputs)) {
    yield {
      title: `dgettext("libc", …) in ${LOCALE}, ${title}`,
      operations: msgids.length,
      loc: js(() => msgids.reduce((sum, msgid) => sum + read(dgettext("libc", msgid)), 0)),
      peers: {
        glibc: glibc("messages", [LOCALE, "dgettext", "libc", SYSTEM], msgids),
        "node-gettext": js(() => msgids.reduce((sum, msgid) => sum + read(peer.dgettext("libc", msgid)), 0)),
      },
    };
  }
}

function* pluralRace(): Iterable<Race> {
  const catalog = pluralCatalog(1000);
  const [msgids, peer] = [msgidsOf(catalog), peerFor("pl", "shop", catalog)];
  const folder = mkdtempSync(join(tmpdir(), "loc-bench-"));
  try {
    mkdirSync(`${folder}/pl/LC_MESSAGES`, { recursive: true });
    writeFileSync(`${folder}/pl/LC_MESSAGES/shop.mo`, mo.compile(catalog));
    bindtextdomain("shop", folder);
    setlocale(LC_ALL, "pl_PL.UTF-8");
    yield {
      title: "dngettext in pl_PL.UTF-8, counts from 0 to 999",
      operations: msgids.length,
      loc: js(() => msgids.reduce((sum, msgid, n) => sum + read(dngettext("shop", msgid, "others", n)), 0)),
      peers: {
        glibc: glibc("messages", ["pl_PL.UTF-8", "dngettext", "shop", folder], msgids),
        "node-gettext": js(() =>
          msgids.reduce((sum, msgid, n) => sum + read(peer.dngettext("shop", msgid, "others", n)), 0),
        ),
      },
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function* openingRaces(): Iterable<Race> {
  for (const size of [10_000, 100_000]) {
    const catalog = pluralCatalog(size);
    for (const [kind, parser] of Object.entries({ mo, po })) {
      const bytes = parser.compile(catalog);
      yield {
        title: `Opening a .${kind} file of ${size} messages, for each message`,
        operations: size,
        loc: js(() => addCatalog("large", "pl", bytes)),
        peers: size > 10_000 ? {} : { "gettext-parser": js(() => parser.parse(bytes)) },
      };
    }
  }
}

export default {
  *races(): Iterable<Race> {
    delete process.env.LANGUAGE;
    yield* singularRaces();
    yield* pluralRace();
    yield* openingRaces();
  },
  bundles: {
    "every export of core": `export * from "@loc/core";`,
    "every export of core and messages, all locales": `export * from "@loc/core"; export * from "@loc/messages";`,
  },
} satisfies Area;
