import { distinctTables, type SharedTable } from "../collate/distinct-tables.ts";
import { packTable } from "../collate/pack-table.ts";
import type { Generator } from "../generator.ts";

/**
 * `all.ts` repeats tables up to this size instead of importing them. Each import would be a file of its own in the
 * built package, and Node takes longer to open a small file than to read it.
 */
const SMALL = 8000;

/** The source of a `PackedTable`: a difference from the common table, unless the whole is shorter. */
function tableSource(table: SharedTable, common: SharedTable): string {
  const comparable = table !== common && table.data.levels.length === common.data.levels.length;
  const difference = comparable && packTable(table.data, common.data);
  return difference && difference.length < table.packed.length
    ? `{ base: common, columns: "${difference}" }`
    : `{ columns: "${table.packed}" }`;
}

function tableModule(source: string): string {
  return `import type { PackedTable } from "../../bundled/provide.ts";
${source.startsWith("{ base") ? `import common from "./common.ts";\n` : ""}
const table: PackedTable = ${source};
export default table;
`;
}

function localeModule(table: string, slots: readonly number[]): string {
  return `import { provide } from "../../bundled/provide.ts";
import table from "../tables/${table}.ts";

provide(table, [${slots.join(", ")}]);
`;
}

export default (() => {
  const tables = distinctTables();
  const common = tables[0]!;
  const files: Record<string, string> = {};
  const imports = [`import { provide } from "../bundled/provide.ts";`];
  const calls: string[] = [];
  for (const table of tables) {
    const name = table === common ? "common" : [...table.modules.keys()][0]!.replace("@", "_");
    const source = tableSource(table, common);
    files[`tables/${name}.ts`] = tableModule(source);
    for (const [module, slots] of table.modules) files[`locales/${module}.ts`] = localeModule(name, slots);
    const small = source.length <= SMALL;
    if (!small) imports.push(`import ${name} from "./tables/${name}.ts";`);
    calls.push(`provide(${small ? source : name}, [${[...table.modules.values()].flat().join(", ")}]);`);
  }
  return { ...files, "all.ts": `${imports.join("\n")}\n\n${calls.join("\n")}\n` };
}) satisfies Generator;
