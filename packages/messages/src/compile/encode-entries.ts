import { decodeUtf8 } from "../charset.ts";
import { CHARSET_NAME, type Charset } from "../catalog/declared-charset.ts";
import { splitMacros } from "../catalog/format-macros.ts";
import { type Entry, isCFormat } from "../catalog/po/parse-entry.ts";
import { bytesOfRun, decodeRaw, RAW_RUNS } from "../catalog/po/raw-bytes.ts";
import type { MoMessage, MoString } from "./write-mo.ts";

const encoder = /* @__PURE__ */ new TextEncoder();

/** Raw bytes as they are, and the rest as UTF-8. */
function toBytes(text: string): Uint8Array {
  if (text.search(RAW_RUNS) < 0) return encoder.encode(text);
  const bytes = new Uint8Array(3 * text.length);
  let [read, length] = [0, 0];
  for (const { 0: run, index } of text.matchAll(RAW_RUNS)) {
    length += encoder.encodeInto(text.slice(read, index), bytes.subarray(length)).written;
    bytes.set(bytesOfRun(run), length);
    length += run.length;
    read = index + run.length;
  }
  return bytes.slice(0, length + encoder.encodeInto(text.slice(read), bytes.subarray(length)).written);
}

/** `parts` are as `splitMacros` gives them. */
function toMoString(parts: readonly string[]): MoString {
  return { runs: parts.filter((_, i) => i % 2 === 0).map(toBytes), macros: parts.filter((_, i) => i % 2) };
}

/** Every text of an entry. */
export function textsOf({ key, plural, forms }: Entry): string[] {
  return [key, plural ?? "", ...forms];
}

/**
 * Whether the entries hold characters that their header's charset would misread: those of a file that was saved as
 * Unicode, or of a template whose charset was never filled in.
 */
export function needsNewCharset(entries: readonly Entry[], { id }: Charset): boolean {
  const isUnicode = (text: string): boolean => /[^\0-\x7F]/.test(text.replace(RAW_RUNS, ""));
  return id !== "UTF8" && entries.some((entry) => textsOf(entry).some(isUnicode));
}

/** An entry in UTF-8, and a header that says so. */
export function toUtf8(entry: Entry, { decode = decodeUtf8 }: Charset): Entry {
  const [key, plural, ...forms] = textsOf(entry).map((text) => decodeRaw(text, decode, (run) => run));
  if (!key) forms[0] = forms[0]!.replace(CHARSET_NAME, "UTF-8");
  return { ...entry, key: key!, plural: entry.plural && plural, forms };
}

/** Joins texts that `splitMacros` has split, with a NUL after each. */
function joinTexts(texts: readonly (readonly string[])[]): string[] {
  const parts = [""];
  for (const [first, ...rest] of texts) {
    parts[parts.length - 1] += first!;
    for (const part of rest) parts.push(part);
    parts[parts.length - 1] += "\0";
  }
  return parts;
}

/** An entry as a `.mo` file holds it, with the bytes that the `.po` file had. */
export function encodeEntry(entry: Entry): MoMessage {
  const { key, plural } = entry;
  const split = isCFormat(entry) ? splitMacros : (text: string) => [text];
  // A look-up ignores the plural, so its macros stay as text.
  const originals = plural === undefined ? [split(key, false)] : [split(key, false), [plural]];
  // As in msgfmt, a new template alone must not change the output.
  const forms = key ? entry.forms : [entry.forms[0]!.replace(/^POT-Creation-Date:.*\n?/m, "")];
  const translations = forms.map((form) => split(form, true));
  return [toMoString(joinTexts(originals)), toMoString(joinTexts(translations))];
}
