import { readFileSync } from "node:fs";
import { posix } from "node:path";

/** A fenced block or a code span, which stays as it is; or else a relative link: its text, path and anchor. */
const LINK = /^```[^]*?^```|`[^`]*`|\[((?:`[^`]*`|[^\]`])*)\]\((?![a-z]+:|#)([^)#]+)([^)]*)\)/gm;

const targetOf = (page: string, path: string): string => posix.join(posix.dirname(page), path);

/**
 * The text of a package's README and of the manual's pages that it links to, by their paths in the tarball. A link
 * to anything else would be dead there, so it becomes the name of that file in the repository.
 */
export function packedDocs(home: string): Map<string, string> {
  const readme = posix.join(home, "README.md");
  const packedAs = new Map([[readme, "README.md"]]);
  for (const [, , path] of readFileSync(readme, "utf8").matchAll(LINK)) {
    const target = path && targetOf(readme, path);
    if (target?.startsWith("docs/")) packedAs.set(target, target);
  }
  const relinked = Array.from(packedAs, ([page, packed]): [string, string] => [
    packed,
    readFileSync(page, "utf8").replace(LINK, (whole, text: string, path?: string, anchor?: string) => {
      if (!path) return whole;
      const target = targetOf(page, path);
      if (!packedAs.has(target)) return `${text} (\`${target}\` in loc's repository)`;
      return `[${text}](${posix.relative(posix.dirname(packed), packedAs.get(target)!)}${anchor})`;
    }),
  ]);
  return new Map(relinked);
}
