import { spawnSync } from "node:child_process";
import { compileCatalog } from "@loc/messages/compile";
import { formatArguments } from "@loc/numeric";

/** How much `msgfmt` is asked to check. */
export type CheckFlag = "--check-format" | "--check";

/** The lines at which GNU msgfmt finds errors. */
export function gnuErrorLines(po: string | Uint8Array, flag: CheckFlag): Set<number> {
  const options = {
    input: Buffer.from(po),
    encoding: "latin1",
    env: { PATH: process.env.PATH },
    maxBuffer: 2 ** 28,
  } as const;
  const { stderr, error } = spawnSync("msgfmt", [flag, "-o", "/dev/null", "-"], options);
  if (error) throw new Error("Cannot run msgfmt: apt-get install gettext", { cause: error });
  return new Set(Array.from(stderr.matchAll(/^<stdin>:(\d+): (?!warning)/gm), ([, line]) => Number(line)));
}

/** The lines at which loc finds errors. */
export function locErrorLines(po: string | Uint8Array, flag: CheckFlag): Set<number> {
  const { faults } = compileCatalog(po, { check: flag === "--check", checkFormat: true, formatArguments });
  return new Set(faults.filter(({ severity }) => severity === "error").map(({ line }) => line));
}

/** An escaped brace, or a field that GNU's grammar and Python's read alike. */
const PLAIN_FIELD = /\{\{|\}\}|\{([A-Za-z_]\w*|\d)(?:\.[a-z]+|\[\d\])?(?::\d*(?:\.\df)?)?\}/g;

/**
 * Whether differences.md lets loc refuse an entry, with its flag, that GNU passes. That is so for a Python brace format
 * with a brace outside the plain fields, or with a plural form whose argument the msgid and its plural lack.
 */
export function mayBeStricter(entry: string): boolean {
  if (!entry.includes("python-brace-format")) return false;
  if (/[{}]/.test(entry.replace(PLAIN_FIELD, ""))) return true;
  const argumentsOf = (text: string): string[] =>
    [...text.matchAll(PLAIN_FIELD)].flatMap(([, name]) => name ?? []);
  const [originals = "", forms = ""] = entry.split("msgstr[0]");
  return argumentsOf(forms).some((name) => !argumentsOf(originals).includes(name));
}
