import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { codesetNames } from "@loc/ctype/codesets";
import { compileLocale } from "@loc/localedef";
import "@loc/localedef/charmaps";
import "@loc/localedef/sources";
import { describeCompiled, describeDefinition } from "../private/describe-ctype.ts";
import type { Suite } from "../suite.ts";

/** `localedef` takes a second for each. */
const SAMPLED = 5;
/** `localedef` misreads these: one has no line CHARMAP, and the other has codes for several characters. */
const MALFORMED = ["MAC-CENTRALEUROPE", "TSCII"];
const ALWAYS = ["CP1252", "SHIFT_JIS", "IBM037"];

/** These two have a replacement in quotes and one without. Where the charmap lacks both, only loc keeps the former. */
const SOURCE =
  'LC_CTYPE\ncopy "de_DE"\ntranslit_start\n<U02BA> "?"\n<UFB1F> "?"\ntranslit_end\nEND LC_CTYPE\n';

function glibcCtype(charmap: string): unknown {
  const cwd = mkdtempSync(join(tmpdir(), "loc-charmap-"));
  try {
    const script = 'localedef -c -f "$0" ./own 2>&1; true';
    const log = execFileSync("sh", ["-c", script, charmap], { cwd, input: SOURCE, encoding: "utf8" });
    // loc refuses what glibc warns of, but for the one such codeset that is in use.
    const isUnfit = log.includes("not ASCII compatible") && charmap !== "SHIFT_JIS";
    return isUnfit ? { error: "EINVAL" } : describeCompiled(join(cwd, "own"));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The widths and the transliteration that `localedef -f` gives a locale, for the charmaps that loc converts. */
export default {
  *cases(random) {
    const charmaps = readdirSync("/usr/share/i18n/charmaps")
      .map((file) => file.replace(/\.gz$/, ""))
      .filter((name) => codesetNames().includes(name) && !MALFORMED.includes(name));
    const chosen = [...ALWAYS, ...random.sample(charmaps, SAMPLED)];
    for (const charmap of chosen) yield ["C", [charmap], glibcCtype(charmap)];
  },
  ask: (_, codeset) => describeDefinition(compileLocale(SOURCE, { codeset })),
  recorded: 0,
} satisfies Suite<[charmap: string]>;
