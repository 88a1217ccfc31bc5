import { OFFICE_KEYWORDS } from "../private/office-locale.ts";
import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";

const SOURCE = `${OFFICE_KEYWORDS}LC_CTYPE
copy "i18n"
END LC_CTYPE
LC_COLLATE
copy "sv_SE"
END LC_COLLATE
`;

/** `"$@"` is `env` for glibc's commands, and `loc` for ours. */
const USE = `export LOCPATH=$PWD/mine:/usr/lib/locale LANG=office LC_MONETARY=en_US.UTF-8
"$@" date -d @1700000000; "$@" date -d @1700000000 +%c
"$@" locale -k charmap currency_symbol name_miss thousands_sep; printf 'z\\nA\\nb\\n' | "$@" sort`;

const COMPILATIONS = [
  'cat > source; "$@" localedef -f UTF-8 -i source mine/office',
  '"$@" localedef -f ISO-8859-1 mine/office',
  `mkdir locales; cat > locales/base; sed -n 's/^LC_.*/&\\ncopy "base"\\nEND &/p' locales/base > locales/office
I18NPATH=$PWD "$@" localedef -f UTF-8 -i office mine/office`,
  '"$@" localedef -f UTF-8 -i sv_SE mine/office',
  // Both compile what loc prints.
  `${LOC.map((word) => `'${word}'`).join(" ")} locale --source de_CH.UTF-8 | "$@" localedef -f UTF-8 mine/office`,
];

/** The built `loc localedef` and the commands that then use its locale, against glibc's. */
export default {
  *cases() {
    for (const compilation of COMPILATIONS) {
      const script = `set -e; mkdir mine; ${compilation}\n${USE}`;
      const outcome = runScript(["env"], "TZ=UTC", script, Buffer.from(SOURCE).toString("latin1"));
      if (outcome.status !== 0) throw new Error(`glibc's commands failed: ${outcome.stderr}`);
      yield ["C", [script], outcome];
    }
  },
  ask: (_, script) => runScript(LOC, "TZ=UTC", script, Buffer.from(SOURCE).toString("latin1")),
  recorded: 0,
} satisfies Suite<[script: string]>;
