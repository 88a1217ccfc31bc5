import type { Compilation, Reference } from "../../compilation.ts";
import type { Section } from "../../parse/sections.ts";
import { findCopied, isTable } from "../find-copied.ts";
import type { Key } from "../item-index.ts";
import { Order, type Placement } from "../order.ts";
import { repertoireOf } from "../repertoire.ts";
import { Conditions, readWord } from "./conditions.ts";
import { DECLARATIONS } from "./declarations.ts";
import { Line } from "./line.ts";
import { readKey } from "./names.ts";
import { checkRoom, type Ellipsis, keysBetween } from "./ranges.ts";
import { readStartedScript, redirectScript, startScript } from "./scripts.ts";
import { readWeights } from "./weights.ts";

/** The keyword that ends each kind of block. */
const ENDS = new Map([
  ["order_start", "order_end"],
  ["reorder-after", "reorder-end"],
  ["reorder-sections-after", "reorder-sections-end"],
]);

/** Applies one section's lines to an order. */
class OrderReader {
  #order: Order;
  readonly #line: Line;
  readonly #compilation: Compilation;
  /** The line that began the block that is open. */
  #block: { readonly keyword: string; readonly offset: number } | undefined;
  #ellipsis: Ellipsis | undefined;
  #lastKey: Key | undefined;
  #isPastReorderEnd = false;

  constructor(section: Section, compilation: Compilation, order: Order) {
    this.#order = order;
    this.#line = new Line(section);
    this.#compilation = compilation;
  }

  read(): Order {
    const line = this.#line;
    const { problems } = this.#compilation;
    const conditions = new Conditions();
    const readLine = (): void => {
      checkRoom(line, this.#order);
      if (line.token[0] === "<" || !conditions.read(line, this.#order.defined)) {
        if (!conditions.hold) return;
        this.#readStatement();
      }
      if (line.token) line.unexpected("the end of the line");
    };
    this.#order.sections.add(line.section);
    while (line.next()) problems.attempt(readLine);
    this.#leaveBlock();
    for (const { offset } of conditions.open) this.#error(offset, "this has no endif. Add one.");
    return this.#order;
  }

  #readStatement(): void {
    const [line, order] = [this.#line, this.#order];
    const { token } = line;
    if (token[0] === "<") return this.#readItem();
    if (this.#comesTooLate(token))
      this.#warn("glibc's localedef would skip this line. Move it up.", line.offset);
    if (DECLARATIONS.has(token))
      DECLARATIONS.get(line.take())!(line, order, (message) => this.#warn(message));
    else if (ENDS.has(token)) this.#beginBlock();
    else if ([...ENDS.values()].includes(token)) this.#endBlock();
    else if (/^\.{2,4}$/.test(token)) this.#readEllipsis();
    else if (line.skip("copy"))
      this.#copy({ section: line.section, offset: line.taken, name: line.string() });
    else if (line.skip("define")) order.defined.add(readWord(line));
    else if (line.skip("undef")) order.defined.delete(readWord(line));
    else if (line.skip("codepoint_collation")) order.byCodePoint = true;
    else this.#readItem();
  }

  #comesTooLate(keyword: string): boolean {
    if (keyword.startsWith("collating-")) return this.#block !== undefined || this.#isPastReorderEnd;
    return keyword === "reorder-after" && this.#isPastReorderEnd;
  }

  #error(offset: number, message: string): void {
    this.#compilation.problems.error(this.#line.section.source, offset, message);
  }

  #warn(message: string, offset = this.#line.taken): void {
    this.#compilation.problems.warn(this.#line.section.source, offset, message);
  }

  #copy(reference: Reference): void {
    const compilation = this.#compilation;
    // Without these rules, every line that builds on them would seem wrong.
    const isRead = compilation.problems.succeeds(() => {
      const section = findCopied(reference, compilation);
      compilation.follow(reference, () => {
        if (!this.#order.sections.has(section)) this.#order = readOrder(section, compilation, this.#order);
      });
    });
    if (!isRead) this.#order.isPartial = true;
  }

  #beginBlock(): void {
    const [line, order] = [this.#line, this.#order];
    const keyword = line.take();
    if (keyword !== this.#block?.keyword) this.#leaveBlock();
    this.#endRange();
    this.#block = { keyword, offset: line.taken };
    this.#lastKey = undefined;
    if (keyword === "order_start") startScript(line, order);
    else if (keyword === "reorder-after") {
      const item = order.item(readKey(line, order, "a name such as <U0061>"));
      if (order.placements[item]) order.cursor = item;
      else if (!order.isPartial)
        line.fail(`${order.nameOf(item)} is not in the order. Check its spelling, and the copy before it.`);
    } else {
      this.#warn("as in glibc, this can change the directions of sections, but moves none of them.");
      readStartedScript(line, order);
    }
  }

  #endBlock(): void {
    const keyword = this.#line.take();
    if (keyword !== ENDS.get(this.#block?.keyword ?? "")) {
      this.#leaveBlock();
      this.#line.fail(`there is nothing for this ${keyword} to end.`);
    }
    this.#block = undefined;
    this.#isPastReorderEnd ||= keyword === "reorder-end";
    this.#endRange();
  }

  #leaveBlock(): void {
    const block = this.#block;
    if (block) this.#error(block.offset, `this ${block.keyword} has no end. Add ${ENDS.get(block.keyword)}.`);
    this.#block = undefined;
    this.#endRange();
  }

  /** What the line whose first token was just taken gives to its items. */
  #placement(): Placement {
    return {
      section: this.#line.section,
      offset: this.#line.taken,
      script: this.#order.script,
      from: 0,
      to: 0,
    };
  }

