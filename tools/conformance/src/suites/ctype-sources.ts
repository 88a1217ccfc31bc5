import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { supportedLocales } from "@loc/glibc";
import { compileLocale } from "@loc/localedef";
import "@loc/localedef/sources";
import { describeCompiled, describeDefinition } from "../private/describe-ctype.ts";
import type { Suite } from "../suite.ts";

const SOURCES = "/usr/share/i18n/locales";

/** `localedef` takes a second for each. */
const SAMPLED = 4;

type Way = "folder" | "no folder";

function glibcCtype(name: string): Record<string, string> {
  const cwd = mkdtempSync(join(tmpdir(), "loc-ctype-"));
  try {
    const input = `LC_CTYPE\ncopy "${name}"\nEND LC_CTYPE\n`;
    execFileSync("sh", ["-c", "localedef --quiet -c -f UTF-8 ./own; [ $? -le 1 ]"], { cwd, input });
    return describeCompiled(join(cwd, "own"));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/**
 * The `LC_CTYPE` of each of Debian's sources, from its folder and from `@loc/localedef/sources`. `locales-all` has what
 * glibc's `localedef` made of most. Of the others, such as the `translit_*` files, a sample is compiled now.
 */
export default {
  *cases(random) {
    const compiled = new Map(
      supportedLocales()
        .filter(({ codeset }) => codeset === "UTF-8")
        .map(({ name, folder }) => [name.replace(/\.[^@]*/, ""), folder]),
    );
    const names = readdirSync(SOURCES).filter((name) =>
      readFileSync(`${SOURCES}/${name}`).includes("END LC_CTYPE"),
    );
    const others = random.sample(
      names.filter((name) => !compiled.has(name)),
      SAMPLED,
    );
    for (const name of [...compiled.keys(), ...others]) {
      const expected = compiled.has(name) ? describeCompiled(compiled.get(name)!) : glibcCtype(name);
      yield ["C", [name, "folder"], expected];
      yield ["C", [name, "no folder"], expected];
    }
  },
  ask(_, name, way) {
    const file = `${SOURCES}/${name}`;
    // With more than a lone copy, the rules are compiled and no bundled locale stands in.
    const copy = `LC_CTYPE\ncopy "${name}"\ntranslit_start\ntranslit_end\nEND LC_CTYPE\n`;
    return describeDefinition(
      way === "folder"
        ? compileLocale(readFileSync(file), { file, paths: [SOURCES], categories: ["LC_CTYPE"] })
        : compileLocale(copy),
    );
  },
  recorded: 0,
} satisfies Suite<[name: string, way: Way]>;
