import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";

const SETTINGS = ["", "LANG=de_DE.UTF-8", "LANG=en_US.UTF-8 LC_NUMERIC=en_IN", "LANG=fr_FR"];
const SCRIPTS = [
  String.raw`"$@" "%'d|%'.2f|%8.3e|%G|%-6s|%c|%%\n" 1234567 1234567.891 0x1p4 1e-5 -x yes -017`,
  String.raw`"$@" '%*d|%.*f|%#x|%o|%u|%5f\n' 6 +42 1 0.25 255 "'A" -1 inf`,
  String.raw`"$@" 'a\tb\101\x42\\\q\344 %b|%s\c%s' 'x\0101\n' 'y\n' z`,
  String.raw`"$@" '%s\n' "$(printf 'Gr\303\266\303\237e' | iconv -f UTF-8 -t //TRANSLIT)"`,
  String.raw`"$@" "$(printf '\341')%s|%b|%d\n" "$(printf '\303\251\377')" "$(printf '\351')" "'$(printf '\341')"`,
  String.raw`"$@" 'x%dy %.1f\%s\n' 1 2 a b 12abc 1e 08 '' ' ' "'" 2> /dev/null`,
  ...["\\x", "\\u12", "\\ud800", "%y", "%5b", "%"].map((bad) => `"$@" 'a%s${bad}' b c 2> /dev/null`),
];

/** The built `loc printf`, against GNU `printf`. */
export default {
  *cases() {
    for (const variables of SETTINGS) {
      for (const script of SCRIPTS)
        yield ["C", [variables, script], runScript(["/usr/bin/printf"], variables, script)];
    }
  },
  ask: (_, ...args) => runScript([...LOC, "printf"], ...args),
  recorded: 0,
} satisfies Suite<[variables: string, script: string]>;
