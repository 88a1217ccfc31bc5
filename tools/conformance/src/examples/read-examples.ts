import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** A fenced block of a page: a file to write, a module to run, or commands to run. */
export type Example =
  | { readonly kind: "file"; readonly name: string; readonly text: string }
  | { readonly kind: "js" | "console"; readonly code: string; readonly output: string };

/** A page of the manual. */
export interface Page {
  readonly path: string;
  /** Whether it has a line such as `<!-- needs: msgfmt -->`, for examples that run Debian's tools. */
  readonly needsDebian: boolean;
  /** Whether it has the line `<!-- installs from npm -->`. `npm run check` runs such a page. */
  readonly installs: boolean;
  readonly examples: readonly Example[];
}

/** The repository's root. */
export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));

/** A `js` block states its output in `// →` comments. A `console` block has it between its `$` lines. */
function readBlock(info: string, text: string): Example[] {
  const name = /\bfile=(\S+)/.exec(info)?.[1];
  if (name) return [{ kind: "file", name, text }];
  if (info === "js") {
    const output = Array.from(text.matchAll(/\/\/ →(?: (.*))?$/gm), ([, line = ""]) => `${line}\n`).join("");
    return [{ kind: info, code: text, output }];
  }
  if (info !== "console") return [];
  const command = /^\$ ((?:.*\\\n)*.*\n)/gm;
  return [
    {
      kind: info,
      code: Array.from(text.matchAll(command), ([, line]) => line).join(""),
      output: text.replace(command, ""),
    },
  ];
}

/** A page, by its path from the root. */
export function readPage(path: string): Page {
  const text = readFileSync(join(ROOT, path), "utf8");
  const examples = [...text.matchAll(/^```(.+)\n([^]*?)^```$/gm)].flatMap(([, info, body]) =>
    readBlock(info!, body!),
  );
  const installs = text.includes("<!-- installs from npm -->");
  return { path, needsDebian: text.includes("<!-- needs:"), installs, examples };
}

/** The paths of the README, the pages of docs/ and the packages' READMEs. */
export function pagePaths(): string[] {
  const paths = [
    "README.md",
    ...readdirSync(join(ROOT, "docs")).map((file) => `docs/${file}`),
    ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/README.md`),
  ];
  return paths.filter((path) => path.endsWith(".md") && existsSync(join(ROOT, path)));
}

/** Every page that has examples, but those that install. */
export function readPages(): Page[] {
  return pagePaths()
    .map(readPage)
    .filter((page) => page.examples.length && !page.installs);
}

/** What a page says that its examples print. */
export function statedOutput({ examples }: Page): string[] {
  return examples.flatMap((example) => (example.kind === "file" ? [] : example.output));
}
