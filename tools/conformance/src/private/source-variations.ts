import { type CategoryName, findCategory, type Keyword } from "@loc/core";

const names = (count: number): string => Array.from({ length: count }, (_, i) => `"n${i}"`).join(";");

/** The least that each category needs. */
const REQUIRED: Readonly<Record<string, readonly string[]>> = {
  LC_NUMERIC: ['decimal_point ","', "grouping 3"],
  LC_TIME: [
    ...[`abday ${names(7)}`, `day ${names(7)}`, `abmon ${names(12)}`, `mon ${names(12)}`],
    ...['am_pm "am";"pm"', 'd_t_fmt "%F %T"', 'd_fmt "%F"', 't_fmt "%T"'],
  ],
  LC_MONETARY: ["mon_grouping 3"],
  LC_MESSAGES: ['yesexpr "^j"', 'noexpr "^n"'],
  LC_PAPER: ["height 100", "width 50"],
  LC_NAME: ['name_fmt "%f"'],
  LC_ADDRESS: ['postal_fmt "%f"'],
  LC_TELEPHONE: ['tel_int_fmt "%l"'],
  LC_MEASUREMENT: ["measurement 2"],
};

const STRINGS = ['""', '"x"', '"<U20AC>"', '"ä b"', "5", '"a";"b"'];
const INTEGERS = ["-2", "-1", "0", "1", "2", "3", "4", "5", "7", "8", "010", '"1"', "1;1"];
/** glibc takes 0 for no value, where loc refuses it. */
const NOT_ZERO = INTEGERS.filter((value) => value !== "0");
const FIELDS = [..."abcdefghlmnoprstzACFGMNST%q1", "Rf", "Rq"].map((field) => `"x%${field}"`);

const BY_TYPE: Readonly<Record<Keyword["type"], readonly string[]>> = {
  string: STRINGS,
  strings: [...[1, 2, 3, 6, 7, 8, 11, 12, 13].map(names), "1"],
  integer: INTEGERS,
  char: INTEGERS,
  integers: [],
  grouping: [
    "-2",
    "-1",
    "0",
    "0;0",
    "3;0",
    "0;3",
    "3;-1",
    "3;-1;2",
    "-1;-1",
    "3;2;",
    "3 ; 2",
    "126",
    "127",
    '"3"',
  ],
};

const era = (...entries: string[]): string => entries.map((entry) => `"${entry}"`).join(";");

/** Where a keyword has rules of its own. The codes are real ones, since only glibc has the ISO lists. */
const BY_KEYWORD: Readonly<Record<string, readonly string[]>> = {
  int_curr_symbol: ['""', '"EUR "', '"EUR"', '"EURO "', "5"],
  p_sign_posn: [...INTEGERS, "127"],
  first_weekday: NOT_ZERO,
  first_workday: NOT_ZERO,
  cal_direction: NOT_ZERO,
  am_pm: ['"";""', '"a";""', names(1), names(3)],
  // glibc swallows the line end after these, and so needs another.
  alt_digits: [1, 2, 100, 101].map((count) => `${names(count)}\n`),
  week: ["7;19971130;4", "7;19971201;1", "7;19971130", "7", '"7"'],
  era: [
    era("+:1:2019/05/01:+*:name:%EC%Ey", "-:1:-0001/12/31:-*:before:%Ey"),
    `${era("+:1:2019/05/01:+*:new:%Ey")}\nera ${era("+:1:1989/01/08:2019/04/30:old:%Ey")}`,
    ...["", "x", "*:1:2019/05/01:+*:n:%Ey", "+:1:2019/13/01:+*:n:%Ey", "+:1:2019/05/01:+*:n"].map((entry) =>
      era(entry),
    ),
  ],
  yesexpr: ['""', '"^[yY]"', '"("', '"[a"'],
  name_fmt: [...STRINGS, ...FIELDS],
  postal_fmt: [...STRINGS, ...FIELDS],
  tel_int_fmt: [...STRINGS, ...FIELDS],
  tel_dom_fmt: [...STRINGS, ...FIELDS],
  name_mr: [
    '"a\\"b\\\\c\\<d>\\q"',
    '"a\\\n  b"',
    '"<U00e4><U000000E4>"',
    '"<U41>"',
    '"a<b"',
    '"open',
    '"a" # note',
    "word",
  ],
  country_num: ["0", "004", "276", "1000", "-1", '"276"'],
  lang_ab: ['""', '"de"', '"deu"', '"DE"'],
  lang_term: ['""', '"deu"', '"de"'],
  lang_lib: ['""', '"ger"'],
  category: [
    ...["posix:1993", "i18n:2004", "i18n:2012", "x"].map((standard) => `"${standard}";LC_PAPER`),
    ...['"i18n:2012";LC_ALL', '"i18n:2012"', '"i18n:2012";LC_CTYPE\ncategory "i18n:2004";LC_TIME'],
  ],
};

/** Sections that differ from the least one in a keyword: it is left out, or has one of many values. */
export function* sourceVariations(category: CategoryName): Generator<string> {
  const section = (lines: readonly string[]): string => [category, ...lines, `END ${category}\n`].join("\n");
  const required = REQUIRED[category] ?? [];
  yield section(required);
  yield section([...required, 'nonesuch "x"']);
  yield section(['copy "de_DE"', ...required.slice(0, 1)]);
  for (const [name, keyword] of Object.entries(findCategory(category)!.keywords!)) {
    const others = required.filter((line) => !line.startsWith(`${name} `));
    // Without mon_grouping, glibc writes a list that has no end.
    if (others.length < required.length && name !== "mon_grouping") yield section(others);
    for (const value of BY_KEYWORD[name] ?? BY_TYPE[keyword!.type])
      yield section([...others, `${name} ${value}`]);
  }
}
