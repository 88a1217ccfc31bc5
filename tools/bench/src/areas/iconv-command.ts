import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decodeBytes } from "@loc/ctype/codesets";
import type { Area, Race, Timer } from "../area.ts";
import { CLI } from "../timers.ts";

const SIZE = 150e6;
const SAMPLE_WORDS = 300_000;
const RUNS = 2;

/** Debian's lists of words, each with a locale and a single-byte codeset for it. */
const LANGUAGES = [
  { name: "German", list: "ngerman", locale: "de_DE.UTF-8", codeset: "CP1252" },
  { name: "Polish", list: "polish", locale: "pl_PL.UTF-8", codeset: "ISO-8859-2" },
] as const;

/** Words in a random order, since a processor learns to guess the branches for a sorted list. */
function randomWords(list: string): string {
  const words = readFileSync(`/usr/share/dict/${list}`, "utf8").trimEnd().split("\n");
  let seed = 1;
  const pick = (): string => words[(seed = (seed * 48271) % 0x7fffffff) % words.length]!;
  return Array.from({ length: SAMPLE_WORDS }, () => `${pick()}\n`).join("");
}

function writeRepeated(file: string, bytes: Uint8Array): void {
  writeFileSync(file, "");
  for (let size = 0; size < SIZE; size += bytes.length) writeFileSync(file, bytes, { flag: "a" });
}

/** Times a command from its start to its end. */
function timeCommand([program, ...args]: readonly string[], locale: string): Timer {
  const once = (): number => {
    const start = performance.now();
    const env = { PATH: process.env.PATH, LC_ALL: locale };
    execFileSync(program!, args, { env, stdio: ["ignore", "ignore", "inherit"] });
    return (performance.now() - start) * 1e6;
  };
  return () => Math.min(...Array.from({ length: RUNS }, once));
}

export default {
  *races(): Generator<Race> {
    const folder = mkdtempSync(join(tmpdir(), "loc-bench-"));
    try {
      for (const { name, list, locale, codeset } of LANGUAGES) {
        // A few borrowed words have letters that the codeset lacks.
        const text = execFileSync("iconv", ["-c", "-f", "UTF-8", "-t", codeset], {
          input: randomWords(list),
          maxBuffer: SIZE,
        });
        writeRepeated(join(folder, codeset), text);
        writeRepeated(join(folder, "UTF-8"), Buffer.from(decodeBytes(text, codeset)));
        for (const [from, to] of [
          ["UTF-8", codeset],
          [codeset, "UTF-8"],
          ["UTF-8", "ASCII//TRANSLIT"],
        ] as const) {
          const args = ["-f", from, "-t", to, join(folder, from)];
          yield {
            title: `loc iconv of 150 MB of ${name} words from ${from} to ${to}`,
            operations: 1,
            loc: timeCommand([process.execPath, CLI, "iconv", ...args], locale),
            peers: { "glibc's iconv": timeCommand(["iconv", ...args], locale) },
          };
        }
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
  bundles: {},
} satisfies Area;
