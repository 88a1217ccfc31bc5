import type { Problems } from "../problems.ts";
import { type ClassLine, type Draft, type Place, STANDARD_CLASSES } from "./draft.ts";
import { nameOf, type Range } from "./operands.ts";
import { StepList, type Steps } from "./steps.ts";

// A character's classes are the bits of one number, in the order of the draft's classes.
const bits = (...names: string[]): number =>
  names.reduce((mask, name) => mask | (1 << STANDARD_CLASSES.indexOf(name)), 0);
const namesIn = (mask: number): string[] => STANDARD_CLASSES.filter((name) => mask & bits(name));

function span(first: string, last = first): Range {
  return { first: first.charCodeAt(0), last: last.charCodeAt(0), step: 1 };
}

/** What a class has if no line names it. */
const DEFAULTS = new Map([
  ["upper", [span("A", "Z")]],
  ["lower", [span("a", "z")]],
  ["digit", [span("0", "9")]],
  ["xdigit", [span("0", "9"), span("A", "F"), span("a", "f")]],
  ["space", [span("\t", "\r"), span(" ")]],
  ["blank", [span("\t"), span(" ")]],
]);

const CASED = bits("upper", "lower");
const ALPHA = bits("alpha");
const ALNUM = bits("alnum");
const PRINT = bits("print");
const ALPHANUMERIC = bits("alpha", "digit");
const VISIBLE = bits("upper", "lower", "alpha", "digit", "xdigit", "punct", "alnum");
const GRAPHIC = bits("graph", "print");
const SPACE = 0x20;

/** POSIX's table of valid combinations: a member of one of the first must be, or must not be, in the second. */
const COMBINATIONS: readonly [members: number, must: boolean, others: number][] = [
  [CASED, true, ALPHA],
  [bits("blank"), true, bits("space")],
  [bits("upper", "lower", "alpha"), false, bits("digit")],
  [
    bits("upper", "lower", "alpha", "digit", "xdigit", "alnum"),
    false,
    bits("space", "blank", "cntrl", "punct"),
  ],
  [bits("cntrl"), false, bits("print", "graph", "punct")],
];

function* linesOf(last: ClassLine | undefined): Generator<ClassLine> {
  for (let line = last; line; line = line.earlier) yield line;
}

// An event is where a run of a class begins or has ended. It is one number, since a typed array of them sorts fastest.
// From its highest bits down it has the code point, the class's index, and 1 for a beginning.
const CLASS_BITS = 5;
const eventAt = (point: number, index: number, begins: boolean): number =>
  (((point << CLASS_BITS) | index) << 1) | Number(begins);
const pointOf = (event: number): number => event >> (CLASS_BITS + 1);
const classOf = (event: number): number => (event >> 1) % (1 << CLASS_BITS);
const isBeginning = (event: number): boolean => event % 2 === 1;

function sortedEvents({ classes }: Draft): Int32Array {
  const events: number[] = [];
  [...classes].forEach(([name, lastLine], index) => {
    const addRun = (first: number, last: number): void => {
      events.push(eventAt(first, index, true), eventAt(last + 1, index, false));
    };
    const ranges = lastLine ? [...linesOf(lastLine)].flatMap((line) => line.ranges) : DEFAULTS.get(name);
    for (const { first, last, step } of ranges ?? []) {
      if (step === 1) addRun(first, last);
      else for (let point = first; point <= last; point += step) addRun(point, point);
    }
  });
  return Int32Array.from(events).sort();
}

/** The classes of each code point, as the lines and the defaults of ASCII give them. */
function sweep(draft: Draft): StepList {
  const masks = new StepList().add(0, 0);
  const openRuns = new Int32Array(draft.classes.size);
  let mask = 0;
  for (const event of sortedEvents(draft)) {
    const index = classOf(event);
    openRuns[index]! += isBeginning(event) ? 1 : -1;
    mask = openRuns[index]! > 0 ? mask | (1 << index) : mask & ~(1 << index);
    masks.add(pointOf(event), mask);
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
  const classesOfSpace = values[starts.findLastIndex((start) => start <= SPACE)]!;
  const wrong = (bits("space", "blank") & ~classesOfSpace) | (bits("punct", "graph") & classesOfSpace);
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
    // The space is printable, whatever the source says.
    if (start > SPACE || (masks.starts[i + 1] ?? Infinity) <= SPACE) return;
    add(SPACE, mask | PRINT);
    add(SPACE + 1, mask);
  });
  return new Map(Array.from(draft.classes.keys(), (name, k) => [name, lists[k]!]));
}
