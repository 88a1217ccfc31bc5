/** What could end a line or a comment, or steer a terminal. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/u;
const TO_ESCAPE = new RegExp(`\\\\|${UNPRINTABLE.source}`, "gu");

/** A code point in at least four hexadecimal digits. */
export function hex(codePoint: number): string {
  return codePoint.toString(16).toUpperCase().padStart(4, "0");
}

const escapeWith = (prefix: string, text: string): string =>
  text.replace(TO_ESCAPE, (character) => prefix + hex(character.charCodeAt(0)));

/** Respells a name that the server quoted, so that it stays on one line: a newline makes `U&"a\000Ab"`. */
export function oneLineName(quoted: string): string {
  return quoted.replace(/"(?:[^"]|"")*"/g, (part) =>
    UNPRINTABLE.test(part) ? `U&${escapeWith("\\", part)}` : part,
  );
}

/** A string constant on one line. It reads the same whatever `standard_conforming_strings` says. */
export function literal(text: string): string {
  const escaped = escapeWith("\\u", text);
  return `${escaped === text ? "" : "E"}'${escaped.replaceAll("'", "''")}'`;
}

/** A comment of one line. */
export function comment(text: string): string {
  return `-- ${text.split(UNPRINTABLE).join(" ")}`;
}
