import { putPoint, unitsToString } from "../code-units.ts";
import { look, type Lookup } from "./lookup.ts";

/** Maps each character of a text. */
export function mapText(lookup: Lookup<Int32Array>, text: string): string {
  const units = new Uint16Array(2 * text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at)!;
    if (point > 0xffff) at++;
    length = putPoint(units, length, point + look(lookup, point));
  }
  return unitsToString(units, length);
}
