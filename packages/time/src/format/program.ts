import { type Instant, instantAt, millisecondsOf, type Moment, momentOf, toInstant } from "../instant.ts";
import type { Time } from "../tm.ts";
import { findZone } from "../zones/find-zone.ts";
import { MAX_TIME } from "../zones/iana-zone.ts";
import { type Grain, type Part, printParts } from "./part.ts";
import { isKey, keepText, keptText, type TextTable } from "./text-table.ts";
import { zoneKey } from "./zone-key.ts";

/** Neighbouring parts of one grain, and their text for each day, minute, second or offset that has come up. */
interface Segment {
  readonly parts: Part[];
  grain: Grain | undefined;
  readonly texts: TextTable;
}

/** A compiled format. */
export type Program = readonly Segment[];

/** Whether a text of one grain depends on all that a text of the other does. */
function covers(grain: Grain | undefined, other: Grain | undefined): boolean {
  if (grain === other || other === "none") return true;
  return grain === "zone" && (other === "second" || other === "offset");
}

/** Groups parts into as few segments as their grains allow. */
export function toProgram(parts: readonly Part[]): Program {
  const segments: Segment[] = [];
  for (const part of parts) {
    const { grain } = part;
    const last = segments.at(-1);
    if (last && covers(grain, last.grain)) last.grain = grain;
    if (last && covers(last.grain, grain)) last.parts.push(part);
    else segments.push({ parts: [part], grain, texts: [] });
  }
  return segments;
}

/** The plain way to print. */
export function runPlainly(program: Program, instant: Instant): string {
  const moment = momentOf(instant);
  return program.map(({ parts }) => printParts(parts, moment)).join("");
}

/**
 * Prints by looking each segment up. `%A, %d %B %Y %H:%M:%S` takes three look-ups and no calendar, whatever the flags
 * and the locale.
 */
export function run(program: Program, time: Time, timeZone: string | undefined): string {
  const milliseconds = millisecondsOf(time);
  if (typeof milliseconds !== "number" || !(Math.abs(milliseconds) <= MAX_TIME))
    return runPlainly(program, toInstant(time, timeZone));
  const zone = findZone(timeZone);
  if (zone.leapsAt) return runPlainly(program, instantAt(milliseconds, zone));
  const seconds = Math.floor(milliseconds / 1000);
  const type = zone.typeAt?.(seconds);
  const offset = type ? type.offset : zone.offsetAt(seconds);
  // Days count from 1900, since a key cannot be negative.
  const from1900To1970 = 2_208_988_800;
  const secondsInDay = 86_400;
  // Multiplying is faster than dividing, and half a second outweighs its rounding.
  const wall = seconds + offset + from1900To1970;
  const day = Math.floor((wall + 0.5) * (1 / secondsInDay)) | 0;
  const second = (wall - day * secondsInDay) | 0;
  let moment: Moment | undefined;
  let result = "";
  // From the end, where the short texts are: V8 joins those at once, and has fewer pieces to join later.
  for (let i = program.length - 1; i >= 0; i--) {
    const { parts, grain, texts } = program[i]!;
    let key = 0;
    if (grain === "day") key = day;
    else if (grain === "minute") key = (second / 60) | 0;
    else if (grain === "second") key = second % 60;
    else if (grain === "offset") key = offset + secondsInDay;
    else if (grain === "zone") {
      const kind = type
        ? (type.key ??= zoneKey(type.abbreviation, offset))
        : zoneKey(zone.abbreviationAt(seconds, offset), offset);
      key = kind * 60 + (second % 60);
    }
    let text = keptText(texts, key);
    if (text === undefined) {
      moment ??= momentOf(instantAt(milliseconds, zone));
      text = grain && isKey(key) ? printAndKeep(program[i]!, key, moment) : printParts(parts, moment);
    }
    result = text + result;
  }
  return result;
}

function printAndKeep({ parts, texts }: Segment, key: number, moment: Moment): string {
  // `join` makes one flat string, where `+` would leave a tree to be walked at every use.
  const text = parts.map((part) => part.print(moment)).join("");
  keepText(texts, key, text);
  return text;
}
