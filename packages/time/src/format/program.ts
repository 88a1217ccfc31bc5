import { type Instant, instantAt, millisecondsOf, type Moment, momentOf, toInstant } from "../instant.ts";
import type { Time } from "../tm.ts";
import { findZone } from "../zones/find-zone.ts";
import { MAX_TIME } from "../zones/iana-zone.ts";
import { type Grain, type Part, printParts } from "./part.ts";
import { keepText, keptText, type TextTable } from "./text-table.ts";

/** Neighbouring parts of one grain, and their text for each day, minute, second or offset that has come up. */
interface Segment {
  readonly parts: Part[];
  grain: Grain | undefined;
  readonly texts: TextTable;
}

/** A compiled format. */
export type Program = readonly Segment[];

/** Groups parts into segments. Plain text joins its neighbour. */
export function toProgram(parts: readonly Part[]): Program {
  const segments: Segment[] = [];
  for (const part of parts) {
    const { grain } = part;
    const last = segments.at(-1);
    if (last?.grain === "none") last.grain = grain;
    if (last && (grain === "none" || grain === last.grain)) last.parts.push(part);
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
  const offset = zone.offsetAt(seconds);
  // Days count from 1900. Multiplying is faster than dividing, and half a second outweighs its rounding.
  const wall = seconds + offset + 2_208_988_800;
  const day = Math.floor((wall + 0.5) * (1 / 86_400)) | 0;
  const second = (wall - day * 86_400) | 0;
  let moment: Moment | undefined;
  let result = "";
  // From the end, where the short texts are: V8 joins those at once, and has fewer pieces to join later.
  for (let i = program.length - 1; i >= 0; i--) {
    const { parts, grain, texts } = program[i]!;
    let key = 0;
    if (grain === "day") key = day;
    else if (grain === "minute") key = (second / 60) | 0;
    else if (grain === "second") key = second % 60;
    else if (grain === "offset") key = offset + 86_400;
    let text = keptText(texts, key);
    if (text === undefined) {
      moment ??= momentOf(instantAt(milliseconds, zone));
      text = grain ? printAndKeep(program[i]!, key, moment) : printParts(parts, moment);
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
