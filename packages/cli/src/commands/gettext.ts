import { dgettext, dpgettext } from "@loc/messages";
import {
  chooseDomain,
  defineTranslatingCommand,
  encodeResult,
  readMsgid,
  type TranslateOptions,
} from "../gettext/translate.ts";
import { writeBytes } from "../output.ts";

interface Options extends TranslateOptions {
  readonly n?: boolean;
  readonly s?: boolean;
}

const EXAMPLES = [
  "loc gettext --locale de_DE.UTF-8 libc 'Permission denied'",
  "TEXTDOMAIN=shop TEXTDOMAINDIR=./locale loc gettext -s 'Your basket is empty'",
];

function translate(domain: string | undefined, context: string | undefined, msgid: string): string {
  if (!domain) return msgid;
  return context === undefined ? dgettext(domain, msgid) : dpgettext(domain, context, msgid);
}

/** `loc gettext` */
export default defineTranslatingCommand("gettext", "translate a message, as gettext does", EXAMPLES)
  .usage("[options] [domain] <msgid>\n       loc gettext [options] -s [msgid...]")
  .argument("[arguments...]")
  .option("-s", "act as echo: translate each argument, and end with a newline")
  .option("-n", "with -s, leave the newline out")
  .action(async (args: string[], options: Options) => {
    if (!options.s && (args.length < 1 || args.length > 2)) {
      throw new Error("Give a msgid, or a domain and a msgid. For several messages, use -s.");
    }
    const domain = chooseDomain(!options.s && args.length === 2 ? args.shift() : undefined, options);
    const msgids = args.map((argument) => readMsgid(argument, options, true));
    const output: Uint8Array[] = [];
    for (const msgid of msgids) {
      if (output.length) output.push(Buffer.from(" "));
      output.push(await encodeResult(translate(domain, options.context, msgid.text), msgid));
    }
    if (options.s && !options.n && !msgids.some(({ stop }) => stop)) output.push(Buffer.from("\n"));
    await writeBytes(Buffer.concat(output));
  });
