import { dirname } from "node:path";
import { install, poHeader } from "../messages/glibc-gettext.ts";
import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";

type Args = [command: "gettext" | "ngettext", variables: string, args: string];

const GERMAN = String.raw`${poHeader()}
msgid "size"
msgstr "Größe in €"
msgid "a\tß"
msgstr "Tabulator"
msgctxt "menu"
msgid "size"
msgstr "Maß"
msgctxt "menu"
msgid "file"
msgid_plural "files"
msgstr[0] "Akte"
msgstr[1] "Akten"
`;
const POLISH = `${poHeader("UTF-8", "nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;")}
msgid "open"
msgstr "otwórz"
msgid "file"
msgid_plural "files"
msgstr[0] "plik"
msgstr[1] "pliki"
msgstr[2] "plików"
`;

const SETTINGS = [
  "",
  "LANGUAGE=de",
  "LANG=de_CH.UTF-8",
  "LANG=de_DE",
  "LANG=pl_PL LANGUAGE=",
  "LANG=en_US.UTF-8 LANGUAGE=fr:pl:de",
  "LANG=en_US.UTF-8 LANGUAGE=pl:C:de",
  "LANG=de_DE.UTF-8 LANGUAGE=pl:de LC_ALL=C",
  "LANG=de_DE.UTF-8 LC_MESSAGES=pl_PL.UTF-8",
  "LANG=de_DE.UTF-8 LC_MESSAGES=POSIX LANGUAGE=pl",
  "LANG=pl_PL.UTF-8 LC_MESSAGES=C LC_ALL=de_DE@euro",
  "LANG=de_DE.UTF-8 LC_TIME=xx_XX",
];
const GETTEXT_ARGS = [
  "size",
  "shop size",
  "-d other shop size",
  "--domain=shop --context=menu size",
  "-c other shop size",
  "-snE -dshop size open -n",
  "-s",
  String.raw`-e shop 'a\t\303\237'`,
  String.raw`-s -e 'a\x41\q\0101\\c\377' 'b\cd'`,
  String.raw`-s 'a\tb\c'`,
  "-- -s",
  "",
  "a b c",
];
const NGETTEXT_ARGS = [
  ...["1", "22", "-1", "' +1'", "x", "''", "1.0", "18446744073709551617"].map(
    (count) => `shop file files ${count}`,
  ),
  "file files 1",
  "-d shop -c menu file files 2",
  String.raw`-e shop a 'b\t\c' 0`,
  "a b",
];

/** Only the words of an error differ. */
function run(command: readonly string[], variables: string, args: string): unknown {
  const { status, lines } = runScript(command, variables, `"$@" ${args}`);
  return { status, lines };
}

/** The built `loc gettext` and `loc ngettext`, against the GNU commands. */
export default {
  *cases() {
    install("shop", "de", GERMAN);
    const folder = `TEXTDOMAINDIR=${dirname(dirname(dirname(install("shop", "pl", POLISH)!)))}`;
    const mixed = `${folder} LANG=en_US.UTF-8 LANGUAGE=pl:de`;
    const all: Args[] = [
      ...SETTINGS.flatMap((variables): Args[] => [
        ["gettext", `${folder} TEXTDOMAIN=shop ${variables}`, "-s size open other"],
        ["ngettext", `${folder} TEXTDOMAIN=shop ${variables}`, "file files 5"],
      ]),
      ...GETTEXT_ARGS.map((args): Args => ["gettext", mixed, args]),
      ...NGETTEXT_ARGS.map((args): Args => ["ngettext", mixed, args]),
      ["gettext", "LANG=ja_JP.EUC-JP TEXTDOMAINDIR=", "libc 'Permission denied'"],
    ];
    for (const args of all) yield ["C", args, run([args[0]], args[1], args[2])];
  },
  ask: (_, command, variables, args) => run([...LOC, command], variables, args),
  recorded: 0,
} satisfies Suite<Args>;
