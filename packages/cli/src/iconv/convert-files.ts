import { CODESET, LC_CTYPE, LocaleError, nl_langinfo } from "@loc/core";
import { type ConversionError, convertStream } from "@loc/ctype/codesets";
import { isAnInput, STDOUT } from "../files/identity.ts";
import { inputName } from "../input.ts";
import { loadCategory } from "../load-category.ts";
import { writeBytes } from "../output.ts";
import { reportError } from "../report.ts";
import { adviceFor } from "./advice.ts";
import { readPieces } from "./read-pieces.ts";

/** What `loc iconv` is asked to do. */
export interface IconvFlags {
  readonly fromCode?: string;
  readonly toCode?: string;
  readonly c?: boolean;
  readonly output?: string;
}

/** Each file is a stream of its own, with its own offsets and byte-order mark. */
async function* convertFile(
  path: string,
  { fromCode, toCode = "", c }: IconvFlags,
): AsyncGenerator<Uint8Array> {
  const name = inputName(path);
  let omission: LocaleError | undefined;
  let isEmpty = true;
  const to = c ? `${toCode}//IGNORE` : toCode;
  try {
    for await (const bytes of convertStream(readPieces(path), {
      from: fromCode,
      to,
      reuseBuffer: true,
      onOmit: (error) => (omission = error),
    })) {
      isEmpty = false;
      yield bytes;
    }
  } catch (cause) {
    if (!(cause instanceof LocaleError)) throw cause;
    if (cause.reason === "unknown-codeset")
      throw new Error(`${cause.problem} "loc iconv -l" lists the codesets.`, { cause });
    if (cause.code !== "EILSEQ") throw cause;
    const advice = adviceFor(cause as ConversionError);
    throw new LocaleError("EILSEQ", `${name}: ${cause.message} ${advice}`, { cause });
  }
  // As in glibc, -c fails only if it leaves nothing.
  if (omission && (!c || isEmpty))
    reportError(
      `${name}: ${omission.message} Omitted that, and ${isEmpty ? "all the rest" : "any like it"}.`,
    );
}

async function* convertAll(paths: readonly string[], flags: IconvFlags): AsyncGenerator<Uint8Array> {
  for (const path of paths) yield* convertFile(path, flags);
}

/** Converts files to standard output, or to a file that changes only if all of them convert. */
export async function convertFiles(paths: readonly string[], flags: IconvFlags): Promise<void> {
  // A locale's data has the rules, and says which edition of GB18030 it means.
  if (/\/.*TRANSLIT/i.test(flags.toCode ?? "") || nl_langinfo(CODESET) === "GB18030")
    await loadCategory(LC_CTYPE);
  const output = flags.output === "-" ? undefined : flags.output;
  if (output !== undefined || isAnInput(STDOUT, paths)) {
    const { writeInPlace } = await import("../write-in-place.ts");
    return writeInPlace(output, convertAll(paths, flags), { inputs: paths });
  }
  for (const path of paths) {
    try {
      for await (const bytes of convertFile(path, flags)) await writeBytes(bytes);
    } catch (error) {
      // As in glibc, a file that cannot be opened does not keep the others from being converted.
      const { syscall } = ((error as Error).cause ?? {}) as NodeJS.ErrnoException;
      if (syscall !== "open") throw error;
      reportError(error);
    }
  }
}
