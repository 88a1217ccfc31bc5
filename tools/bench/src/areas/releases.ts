import type { Area } from "../area.ts";
import { startUp } from "../timers.ts";

const MONEY = `export { setlocale } from "@loc/core"; export { strfmon } from "@loc/strfmon";`;
const EVERYTHING = "core numeric monetary strfmon time messages collate ctype gnu"
  .split(" ")
  .map((name) => `export * as ${name} from "@loc/${name}";`)
  .join("");

const withData = (program: string, ...modules: string[]): string =>
  `${program} export { useGlibc } from "@loc/releases/bare";` +
  modules.map((module) => `import "@loc/releases/data/${module}";`).join("");

const diffing = (name: string): string => `import { diffLocales, glibcLocale } from "@loc/releases";
diffLocales(glibcLocale("2.31", "${name}"), glibcLocale("2.43", "${name}"));`;

export default {
  // A comparison is kept, so only a new process shows its cost.
  races: () =>
    ["sv_SE.UTF-8", "ko_KR.EUC-KR"].map((name) =>
      startUp(`comparing ${name} in two releases`, diffing(name)),
    ),
  bundles: {
    "a page that prints money": MONEY,
    "the same with glibc 2.43": withData(MONEY, "2.43-numeric", "2.43-monetary"),
    "every category": EVERYTHING,
    ...Object.fromEntries(
      ["2.31", "2.41", "2.43"].map((release) => [
        `the same with all of glibc ${release}`,
        withData(EVERYTHING, release),
      ]),
    ),
    "the same with every release and diffLocales": `${EVERYTHING} export * from "@loc/releases";`,
  },
} satisfies Area;
