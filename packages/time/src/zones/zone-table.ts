/**
 * A label, such as an abbreviation, for each offset of each zone. `Intl` knows when a zone has which offset, so a
 * time is needed only where one offset has had several labels.
 */
export interface ZoneTable {
  /** Gives every name in tzdata a hash of its own. */
  readonly multiplier: number;
  /**
   * A line for each group of zones that are alike: their hashes, then entries, all parted by spaces. An entry is
   * `label:minutes`, or `label:minutes:start` if it takes over from another.
   */
  readonly lines: string;
}

/** The digits of a start: minutes since `FIRST_START`, in base 36, without their final zeros. */
export const START_DIGITS = 6;
/** The beginning of 1800, in seconds. */
export const FIRST_START = -5_364_662_400;

/** The greatest prime that has three digits in base 36. */
const HASHES = 46_649;

/** Three characters that stand for a zone's name, which would take thrice the room. */
export function hashName(id: string, multiplier: number): string {
  let hash = 0;
  for (const character of id) hash = (hash * multiplier + character.charCodeAt(0)) % HASHES;
  return hash.toString(36).padStart(3, "0");
}

/** Reads one zone's labels. Where it has none, the label is `""`. */
export function readLabels(
  { multiplier, lines }: ZoneTable,
  id: string,
): (seconds: number, offset: number) => string {
  // The hashes are run together, so the zone's must start at a multiple of three.
  const zonesLine = new RegExp(`^(?:\\w{3})*?${hashName(id, multiplier)}\\w* (.*)`, "m");
  const line = zonesLine.exec(lines)?.[1];
  const entries = (line?.split(" ") ?? []).map((entry) => {
    const [label = "", minutes, start] = entry.split(":");
    const since = start ? FIRST_START + 60 * parseInt(start.padEnd(START_DIGITS, "0"), 36) : -Infinity;
    return { label, offset: Math.round(Number(minutes) * 60), since };
  });
  return (seconds, offset) => {
    let label = "";
    for (const entry of entries) if (entry.offset === offset && entry.since <= seconds) label = entry.label;
    return label;
  };
}
