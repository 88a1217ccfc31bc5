import type { CtypeData, Steps, Transliteration } from "@loc/ctype";
import { countPoints, differingRanges } from "../ranges.ts";
import { ZERO } from "../steps.ts";
import type { Finding } from "./difference.ts";
import { diffValues, isEqual } from "./values.ts";

/** How a table's number for a code point is shown. */
type Show = (value: number, point: number) => Finding["from"];

const isMember: Show = (value) => value !== 0;
const mapped: Show = (value, point) => String.fromCodePoint(point + value);
const columns: Show = (value) => value;

function diffTable(keyword: string, show: Show, from = ZERO, to = ZERO): Finding[] {
  const ranges = differingRanges(from, to);
  const count = countPoints(ranges);
  if (!count) return [];
  const [point] = ranges[0]!;
  const valueIn = ({ starts, values }: Steps): Finding["from"] =>
    show(values[starts.findLastIndex((start) => start <= point)]!, point);
  return [{ keyword, from: valueIn(from), to: valueIn(to), example: [String.fromCodePoint(point)], count }];
}

/** A class or a map that one side lacks counts as empty there. */
function diffNamed(
  show: Show,
  from?: ReadonlyMap<string, Steps>,
  to?: ReadonlyMap<string, Steps>,
): Finding[] {
  const names = new Set([...(from?.keys() ?? []), ...(to?.keys() ?? [])]);
  return [...names].flatMap((name) => diffTable(name, show, from?.get(name), to?.get(name)));
}

function diffRules(from: Transliteration["rules"], to: Transliteration["rules"]): Finding[] {
  const changed = [...new Set([...from.keys(), ...to.keys()])].filter(
    (source) => !isEqual(from.get(source), to.get(source)),
  );
  const [first] = changed.sort();
  if (first === undefined) return [];
  const values = { from: from.get(first) ?? null, to: to.get(first) ?? null };
  return [{ keyword: "translit", ...values, example: [first], count: changed.length }];
}

function plainValues({ outdigits = "0123456789", transliteration }: CtypeData): object {
  const { ignored, missing } = transliteration();
  return { outdigit: outdigits, translit_ignore: ignored, default_missing: missing };
}

/** What differs in `LC_CTYPE`: for each table, how many characters and the first of them. */
export function diffCharacters(from: CtypeData, to: CtypeData): Finding[] {
  return [
    ...diffNamed(isMember, from.classes, to.classes),
    ...diffTable("toupper", mapped, from.upper, to.upper),
    ...diffTable("tolower", mapped, from.lower, to.lower),
    ...diffNamed(mapped, from.maps, to.maps),
    ...diffTable("width", columns, from.width, to.width),
    ...diffRules(from.transliteration().rules, to.transliteration().rules),
    ...diffValues(plainValues(from), plainValues(to)),
  ];
}
