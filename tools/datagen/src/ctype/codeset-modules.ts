import { codesetAliases, singleByteCodesets, supportedLocales } from "@loc/glibc";
import { charmapNames } from "./charmaps.ts";
import { extendsAscii, packBytes } from "./pack-bytes.ts";
import { packCodeset } from "./pack-codeset.ts";
import { packSteps } from "./pack-lists.ts";
import { probeFaults } from "./probe-faults.ts";

/** A codeset with more codes than this is multibyte. */
const SMALL = 512;

/** The commonest codesets of files that no supported locale has. Their converters' own names are less known. */
const FILE_CODESETS = `CP437 CP850 CP866 CP874 CP932 CP949 CP1250 CP1252 CP1253 CP1254 CP1256 CP1257 CP1258
  ISO-8859-4 ISO-8859-11 ISO-8859-16 MACINTOSH SHIFT_JIS`.split(/\s+/);

/** These are code, not tables. */
const COMPUTED =
  `UTF-7 UTF-8 UTF-16 UTF-16BE UTF-16LE UTF-32 UTF-32BE UTF-32LE UCS-2 UCS-2BE UCS-4 UCS-4LE UNICODE
  ISO-2022-JP`.split(/\s+/);

function record(names: readonly string[], source: (name: string) => string): string {
  return `{\n${names.map((name) => `  "${name}": ${source(name)},\n`).join("")}}`;
}

/** The generated files of the codesets. */
export function codesetModules(): Record<string, string> {
  const byName = new Intl.Collator("en", { numeric: true }).compare;
  const ofLocales = [...new Set(["ANSI_X3.4-1968", ...supportedLocales().map(({ codeset }) => codeset)])]
    .filter((name) => name !== "UTF-8")
    .sort(byName);
  const named = new Set([...ofLocales, ...FILE_CODESETS].flatMap((name) => [name, ...codesetAliases(name)]));
  const rare = singleByteCodesets()
    .filter((name) => !named.has(name))
    .sort(byName);
  const ofFiles = [...FILE_CODESETS, ...rare.filter(extendsAscii)];
  const unlikeAscii = rare.filter((name) => !ofFiles.includes(name));
  const codesets = new Map([...ofLocales, ...ofFiles].map((name) => [name, packCodeset(name)]));
  const isLarge = (name: string): boolean => codesets.get(name)!.size > SMALL;
  const large = ofLocales.filter(isLarge);
  const small = ofLocales.filter((name) => !isLarge(name));
  const table = (name: string): string =>
    codesets.has(name)
      ? JSON.stringify(codesets.get(name)!.packed)
      : `byteCodec(${JSON.stringify(packBytes(name))})`;
  // A compiled locale calls a codeset as its charmap does.
  const provision = (name: string): string =>
    `provideCodeset(${JSON.stringify([...new Set([name, ...charmapNames(name)])])}, ${table(name)});\n`;
  const aliases = (name: string): string => JSON.stringify(codesetAliases(name).join(" "));
  const faults = (name: string): string => JSON.stringify(packSteps(probeFaults(name)));

  // Files repeat the tables instead of importing them, since each import would be a file for Node to open.
  const files: Record<string, string> = {
    "single-byte.ts": `import type { PackedCodesets } from "../bundled/packed-codeset.ts";

export const MULTIBYTE_NAMES: readonly string[] = ${JSON.stringify(large)};

export const SINGLE_BYTE: PackedCodesets = ${record(small, table)};
`,
    "multibyte.ts": `import type { PackedCodesets } from "../bundled/packed-codeset.ts";

export const MULTIBYTE: PackedCodesets = ${record(large, table)};
`,
    "file-codesets.ts": `import { provideCodeset } from "../bundled/provide-codeset.ts";
import { byteCodec } from "../convert/byte-codec.ts";

${[...ofFiles, ...unlikeAscii].map(provision).join("")}`,
    "codeset-aliases.ts": `/** Every codeset, with glibc's other names for it between spaces. */
export const ALIASES: Readonly<Record<string, string>> = ${record([...COMPUTED, ...codesets.keys(), ...unlikeAscii].sort(byName), aliases)};
`,
    "codeset-faults.ts": `/** For each multibyte codeset, the steps that \`fault-length.ts\` describes. */
export const FAULTS: Readonly<Record<string, string>> = ${record([...codesets.keys()].filter(isLarge), faults)};
`,
  };
  for (const name of [...large, ...ofFiles]) {
    files[`codesets/${name}.ts`] = `import { provideCodeset } from "../../bundled/provide-codeset.ts";

${provision(name)}`;
  }
  return files;
}
