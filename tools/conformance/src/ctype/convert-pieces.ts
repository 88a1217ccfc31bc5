import { LocaleError } from "@loc/core";
import type { ConversionOptions } from "@loc/ctype/codesets";
import { openConverter } from "@loc/ctype/internal/convert/stream/convert-stream";

/** What `convertStream` gives for the pieces, and the offset of its error. Suites cannot wait for the stream itself. */
export function convertPieces(
  pieces: readonly Uint8Array[],
  options: ConversionOptions,
): { output: Buffer; offset?: number } {
  const converter = openConverter(options);
  const outputs: Uint8Array[] = [];
  try {
    for (const [i, piece] of pieces.entries())
      for (const output of converter.push(piece, i === pieces.length - 1)) outputs.push(output);
  } catch (error) {
    if (!(error instanceof LocaleError && error.code === "EILSEQ")) throw error;
    return { output: Buffer.concat(outputs), offset: error.offset };
  }
  return { output: Buffer.concat(outputs) };
}
