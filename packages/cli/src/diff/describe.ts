import type { Difference } from "@loc/releases";
import type { LineDifference } from "./lines.ts";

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

/** What changed, in one line. */
export function describe(difference: Difference | LineDifference): string {
  const { from, to, example = [], count } = difference;
  const [a, b] = example.map(showText);
  const change = b
    ? [from, to].map((sign) => `${a} ${SIGNS[Number(sign) + 1]} ${b}`).join(" -> ")
    : `${showValue(from)} -> ${showValue(to)}`;
  if ("lines" in difference) return `line${b ? "s" : ""} ${difference.lines.join(" and ")}: ${change}`;
  if (count)
    return `${counted(count, "character")}, ${count > 1 ? "first " : ""}${codePoints(example[0]!)}: ${change}`;
  return /[^ -~]/.test(example.join("")) ? `${change}  (${example.map(codePoints).join(", ")})` : change;
}
