import type { CollateData, CollateLevel } from "@loc/collate";
import { type Both, type Unit, weightsOf } from "./units.ts";

/** The units that keep a level from being the other one with its weights renumbered in order. */
function misfits(units: readonly Unit[], [a, b]: Both<CollateLevel>): Unit[] {
  const found: Unit[] = [];
  const images = new Int32Array(a.greatest + 1);
  const bearers = new Array<Unit>(a.greatest + 1);
  for (const unit of units) {
    const [first, second] = unit.elements;
    const [from, to] = [weightsOf(a, first), weightsOf(b, second)];
    if (from.length !== to.length || a.backward[first] !== b.backward[second]) found.push(unit);
    else {
      from.forEach((weight, i) => {
        images[weight] ||= to[i]!;
        bearers[weight] ??= unit;
        if (images[weight] !== to[i]) found.push(unit, bearers[weight]);
      });
    }
  }
  let previous = 0;
  images.forEach((image, weight) => {
    if (!image) return;
    if (image <= images[previous]!) found.push(bearers[previous]!, bearers[weight]!);
    previous = weight;
  });
  return found;
}

/** Whether both tables read a unit as equally many elements. An undefined character may count once for each byte. */
function isCutAlike({ text, elements }: Unit, tables: Both<CollateData>): boolean {
  const [first, second] = tables.map(
    ({ undefinedPerByte }, side) => undefinedPerByte && elements[side] === 0,
  );
  return !elements.includes(-1) && (first === second || text < "\x80");
}

/**
 * The units whose texts the tables may order differently, the likeliest first. With none, the tables cut every text
 * alike and weigh it alike at each level, which proves their orders equal.
 */
export function findSuspects(units: readonly Unit[], tables: Both<CollateData>): Unit[] {
  const [{ levels: a }, { levels: b }] = tables;
  const haveOneForm = a.length === b.length && a.every((level, i) => level.position === b[i]!.position);
  return [
    ...new Set([
      ...units.filter((unit) => !isCutAlike(unit, tables)),
      ...a.slice(0, b.length).flatMap((level, i) => misfits(units, [level, b[i]!])),
      ...(haveOneForm ? [] : units),
    ]),
  ];
}
