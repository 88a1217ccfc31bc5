import type { Section } from "../parse/sections.ts";
import { ItemIndex, type Key } from "./item-index.ts";

/** How one level of a section is compared. */
export interface Direction {
  readonly backward: boolean;
  readonly position: boolean;
}

/** A place in a source. */
export interface Place {
  readonly section: Section;
  readonly offset: number;
}

/** The line that put an item in the order. A range's items share one. */
export interface Placement extends Place {
  /** The script whose directions it has: `""` if that has no name, and nothing before the first `order_start`. */
  readonly script: string | undefined;
  /** Where its weights begin and end among the order's. Any level beyond them has `ITSELF`. */
  from: number;
  to: number;
}

/** Room for all characters that Unicode has assigned, and for a large table's symbols. */
export const MOST_ITEMS = 600_000;
/** The limit is checked before each line, whose weights may name some thousand more. */
const LINKS = MOST_ITEMS + 10_000;

/** Among weights, the item that has them. */
export const ITSELF = 0;
/** Among weights, the end of a level's. */
export const LEVEL_END = -1;

/**
 * An order while its rules are read. Characters, collating elements and symbols are items, numbered from 1 as they
 * are first named. Those that are placed form a ring through item 0. All is in flat lists, so that a copy is quick.
 */
export class Order {
  items = new ItemIndex();
  keys: Key[] = [""];
  /** What an item was declared as: a collating element's text, or `""` for a symbol. */
  declared: (string | undefined)[] = [undefined];
  placements: (Placement | undefined)[] = [undefined];
  /** Each line's weights in turn: items, with `LEVEL_END` after those of each level. */
  weights: number[] = [];
  next = new Int32Array(LINKS);
  previous = new Int32Array(LINKS);
  /** The item after which the next is placed. It outlasts a `copy`. */
  cursor = 0;
  /** Where an item was first a weight, if it had no place then. */
  earlyUses = new Map<number, Place>();

  scripts = new Set<string>();
  /** By script, once it has been started. */
  directions = new Map<string, readonly Direction[]>();
  /** The last that was started. It too outlasts a `copy`, so that whatever is moved gets its directions. */
  script: string | undefined;

  /** The sections that have been read. To copy one again does nothing. */
  sections = new Set<Section>();
  /** The words of `define`. */
  defined = new Set<string>();
  byCodePoint = false;
  /** Whether a `copy` has failed, so that it is no further error if a name is missing. */
  isPartial = false;
  /** How many names its ranges have spanned. */
  spanned = 0;

  /** An order that can be changed while this one stays. Each collection above must be copied here. */
  copy(): Order {
    return Object.assign(new Order(), this, {
      items: new ItemIndex(this.items),
      keys: this.keys.slice(),
      declared: this.declared.slice(),
      placements: this.placements.slice(),
      weights: this.weights.slice(),
      next: this.next.slice(),
      previous: this.previous.slice(),
      earlyUses: new Map(this.earlyUses),
      scripts: new Set(this.scripts),
      directions: new Map(this.directions),
      sections: new Set(this.sections),
      defined: new Set(this.defined),
    });
  }

  /** The directions of the script that glibc counts as the first. They also serve for whatever has no script. */
  get firstDirections(): readonly Direction[] | undefined {
    return this.directions.get("") ?? this.directions.values().next().value;
  }

  /** Whether it has nothing but words of `define`. */
  get isEmpty(): boolean {
    const hasItems = this.keys.length > 1;
    const hasScripts = this.scripts.size > 0 || this.directions.size > 0;
    return !hasItems && !hasScripts && !this.byCodePoint && !this.isPartial;
  }

  /** The item of a key, which is added if it is new. */
  item(key: Key): number {
    let item = this.items.get(key);
    if (!item) {
      item = this.keys.length;
      this.items.set(key, item);
      this.keys.push(key);
      this.declared.push(undefined);
      this.placements.push(undefined);
    }
    return item;
  }

  /** An item as a source would write it. */
  nameOf(item: number): string {
    return `<${spell(this.keys[item]!)}>`;
  }

  /** Puts an item after the cursor, from wherever it was, and moves the cursor to it. */
  place(item: number, placement: Placement): void {
    const { next, previous, cursor } = this;
    if (item !== cursor) {
      if (this.placements[item]) {
        next[previous[item]!] = next[item]!;
        previous[next[item]!] = previous[item]!;
      }
      next[item] = next[cursor]!;
      previous[item] = cursor;
      previous[next[cursor]!] = item;
      next[cursor] = item;
    }
    this.placements[item] = placement;
    this.cursor = item;
  }
}

/** A key's name. A character's has 4 or 8 digits. */
export function spell(key: Key, digits = Number(key) > 0xffff ? 8 : 4): string {
  return typeof key === "string" ? key : `U${key.toString(16).toUpperCase().padStart(digits, "0")}`;
}
