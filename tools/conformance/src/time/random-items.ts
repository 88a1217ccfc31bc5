// Texts for `date -d`, from the items of GNU's manual and from near misses of them.
import type { Random } from "../random.ts";

const words = (text: string): string[] => text.split(" ");

const MONTHS = words(
  "January February March April May June July August September October November December Sept Sept. june.",
);
const WEEKDAYS = words(
  "Sunday Monday Tuesday Wednesday Thursday Friday Saturday Tues Wednes Thur Thurs Tues.",
);
const ORDINALS = words(
  "last last this next next first third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth second",
);
const UNITS = words("year month fortnight week day day hour minute min second sec");
const MERIDIANS = words("am pm am pm a.m. p.m. a.m");
const ZONES = words(
  "SST HAST HST AKST PST MST CST EST AST CLT NST ART BRT GMT UT UTC WET CET MET MEZ WAT CAT EET SAST EAT MSK IST " +
    "SGT JST KST GST NZST HADT AKDT PDT MDT CDT EDT ADT CLST NDT BRST BST WEST CEST MEST MESZ EEST MSD NZDT " +
    "AEST AEDT HKT U.T.C. e.s.t Z. A B C D E F G H I K L M N O P Q R S T U V W X Y Z",
);
const PREFIXES = [
  ...["Europe/Paris", "America/Los_Angeles", ":Asia/Tokyo", "UTC0", "", "<+0330>-3:30"],
  "/usr/share/zoneinfo/Australia/Sydney",
];
const STRAYS = words(", : / @ - + . ( ) (note) (a(b)c) ago hence DST T soon of at 1.5 @5 -1 +0100 , - (x)");

/** What a date can be about. */
export interface Setting {
  /** The local zone's own abbreviations. */
  readonly names: readonly string[];
  /** Days on which its clocks were set, as year, month and day. */
  readonly changes: readonly (readonly [number, number, number])[];
  /** Whether they are set within a day of the present. */
  readonly isChangeNear: boolean;
}

type Maker = (random: Random, setting: Setting) => string;

const two = (value: number): string => String(value).padStart(2, "0");
const rarely = (random: Random): boolean => random.int(0, 11) === 0;
const padded = (random: Random, value: number): string => random.pick([two(value), two(value), `${value}`]);

function shortened(random: Random, name: string): string {
  return random.pick([name, name.slice(0, 3), name.slice(0, 3), `${name.slice(0, 3)}.`]);
}

function anyDay(random: Random, { changes }: Setting): readonly [number, number, number] {
  if (changes.length && random.int(0, 2) === 0) {
    const [year, month, day] = random.pick(changes);
    return [year, month, day + random.pick([0, 0, -1, 1])];
  }
  return [
    random.int(1975, 2060),
    random.int(1, rarely(random) ? 13 : 12),
    random.int(rarely(random) ? 0 : 1, 31),
  ];
}

const calendarDate: Maker = (random, setting) => {
  const [fullYear, monthNumber, dayNumber] = anyDay(random, setting);
  const year = rarely(random)
    ? random.pick(["5", "020", "0099", "12345"])
    : random.pick([fullYear, fullYear, two(fullYear % 100)]);
  const [month, day] = [padded(random, monthNumber), padded(random, dayNumber)];
  const name = shortened(random, MONTHS[monthNumber - 1]!);
  return random.pick([
    ...[`${year}-${month}-${day}`, `${year}-${month}-${day}`, `${year}${two(monthNumber)}${two(dayNumber)}`],
    ...[`${month}/${day}/${year}`, `${year}/${month}/${day}`, `${month}/${day}`],
    ...[`${day} ${name} ${year}`, `${day}-${name}-${year}`, `${day}${name}${year}`, `${day} ${name}`],
    ...[`${name} ${day}, ${year}`, `${name} ${day} ${year}`, `${name}-${day}-${year}`, `${name} ${day}`],
    `${random.pick(MONTHS)} ${day}`,
  ]);
};

