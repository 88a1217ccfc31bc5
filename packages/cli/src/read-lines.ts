import { encodingOf } from "@loc/core/text";
import { isAnInput, STDOUT } from "./files/identity.ts";
import { inputName, readBytes, readChunks } from "./input.ts";

/** In characters. */
const LONGEST_LINE = 1 << 24;

/** The text of a file as it comes, in the encoding that its first bytes show. Bad bytes become U+FFFD. */
async function* readText(path: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let start = Buffer.alloc(0);
  const begin = (): string =>
    (decoder = new TextDecoder(encodingOf(start, inputName(path)))).decode(start, { stream: true });
  // A file that is standard output too would never end.
  const chunks = isAnInput(STDOUT, [path]) ? [await readBytes(path)] : readChunks(path);
  for await (const chunk of chunks) {
    if (decoder) yield decoder.decode(chunk, { stream: true });
    // One short line is enough to tell, and whoever typed it waits for the answer.
    else if ((start = Buffer.concat([start, chunk])).length >= 4 || start.at(-1) === 0x0a) yield begin();
  }
  yield (decoder ? "" : begin()) + decoder!.decode();
}

/**
 * The lines of a text file, or of standard input for `-`, in batches as they come. The file may be UTF-8 or UTF-16,
 * with any line ending. A byte that is not valid there becomes U+FFFD, for the command to refuse with its line.
 */
export async function* readLines(path: string): AsyncGenerator<string[]> {
  let [rest, afterReturn] = ["", false];
  for await (const text of readText(path)) {
    if (!text) continue;
    const lines = text.slice(Number(afterReturn && text[0] === "\n")).split(/\r\n?|\n/);
    afterReturn = text.endsWith("\r");
    lines[0] = rest + lines[0];
    if (lines[0].length > LONGEST_LINE)
      throw new Error(`Cannot read ${inputName(path)}: a line is over ${LONGEST_LINE} characters long.`);
    rest = lines.pop()!;
    if (lines.length) yield lines;
  }
  if (rest) yield [rest];
}
