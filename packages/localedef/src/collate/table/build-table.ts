import type { CollateData, CollateLevel } from "@loc/collate";
import type { Compilation } from "../../compilation.ts";
import type { Section } from "../../parse/sections.ts";
import { LEVEL_END, type Order } from "../order.ts";
import { listElements } from "./elements.ts";
import { rankItems, rankLists } from "./ranks.ts";
import { undefinedItem } from "./undefined-item.ts";

/** For elements and weights together, over all levels. glibc's largest table has a sixth of this. */
const MOST_NUMBERS = 6_000_000;

/** Reports each weight of these items that never got a place. */
function checkWeights(order: Order, items: readonly number[], { problems }: Compilation): void {
  const missing = new Map([...order.earlyUses].filter(([item]) => !order.placements[item]));
  if (!missing.size) return;
  const placements = [...new Set(items.map((item) => order.placements[item]!))];
  const used = new Set(placements.flatMap(({ from, to }) => order.weights.slice(from, to)));
  for (const [item, { section, offset }] of missing) {
    const problem = `${order.nameOf(item)} is not in the order. Check its spelling, or give it a line.`;
    if (used.has(item)) problems.error(section.source, offset, problem);
  }
}

/** `items` has one for each element. Item 0 is ignored at every level. */
function buildLevels(
  order: Order,
  items: readonly number[],
  section: Section,
  budget: number,
): CollateLevel[] {
  const { weights, placements } = order;
  const first = order.firstDirections!;
  // An undefined character has another's weights, but always the first directions.
  const directions = items.map((item, i) => (i && order.directions.get(placements[item]!.script!)) || first);
  const read = new Int32Array(items.map((item) => placements[item]?.from ?? 0));
  let room = budget;

  return first.map(({ position }, level) => {
    const backward = new Uint8Array(items.length);
    const starts = new Int32Array(items.length + 1);
    const values: number[] = [];
    for (let element = items[0] ? 0 : 1; element < items.length; element++) {
      const item = items[element]!;
      let at = read[element]!;
      if (at >= placements[item]!.to) values.push(item);
      else for (; weights[at] !== LEVEL_END; at++) values.push(weights[at] || item);
      read[element] = at + 1;
      starts[element + 1] = values.length;
      backward[element] = Number(directions[element]![level]!.backward);
      if (element + values.length > room)
        section.source.fail(
          section.offset,
          "this order has too many weights. Give fewer to its ranges.",
          "E2BIG",
        );
    }
    room -= items.length + values.length;
    const ranked = rankItems(starts, values, order);
    return { position, backward, ...(position ? rankLists(ranked) : ranked) };
  });
}

/** Makes the table of an order, as @loc/system would read it from glibc's file. Gives nothing after an error. */
export function buildTable(
  order: Order,
  section: Section,
  compilation: Compilation,
): CollateData | undefined {
  const { problems } = compilation;
  const elements = listElements(order, compilation);
  const { codePoints, contractions, items } = elements;
  if (!order.isPartial) checkWeights(order, items, compilation);
  if (problems.errors.length) return undefined;
  if (!items.length)
    problems.warn(section.source, section.offset, "the order has no character, so all texts tie.");
  const budget = contractions.reduce((room, text) => room - text.length, MOST_NUMBERS);
  const levels = buildLevels(order, [undefinedItem(elements) ?? 0].concat(items), section, budget);
  return { codePoints, contractions, undefinedPerByte: true, levels };
}
