import { poHeader } from "../messages/glibc-gettext.ts";
import { LOC, runScript } from "../run-script.ts";
import type { Suite } from "../suite.ts";

const GOOD = `${poHeader()}msgid "a"\nmsgstr "b"\n\n#, fuzzy\nmsgid "c"\nmsgstr "d"\n\nmsgid "e"\nmsgstr ""\n\nmsgid "f"\nmsgstr ""\n`;
const BAD_FORMAT = `${poHeader()}#, c-format\nmsgid "%s"\nmsgstr "%d"\n`;
const BAD_PLURAL = `${poHeader()}msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\n`;
const NO_NUMBER = `${poHeader()}#, c-format\nmsgid "a"\nmsgid_plural "%d"\nmsgstr[0] "b"\nmsgstr[1] "c"\n`;

/** A catalog, and the arguments and commands that show what became of it. */
const CASES: [po: string, script: string][] = [
  [GOOD, "--statistics in.po 2>&1; cksum messages.mo"],
  [GOOD, "--statistics -v -f --output-file=out.mo in.po 2>&1; cksum out.mo"],
  [GOOD, "--endianness=big -o - - < in.po | cksum"],
  [GOOD, "-o none/out.mo in.po"],
  [GOOD, "-o /dev/full in.po"],
  [GOOD, "none.po"],
  [`${GOOD}msgid`, "-o out.mo in.po; echo $?; ls"],
  [BAD_FORMAT, "-o out.mo in.po; echo $?; cksum out.mo"],
  [BAD_FORMAT, "--check-format -o /dev/null in.po"],
  [BAD_FORMAT, "--check-header -o /dev/null in.po"],
  [BAD_PLURAL, "-c -o /dev/null in.po"],
  [BAD_PLURAL, "--check-format -o out.mo in.po; cksum out.mo"],
  [NO_NUMBER, "--check-format -o /dev/null in.po"],
  [NO_NUMBER, "--check-format --check-header -o /dev/null in.po"],
  [NO_NUMBER.replace("c-format", "c-format, range: 1..2"), "--check -o /dev/null in.po"],
  ["", "--statistics -o out.mo in.po; echo $?; ls"],
  ['msgid "a"\nmsgstr ""\n', "-o - in.po"],
  [poHeader(), "-o out.mo in.po; cksum out.mo"],
  [`#\0\n${GOOD}`, "-o out.mo in.po; cksum out.mo"],
  [`${GOOD}#~ msgid "a"\n#~ msgstr "b"\n`, "-o out.mo in.po; echo $?; ls"],
];

/** Only the words of an error differ. */
function run(command: readonly string[], po: string, script: string): unknown {
  const { status, lines } = runScript(command, "", `cat > in.po; "$@" ${script}`, po);
  return { status, lines };
}

/** The built `loc msgfmt`, against the GNU command. */
export default {
  cases: () => CASES.map((args) => ["C", args, run(["msgfmt"], ...args)]),
  ask: (_, po, script) => run([...LOC, "msgfmt"], po, script),
  recorded: 0,
} satisfies Suite<[po: string, script: string]>;
