// `@loc/core/text` is for the packages that read files. It is an entry of its own so that others do not load it.
import { LocaleError, MAX_FILE_SIZE, quote } from "@loc/core";

const MOST_INVALID = 1_000_000;

/** How {@link decodeText} reads a file. */
export interface DecodeTextOptions {
  /** The name for error messages. */
  readonly file?: string;
  /** Asked first when the bytes have no Unicode mark: decodes them by a charset that they declare, if they do. */
  readonly declared?: (bytes: Uint8Array) => string | undefined;
  /**
   * Makes each byte that is not UTF-8 a lone surrogate, U+DC80 to U+DCFF, instead of an error. It is for formats in
   * whose comments any bytes may stand: their parsers must refuse such a surrogate elsewhere.
   */
  readonly keepInvalid?: boolean;
  /** Leaves a carriage return that no newline follows, unless the text has no newline at all. */
  readonly keepReturns?: boolean;
}

/** The encoding that a byte-order mark shows, or that the NULs beside ASCII letters do. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0 && b === 0 && d) || (a && c === 0 && d === 0)) return "UTF-32";
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return "UTF-16LE";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return "UTF-16BE";
  return a === 0xef && b === 0xbb && c === 0xbf ? "UTF-8" : undefined;
}

/** The text of `bytes`, less a last character that is cut short if `stream`. `undefined` if they are invalid. */
function tryDecode(bytes: Uint8Array, encoding: string, stream = false): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

/** UTF-8's sequences of several bytes: their first bytes, and the code points that are not too small or large for each. */
const SEQUENCES = [
  { length: 2, leads: [0xc2, 0xdf], points: [0x80, 0x7ff] },
  { length: 3, leads: [0xe0, 0xef], points: [0x800, 0xffff] },
  { length: 4, leads: [0xf0, 0xf4], points: [0x10000, 0x10ffff] },
] as const;
const CONTINUATIONS = [0x80, 0xbf] as const;
const SURROGATES = [0xd800, 0xdfff] as const;
/** Added to a byte that is not UTF-8, it gives the lone surrogate that stands for it. */
const STRAY_BYTE_BASE = 0xdc00;

const isIn = (range: readonly [number, number], value: number): boolean =>
  value >= range[0] && value <= range[1];

/** The length of the UTF-8 character at an offset, or 0 if there is none. */
function characterLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0x80) return 1;
  const sequence = SEQUENCES.find(({ leads }) => isIn(leads, lead));
  if (!sequence) return 0;
  // The lead byte has the code point's highest bits after its marker, and each further byte six more.
  let point = lead & (0x7f >> sequence.length);
  for (let i = 1; i < sequence.length; i++) {
    const byte = bytes[at + i] ?? 0;
    if (!isIn(CONTINUATIONS, byte)) return 0;
    point = (point << 6) | (byte & 0x3f);
  }
  return isIn(sequence.points, point) && !isIn(SURROGATES, point) ? sequence.length : 0;
}

function decodeKeepingInvalid(bytes: Uint8Array): string | undefined {
  const decoder = new TextDecoder("UTF-8", { ignoreBOM: true });
  let text = "";
  let start = 0;
  let invalid = 0;
  for (let at = 0; at < bytes.length;) {
    const length = characterLength(bytes, at);
    if (!length) {
      // So many are no comments. They stay errors, which keeps a binary file from taking long.
      if (++invalid > MOST_INVALID) return undefined;
      text += decoder.decode(bytes.subarray(start, at)) + String.fromCharCode(STRAY_BYTE_BASE + bytes[at]!);
      start = at + 1;
    }
    at += length || 1;
  }
  return text + decoder.decode(bytes.subarray(start));
}

/** The encoding that a text file's first four bytes show: UTF-8, UTF-16LE or UTF-16BE. UTF-32 throws `EILSEQ`. */
export function encodingOf(start: Uint8Array, file?: string): string {
  const marked = markedEncoding(start);
  if (marked !== "UTF-32") return marked ?? "UTF-8";
  throw new LocaleError("EILSEQ", `${file ?? "The text"} is UTF-32. Save it as UTF-8.`, { file });
}

function decodeBytes(bytes: Uint8Array, { file, declared, keepInvalid }: DecodeTextOptions): string {
  const encoding = encodingOf(bytes, file);
  const text = (markedEncoding(bytes) ? undefined : declared?.(bytes)) ?? tryDecode(bytes, encoding);
  if (text !== undefined) return text;
  const lenient = keepInvalid && encoding === "UTF-8" && decodeKeepingInvalid(bytes);
  if (lenient) return lenient;

  // A decoder does not say where it failed, so search for the longest beginning that it accepts.
  let [good, bad] = [0, bytes.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    if (tryDecode(bytes.subarray(0, middle), encoding, true) === undefined) bad = middle;
    else good = middle;
  }
  const lines = tryDecode(bytes.subarray(0, good), encoding, true)!.split(/\r\n?|\n/);
  const [line, column] = [lines.length, lines.at(-1)!.length + 1];
  const place = file ? `${file}:${line}:${column}` : `Line ${line}, column ${column}`;
  throw new LocaleError("EILSEQ", `${place}: the text is not valid ${encoding}. Save it as UTF-8.`, {
    file,
    line,
    column,
  });
}

/**
 * Reads a text file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending.
 * The result has no mark, and its lines end in `\n`. Other bytes throw `EILSEQ` with their line and column.
 */
export function decodeText(input: string | Uint8Array, options: DecodeTextOptions = {}): string {
  if (typeof input !== "string" && input?.BYTES_PER_ELEMENT !== 1) {
    throw new LocaleError(
      "EINVAL",
      `Pass a file's contents as a string or a Uint8Array, not ${quote(input)}.`,
    );
  }
  const { file } = options;
  if (input.length > MAX_FILE_SIZE) {
    throw new LocaleError("E2BIG", `${file ?? "The text"} is over 256 MiB, the most that loc reads.`, {
      file,
    });
  }
  const text = typeof input === "string" ? input : decodeBytes(input, options);
  const lineEnd = options.keepReturns && text.includes("\n") ? /\r\n/g : /\r\n?/g;
  return text.replace(/^\uFEFF/, "").replace(lineEnd, "\n");
}
