import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import GithubSlugger from "github-slugger";
import { marked, type Token, type Tokens } from "marked";

/** Every token of a page, at any depth, as GitHub reads it. */
function tokensOf(markdown: string): Token[] {
  const tokens: Token[] = [];
  void marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}

function plainText(token: Token): string {
  const { tokens, text = "" } = token as { tokens?: Token[]; text?: string };
  return tokens ? tokens.map(plainText).join("") : text;
}

function anchorsOf(markdown: string): string[] {
  const slugger = new GithubSlugger();
  return tokensOf(markdown).flatMap((token) =>
    token.type === "heading" ? slugger.slug(plainText(token)) : [],
  );
}

/** The lines of a page that begin as a table's row does, but that a reader sees as prose. */
export function strayRows(markdown: string): string[] {
  const prose = tokensOf(markdown).filter(
    (token) => ["paragraph", "text"].includes(token.type) && "tokens" in token,
  );
  return prose.flatMap(({ raw }) => raw.split("\n").filter((line) => /^\s*\|/.test(line)));
}

/** The relative links of a page that lead to no file, or to no heading in it. */
export function brokenLinks(file: string): string[] {
  const links = tokensOf(readFileSync(file, "utf8")).filter(
    (token): token is Tokens.Link | Tokens.Image => token.type === "link" || token.type === "image",
  );
  const isBroken = (href: string): boolean => {
    const [path, anchor] = href.split("#").map(decodeURIComponent);
    const target = path ? join(dirname(file), path) : file;
    if (!existsSync(target)) return true;
    return !!anchor && target.endsWith(".md") && !anchorsOf(readFileSync(target, "utf8")).includes(anchor);
  };
  return links.map(({ href }) => href).filter((href) => !/^[a-z]+:/.test(href) && isBroken(href));
}
