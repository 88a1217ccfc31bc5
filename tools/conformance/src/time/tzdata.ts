import { ZONE_DIGESTS } from "../../../../packages/time/src/generated/zone-digests.ts";
import { digestOf } from "../../../datagen/src/time/tzdata.ts";

export { readIndex } from "../../../datagen/src/time/tzdata.ts";

/** The beginning of 2025, in seconds. What a zone will do later depends on the release of tzdata. */
export const SETTLED_UNTIL = 1_735_689_600;

/** Zones whose past has not been corrected for years, so that any engine's `Intl` agrees on it. */
export const STEADY_ZONES: readonly string[] = [
  ..."UTC Europe/Berlin Europe/London Europe/Dublin Europe/Moscow America/New_York America/St_Johns".split(
    " ",
  ),
  ..."America/Sao_Paulo Asia/Tokyo Asia/Kolkata Asia/Kathmandu Australia/Lord_Howe Pacific/Apia".split(" "),
];

/**
 * Those zones that the installed tzdata has as the committed tables had them. It names the others, on which glibc
 * and a `timeZone` argument need not agree.
 */
export function unchangedZones(names: readonly string[]): string[] {
  const changed = names.filter(
    (name) => !ZONE_DIGESTS.has(name) || ZONE_DIGESTS.get(name) !== digestOf(name),
  );
  if (changed.length) {
    console.log(
      `  Left out ${changed.length} of ${names.length} zones that tzdata changed: ${changed.join(" ")}`,
    );
    console.log("  To take them up, run: npm run datagen -- time");
  }
  return names.filter((name) => !changed.includes(name));
}
