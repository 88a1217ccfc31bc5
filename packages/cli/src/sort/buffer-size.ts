import { totalmem } from "node:os";

/** More would be no faster, and the offsets of a batch have 32 bits. */
const LARGEST = 2 ** 30;
const SMALLEST = 2 ** 10;

/** The bytes that `-S` stands for. A plain number counts KiB, as in GNU sort. */
export function parseBufferSize(text: string): number {
  const match = /^(?!$)\s*\+?(\d*)([%bkKmMgGtTPEZY]?)$/.exec(text);
  if (!match)
    throw new Error(`Bad size -S ${text}: write a whole number and one of % b K M G T, as in -S 500M.`);
  const suffix = match[2]!.toUpperCase() || "K";
  const unit = suffix === "%" ? totalmem() / 100 : 1024 ** "BKMGTPEZY".indexOf(suffix);
  return Math.min(Math.max(Math.floor(Number(match[1] || 1) * unit), SMALLEST), LARGEST);
}
