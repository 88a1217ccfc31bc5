import { availableParallelism } from "node:os";
import { encodeOutput, representable } from "../output.ts";
import { parseBufferSize } from "./buffer-size.ts";
import type { ByteString } from "./byte-list.ts";
import type { SortRequest } from "./run-sort.ts";

/** The options of `loc sort`, as Commander names them. Those with a value may be repeated. */
export interface SortFlags {
  readonly key?: string[];
  readonly fieldSeparator?: string[];
  readonly output?: string[];
  readonly bufferSize?: string[];
  readonly temporaryDirectory?: string[];
  readonly parallel?: string;
  readonly sort?: string[];
  readonly check?: true;
  readonly C?: true;
  readonly merge?: true;
  readonly stable?: true;
  readonly unique?: true;
  readonly zeroTerminated?: true;
}

const DEFAULT_BUFFER_SIZE = "100M";
/** More threads than this gain little, as in GNU sort, and each takes memory. */
const DEFAULT_THREADS = 8;
const MOST_THREADS = 64;

/** The letter of each word of `--sort`. */
const WORDS = Object.entries({
  "general-numeric": "g",
  "human-numeric": "h",
  month: "M",
  numeric: "n",
  version: "V",
});

function letterOf(word: string): string {
  const letter = word && WORDS.find(([name]) => name.startsWith(word))?.[1];
  if (letter) return letter;
  if (word === "random") throw new Error("GNU sort has --sort=random, but loc sort does not.");
  throw new Error(`Bad order --sort=${word}: take one of ${WORDS.map(([name]) => name).join(", ")}.`);
}

function onlyOne(flag: string, values: readonly string[] = []): string | undefined {
  if (new Set(values).size > 1) throw new Error(`Give only one ${flag}, not ${values.join(" and ")}.`);
  return values[0];
}

async function readSeparator(text: string): Promise<ByteString> {
  const bytes = text === "\\0" ? "\0" : Buffer.from(await encodeOutput(text)).toString("latin1");
  if (bytes.length === 1 && (await representable(text)) === text) return bytes;
  const hint = text === "\\t" ? ` For a tab, write -t "$(printf '\\t')".` : "";
  throw new Error(`The separator of -t must be one byte, as in GNU sort, and "${text}" is not.${hint}`);
}

function readParallel(text: string | undefined): number {
  if (text === undefined) return Math.min(availableParallelism(), DEFAULT_THREADS);
  if (/^\s*\+?0*[1-9]\d*$/.test(text)) return Math.min(Number(text), MOST_THREADS);
  throw new Error(`Bad count --parallel=${text}: write a whole number from 1 on.`);
}

function readMode({ check, C, merge, output }: SortFlags, files: readonly string[]): SortRequest["mode"] {
  if (!check && !C) return merge ? "merge" : "sort";
  const flag = check ? "-c" : "-C";
  if (output || (check && C)) throw new Error(`${flag} and ${output ? "-o" : "-C"} cannot be combined.`);
  if (files.length > 1) throw new Error(`${flag} checks one file, not ${files.length}.`);
  return check ? "check" : "check quietly";
}

/** Checks the command line, and tells what it asks for. `letters` are the flags that a key can have too. */
export async function readFlags(files: string[], flags: SortFlags, letters: string): Promise<SortRequest> {
  const separator = onlyOne("-t", flags.fieldSeparator);
  return {
    paths: files.length ? files : ["-"],
    mode: readMode(flags, files),
    letters: letters + (flags.sort ?? []).map(letterOf).join(""),
    keys: flags.key ?? [],
    separator: separator === undefined ? undefined : await readSeparator(separator),
    stable: !!flags.stable,
    unique: !!flags.unique,
    delimiter: flags.zeroTerminated ? "\0" : "\n",
    output: onlyOne("-o", flags.output),
    bufferSize: Math.max(...(flags.bufferSize ?? [DEFAULT_BUFFER_SIZE]).map(parseBufferSize)),
    parallel: readParallel(flags.parallel),
    folders: flags.temporaryDirectory ?? [],
  };
}
