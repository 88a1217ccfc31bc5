import { distinctTables, type SharedTable } from "../collate/distinct-tables.ts";
import { packTable } from "../collate/pack-table.ts";
import type { Generator } from "../generator.ts";

/**
 * `all.ts` repeats tables up to this size instead of importing them. Each import would be a file of its own in the
 * built package, and Node takes longer to open a small file than to read it.
 */
const SMALL = 8000;

/** A `PackedTable` as source text, and the name of the table that it needs. */
interface TableSource {
  readonly text: string;
  readonly base?: string;
}

/** A table is a difference from its twin or from the common table, unless the whole is shorter. */
function tableSource(table: SharedTable, common: SharedTable): TableSource {
  const { name, data } = table.twin ?? common;
  const comparable = table.data !== data && table.data.levels.length === data.levels.length;
  const difference = comparable && packTable(table.data, data);
  return difference && difference.length < table.packed.length
    ? { text: `{ base: ${name}, columns: "${difference}" }`, base: name }
    : { text: `{ columns: "${table.packed}" }` };
}

function tableModule({ text, base }: TableSource): string {
  return `import type { PackedTable } from "../../bundled/provide.ts";
${base ? `import ${base} from "./${base}.ts";\n` : ""}
const table: PackedTable = ${text};
export default table;
`;
}

/** A module that provides tables. `root` is the way from it to `generated/`. */
function providingModule(root: string, imported: readonly string[], calls: readonly string[]): string {
  const imports = imported.map((name) => `import ${name} from "${root}tables/${name}.ts";\n`);
  return `import { provide } from "${root.replace(/^\.\//, "")}../bundled/provide.ts";\n${imports.join("")}\n${calls.join("")}`;
}

const call = (table: string, slots: readonly number[]): string =>
  `provide(${table}, [${slots.join(", ")}]);\n`;

export default (() => {
  const [first, ...others] = distinctTables();
  const common = { ...first!, name: "common" };
  const tables = [common, ...others];
  const files: Record<string, string> = {};

  const imported: string[] = [];
  const calls = tables.map((table) => {
    const source = tableSource(table, common);
    files[`tables/${table.name}.ts`] = tableModule(source);
    const small = source.text.length <= SMALL;
    if (!small) imported.push(table.name);
    return call(small ? source.text : table.name, [...table.modules.values()].flat());
  });
  files["all.ts"] = providingModule("./", imported, calls);

  for (const module of new Set(tables.flatMap((table) => [...table.modules.keys()]))) {
    const own = tables.filter((table) => table.modules.has(module));
    files[`locales/${module}.ts`] = providingModule(
      "../",
      own.map((table) => table.name),
      own.map((table) => call(table.name, table.modules.get(module)!)),
    );
  }
  return files;
}) satisfies Generator;
