import { dngettext, dnpgettext } from "@loc/messages";
import {
  chooseDomain,
  defineTranslatingCommand,
  encodeResult,
  readMsgid,
  type TranslateOptions,
} from "../gettext/translate.ts";
import { writeBytes } from "../output.ts";

const EXAMPLES = ["TEXTDOMAINDIR=./locale loc ngettext shop '%d item' '%d items' 5"];

/** What GNU ngettext takes for a count that is not a number, to get a plural. */
const SOME = 99n;

function readCount(text: string): bigint {
  const count = /^\s*[-+]?\d+$/.test(text) ? BigInt(text) : SOME;
  return (count < 0n ? -count : count) < 2n ** 64n ? BigInt.asUintN(64, count) : SOME;
}

function translate(
  domain: string | undefined,
  context: string | undefined,
  ...message: [msgid: string, plural: string, count: bigint]
): string {
  const [msgid, plural, count] = message;
  if (!domain) return count === 1n ? msgid : plural;
  return context === undefined ? dngettext(domain, ...message) : dnpgettext(domain, context, ...message);
}

/** `loc ngettext` */
export default defineTranslatingCommand(
  "ngettext",
  "translate a message into a plural form, as ngettext does",
  EXAMPLES,
)
  .usage("[options] [domain] <msgid> <msgid-plural> <count>")
  .argument("[arguments...]")
  .action(async (args: string[], options: TranslateOptions) => {
    if (args.length < 3 || args.length > 4) {
      throw new Error("Give a msgid, its plural and a count, with or without a domain before them.");
    }
    const domain = chooseDomain(args.length === 4 ? args.shift() : undefined, options);
    const [msgid, plural] = [readMsgid(args[0]!, options), readMsgid(args[1]!, options)];
    const result = translate(domain, options.context, msgid.text, plural.text, readCount(args[2]!));
    await writeBytes(await encodeResult(result, msgid, plural));
  });
