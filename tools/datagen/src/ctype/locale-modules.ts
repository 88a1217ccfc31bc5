import { createHash } from "node:crypto";
import type { CtypeData } from "@loc/ctype";
import type { PackedCtype } from "@loc/ctype/internal/bundled/packed-ctype";
import type { SupportedLocale } from "@loc/glibc";
import { readCtype } from "@loc/system/compiled/ctype";
import { openCompiled } from "../compiled-locales.ts";
import { bundledLocales } from "../slots.ts";
import { packCtype } from "./pack-ctype.ts";
import { probeC } from "./probe-c.ts";

/** Most locales have this one's table, and the others are stored as differences from it. */
const COMMON = "C.UTF-8";
/** The same table in a legacy codeset. */
const COMMON_LEGACY = "en_US";

const moduleOf = ({ name }: SupportedLocale): string => name.replace(/\.[^@]*/, "");

/** Reads each distinct file once. */
function createReader(): (locale: SupportedLocale) => CtypeData {
  const byHash = new Map<string, CtypeData>();
  return (locale) => {
    const file = openCompiled(locale, "LC_CTYPE");
    const hash = createHash("sha1").update(file.bytes).digest("hex");
    if (!byHash.has(hash)) byHash.set(hash, readCtype(file));
    return byHash.get(hash)!;
  };
}

function tableSource({ base, ...rest }: PackedCtype, baseName = ""): string {
  const members = Object.entries(rest).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}: ${JSON.stringify(value)}`,
  );
  return members.length ? `{ ${[...(base ? [`base: ${baseName}`] : []), ...members].join(", ")} }` : baseName;
}

/** A module that provides the tables of some slots. It lies in src/generated, or else one folder below. */
function providingModule(tables: ReadonlyMap<number, PackedCtype>, { below = false } = {}): string {
  const names = new Map<string, string>([["common", "common"]]);
  let declarations = "";
  function declare(table: PackedCtype): string {
    const source = table.base ? tableSource(table, declare(table.base)) : "common";
    if (!names.has(source)) {
      declarations += `const table${names.size} = ${source};\n`;
      names.set(source, `table${names.size}`);
    }
    return names.get(source)!;
  }
  const slotsOf = new Map<string, number[]>();
  for (const [slot, table] of tables) {
    const name = declare(table);
    slotsOf.set(name, [...(slotsOf.get(name) ?? []), slot]);
  }
  return `import { provide } from "${below ? "../.." : ".."}/bundled/provide.ts";
import { common } from "${below ? ".." : "."}/common.ts";

${declarations}${Array.from(slotsOf, ([name, slots]) => `provide([${slots.join(", ")}], ${name});\n`).join("")}`;
}

function tableModule(name: string, table: PackedCtype): string {
  return `import type { PackedCtype } from "../bundled/packed-ctype.ts";

export const ${name}: PackedCtype = ${tableSource(table)};
`;
}

/**
 * The generated files of the locales. `all.ts` repeats the differences instead of importing them, since each import
 * would be a file of its own for Node to open.
 */
export function localeModules(): Record<string, string> {
  const locales = bundledLocales();
  const read = createReader();
  const readNamed = (wanted: string): CtypeData => read(locales.find(({ name }) => name === wanted)!);
  const whole = packCtype(readNamed(COMMON));
  const common = {
    ...whole,
    verbatim: packCtype(readNamed(COMMON_LEGACY), whole, { narrowed: true }).verbatim,
  };

  const packed = new Map<CtypeData, PackedCtype>();
  /** A locale in a legacy codeset is a difference from its twin in UTF-8. */
  function pack(locale: SupportedLocale): PackedCtype {
    const data = read(locale);
    if (!packed.has(data)) {
      const name = moduleOf(locale).replace("@euro", "");
      const twin = locales.find((other) => other.codeset === "UTF-8" && moduleOf(other) === name)!;
      packed.set(
        data,
        twin === locale ? packCtype(data, common) : packCtype(data, pack(twin), { narrowed: true }),
      );
    }
    return packed.get(data)!;
  }

  const all = new Map(locales.map((locale, slot) => [slot, pack(locale)]));
  const modules = new Map<string, Map<number, PackedCtype>>();
  locales.forEach((locale, slot) => {
    modules.set(moduleOf(locale), (modules.get(moduleOf(locale)) ?? new Map()).set(slot, all.get(slot)));
  });

  const classNames = [...new Set([...packed.keys()].flatMap(({ classes }) => [...classes.keys()]))];
  const c = probeC(classNames);
  const named = classNames.filter((name) => !c.classes.has(name));
  const mapNames = [...new Set([...packed.keys()].flatMap(({ maps }) => [...maps!.keys()]))];
  return {
    "c.ts": `${tableModule("C", packCtype(c))}
/** The classes that some bundled locale has beyond the standard ones. */
export const NAMED_CLASSES: readonly string[] = ${JSON.stringify(named)};
/** The maps that some bundled locale has beyond the two of case. */
export const NAMED_MAPS: readonly string[] = ${JSON.stringify(mapNames)};
`,
    "common.ts": tableModule("common", common),
    "all.ts": providingModule(all),
    ...Object.fromEntries(
      Array.from(modules, ([name, slots]) => [`locales/${name}.ts`, providingModule(slots, { below: true })]),
    ),
  };
}
