import type { NumberField, Reader } from "./fields.ts";
import { note } from "./note.ts";
import { isSpace } from "./scanner.ts";

/** One part of a format: a UTF-16 unit of its own text, a number in ASCII digits, or anything else. */
export type Step = number | NumberField | Reader;

/** The steps of a format's own text. */
export function textSteps(text: string): Step[] {
  return Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));
}

/** Steps in the order that dates have them, as in `, 5`. Any may be missing. */
interface Group {
  /** A unit that is not white space, or -1. */
  mark: number;
  space: boolean;
  number: NumberField | undefined;
  read: Reader | undefined;
}

function toGroups(steps: readonly Step[]): Group[] {
  const groups: Group[] = [];
  for (const step of steps) {
    const isMark = typeof step === "number" && !isSpace(step);
    let last = groups.at(-1);
    if (!last || isMark || last.number || last.read) {
      last = { mark: -1, space: false, number: undefined, read: undefined };
      groups.push(last);
    }
    if (isMark) last.mark = step;
    else if (typeof step === "function") last.read = step;
    else last.space = true;
    if (typeof step === "object") last.number = step;
  }
  return groups;
}

/**
 * Reads the steps in turn. White space matches any, or none, and other text matches itself. A number may follow white
 * space, and ends where another digit could only make it too great, so `%m%d` reads 412.
 *
 * Most of a date is numbers and the marks between them. They are read right here, each unit of the text only once,
 * which takes half the time of a call for each. Even a function for "the next unit" costs a tenth.
 */
export function sequence(steps: readonly Step[]): Reader {
  const groups = toGroups(steps);
  return (scanner, findings) => {
    const zero = 0x30;
    const nine = 0x39;
    const end = -1;
    const { text } = scanner;
    const { length } = text;
    let at = scanner.offset;
    let unit = at < length ? text.charCodeAt(at) : end;
    for (let i = 0; i < groups.length; i++) {
      const { mark, space, number, read } = groups[i]!;
      if (mark >= 0) {
        if (unit !== mark) return false;
        unit = ++at < length ? text.charCodeAt(at) : end;
      }
      while (space && isSpace(unit)) unit = ++at < length ? text.charCodeAt(at) : end;
      if (number !== undefined) {
        const { least, greatest, digits } = number;
        const start = at;
        let value = 0;
        while (unit >= zero && unit <= nine && at - start < digits && value * 10 <= greatest) {
          value = (value * 10 + unit - zero) | 0;
          unit = ++at < length ? text.charCodeAt(at) : end;
        }
        if (at === start || value < least || value > greatest) return false;
        note(findings, number.fact, value);
      } else if (read !== undefined) {
        scanner.offset = at;
        if (!read(scanner, findings)) return false;
        at = scanner.offset;
        unit = at < length ? text.charCodeAt(at) : end;
      }
    }
    scanner.offset = at;
    return true;
  };
}
