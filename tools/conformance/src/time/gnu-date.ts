import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** How an answer is printed. `%s` would call `mktime`, which remembers its last offset. */
export const ANSWER_FORMAT = "%-Y-%m-%d %T.%N %::z";
/** The milliseconds that the stopped clock shows after its whole seconds. */
export const STOPPED_FRACTION = 250;

/** A line that makes `mktime` forget its last offset, and whose answer parts those of the others. */
const SEPARATOR = 'TZ="UTC0" 2000-01-01 00:00:00.987654321';

/** GNU date with its clock stopped, so that dates which count from the present can be compared. */
export class GnuDate {
  readonly #folder = mkdtempSync(join(tmpdir(), "loc-date-"));
  readonly #library = join(this.#folder, "fixed-clock.so");

  constructor() {
    const source = fileURLToPath(new URL("fixed-clock.c", import.meta.url));
    execFileSync("gcc", ["-shared", "-fPIC", "-o", this.#library, source]);
  }

  /** What `date -d` prints for each text when `now` is the present, in seconds. It is `null` for a refusal. */
  read(texts: readonly string[], TZ: string, now: number): (string | null)[] {
    const { stdout } = spawnSync("date", ["-f", "-", `+${ANSWER_FORMAT}`], {
      env: { PATH: process.env.PATH, LD_PRELOAD: this.#library, NOW: String(now), TZ },
      input: texts.map((text) => `${text}\n${SEPARATOR}\n`).join(""),
      stdio: ["pipe", "pipe", "ignore"],
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    const answers = stdout.split(/^.*\.987654321 .*\n/m).slice(0, -1);
    if (answers.length !== texts.length)
      throw new Error(`date gave ${answers.length} of ${texts.length} answers.`);
    return answers.map((answer) => answer.trim() || null);
  }

  /** Removes its files. */
  close(): void {
    rmSync(this.#folder, { recursive: true });
  }
}
