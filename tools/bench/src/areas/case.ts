import { readFileSync } from "node:fs";
import { LC_ALL, setlocale } from "@loc/core";
import { toUpper } from "@loc/ctype";
import type { Area, Race } from "../area.ts";
import { glibc, js, read } from "../timers.ts";

const LOCALE = "de_DE.UTF-8";

/** The least that any `toUpper` must do before it makes a string. */
function sumOfUnits(word: string): number {
  let sum = 0;
  for (let at = 0; at < word.length; at++) sum += word.charCodeAt(at);
  return sum;
}

export default {
  *races(): Generator<Race> {
    const all = readFileSync("/usr/share/dict/ngerman", "utf8").trimEnd().split("\n");
    // Every third word, as if read from a file of just these. No cache is involved, so none is repeated.
    const words = all
      .filter((_, i) => i % 3 === 0)
      .join("\n")
      .split("\n");
    setlocale(LC_ALL, LOCALE);
    yield {
      title: "toUpper of a German word",
      operations: words.length,
      loc: js(() => words.reduce((sum, word) => sum + read(toUpper(word)), 0)),
      peers: {
        "glibc's towupper": glibc("case", [LOCALE], words),
        toLocaleUpperCase: js(() => words.reduce((sum, word) => sum + read(word.toLocaleUpperCase("de")), 0)),
        "the floor: only reading the word": js(() => words.reduce((sum, word) => sum ^ sumOfUnits(word), 0)),
      },
    };
    setlocale(LC_ALL, "C");
  },
  bundles: {},
} satisfies Area;
