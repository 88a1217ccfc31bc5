import { checkPo } from "./check-po.ts";
import type { Entry } from "./po/entry.ts";
import { printPo } from "./po/print-po.ts";

const isAboutFormat = (flag: string): boolean => flag.endsWith("-format");
const isDenial = (flag: string): boolean => /^(no|impossible)-.*-format$/.test(flag);
/** What an extractor says of a message. Other flags, such as Weblate's `max-length:20`, are the translators'. */
const isExtracted = (flag: string): boolean => isAboutFormat(flag) || /^(range:|(no-)?wrap$)/.test(flag);

/** The flags of a merged message, but for `fuzzy`: the template's, and those that translators gave the old message. */
export function mergeFlags(wanted: Entry, old?: Entry): readonly string[] {
  if (!wanted.flags.length && !old?.flags.length) return wanted.flags;
  // gettext-extractor writes no flags, so only the catalog can say that a text with a % is no format.
  const keepsDenials = !wanted.flags.some(isAboutFormat);
  const kept = old?.flags.filter((flag) => !isExtracted(flag) || (keepsDenials && isDenial(flag))) ?? [];
  return [...new Set([...wanted.flags, ...kept])].filter((flag) => flag !== "fuzzy");
}

/** The counts for which a plural message is used, from a flag such as `range: 1..7`. */
function rangeOf({ flags }: Entry): { least: number; greatest: number } {
  const [, least = -Infinity, greatest = Infinity] = /range:\s*(\d+)\.\.(\d+)/.exec(flags.join()) ?? [];
  return { least: Number(least), greatest: Number(greatest) };
}

/** Whether a message is now used for counts that its translator did not have to think of. */
function widensRange(merged: Entry, old: Entry): boolean {
  const [now, before] = [rangeOf(merged), rangeOf(old)];
  return now.least < before.least || now.greatest > before.greatest;
}

function formatsOf({ flags }: Entry): string[] {
  return flags
    .filter((flag) => isAboutFormat(flag) && !isDenial(flag))
    .map((flag) => flag.replace(/^possible-/, ""));
}

/** Whether a message has become a format that its translation does not suit. A merge must not make the check fail. */
async function breaksNewFormat(merged: Entry, old: Entry, header: Entry): Promise<boolean> {
  const added = formatsOf(merged).filter((format) => !formatsOf(old).includes(format));
  if (!added.length) return false;
  const countFaults = async (flags: readonly string[]): Promise<number> => {
    const po = printPo({ header: merged.plural && header, messages: [{ ...merged, flags }] });
    return (await checkPo(po)).faults.length;
  };
  return (await countFaults(merged.flags)) > (await countFaults(["no-c-format"]));
}

/** Whether a message's new flags put its old translation in doubt. */
export async function flagsNeedReview(merged: Entry, old: Entry, header: Entry): Promise<boolean> {
  if (merged.flags.join() === old.flags.join()) return false;
  return widensRange(merged, old) || breaksNewFormat(merged, old, header);
}
