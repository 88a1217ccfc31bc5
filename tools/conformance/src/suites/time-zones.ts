import { localtime } from "@loc/time";
import type { Random } from "../random.ts";
import type { Case, Suite } from "../suite.ts";
import { changesOfZone, glibcLocaltime, keepingZone, selectZone } from "../time/glibc-time.ts";
import { readIndex, unchangedZones } from "../time/tzdata.ts";

type Args = [seconds: number, zone: string];

const FROM = Date.UTC(1950, 0, 2) / 1000;
const TO = Date.UTC(2040, 0) / 1000;
/** More would mean that `Intl` is broken, not that it is of another release. */
const MOST_DISPUTED = 0.1;

/** Tells whether this engine's tzdata has the clock that glibc's has. */
function agreement(timeZone: string): ((seconds: number) => boolean) | undefined {
  try {
    const { format } = new Intl.DateTimeFormat("en-GB", { timeZone, timeStyle: "medium" });
    return (seconds) => {
      const { tm_hour, tm_min, tm_sec } = glibcLocaltime(seconds);
      return format(seconds * 1000) === [tm_hour, tm_min, tm_sec].map((n) => `0${n}`.slice(-2)).join(":");
    };
  } catch {
    return undefined;
  }
}

function* allCases(random: Random): Generator<Case<Args>> {
  const { version, names } = readIndex();
  let [zones, total, disputed] = [0, 0, 0];
  for (const zone of unchangedZones(names)) {
    const agrees = agreement(zone);
    if (!agrees) continue;
    zones++;
    selectZone(zone);
    const changes = [...changesOfZone(FROM, TO)].flatMap((time) => [time - 1, time]);
    const others = Array.from({ length: 20 }, (_, i) => random.int(FROM, i ? TO : 2 ** 35));
    for (const seconds of [...changes, ...others]) {
      total++;
      if (agrees(seconds)) yield ["C", [seconds, zone], glibcLocaltime(seconds)];
      else disputed++;
    }
  }
  console.log(
    `  Compared ${zones} of the ${names.length} zones of tzdata ${version}. ` +
      `Left out ${disputed} of their ${total} times, at which Intl's tzdata ${process.versions.tz} has another offset.`,
  );
  if (disputed > total * MOST_DISPUTED) throw new Error(`Intl disputes ${disputed} of ${total} times.`);
}

/**
 * `localtime` in every zone of tzdata, on both sides of each change since 1950. Three releases of tzdata meet here:
 * the host's, that of the committed abbreviations, and that of `Intl`'s offsets. Only what all three claim is compared.
 */
export default {
  cases: (random) => keepingZone(allCases(random)),
  ask: (_, seconds, zone) => localtime(seconds * 1000, zone),
  recorded: 0,
} satisfies Suite<Args>;
