import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { satisfies } from "semver";
import { beforeAll, describe, expect, test } from "vitest";
import { entryPoints, packageNames } from "../../workspace/entry-points.ts";
import { packRelease } from "./pack-release.ts";
import { createProject, install, ROOT, run, tarballs, typecheck, writeFiles } from "./project.ts";
import { OTHER_GLIBC_OUTPUT, OTHER_GLIBC_PROGRAM, SAMPLE_OUTPUT, SAMPLE_PROGRAM } from "./sample-program.ts";

const RELEASES = ["9dc08e7", "8ab0a5a"];
const MINUTES = 60_000;
const LIBRARIES = packageNames(ROOT).filter((name) => name !== "cli");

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
  "bound.js": `
    import { sortByLocale } from "@loc/collate";
    import { bindLocale, requireLocale } from "@loc/core";
    import { toUpper } from "@loc/ctype";
    import { rpmatch } from "@loc/messages";
    import { sprintf } from "@loc/numeric";
    import { strfmon } from "@loc/strfmon";
    import { strftime } from "@loc/time";

    requireLocale();
    const calls = [
      () => sortByLocale(["z", "ä"]).join(""), () => toUpper("ä"), () => rpmatch("ja"), () => sprintf("%.1f", 1),
      () => strfmon("%n", 1), () => strftime("%B", 0, { timeZone: "UTC" }),
    ];
    const refusal = (call) => { try { return call(); } catch (error) { return error.code; } };
    console.log(calls.map((call) => bindLocale("de_DE.UTF-8", call)()).join("|"), [...new Set(calls.map(refusal))].join());`,
  "other-glibc.js": OTHER_GLIBC_PROGRAM,
  "types.ts": `
    import { localeconv, newlocale, nl_langinfo } from "@loc/core";
    import { strftime } from "@loc/time";
    ${["collate", "ctype", "gnu", "localedef", "messages", "strfmon", "system"].map((name) => `export * as ${name} from "@loc/${name}";`).join("\n")}
    const text: string = localeconv().currency_symbol + nl_langinfo("DAY_1") + strftime("%c", 0, { locale: newlocale("de") });`,
};

const homeIn = (project, name) => join(project, "node_modules/@loc", name);
const manifestIn = (project, name) =>
  JSON.parse(readFileSync(join(homeIn(project, name), "package.json"), "utf8"));

/** The loc packages that an installed one needs, each with its range. */
function rangesIn(project, name) {
  const { dependencies, peerDependencies } = manifestIn(project, name);
  const needs = Object.entries({ ...dependencies, ...peerDependencies });
  return needs
    .filter(([other]) => other.startsWith("@loc/"))
    .map(([other, range]) => [other.slice("@loc/".length), range]);
}

/** Runs a program with each package taken from the project that `origins` gives for it. */
function runMixed(folder, origins, program) {
  mkdirSync(homeIn(folder, ""), { recursive: true });
  for (const [name, project] of origins) symlinkSync(homeIn(project, name), homeIn(folder, name));
  writeFiles(folder, { "main.mjs": program });
  return run(folder, process.execPath, "--preserve-symlinks", "main.mjs");
}

const today = createProject();
beforeAll(() => install(today, ...tarballs(...LIBRARIES)), 2 * MINUTES);

describe.each(RELEASES)("the libraries packed at %s", (commit) => {
  const [checkout, mixes] = [createProject(), createProject()];
  const [asReleased, upgraded] = [createProject(FILES), createProject(FILES)];
  let released;
  beforeAll(() => {
    released = packRelease(commit, checkout);
    const { core, ...others } = released;
    install(asReleased, core, ...Object.values(others));
    install(upgraded, ...tarballs("core"), ...Object.values(others));
  }, 8 * MINUTES);

  test("run with today's core, and have types", () => {
    expect(run(upgraded, process.execPath, "sample.js")).toBe(SAMPLE_OUTPUT);
    expect(typecheck(upgraded, "types.ts")).toBe("");
    if (released.releases) expect(run(upgraded, process.execPath, "other-glibc.js")).toBe(OTHER_GLIBC_OUTPUT);
  });

  test("answer in every locale with today's core as with their own", () => {
    const [before, after] = [asReleased, upgraded].map((project) =>
      run(project, process.execPath, "every-locale.js").split("\n"),
    );
    expect(before.length).toBeGreaterThanOrEqual(500);
    expect(after).toEqual(before);
  });

  test("obey bindLocale and requireLocale", () => {
    expect(run(upgraded, process.execPath, "bound.js")).toBe("äz|Ä|1|1,0|1,00 €|Januar EINVAL");
  });

  /** Until `changeset version` has run, a changed package still has its released number, which no range can exclude. */
  function admitsReleased(name, range) {
    if (!released[name]) return false;
    const { version } = manifestIn(asReleased, name);
    return version !== manifestIn(today, name).version && satisfies(version, range);
  }

  test("each run among those of today's packages that admit it", () => {
    const categories = Object.keys(released).filter((name) => name !== "core");
    const outputs = categories.map((old) => {
      const refusesOld = (name) =>
        rangesIn(today, name).some(([other, range]) => other === old && !admitsReleased(old, range));
      const staysBehind = (name) => name === old || (released[name] && refusesOld(name));
      const origins = LIBRARIES.map((name) => [name, staysBehind(name) ? asReleased : today]);
      const program = old === "releases" ? OTHER_GLIBC_PROGRAM : SAMPLE_PROGRAM;
      return [old, runMixed(join(mixes, `old-${old}`), origins, program)];
    });
    expect(outputs).toEqual(
      categories.map((old) => [old, old === "releases" ? OTHER_GLIBC_OUTPUT : SAMPLE_OUTPUT]),
    );
  });

  /** Today's package, and what its ranges force to be today's too. A `Set` also visits what is added to it. */
  function forcedBy(name) {
    const forced = new Set([name]);
    for (const one of forced)
      for (const [other, range] of rangesIn(today, one)) if (!admitsReleased(other, range)) forced.add(other);
    return forced;
  }

  test.each(LIBRARIES)("serve today's %s wherever its ranges admit them", (name) => {
    const forced = forcedBy(name);
    const names = new Set([...forced, ...Object.keys(released)]);
    const origins = Array.from(names, (one) => [one, forced.has(one) ? today : asReleased]);
    // An import of something that the older package lacks fails as the module loads.
    const entries = entryPoints(join(ROOT, "packages", name)).filter(({ key }) => !key.endsWith("*"));
    const imports = entries.map(({ subpath }) => `import "@loc/${name}${subpath}";`);
    expect(
      runMixed(join(mixes, `new-${name}`), origins, `${imports.join("\n")} console.log("loaded");`),
    ).toBe("loaded");
  });
});
