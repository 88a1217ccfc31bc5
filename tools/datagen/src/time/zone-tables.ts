import { FIRST_START, hashName, START_DIGITS } from "../../../../packages/time/src/zones/zone-table.ts";
import { numericAbbreviation } from "../../../../packages/time/src/zones/zone.ts";
import { digestOf, type Period, readIndex, readZone } from "./tzdata.ts";

/** The shortest spelling of a time from `earliest` to `latest`. */
function spellStart(earliest: number, latest: number): string {
  for (let zeros = START_DIGITS - 1; ; zeros--) {
    const unit = 60 * 36 ** zeros;
    const units = Math.floor((latest - FIRST_START) / unit);
    if (FIRST_START + units * unit >= earliest || !zeros)
      return units.toString(36).padStart(START_DIGITS - zeros, "0");
  }
}

/** An entry for each period whose label is not the one that its offset had last. */
function entriesOf(periods: readonly Period[], labelOf: (period: Period) => string): string {
  const entries: { offset: number; text: string }[] = [];
  const latest = new Map<number, Period>();
  for (const period of periods) {
    const { offset, start } = period;
    const previous = latest.get(offset);
    latest.set(offset, period);
    if (labelOf(period) === (previous ? labelOf(previous) : "")) continue;
    const since = previous ? `:${spellStart(previous.end, start)}` : "";
    entries.push({ offset, text: `${labelOf(period)}:${Number((offset / 60).toFixed(2))}${since}` });
  }
  return entries
    .sort((a, b) => a.offset - b.offset)
    .map(({ text }) => text)
    .join(" ");
}

function findMultiplier(ids: readonly string[]): number {
  for (let multiplier = 31; ; multiplier++)
    if (new Set(ids.map((id) => hashName(id, multiplier))).size === ids.length) return multiplier;
}

function tableModule(constant: string, summary: string, labelOf: (period: Period) => string): string {
  const { version, names } = readIndex();
  const multiplier = findMultiplier(names.map((name) => name.toLowerCase()));
  const groups = new Map<string, string[]>();
  for (const name of names) {
    const entries = entriesOf(readZone(name).periods, labelOf);
    if (entries)
      groups.set(entries, [...(groups.get(entries) ?? []), hashName(name.toLowerCase(), multiplier)]);
  }
  const lines = [...groups.keys()]
    .sort()
    .map((entries) => `${groups.get(entries)!.sort().join("")} ${entries}`);
  return `import type { ZoneTable } from "../zones/zone-table.ts";

/** ${summary}, from tzdata ${version}. */
export const ${constant}: ZoneTable = {
  multiplier: ${multiplier},
  lines: \`${lines.join("\n")}\`,
};
`;
}

function digestModule(): string {
  const { version, names } = readIndex();
  return `/** What the tables were made from: each zone of tzdata ${version}. Only the conformance suites import this. */
export const ZONE_DIGESTS: ReadonlyMap<string, string> = new Map([
${names.map((name) => `  ["${name}", "${digestOf(name)}"],`).join("\n")}
]);
`;
}

/** The modules with what `Intl` does not tell of a zone. */
export function zoneTables(): Record<string, string> {
  return {
    "abbreviations.ts": tableModule(
      "ABBREVIATIONS",
      "The abbreviations that are not just the offset",
      (period) => (period.abbreviation === numericAbbreviation(period.offset) ? "" : period.abbreviation),
    ),
    "daylight.ts": tableModule("DAYLIGHT", "The offsets that are daylight saving time", (period) =>
      period.isDaylight ? "D" : "",
    ),
    "zone-digests.ts": digestModule(),
  };
}
