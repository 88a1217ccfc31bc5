import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findCategory } from "@loc/core";
import type { CtypeData } from "@loc/ctype";
import { libc } from "@loc/glibc";
import { eachCtype } from "../ctype/distinct-locales.ts";
import { compileScanner, digest, NAMED_CLASSES, scanLoc, STANDARD_CLASSES } from "../ctype/properties.ts";
import type { Suite } from "../suite.ts";

const wctype = libc("uint64_t wctype(const char *)");

const answers = new Map<string, string>();

/** Most locales share most tables. So loc is asked about all 1,114,112 code points once for each distinct table. */
function ask(locale: string, property: string): string {
  const data = findCategory("LC_CTYPE")!.data(locale) as unknown as CtypeData;
  const { starts, values } =
    data.classes.get(property.slice(2)) ?? data[property as "upper" | "lower" | "width"];
  const key = digest(`${property} ${starts} ${values}`);
  if (!answers.has(key)) answers.set(key, digest(scanLoc(locale, property)));
  return answers.get(key)!;
}

/** Every class, both cases and the width of every code point, in each distinct `LC_CTYPE`. A case is one property. */
export default {
  *cases() {
    const folder = mkdtempSync(join(tmpdir(), "loc-ctype-"));
    try {
      const scan = compileScanner(folder);
      for (const locale of eachCtype()) {
        const classes = [...STANDARD_CLASSES, ...NAMED_CLASSES].filter((name) => wctype(name));
        const properties = ["upper", "lower", "width", ...classes.map((name) => `is${name}`)];
        const lines = scan(locale, properties);
        for (const [i, property] of properties.entries())
          yield [locale, [property], digest(lines[i]!)] as const;
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
  ask,
  recorded: 30,
} satisfies Suite<[string]>;
