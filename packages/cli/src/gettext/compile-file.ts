import { compileCatalog, type CompiledCatalog } from "@loc/messages/compile";
import { formatArguments } from "@loc/numeric";
import { refuseSourceAsOutput } from "../files/identity.ts";
import { inputName, readBytes } from "../input.ts";
import { writeBytes } from "../output.ts";
import { printable, warn, writeError } from "../report.ts";
import { writeAtomically } from "../write-atomically.ts";

/** The options of `loc msgfmt`. */
export interface MsgfmtOptions {
  readonly outputFile: string;
  readonly check?: boolean;
  readonly checkFormat?: boolean;
  readonly checkHeader?: boolean;
  readonly statistics?: boolean;
  readonly verbose?: boolean;
  readonly useFuzzy?: boolean;
  readonly endianness: "little" | "big";
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** In the words of GNU's msgfmt, which scripts read. */
function statistics({ translated, fuzzy, untranslated }: CompiledCatalog): string {
  const parts = [
    counted(translated, "translated message"),
    fuzzy && counted(fuzzy, "fuzzy translation"),
    untranslated && counted(untranslated, "untranslated message"),
  ];
  return `${parts.filter(Boolean).join(", ")}.`;
}

/** Compiles a `.po` file and reports its faults. After an error nothing is written. */
export async function compileFile(input: string, options: MsgfmtOptions): Promise<void> {
  const { outputFile, check, checkFormat, checkHeader, useFuzzy, endianness, verbose } = options;
  refuseSourceAsOutput(input, outputFile, "Name a .mo file.");
  const file = inputName(input);
  const compiled = compileCatalog(await readBytes(input), {
    file,
    useFuzzy,
    bigEndian: endianness === "big",
    check: check || checkHeader,
    checkFormat: Boolean(check || checkFormat),
    formatArguments,
  });

  const { mo, faults } = compiled;
  const lines = faults.map(
    ({ line, severity, message }) =>
      `${file}:${line}: ${severity === "warning" ? "warning: " : ""}${message}.`,
  );
  if (options.statistics || verbose)
    lines.push((options.statistics && verbose ? `${file}: ` : "") + statistics(compiled));
  writeError(lines.map((line) => `${printable(line)}\n`).join(""));
  if (!mo) {
    const errors = faults.filter(({ severity }) => severity === "error").length;
    throw new Error(`${file} has ${counted(errors, "error")}, so nothing was written.`);
  }
  if (compiled.isEmpty) return warn(`${file} has no header and no translation, so nothing was written.`);
  await (outputFile === "-" ? writeBytes(mo) : writeAtomically(outputFile, mo));
}
