import type { Random } from "../random.ts";

const WEEKDAYS = "Sun Mon Tue Wed Thu Fri Sat".split(" ");
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const UNITS = "year month fortnight week day hour minute min second sec".split(" ");
const OFFSETS = ["+0000", "-0000", "+0100", "-0330", "+05:45", "-08", "+1400"];

const two = (value: number): string => String(value).padStart(2, "0");

function anyCase(random: Random, text: string): string {
  return random.pick([text, text, text.toUpperCase(), text.toLowerCase()]);
}

/** One to three counts of units, or words such as `yesterday`. */
export function anyShift(random: Random): string {
  const items = Array.from({ length: random.pick([1, 1, 2, 3]) }, () => {
    if (!random.int(0, 4)) return random.pick(["now", "today", "yesterday", "tomorrow"]);
    const count = random.pick(["", "", "+", "-", "- "]) + random.int(0, random.pick([3, 14, 23]));
    return `${count}${random.pick([" ", " ", ""])}${random.pick(UNITS)}${random.maybe("s")}${random.maybe(" ago")}`;
  });
  return anyCase(random, items.join(" "));
}

/** Now and then its day does not exist. Its hour is one at which no zone of the suites sets its clock. */
function anyDay(random: Random): string {
  const [year, month, day] = [random.int(1995, 2060), random.int(1, 12), random.int(1, 31)];
  const seconds = random.maybe(`:${two(random.int(0, 59))}${random.pick(["", "", ".25", ",123456789"])}`);
  const time = `${two(random.int(5, 21))}:${two(random.int(0, 59))}${seconds}`;
  if (random.int(0, 2)) {
    const date = [year, two(month), two(day)].join(random.pick(["-", "-", "-", ""]));
    if (!random.int(0, 2)) return date;
    const zone = random.pick(["", "", "Z", " UTC", random.maybe(" ") + random.pick(OFFSETS)]);
    return `${date}${date.includes("-") ? random.pick("T ") : " "}${time}${zone}`;
  }
  const weekday = random.maybe(`${random.pick(WEEKDAYS)}${random.maybe(",")} `);
  const zone = random.pick([...OFFSETS, "+0100 (CET)", "GMT", "UT", "CDT", "MST", "PST", "PDT"]);
  const date = `${random.pick([day, two(day)])} ${MONTHS[month - 1]} ${random.pick([year, year, two(year % 100)])}`;
  return anyCase(random, `${weekday}${date} ${time} ${zone}`);
}

/** A text for `date -d` that does not depend on the present. */
export function anyDate(random: Random): string {
  if (!random.int(0, 9)) return `@${random.int(-2e9, 4e9)}${random.maybe(`.${random.int(0, 1e10)}`)}`;
  const text = anyDay(random);
  const shift = random.maybe(` ${anyShift(random)}`);
  // GNU date refuses `ago` after a signed count that follows a zone's name or 20240305. loc takes it.
  return /[a-z]$|^\d+$/i.test(text) && /^ [-+] ?\d+ ?[a-z]+ ago/i.test(shift) ? text : text + shift;
}
