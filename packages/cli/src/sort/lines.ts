import { LocaleError, MAX_FILE_SIZE } from "@loc/core";
import { readBytes } from "../input.ts";
import { writeBytes } from "../output.ts";
import { warn } from "../report.ts";

/** A line's bytes, one to a character and without the newline. So it comes out as it came in, valid or not. */
export type Line = string;

const LINES_PER_WRITE = 4096;

async function readFileLines(path: string): Promise<Line[]> {
  const name = path === "-" ? "standard input" : path;
  const bytes = await readBytes(path);
  if (bytes.length > MAX_FILE_SIZE) {
    const limit = `${MAX_FILE_SIZE / 2 ** 20} MiB`;
    throw new LocaleError("E2BIG", `Cannot sort ${name}: it is larger than ${limit}. Split it into parts.`);
  }
  const content = bytes.toString("latin1");
  if (/^(\xff\xfe|\xfe\xff)/.test(content))
    warn(`${name} looks like UTF-16, which is sorted as bytes. Convert it first: iconv -f UTF-16`);
  const lines = content.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** The lines of all files, in order. `-` is standard input. */
export async function readLines(paths: readonly string[]): Promise<Line[]> {
  const files: Line[][] = [];
  for (const path of paths) files.push(await readFileLines(path));
  return files.length === 1 ? files[0]! : files.flat();
}

/** Writes lines to standard output, each with a newline. */
export async function writeLines(lines: readonly Line[]): Promise<void> {
  for (let at = 0; at < lines.length; at += LINES_PER_WRITE)
    await writeBytes(Buffer.from(`${lines.slice(at, at + LINES_PER_WRITE).join("\n")}\n`, "latin1"));
}
