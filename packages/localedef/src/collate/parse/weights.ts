import type { Key } from "../item-index.ts";
import { ITSELF, LEVEL_END, type Order, type Placement } from "../order.ts";
import { MOST_LEVELS } from "./directions.ts";
import type { Line } from "./line.ts";
import { keyOfToken, readKey } from "./names.ts";

/** As in glibc, whose limit is in bytes. */
const LONGEST_LIST = 255;

const A_WEIGHT = 'a weight such as <U0061>, "<U0061><U0065>" or IGNORE';

function use(key: Key, line: Line, order: Order): number {
  const item = order.item(key);
  if (!order.placements[item] && !order.earlyUses.has(item))
    order.earlyUses.set(item, { section: line.section, offset: line.taken });
  return item;
}

function readList(line: Line, order: Order): void {
  if (!line.token[1]) line.unexpected("a string with a closing quote");
  const pieces = line.pieces(line.take());
  if (!pieces.length || pieces.length > LONGEST_LIST)
    line.fail(`a string has from 1 to ${LONGEST_LIST} weights. For none, write IGNORE.`);
  for (const piece of pieces) {
    const key = keyOfToken(piece, line, order) ?? line.fail("this string needs whole names, as in <U0061>.");
    order.weights.push(use(key, line, order));
  }
}

/** Reads the weights on the rest of a line. On the line of an ellipsis, its `dots` mean each item itself. */
export function readWeights(line: Line, order: Order, placement: Placement, dots?: string): void {
  const { weights } = order;
  placement.from = placement.to = weights.length;
  const length = (line.token && order.firstDirections?.length) || MOST_LEVELS;
  for (let level = 0; line.token; level++) {
    if (level === length) line.unexpected(`the end of the line after the weights of ${length} levels`);
    if (line.token === ";" || (dots && line.skip(dots))) weights.push(ITSELF);
    else if (line.token[0] === '"') readList(line, order);
    else if (!line.skip("IGNORE")) weights.push(use(readKey(line, order, A_WEIGHT), line, order));
    weights.push(LEVEL_END);
    placement.to = weights.length;
    if (line.token && !line.skip(";")) line.unexpected("a semicolon or the end of the line");
  }
}
