import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { readTzif } from "../../../../packages/time/src/zones/tzif.ts";
import type { TimeType } from "../../../../packages/time/src/zones/zone.ts";

const FOLDER = "/usr/share/zoneinfo";
/** The beginning of 1950. All of history would cost another kilobyte in every bundle. */
const COVERED_FROM = -631_152_000;

/** A time during which a zone's clock was not set. */
export interface Period extends TimeType {
  /** Seconds since 1970. The first period begins at minus infinity. */
  readonly start: number;
  readonly end: number;
}

/** The release of the installed tzdata, and the name of each of its zones and links. */
export function readIndex(): { version: string; names: string[] } {
  const text = readFileSync(`${FOLDER}/tzdata.zi`, "utf8");
  const names = Array.from(text.matchAll(/^(?:Z|L \S+) (\S+)/gm), (match) => match[1]!);
  return { version: /^# version (\S+)/.exec(text)![1]!, names: names.sort() };
}

/** A zone's periods as far as the tables cover them, and its rule. Debian's files list every change up to 2037. */
export function readZone(name: string): { periods: Period[]; rule: string | undefined } {
  const { changes, types, footer } = readTzif(readFileSync(`${FOLDER}/${name}`));
  const periods = types.map((type, i) => ({
    ...type,
    start: changes[i - 1] ?? -Infinity,
    end: changes[i] ?? Infinity,
  }));
  return { periods: periods.filter(({ end }) => end > COVERED_FROM), rule: footer };
}

/** Changes whenever the installed tzdata says something else of a zone in the years that the tables cover. */
export function digestOf(name: string): string | undefined {
  if (!existsSync(`${FOLDER}/${name}`)) return undefined;
  const { periods, rule } = readZone(name);
  const facts = periods.map(({ end, offset, abbreviation, isDaylight }) => [
    end,
    offset,
    abbreviation,
    isDaylight,
  ]);
  return createHash("sha256")
    .update(`${facts.join(" ")} ${rule}`)
    .digest("hex")
    .slice(0, 8);
}
