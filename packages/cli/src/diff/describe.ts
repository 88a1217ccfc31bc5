import { printable } from "../report.ts";
import { type Change, isDoubt } from "./change.ts";

const LONGEST_TEXT = 200;
const SIGNS = ["<", "=", ">"];

const hex = (character: string): string =>
  character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");

/** A text in quotes. What cannot be seen, or told from a space, is written as locale sources write it. */
function showText(text: string): string {
  const characters = [...text];
  const shown = characters
    .slice(0, LONGEST_TEXT)
    .join("")
    .replace(/(?! )[\p{C}\p{Z}]|^\p{M}/gu, (found) => `<U${hex(found)}>`);
  return `"${shown}"${characters.length > LONGEST_TEXT ? "..." : ""}`;
}

function showValue(value: unknown): string {
  if (typeof value === "string") return showText(value);
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return value.length ? value.map(showValue).join(";") : "none";
  return value === null ? "none" : typeof value === "object" ? JSON.stringify(value) : String(value);
}

const codePoints = (text: string): string => Array.from(text, (character) => `U+${hex(character)}`).join(" ");

/** "1 locale", "2 locales". */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The first names, and how many more there are. */
export function listNames(names: readonly string[], most = 20): string {
  return names.length > most
    ? `${names.slice(0, most).join(" ")} and ${names.length - most} more`
    : names.join(" ");
}

/** Both values, or for an order, how each side compares the two texts. */
function showSides({ from, to, example = [] }: Change): string {
  const [a, b] = example.map(showText);
  if (!b) return `${showValue(from)} -> ${showValue(to)}`;
  return [from, to].map((sign) => `${a} ${SIGNS[Number(sign) + 1]} ${b}`).join(" -> ");
}

/** What changed, in one line. */
export function describe(change: Change): string {
  const { example, count, lines, reason } = change;
  if (reason && !example) return `${isDoubt(change) ? "may differ" : "changed"}: ${printable(reason)}`;
  const sides = showSides(change);
  if (lines) return `${lines.length > 1 ? "lines" : "line"} ${lines.join(" and ")}: ${sides}`;
  if (count)
    return `${counted(count, "character")}, ${count > 1 ? "first " : ""}${codePoints(example![0]!)}: ${sides}`;
  const isAscii = !example || /^[ -~]*$/.test(example.join(""));
  return isAscii ? sides : `${sides}  (${example.map(codePoints).join(", ")})`;
}
