import type { ByteList, ByteString } from "../byte-list.ts";
import { isDigit, writeCount } from "./key.ts";

// The rules are those of the chapter "Version sort ordering" in the manual of GNU coreutils. No locale changes them.

/** These come first, and then the other names that begin with a dot. */
const FIRST_NAMES = ["", ".", ".."];
const EXTENSION = /^[A-Za-z~][A-Za-z\d~]*$/;

/** The end of a text's non-digits. Only `~` sorts before it. */
const END = 1;
const RANKS = new Uint8Array(256);
let rank = END;
for (const kind of [/[A-Za-z]/, /[^A-Za-z\d~]/]) {
  for (let byte = 0; byte < 256; byte++) if (kind.test(String.fromCharCode(byte))) RANKS[byte] = ++rank;
}

/** Writes non-digits and a number in turn. A missing number is 0. */
function writeVersion(text: ByteString, key: ByteList): void {
  let at = 0;
  do {
    for (; at < text.length && !isDigit(text, at); at++) key.push(RANKS[text.charCodeAt(at)]!);
    key.push(END);
    while (text.charAt(at) === "0") at++;
    const start = at;
    while (isDigit(text, at)) at++;
    writeCount(at - start, key);
    key.pushString(text.slice(start, at));
  } while (at < text.length);
  key.push(END);
}

function withoutExtensions(text: ByteString): ByteString {
  let end = text.length;
  while (end > 0) {
    const dot = text.lastIndexOf(".", end - 1);
    if (dot < 0 || !EXTENSION.test(text.slice(dot + 1, end))) break;
    end = dot;
  }
  return text.slice(0, end);
}

/** The order of `-V`. Extensions such as `.tar.gz` only break ties. */
export function writeVersionKey(text: ByteString, key: ByteList): void {
  if (FIRST_NAMES.includes(text)) return key.push(FIRST_NAMES.indexOf(text));
  key.push(FIRST_NAMES.length + (text[0] === "." ? 0 : 1));
  writeVersion(withoutExtensions(text), key);
  writeVersion(text, key);
}
