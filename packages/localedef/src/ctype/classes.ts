import type { Problems } from "../problems.ts";
import { type ClassLine, type Draft, type Place, STANDARD_CLASSES } from "./draft.ts";
import { nameOf, type Range } from "./operands.ts";
import { StepList, type Steps } from "./steps.ts";

// A character's classes are the bits of one number, in the order of the draft's classes.
const bits = (names: string): number =>
  names.split(" ").reduce((mask, name) => mask | (1 << STANDARD_CLASSES.indexOf(name)), 0);
const namesIn = (mask: number): string[] => STANDARD_CLASSES.filter((name) => mask & bits(name));

/** What a class has if no line names it: each two characters are the ends of a range. */
const DEFAULTS = new Map(
  Object.entries({
    upper: "AZ",
    lower: "az",
    digit: "09",
    xdigit: "09AFaf",
    space: "\t\r  ",
    blank: "\t\t  ",
  }),
);

const [CASED, ALPHA, ALNUM, PRINT] = [bits("upper lower"), bits("alpha"), bits("alnum"), bits("print")];
const [ALPHANUMERIC, VISIBLE] = [bits("alpha digit"), bits("upper lower alpha digit xdigit punct alnum")];
const GRAPHIC = bits("graph print");
const SPACE = 0x20;

/** POSIX's table of valid combinations: a member of one of the first must be, or must not be, in the second. */
const COMBINATIONS: readonly [members: number, must: boolean, others: number][] = [
  [CASED, true, ALPHA],
  [bits("blank"), true, bits("space")],
  [bits("upper lower alpha"), false, bits("digit")],
  [bits("upper lower alpha digit xdigit alnum"), false, bits("space blank cntrl punct")],
  [bits("cntrl"), false, bits("print graph punct")],
];

function* linesOf(last: ClassLine | undefined): Generator<ClassLine> {
  for (let line = last; line; line = line.earlier) yield line;
}

/** The classes of each code point, as the lines and the defaults of ASCII give them. */
function sweep({ classes }: Draft): StepList {
  // An event is a code point, then a class in five bits, then 1 where a run of it begins and 0 where one has ended.
  const events: number[] = [];
  [...classes].forEach(([name, lastLine], index) => {
    const add = (first: number, last: number): number =>
      events.push((first << 6) | (index << 1) | 1, ((last + 1) << 6) | (index << 1));
    const ends = lastLine ? "" : (DEFAULTS.get(name) ?? "");
    for (let at = 0; at < ends.length; at += 2) add(ends.charCodeAt(at), ends.charCodeAt(at + 1));
    for (const { ranges } of linesOf(lastLine)) {
      for (const { first, last, step } of ranges) {
        if (step === 1) add(first, last);
        else for (let point = first; point <= last; point += step) add(point, point);
      }
    }
  });
  const masks = new StepList().add(0, 0);
  const depths = new Int32Array(classes.size);
  let mask = 0;
  for (const event of Int32Array.from(events).sort()) {
    const index = (event >> 1) & 31;
    mask = (depths[index]! += event & 1 ? 1 : -1) > 0 ? mask | (1 << index) : mask & ~(1 << index);
    masks.add(event >> 6, mask);
  }
  return masks;
}

/** The line that put a character into one of some classes. One in the section itself is likeliest to be wrong. */
function blame(draft: Draft, point: number, mask: number, section: Place): Place {
  const has = ({ first, last, step }: Range): boolean =>
    point >= first && point <= last && !((point - first) % step);
  const lines = namesIn(mask)
    .flatMap((name) => [...linesOf(draft.classes.get(name))])
    .filter(({ ranges }) => ranges.some(has))
    .sort((a, b) => b.offset - a.offset);
  return lines.find(({ source }) => source === section.source) ?? lines[0] ?? section;
}

/** Notes the first character that breaks each of POSIX's rules. */
function check({ starts, values }: StepList, draft: Draft, section: Place, problems: Problems): void {
  function refuse(point: number, mask: number, problem: string): void {
    const { source, offset } = blame(draft, point, mask, section);
    problems.error(source, offset, `${nameOf(point)} ${problem}.`);
  }
  for (const [members, must, others] of COMBINATIONS) {
    const at = values.findIndex((mask) => mask & members && Boolean(mask & others) !== must);
    if (at < 0) continue;
    const [member, other] = [values[at]! & members, must ? others : values[at]! & others];
    const rule = `${must ? "must also" : "cannot"} be in ${namesIn(other)[0]}`;
    refuse(starts[at]!, member | other, `is in the class ${namesIn(member)[0]}, so it ${rule}`);
  }
  const wrong =
    (values[starts.findLastIndex((start) => start <= SPACE)]! & bits("space blank punct graph")) ^
    bits("space blank");
  if (wrong) refuse(SPACE, wrong, "must be in the classes space and blank, and in neither punct nor graph");
}

/** Each class, with the members that POSIX adds by default. It notes the combinations that POSIX forbids. */
export function finishClasses(draft: Draft, section: Place, problems: Problems): Map<string, Steps> {
  const masks = sweep(draft);
  const implied = (mask: number, from: number, to: number): number => (mask & from ? mask | to : mask);
  masks.values.forEach((mask, i) => {
    const withAlpha = draft.classes.get("alpha") ? mask : implied(mask, CASED, ALPHA);
    masks.values[i] = implied(withAlpha, ALPHANUMERIC, ALNUM);
  });
  check(masks, draft, section, problems);

  const lists = Array.from(draft.classes, () => new StepList());
  const add = (start: number, mask: number): void =>
    lists.forEach((list, k) => list.add(start, (mask >> k) & 1));
  masks.starts.forEach((start, i) => {
    const mask = implied(masks.values[i]!, VISIBLE, GRAPHIC);
    add(start, mask);
    if (start > SPACE || (masks.starts[i + 1] ?? Infinity) <= SPACE) return;
    add(SPACE, mask | PRINT);
    add(SPACE + 1, mask);
  });
  return new Map(Array.from(draft.classes.keys(), (name, k) => [name, lists[k]!]));
}
