/** What a zone's clock is called, and how it is set, for some stretch of time. */
export interface TimeType {
  readonly offset: number;
  readonly isDaylight: boolean;
  readonly abbreviation: string;
  /** Where `strftime` keeps its `zoneKey`. */
  key?: number;
}

/** A time zone. Times are whole seconds since 1970, and offsets are seconds east of UTC. */
export interface Zone {
  offsetAt(seconds: number): number;
  /** `offset` is the zone's own at that time. */
  abbreviationAt(seconds: number, offset: number): string;
  /** The name, in lower case, of a zone of tzdata. */
  readonly id?: string;
  /** For a zone with rules of its own. */
  readonly typeAt?: (seconds: number) => TimeType;
  /** For a zone whose times count leap seconds: how many there have been. */
  readonly leapsAt?: (seconds: number) => number;
}

/** The seconds of `h`, `h:mm` or `h:mm:ss`, after an optional sign. */
export function parseOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d+/g)?.map(Number) ?? [];
  const size = hours * 3600 + minutes * 60 + seconds;
  return /[-−]/.test(text) ? 0 - size : size;
}

/** The hours, minutes and seconds of an offset, two digits each. `least` of them stay even if they are zero. */
export function offsetParts(offset: number, least: number): string[] {
  const size = Math.abs(offset);
  const parts = [size / 3600, (size / 60) % 60, size % 60].map(Math.floor);
  while (parts.length > least && !parts.at(-1)) parts.pop();
  return parts.map((part) => String(part).padStart(2, "0"));
}

/** What tzdata calls a time that has no abbreviation: `+03`, `+0545`. */
export function numericAbbreviation(offset: number): string {
  return (offset < 0 ? "-" : "+") + offsetParts(offset, 1).join("");
}

/** A zone with rules of its own. */
export function ruledZone(typeAt: (seconds: number) => TimeType, leapsAt?: Zone["leapsAt"]): Zone {
  return {
    typeAt,
    leapsAt,
    offsetAt: (seconds) => typeAt(seconds).offset,
    abbreviationAt: (seconds) => typeAt(seconds).abbreviation,
  };
}

/** A zone that never changes. */
export function fixedZone(
  offset: number,
  abbreviation = numericAbbreviation(offset),
  leapsAt?: Zone["leapsAt"],
): Zone {
  const type = { offset, isDaylight: false, abbreviation };
  return ruledZone(() => type, leapsAt);
}
