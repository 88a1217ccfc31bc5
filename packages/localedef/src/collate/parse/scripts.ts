import type { Order } from "../order.ts";
import { readDirections } from "./directions.ts";
import type { Line } from "./line.ts";

/** Reads what follows `script`. */
export function declareScript(line: Line, { scripts }: Order, warn: (message: string) => void): void {
  const name = line.name();
  if (scripts.has(name)) warn(`<${name}> is declared already, so this does nothing.`);
  scripts.add(name);
}

/** Reads what follows `order_start`. */
export function startScript(line: Line, order: Order): void {
  const script = line.token[0] === "<" ? line.name() : "";
  if (script && !order.scripts.has(script) && !order.isPartial)
    line.fail(`<${script}> is no script. Declare it with the line "script <${script}>".`);
  if (order.directions.has(script))
    line.fail("this section has been started before. Name a new script, or use reorder-after.");
  if (script) line.skip(";");
  order.directions.set(script, readDirections(line, order.firstDirections));
  order.script = script;
}

/** Takes the name of a script that has been started. */
export function readStartedScript(line: Line, { directions }: Order): string {
  const script = line.name();
  return directions.has(script) ? script : line.fail(`no order_start has the script <${script}>.`);
}

/** Reads a line after `reorder-sections-after`. Its script is no longer the first, and may get other directions. */
export function redirectScript(line: Line, order: Order): void {
  const script = readStartedScript(line, order);
  const before = order.directions.get(script)!;
  line.skip(";");
  const after = line.token ? readDirections(line, before) : before;
  order.directions.delete(script);
  order.directions.set(script, after);
}
