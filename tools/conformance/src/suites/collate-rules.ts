import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { registerSource } from "@loc/core";
import { decode, libc, selectLocale } from "@loc/glibc";
import { readCollate } from "@loc/system/compiled/collate";
import { CompiledFile } from "@loc/system/compiled/compiled-file";
import { nearTexts } from "../collate/near-texts.ts";
import { askOrder, neighbours } from "../collate/neighbours.ts";
import { COMMON_PIECES } from "../collate/pieces.ts";
import { randomRules, smallCharmap } from "../collate/random-rules.ts";
import type { Case, Suite } from "../suite.ts";

const setlocale = libc("const char *setlocale(int, const char *)");
const LC_COLLATE = 3;

const LATIN = [..."-abcdäå", "ab", "ac", "abc", "äa"];
const WIDER = [...LATIN, ..."€😀", "a😀", "😀€"];

const REORDERED = `LC_COLLATE
copy "iso14651_t1"
collating-symbol <first>
collating-element <z-z> from "zz"
reorder-after <S0039>
<first>
reorder-after <U0061>
<U007A> <first>;<BASE>;<MIN>;<U007A>
<z-z> <S0062>;"<BASE><BASE>";<CAP>;<z-z>
<U002D> IGNORE;IGNORE;IGNORE;<U002D>
reorder-end
END LC_COLLATE
`;

/** Compiles rules with glibc's `localedef`, gives the result to both libraries, and compares the texts. */
function* compareUnder(
  name: string,
  rules: string,
  charmap: string,
  texts: string[],
): Generator<Case<[string, string]>> {
  const folder = mkdtempSync(join(tmpdir(), "loc-rules-"));
  const path = join(folder, name, "LC_COLLATE");
  const { LOCPATH } = process.env;
  try {
    const custom = charmap.includes("\n");
    if (custom) writeFileSync(join(folder, "charmap"), charmap);
    // It complains of the missing categories, and writes this one all the same.
    const { stderr } = spawnSync("localedef", ["-c", "-f", custom ? "./charmap" : charmap, `./${name}`], {
      cwd: folder,
      input: rules,
    });
    if (!existsSync(path)) throw new Error(`localedef refused ${name}: ${stderr}`);

    const file = new CompiledFile("LC_COLLATE", path, readFileSync(path), decode);
    const entry = { values: readCollate(file) };
    const locale = { name, codeset: file.codeset, read: () => entry };
    registerSource({
      name: "rules",
      names: () => [name],
      find: (wanted) => (wanted === name ? locale : undefined),
    });

    selectLocale(file.codeset === "UTF-8" ? "C.UTF-8" : "de_DE");
    process.env.LOCPATH = folder;
    if (!setlocale(LC_COLLATE, name)) throw new Error(`glibc cannot load ${path}.`);
  } finally {
    if (LOCPATH === undefined) delete process.env.LOCPATH;
    else process.env.LOCPATH = LOCPATH;
    rmSync(folder, { recursive: true });
  }
  yield* neighbours(name, texts);
}

/** Rules that no bundled locale has, as `localedef` compiles them and @loc/system reads them. */
export default {
  *cases(random) {
    yield* compareUnder(
      "reordered",
      REORDERED,
      "UTF-8",
      nearTexts(random, [...COMMON_PIECES, ..."zzzz---"], 1000),
    );
    for (let i = 0; i < 100; i++) {
      const [codeset, elements] = i % 3 ? (["UTF-8", WIDER] as const) : (["ISO-8859-1", LATIN] as const);
      const charmap = smallCharmap(codeset, [...elements.join(""), "é"]);
      const texts = nearTexts(random, [...elements, "x", "é"], 100);
      yield* compareUnder(`rules${i}`, randomRules(random, elements), charmap, texts);
    }
    selectLocale("C");
    registerSource({ name: "rules", names: () => [], find: () => undefined })();
  },
  ask: askOrder,
  recorded: 0,
} satisfies Suite<[string, string]>;
