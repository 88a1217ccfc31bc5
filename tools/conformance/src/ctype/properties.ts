import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { newlocale } from "@loc/core";
import { iswctype, towlower, towupper, wcwidth } from "@loc/ctype";

/** The classes that every locale has. */
export const STANDARD_CLASSES = [
  "alnum",
  "alpha",
  "blank",
  "cntrl",
  "digit",
  "graph",
  "lower",
  "print",
  "punct",
  "space",
  "upper",
  "xdigit",
] as const;

/** Those that some locale of glibc adds. */
export const NAMED_CLASSES = [
  "combining",
  "combining_level3",
  "hangul",
  "hanja",
  "hanzi",
  "jdigit",
  "jhira",
  "jkanji",
  "jkata",
  "jspace",
] as const;

/** Stands for a long answer in a case. */
export function digest(answer: string | Uint8Array): string {
  return createHash("sha1").update(answer).digest("base64url").slice(0, 12);
}

/** Compiles scan.c into a folder. The result gives glibc's line for each of some properties of a locale. */
export function compileScanner(folder: string): (locale: string, properties: readonly string[]) => string[] {
  const program = join(folder, "scan");
  execFileSync("cc", ["-O2", "-o", program, fileURLToPath(new URL("scan.c", import.meta.url))]);
  return (locale, properties) =>
    execFileSync(program, [locale, ...properties], { encoding: "utf8" }).split("\n");
}

/** loc's line for a property, as scan.c prints glibc's. */
export function scanLoc(name: string, property: string): string {
  const locale = newlocale(name);
  const className = property.slice(2);
  const kind = property[0];
  let line = "";
  for (let point = 0, before = 0; point < 0x110000; point++) {
    let value: number;
    if (kind === "i") value = Number(iswctype(point, className, locale));
    else if (kind === "w") value = wcwidth(point, locale);
    else value = (kind === "u" ? towupper(point, locale) : towlower(point, locale)) - point;
    if (value !== before) line += `${point.toString(16)}:${value} `;
    before = value;
  }
  return line;
}
