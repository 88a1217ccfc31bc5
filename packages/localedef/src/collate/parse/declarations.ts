import type { Order } from "../order.ts";
import type { Line } from "./line.ts";
import { readNewName } from "./names.ts";
import { namesInRange } from "./ranges.ts";
import { declareScript } from "./scripts.ts";

/** As in glibc, whose limit is in bytes. */
const LONGEST_ELEMENT = 255;

type Warn = (message: string) => void;

/** As in glibc, a name's first declaration stands. */
function declare(order: Order, name: string, text: string, warn: Warn): void {
  const item = order.item(name);
  const before = order.declared[item];
  if (before === undefined) order.declared[item] = text;
  // `i18n` declares many symbols and then copies a table that does so again.
  else if (before || text || order.cursor || order.sections.size === 1)
    warn(`<${name}> is declared already, so this does nothing.`);
}

/** The lines that declare names, by keyword. */
export const DECLARATIONS = new Map<string, (line: Line, order: Order, warn: Warn) => void>([
  [
    "collating-symbol",
    (line, order, warn) => {
      const { section, offset } = line;
      const first = readNewName(line);
      const dots = /^(\.\.){1,2}$/.test(line.token) && line.take();
      for (const name of dots ? namesInRange({ section, offset }, order, first, dots, line.name()) : [first])
        declare(order, name, "", warn);
    },
  ],
  [
    "collating-element",
    (line, order, warn) => {
      const name = readNewName(line);
      line.expect(/^from$/, "the word from");
      const text = line.string();
      if (!text || text.length > LONGEST_ELEMENT)
        line.fail(`a collating element has from 1 to ${LONGEST_ELEMENT} characters.`);
      declare(order, name, text, warn);
    },
  ],
  [
    "symbol-equivalence",
    (line, order) => {
      const name = readNewName(line);
      if (order.items.get(name)) line.fail(`<${name}> is in use already. Choose another name.`);
      const other = line.name();
      const item = order.items.get(other);
      if (order.declared[item] !== "")
        line.fail(`<${other}> is no symbol. Declare it with collating-symbol.`);
      order.items.set(name, item);
    },
  ],
  ["script", declareScript],
  ["section-symbol", declareScript],
  // glibc makes no use of it either.
  ["coll_weight_max", (line) => line.expect(/^\d+$/, "a number")],
]);
