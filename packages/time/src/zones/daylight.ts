import { memoize } from "@loc/core";
import { DAYLIGHT } from "../generated/daylight.ts";
import { readLabels } from "./zone-table.ts";
import type { Zone } from "./zone.ts";

const labelsOf = /* @__PURE__ */ memoize((id) => readLabels(DAYLIGHT, id), 1024);

/** A zone's `tm_isdst`. It stands apart from `Zone`, so that a bundle with only `strftime` lacks its table. */
export function isDaylight(zone: Zone, seconds: number): boolean {
  if (zone.id) return labelsOf(zone.id)(seconds, zone.offsetAt(seconds)) !== "";
  return zone.typeAt!(seconds).isDaylight;
}
