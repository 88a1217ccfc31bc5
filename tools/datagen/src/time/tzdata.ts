import { readFileSync } from "node:fs";

const FOLDER = "/usr/share/zoneinfo";

/** A time during which a zone's clock was not set. */
export interface Period {
  /** Seconds since 1970. The first period begins at minus infinity. */
  readonly start: number;
  readonly end: number;
  readonly offset: number;
  readonly abbreviation: string;
  readonly isDaylight: boolean;
}

/** The release of the installed tzdata, and the name of each of its zones and links. */
export function readIndex(): { version: string; names: string[] } {
  const text = readFileSync(`${FOLDER}/tzdata.zi`, "utf8");
  const names = Array.from(text.matchAll(/^(?:Z|L \S+) (\S+)/gm), (match) => match[1]!);
  return { version: /^# version (\S+)/.exec(text)![1]!, names: names.sort() };
}

/** Reads the 64-bit part of a TZif file (RFC 8536). Debian's files list every change up to 2037. */
export function readPeriods(name: string): Period[] {
  const file = readFileSync(`${FOLDER}/${name}`);
  const header = file.indexOf("TZif", 4, "latin1");
  const [changeCount, typeCount] = [file.readUInt32BE(header + 32), file.readUInt32BE(header + 36)];
  const times = header + 44;
  const typeNumbers = times + 8 * changeCount;
  const types = typeNumbers + changeCount;
  const timeOf = (change: number): number =>
    change < 0
      ? -Infinity
      : change < changeCount
        ? Number(file.readBigInt64BE(times + 8 * change))
        : Infinity;
  return Array.from({ length: changeCount + 1 }, (_, i) => {
    const type = types + 6 * (i && file[typeNumbers + i - 1]!);
    const letters = types + 6 * typeCount + file[type + 5]!;
    return {
      start: timeOf(i - 1),
      end: timeOf(i),
      offset: file.readInt32BE(type),
      abbreviation: file.toString("latin1", letters, file.indexOf(0, letters)),
      isDaylight: file[type + 4] === 1,
    };
  });
}
