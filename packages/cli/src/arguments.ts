import { CODESET, nl_langinfo } from "@loc/core";
import { bytesOf, LOST_BYTES, STRAY_BYTE, textOf } from "./stray-bytes.ts";

/** What Node puts in the place of bytes that are not UTF-8. */
const REPLACEMENT = "\uFFFD";

/** The strings that Linux started this process with. Other systems do not tell. */
function startingStrings(file: "cmdline" | "environ"): Buffer[] {
  try {
    const text = process.getBuiltinModule("node:fs").readFileSync(`/proc/self/${file}`, "latin1");
    return text
      .split("\0")
      .slice(0, -1)
      .map((each) => Buffer.from(each, "latin1"));
  } catch {
    return [];
  }
}

/** Whether `npx loc` or `npm start` ran this. npm is a Node program too, and has replaced the bytes by then. */
function cameThroughNpm(): boolean {
  return /(^|\s)"?loc"?$/.test(process.env.npm_lifecycle_script ?? "");
}

function restore(damaged: string, original: Buffer | undefined): string {
  // Windows passes text, and no bytes.
  if (process.platform === "win32") return damaged;
  const isOriginal = original?.toString() === damaged && !cameThroughNpm();
  return isOriginal ? textOf(original) : damaged.replaceAll(REPLACEMENT, LOST_BYTES);
}

/** The command's arguments, with their stray bytes. */
export function readArguments(): string[] {
  const args = process.argv.slice(2);
  if (!args.some((arg) => arg.includes(REPLACEMENT))) return args;
  const originals = startingStrings("cmdline").slice(-args.length);
  return args.map((arg, i) => (arg.includes(REPLACEMENT) ? restore(arg, originals[i]) : arg));
}

/** A variable of the environment that names files, with its stray bytes. */
export function readVariable(name: string): string | undefined {
  const value = process.env[name];
  if (!value?.includes(REPLACEMENT)) return value;
  const start = `${name}=`;
  const setting = startingStrings("environ").find((each) => each.toString().startsWith(start));
  return restore(value, setting?.subarray(start.length));
}

/** Reads an argument that is not UTF-8 in the codeset of the environment's locale, if it is valid there. */
export async function argumentAsText(argument: string): Promise<string> {
  if (!STRAY_BYTE.test(argument)) return argument;
  const { decodeBytes } = await import("@loc/ctype/locale-codesets");
  try {
    return decodeBytes(bytesOf(argument), nl_langinfo(CODESET, ""));
  } catch {
    return argument;
  }
}
