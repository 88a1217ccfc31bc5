import { CODESET, nl_langinfo } from "@loc/core";

/**
 * The command's arguments. Node reads them as UTF-8. Where that lost something, and Linux can show their bytes, they
 * are read in the codeset of the environment's locale.
 */
export async function readArguments(): Promise<string[]> {
  const args = process.argv.slice(2);
  if (!args.some((arg) => arg.includes("\uFFFD"))) return args;
  try {
    const { readFileSync } = await import("node:fs");
    const raw = readFileSync("/proc/self/cmdline", "latin1")
      .split("\0")
      .slice(-args.length - 1);
    const { decodeBytes } = await import("@loc/ctype/locale-codesets");
    const codeset = nl_langinfo(CODESET, "");
    return args.map((arg, i) =>
      arg.includes("\uFFFD") ? decodeBytes(Buffer.from(raw[i]!, "latin1"), codeset) : arg,
    );
  } catch {
    return args;
  }
}
