import type { Compilation, Entry, RuleCategory } from "../compilation.ts";
import type { Section } from "../parse/sections.ts";
import { bundledTable, packRules } from "./pack/pack-rules.ts";
import { readOrder } from "./parse/order-reader.ts";
import { buildTable } from "./table/build-table.ts";

const CODE_POINT_ORDER: Entry = { copy: "C" };

function compile(section: Section, compilation: Compilation): Entry {
  const { source, offset } = section;
  const { problems } = compilation;
  const errorCount = problems.errors.length;
  const order = readOrder(section, compilation);
  if (order.byCodePoint) {
    if (order.cursor) problems.warn(source, offset, "with codepoint_collation, the other rules do nothing.");
    return CODE_POINT_ORDER;
  }
  if (!order.firstDirections && problems.errors.length === errorCount)
    source.fail(offset, 'LC_COLLATE has no order. Add order_start, or a line such as copy "iso14651_t1".');
  const table = buildTable(order, section, compilation);
  if (!table) return CODE_POINT_ORDER;
  return { rules: packRules(table, undefined, (name) => compilation.input(() => bundledTable(name))) };
}

/** The compiler of `LC_COLLATE`. */
export const collateRules: RuleCategory = {
  fallback: "C's order",
  compile: (section, compilation) =>
    compilation.problems.inOrder(section, () => compile(section, compilation)),
};