function offset(random: Random): string {
  const hours = random.int(0, rarely(random) ? 26 : 13);
  const minutes = two(random.pick([0, 0, 30, 45, 99]));
  const forms = [
    `${hours}`,
    two(hours),
    two(hours) + minutes,
    hours + minutes,
    `${padded(random, hours)}:${minutes}`,
  ];
  return random.pick(["+", "-", "+", "-", "- "]) + random.pick(forms);
}

function clock(random: Random, greatestHour: number): string {
  const hour = random.pick([random.int(0, 3), random.int(0, greatestHour), random.int(1, greatestHour - 1)]);
  const sixtieths = (): string => padded(random, random.int(0, rarely(random) ? 61 : 59));
  const fraction = random.pick(["", "", "", ".5", ",25", ".1234567891"]);
  return `${padded(random, hour)}:${sixtieths()}${random.maybe(`:${sixtieths()}${fraction}`)}`;
}

const timeOfDay: Maker = (random) => {
  const space = random.maybe(" ");
  return random.pick([
    ...[clock(random, 24), clock(random, 24), clock(random, 24) + space + offset(random)],
    random.pick([clock(random, 13), random.int(0, 13)]) + space + random.pick(MERIDIANS),
    random.pick([
      `${random.int(0, 24)}${space}${offset(random)}`,
      `${random.int(0, 24)}${two(random.int(0, 60))}`,
    ]),
  ]);
};

const combined: Maker = (random, setting) => {
  const [year, month, day] = anyDay(random, setting);
  const time = rarely(random) ? two(random.int(0, 23)) : clock(random, 24);
  return `${year}-${two(month)}-${two(day)}${random.pick("TT ")}${time}${random.pick(["", "Z", offset(random)])}`;
};

const zone: Maker = (random, { names }) =>
  random.pick([random.pick(ZONES), random.pick(names), "UTC"]) +
  random.pick(["", "", "", "", " DST", offset(random)]);

const weekday: Maker = (random) =>
  random.pick(["", "", `${random.pick(ORDINALS)} `, `${random.pick(ORDINALS)} `, `${random.int(0, 30)} `]) +
  shortened(random, random.pick(WEEKDAYS)) +
  random.pick(["", "", "", ","]);

const relative: Maker = (random) => {
  if (random.int(0, 4) === 0) return random.pick(["now", "today", "yesterday", "tomorrow"]);
  const number = random.pick(["", "", "+", "-", "- "]) + random.int(0, random.pick([1, 3, 14, 200]));
  const count = rarely(random)
    ? `${number}.75`
    : random.pick([number, number, number, random.pick(ORDINALS), ""]);
  return `${count} ${random.pick(UNITS)}${random.maybe("s")}${random.pick(["", "", "", " ago", " ago", " hence"])}`;
};

const pureNumber: Maker = (random) => String(random.int(0, random.pick([24, 99, 2100, 2100, 991_231])));
const stray: Maker = (random) => random.pick(STRAYS);

/** Each kind of item, and how many dates in a hundred have one. */
const SHARES: readonly [Maker, number][] = [
  [calendarDate, 45],
  [timeOfDay, 45],
  [combined, 12],
  [zone, 30],
  [weekday, 30],
  [relative, 50],
  [relative, 20],
  [pureNumber, 10],
  [stray, 10],
];

/** Any items in any order, or seconds since 1970. GNU date refuses about two in five. */
export function anyItems(random: Random, setting: Setting): string {
  const prefix = rarely(random) ? `TZ="${random.pick(PREFIXES)}"${random.maybe(" ")}` : "";
  if (random.int(0, 49) === 0)
    return `${prefix}@${random.int(-2e9, 4e9)}${random.maybe(`${random.pick(".,")}${random.int(0, 1e11)}`)}`;
  const items = SHARES.filter(([, share]) => random.int(0, 99) < share).map(([make]) =>
    make(random, setting),
  );
  const ordered = random.pick([items, random.sample(items, items.length)]);
  const text = ordered.map((item) => item + random.pick([" ", " ", " ", " ", " ", " ", "\t ", ""])).join("");
  return prefix + random.pick([text, text, text.toUpperCase(), text.toLowerCase()]);
}
