import type { Key } from "../item-index.ts";
import { MOST_ITEMS, type Order, type Place, type Placement, spell } from "../order.ts";
import { keyOfName } from "./names.ts";

/** Room for one range over all code points too, of which most are no characters. */
const MOST_SPANNED = 1_500_000;

/** An ellipsis whose range awaits its end. */
export interface Ellipsis {
  readonly dots: string;
  /** What the line before it placed. */
  readonly after: Key | undefined;
  readonly placement: Placement;
}

/** Throws if an order has grown too large, or would with a range over `span` names, of which it keeps `kept`. */
export function checkRoom({ section, offset }: Place, order: Order, span = 0, kept = span): void {
  order.spanned += span;
  if (order.spanned <= MOST_SPANNED && order.keys.length + kept <= MOST_ITEMS) return;
  const limit = `There is room for ${MOST_ITEMS} characters and symbols in all.`;
  section.source.fail(offset, `this ${span + kept ? "range" : "order"} is too large. ${limit}`, "E2BIG");
}

/**
 * The names from `first` to `last`, both included. They differ in a number at their end, which is hexadecimal
 * with `..` and decimal with `....`.
 */
export function namesInRange(
  place: Place,
  order: Order,
  first: string,
  dots: string,
  last: string,
): string[] {
  let shared = 0;
  while (shared < first.length - 1 && first[shared] === last[shared]) shared++;
  const [digits, base] = dots === ".." ? [/^[\da-f]+$/i, 16] : [/^\d+$/, 10];
  const [from = NaN, to = NaN] = [first, last]
    .map((name) => name.slice(shared))
    .map((number) => (digits.test(number) ? parseInt(number, base) : NaN));
  if (first.length !== last.length || first.length > 255 || !(from <= to)) {
    const advice = "Give two names of one length that end in a rising number.";
    place.section.source.fail(place.offset, `<${first}>${dots}<${last}> is no range. ${advice}`);
  }
  checkRoom(place, order, to - from + 1);
  const prefix = first.slice(0, shared);
  return Array.from({ length: to - from + 1 }, (_, i) => {
    const number = (from + i).toString(base).toUpperCase();
    return prefix + number.padStart(first.length - shared, "0");
  });
}

/** The characters, or the declared names, that an ellipsis stands for. As in POSIX, `...` may lack either end. */
export function keysBetween(
  { dots, after, placement }: Ellipsis,
  before: Key | undefined,
  order: Order,
  repertoire: Uint8Array,
): Key[] {
  const fail = (problem: string): never => placement.section.source.fail(placement.offset, problem);
  const [first, last] = dots === "..." ? [after ?? 0, before ?? repertoire.length] : [after, before];
  if (first === undefined || last === undefined) return fail(`${dots} needs a name before it and after it.`);
  if (dots === "...." || typeof first === "string" || typeof last === "string") {
    if (dots === "...") fail("... stands only between characters.");
    return namesInRange(placement, order, spell(first, 8), dots, spell(last, 8))
      .slice(1, -1)
      .map((name) => keyOfName(name, order))
      .filter((key) => (typeof key === "string" ? order.items.get(key) : repertoire[key]));
  }
  if (first > last) fail(`this range runs backward, from <${spell(first)}> to <${spell(last)}>.`);
  checkRoom(placement, order, last - first, 0);
  const points: number[] = [];
  for (let point = first + 1; point < last; point++) if (repertoire[point]) points.push(point);
  checkRoom(placement, order, 0, points.length);
  return points;
}
