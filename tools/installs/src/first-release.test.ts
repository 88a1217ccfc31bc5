import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { packageNames } from "../../workspace/entry-points.ts";
import { createProject, install, ROOT, run, tarballs, typecheck } from "./project.ts";
import { SAMPLE_OUTPUT, SAMPLE_PROGRAM } from "./sample-program.ts";

const COMMIT = "9dc08e7";
const MINUTES = 60_000;
const tool = (name) => join(ROOT, "node_modules/.bin", name);

/** Builds and packs that commit's libraries with its own settings, and gives their tarballs by name. */
function packRelease(checkout) {
  run(ROOT, "git", "archive", `--output=${join(checkout, "source.tar")}`, COMMIT);
  run(checkout, "tar", "-xf", "source.tar");
  symlinkSync(join(ROOT, "node_modules"), join(checkout, "node_modules"));
  // Its own way to build types takes a minute, for the same declarations.
  run(checkout, tool("tsx"), join(ROOT, "tools/api/src/build-types.ts"));
  const { beforePacking } = createRequire(import.meta.url)(join(checkout, ".pnpmfile.cjs")).hooks;
  const names = packageNames(checkout).filter((name) => name !== "cli");
  for (const name of names) {
    const home = join(checkout, "packages", name);
    run(home, tool("tsup"), "--config", "../../tools/workspace/tsup.config.ts");
    const manifest = beforePacking(JSON.parse(readFileSync(join(home, "package.json"), "utf8")));
    writeFileSync(join(home, "package.json"), JSON.stringify(manifest).replaceAll('"workspace:', '"'));
  }
  const packed = run(checkout, "npm", "pack", "--silent", ...names.map((name) => `./packages/${name}`));
  return Object.fromEntries(packed.split("\n").map((file, i) => [names[i], join(checkout, file)]));
}

const FILES = {
  "sample.js": SAMPLE_PROGRAM,
  "every-locale.js": `
    import { createHash } from "node:crypto";
    import { strxfrm } from "@loc/collate";
    import { availableLocales, categoryNames, findCategory, localeconv, nl_langinfo, setlocale } from "@loc/core";
    import { toUpper, wcswidth } from "@loc/ctype";
    import "@loc/gnu";
    import { rpmatch } from "@loc/messages";
    import { sprintf } from "@loc/numeric";
    import { strfmon } from "@loc/strfmon";
    import { strftime } from "@loc/time";

    const items = categoryNames().flatMap((name) => Object.keys(findCategory(name).items ?? {}));
    for (const name of availableLocales().sort()) {
      setlocale("LC_ALL", name);
      const answers = [
        items.map((item) => nl_langinfo(item)), localeconv(), strxfrm("chö"), toUpper("iä"), wcswidth("ä€あ"),
        rpmatch("ja"), sprintf("%'.1f", 1e7), strfmon("%n", -1e7), strftime("%c %Ex", 0, { timeZone: "UTC" }),
      ];
      console.log(name, createHash("sha1").update(JSON.stringify(answers)).digest("hex"));
    }`,
  "types.ts": `
    import { localeconv, newlocale, nl_langinfo } from "@loc/core";
    import { strftime } from "@loc/time";
    ${["collate", "ctype", "gnu", "localedef", "messages", "strfmon", "system"].map((name) => `export * as ${name} from "@loc/${name}";`).join("\n")}
    const text: string = localeconv().currency_symbol + nl_langinfo("DAY_1") + strftime("%c", 0, { locale: newlocale("de") });`,
};

describe(`the libraries packed at ${COMMIT}, with today's core`, () => {
  const [checkout, asReleased, upgraded] = [createProject(), createProject(FILES), createProject(FILES)];
  const behind = createProject();
  const peerRange = (name) =>
    JSON.parse(readFileSync(join(ROOT, "packages", name, "package.json"), "utf8")).peerDependencies?.[
      "@loc/core"
    ];
  const undemanding = packageNames(ROOT).filter((name) => peerRange(name)?.startsWith(">=0.1.0 "));
  beforeAll(() => {
    const { core, ...others } = packRelease(checkout);
    install(behind, core, ...tarballs(...undemanding));
    install(asReleased, core, ...Object.values(others));
    install(upgraded, ...tarballs("core"), ...Object.values(others));
  }, 8 * MINUTES);

  test("run, and have types", () => {
    expect(run(upgraded, process.execPath, "sample.js")).toBe(SAMPLE_OUTPUT);
    expect(typecheck(upgraded, "types.ts")).toBe("");
  });

  test.each(undemanding)("and today's %s, whose range admits that core, loads with it", (name) => {
    const program = `console.log(Object.keys(await import("@loc/${name}")).length)`;
    expect(Number(run(behind, process.execPath, "--input-type=module", "--eval", program))).toBeGreaterThan(
      0,
    );
  });

  test("answer in every locale as with their own core", () => {
    const [before, after] = [asReleased, upgraded].map((project) =>
      run(project, process.execPath, "every-locale.js").split("\n"),
    );
    expect(before.length).toBeGreaterThanOrEqual(500);
    expect(after).toEqual(before);
  });
});