  #readItem(): void {
    const [line, order] = [this.#line, this.#order];
    const block = this.#block?.keyword;
    if (block === "reorder-sections-after") return redirectScript(line, order);
    // glibc checks the line of UNDEFINED and makes no use of it.
    const key = line.skip("UNDEFINED")
      ? "UNDEFINED"
      : readKey(line, order, "a keyword, or a name such as <U0061>");
    const item = order.item(key);
    if (!block && order.declared[item] !== "")
      line.fail(`${order.nameOf(item)} is no symbol, so put it after order_start or reorder-after.`);
    // glibc's own sources place names that they never declare. One such as <U00E> or <u00e4> is a slip.
    if (typeof key === "string" && order.declared[item] === undefined && /^u\+?[\da-f]+$/i.test(key))
      this.#warn(`<${key}> is no character. Write U and 4 or 8 digits, as in <U00E4>.`);
    const placement = this.#placement();
    if (block !== "reorder-after" && this.#isPlaced(item, placement)) this.#ellipsis = undefined;
    else {
      this.#endRange(key);
      this.#lastKey = key;
      order.place(item, placement);
    }
    readWeights(line, order, placement);
  }

  /** Warns if an item has a place already. As in glibc it then keeps that, and a range that ends in it is dropped. */
  #isPlaced(item: number, { offset }: Placement): boolean {
    const order = this.#order;
    if (!order.placements[item]) return false;
    this.#warn(
      `${order.nameOf(item)} is in the order already, and stays there. To move it, use reorder-after.`,
      offset,
    );
    return true;
  }

  #readEllipsis(): void {
    const line = this.#line;
    const dots = line.take();
    const placement = this.#placement();
    if (this.#ellipsis) line.fail("one ellipsis follows another. Take one out.");
    if (this.#block?.keyword === "reorder-after")
      this.#warn("as in glibc, an ellipsis after reorder-after does nothing. List the characters.");
    else this.#ellipsis = { dots, after: this.#lastKey, placement };
    readWeights(line, this.#order, placement, dots);
  }

  /** Places the range of an ellipsis that awaits its end, which is `last` or else that of the block. */
  #endRange(last?: Key): void {
    const ellipsis = this.#ellipsis;
    if (!ellipsis) return;
    this.#ellipsis = undefined;
    this.#compilation.problems.attempt(() => {
      const [order, { placement }] = [this.#order, ellipsis];
      let warned = false;
      for (const key of keysBetween(ellipsis, last, order, repertoireOf(this.#compilation))) {
        const item = order.item(key);
        if (!order.placements[item]) order.place(item, placement);
        else warned ||= this.#isPlaced(item, placement);
      }
    });
  }
}

/** The tables that have been read. One is remembered from its second time on, since most programs compile once. */
const seen = new WeakSet<Section>();

/** Applies a section's rules to an order, or to a copy of a remembered one. Gives the order that has them. */
export function readOrder(section: Section, compilation: Compilation, order = new Order()): Order {
  const read = (start: Order): Order => new OrderReader(section, compilation, start).read();
  if (!order.isEmpty || !seen.has(section)) {
    if (isTable(section)) seen.add(section);
    return read(order);
  }
  const defined = new Set(order.defined);
  const remembered = compilation.reuse(section, `order ${[...defined]}`, () =>
    read(Object.assign(new Order(), { defined })),
  );
  const copy = remembered.copy();
  for (const earlier of order.sections) copy.sections.add(earlier);
  return copy;
}
