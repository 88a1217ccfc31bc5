import type { ByteString } from "../byte-list.ts";
import type { KeyDefinition } from "../key-definition.ts";

/** The offset of the first byte from `start` on that is no blank. */
export function skipBlanks(text: ByteString, start: number, blank: Uint8Array): number {
  let at = start;
  while (at < text.length && blank[text.charCodeAt(at)] === 1) at++;
  return at;
}

/** Makes the function that cuts a key out of a line. With no separator, a field begins with the blanks before it. */
export function createCutter(
  { start, end }: KeyDefinition,
  separator: ByteString | undefined,
  blank: Uint8Array,
): (line: ByteString) => ByteString {
  function endOfField(line: ByteString, from: number): number {
    if (separator) {
      const at = line.indexOf(separator, from);
      return at < 0 ? line.length : at;
    }
    let at = skipBlanks(line, from, blank);
    while (at < line.length && blank[line.charCodeAt(at)] === 0) at++;
    return at;
  }

  function startOfField(line: ByteString, field: number): number {
    let at = 0;
    for (let i = 1; i < field && at < line.length; i++) at = endOfField(line, at) + (separator ? 1 : 0);
    return at;
  }

  return (line) => {
    let from = startOfField(line, start.field);
    if (start.skipsBlanks) from = skipBlanks(line, from, blank);
    let to = end ? startOfField(line, end.field) : line.length;
    if (end?.offset) to = (end.skipsBlanks ? skipBlanks(line, to, blank) : to) + end.offset;
    else if (end) to = endOfField(line, to);
    return line.slice(from + start.offset - 1, to);
  };
}
