import { entryPoints, typeSources } from "../../workspace/entry-points.ts";
import { augmentations, extract } from "./extract.ts";

const WIDTH = 110;
const fenced = (code: string): string => `\`\`\`ts\n${code}\`\`\``;
const wrapped = (words: readonly string[]): string =>
  words
    .join(" ")
    .replace(new RegExp(`(.{1,${WIDTH}})( |$)`, "g"), "$1\n")
    .trimEnd();

/** The report of a built package: a section for each key of its `exports`. One without types has none. */
export function reportOf(home: string, name: string): string | undefined {
  const files = [...typeSources(home).keys()];
  if (!files.length) return undefined;
  const declarations = extract(home, files);
  const entries = entryPoints(home);
  const parts = [`# ${name}`, "Written by `npm run api -- --update`."];
  for (const key of new Set(entries.map((entry) => entry.key))) {
    const own = entries.filter((entry) => entry.key === key);
    parts.push(`## ${name}${key.slice(1)}`);
    if (key.endsWith("*")) {
      const matches = own.map(({ subpath }) => subpath.slice(key.length - "./".length));
      parts.push(wrapped(["Modules:", ...matches]));
    }
    const codes = new Set(own.map(({ types }) => declarations.get(types!)!));
    const shared = entries.find((entry) => !entry.key.endsWith("*") && entry.types === own[0]!.types);
    parts.push(
      ...(shared && shared.key !== key
        ? [`Types: those of ${name}${shared.subpath}.`]
        : [...codes].map(fenced)),
    );
  }
  const merged = augmentations(home);
  if (merged) parts.push("## Additions to other packages' types", fenced(merged));
  return `${parts.join("\n\n")}\n`;
}

const EXPORT =
  /^export (?:abstract )?(?:const|function|class|interface|type|namespace|enum) ([\w$]+)|^export \{ (?:\S+ as )?(\S+) \}/gm;

/** The entry points in a report, and each one's exports, as `strftime from @loc/time`. */
function promisesOf(report: string): string[] {
  return report
    .split(/^## /m)
    .filter((section) => section.startsWith("@"))
    .flatMap((section) => {
      const [entry] = /.*/.exec(section)!;
      const modules = /^Modules:\s([^]*?)\n\n/m.exec(section)?.[1]!.split(/\s/) ?? [];
      const names = Array.from(section.matchAll(EXPORT), ([, declared, passedOn]) => declared ?? passedOn);
      return [
        entry,
        ...modules.map((module) => entry.replace("*", module)),
        ...names.map((name) => `${name} from ${entry}`),
      ];
    });
}

/** The entry points and exports that one report has and the next lacks. */
export function removals(before: string, after: string): string[] {
  const kept = new Set(promisesOf(after));
  return [...new Set(promisesOf(before))].filter((promise) => !kept.has(promise));
}
