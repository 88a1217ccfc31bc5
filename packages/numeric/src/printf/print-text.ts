import { countCodePoints, padField, type Printer } from "./field.ts";

function textOf(value: unknown): string | undefined {
  if (value === undefined || typeof value === "symbol") return undefined;
  try {
    return String(value ?? "(null)");
  } catch (error) {
    // An object with no prototype has no text, nor has a list that holds one.
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** `%s`. It takes any value with a text of its own, and prints `null` as glibc prints a null pointer. */
export const printString: Printer = (value, field) => {
  const text = textOf(value);
  if (text === undefined) return undefined;
  const { precision } = field;
  return padField(
    "",
    precision < 0 ? text : [...text.slice(0, 2 * precision)].slice(0, precision).join(""),
    field,
  );
};

/** `%c`. It takes a code point, or a string of one. */
export const printCharacter: Printer = (value, field) => {
  const isPoint = typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= 0x10ffff;
  const text = isPoint ? String.fromCodePoint(value) : value;
  return typeof text === "string" && countCodePoints(text) === 1 ? padField("", text, field) : undefined;
};
