import type { Compilation } from "../../compilation.ts";
import type { Section } from "../../parse/sections.ts";
import { isTable } from "../find-copied.ts";
import { ItemIndex } from "../item-index.ts";
import type { Order } from "../order.ts";
import { repertoireOf } from "../repertoire.ts";

/** What text can hold of an order. */
export interface Elements {
  readonly codePoints: Int32Array;
  readonly contractions: string[];
  /** The item of each of those, in turn. */
  readonly items: number[];
}

/** Lists an order's characters and collating elements. As in glibc, those that the charmap lacks only hold a place. */
export function listElements(order: Order, compilation: Compilation): Elements {
  const { problems } = compilation;
  const repertoire = repertoireOf(compilation);
  const characters = new ItemIndex();
  const found: number[] = [];
  const sequences = new Map<string, number>();
  const warned = new Set<Section>();

  for (let item = order.next[0]!; item; item = order.next[item]!) {
    const key = order.keys[item]!;
    const text = order.declared[item];
    if (text === "" || key === 0 || (typeof key === "string" && !text)) continue;
    const points = text ? Array.from(text, (character) => character.codePointAt(0)!) : [key as number];
    const { section, offset } = order.placements[item]!;
    if (!points.every((point) => repertoire[point])) {
      // glibc's own tables name thousands of them.
      if (isTable(section) || warned.has(section)) continue;
      warned.add(section);
      problems.warn(
        section.source,
        offset,
        `the charmap lacks ${order.nameOf(item)}, so it stays undefined.`,
      );
      continue;
    }
    const twin = points.length > 1 ? sequences.get(text!) : characters.get(points[0]!);
    if (twin) {
      // The one that was named later is the likelier mistake.
      const later = order.placements[Math.max(item, twin)]!;
      const problem = `${order.nameOf(twin)} and ${order.nameOf(item)} are the same text. Keep one of them.`;
      problems.error(later.section.source, later.offset, problem);
    } else if (points.length > 1) sequences.set(text!, item);
    else {
      characters.set(points[0]!, item);
      found.push(points[0]!);
    }
  }

  const codePoints = new Int32Array(found).sort();
  const contractions = [...sequences.keys()].sort();
  const items = found.map((_, i) => characters.get(codePoints[i]!));
  for (const text of contractions) items.push(sequences.get(text)!);
  return { codePoints, contractions, items };
}
