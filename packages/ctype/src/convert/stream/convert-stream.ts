import { expectOptions, LocaleError, type LocaleLike, quote } from "@loc/core";
import { expectBytes, NO_BYTES } from "../bytes.ts";
import type { ConversionError } from "./conversion-error.ts";
import { Converter } from "./converter.ts";
import { LONGEST_PIECE } from "./shortcuts.ts";
import { readTarget, splitName } from "./target.ts";

/** What `convertStream` converts between. */
export interface ConversionOptions {
  /** The codeset of the input, by default the locale's. */
  readonly from?: string;
  /** The codeset of the output, by default the locale's. `//TRANSLIT` and `//IGNORE` may follow it. */
  readonly to?: string;
  /** Has the default codeset, and the rules for `//TRANSLIT`. */
  readonly locale?: LocaleLike;
  /** Is told of the first thing that `//IGNORE` omits. */
  readonly onOmit?: (error: ConversionError) => void;
  /** Lets each result be overwritten once the next is asked for. That is faster, but unsafe for a Node stream. */
  readonly reuseBuffer?: boolean;
}

type Pieces = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Makes the converter that the options ask for. Tests choose the length from which it takes the tuned path. */
export function openConverter(options: ConversionOptions | undefined, tunedFrom?: number): Converter {
  expectOptions(options);
  const { from = "", to = "", locale, onOmit, reuseBuffer } = options ?? {};
  if (onOmit !== undefined && typeof onOmit !== "function")
    throw new LocaleError("EINVAL", `Pass a function as onOmit, not ${quote(onOmit)}.`);
  // As in glibc, a suffix counts only on the output's codeset.
  return new Converter(splitName(from, locale)[0], readTarget(to, locale), {
    onOmit,
    reuseBuffer,
    tunedFrom,
  });
}

async function* pump(pieces: Pieces, converter: Converter): AsyncGenerator<Uint8Array> {
  for await (const piece of pieces) {
    expectBytes(piece);
    // Large pieces are cut, so that memory stays the same whatever the input.
    for (let at = 0; at < piece.length; at += LONGEST_PIECE)
      yield* converter.push(piece.subarray(at, at + LONGEST_PIECE), false);
  }
  yield* converter.push(NO_BYTES, true);
}

/**
 * Converts pieces of bytes as `iconv` does. At a fault it yields all that came before, and then throws a
 * {@link ConversionError}. Bad options throw at once. A piece's buffer may be filled again once the next is asked for.
 *
 * @example pipeline(convertStream(process.stdin, { from: "CP1252", to: "UTF-8" }), process.stdout)
 */
export function convertStream(pieces: Pieces, options?: ConversionOptions): AsyncGenerator<Uint8Array> {
  const source = Object(pieces) as object;
  if (ArrayBuffer.isView(source) || !(Symbol.asyncIterator in source || Symbol.iterator in source))
    throw new LocaleError(
      "EINVAL",
      `Pass a stream or a list of Uint8Arrays as the input, not ${quote(pieces)}.`,
    );
  return pump(pieces, openConverter(options));
}
