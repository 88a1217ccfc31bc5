import { LC_ALL, setlocale } from "@loc/core";
import { bindtextdomain } from "@loc/messages";
import type { Command } from "commander";
import { argumentAsText, readVariable } from "../arguments.ts";
import { defineCommand } from "../define-command.ts";
import { libraryPath } from "../file-names.ts";
import { encodePieces, type Piece } from "../output.ts";
import { unescape } from "../printf/escapes.ts";
import { warn } from "../report.ts";

/** The options of both `gettext` and `ngettext`. */
export interface TranslateOptions {
  readonly domain?: string;
  readonly context?: string;
  readonly e?: boolean;
}

/** A msgid from the command line. With `-e` it may hold bytes that are no text. */
export interface Msgid {
  readonly text: string;
  readonly pieces: readonly Piece[];
  /** Whether it had `\c`, which drops the final newline. */
  readonly stop: boolean;
}

const VARIABLES = `
Environment:
  TEXTDOMAIN     the domain, unless one is given; without any, nothing is translated
  TEXTDOMAINDIR  the folder of the catalogs, by default /usr/share/locale
  LANGUAGE       the languages to try, as in fr:de, unless --locale is given`;

// These commands know fewer escapes than printf.
const ESCAPE = /(\\(?:[0-7]{1,3}|[abcfnrtv\\]))/;

/** Starts a command with what `gettext` and `ngettext` have in common. */
export function defineTranslatingCommand(
  name: string,
  summary: string,
  examples: readonly string[],
): Command {
  // What follows the first operand is text, and must not be spelled out as a flag.
  return defineCommand(name, summary, examples, {
    versionFlags: "-V, --version",
    takesText: true,
    abbreviates: false,
  })
    .option("-d, --domain <domain>", "translate from this domain's catalogs")
    .option("-c, --context <context>", "the context of the message")
    .option("-e", "expand backslash escapes before translating")
    .option("-E", "ignored, as in GNU gettext")
    .addHelpText("after", VARIABLES)
    .passThroughOptions()
    .hook("preAction", async (command) => {
      const { context } = command.opts<TranslateOptions>();
      if (context) command.setOptionValue("context", await argumentAsText(context));
      // --locale outranks the whole environment, and many desktops set LANGUAGE.
      if (command.opts().locale === undefined) return;
      delete process.env.LANGUAGE;
      setlocale(LC_ALL, "");
    });
}

/** Binds the domain that an argument, `-d` or `TEXTDOMAIN` names, in that order, and gives it if there is one. */
export function chooseDomain(argument: string | undefined, options: TranslateOptions): string | undefined {
  const domain = argument ?? options.domain ?? process.env.TEXTDOMAIN;
  const folder = readVariable("TEXTDOMAINDIR");
  // The library warns of a missing folder or a damaged catalog, which Node would print with its own name and advice.
  process.removeAllListeners("warning").on("warning", ({ message }) => warn(message));
  if (domain) bindtextdomain(domain, folder ? libraryPath(folder) : null);
  return domain || undefined;
}

/** Reads a msgid. `\c` is an escape only where it `mayStop`. */
export function readMsgid(argument: string, { e }: TranslateOptions, mayStop = false): Msgid {
  const parts = e ? argument.split(ESCAPE) : [argument];
  const pieces = parts.flatMap((part, i) =>
    i % 2 === 0 || (part === "\\c" && !mayStop) ? part : unescape(part, "format").pieces,
  );
  const bytes = pieces.map((piece) => (typeof piece === "string" ? Buffer.from(piece) : Buffer.of(piece)));
  return {
    text: Buffer.concat(bytes).toString(),
    pieces,
    stop: mayStop && parts.some((part, i) => i % 2 && part === "\\c"),
  };
}

/** The bytes to print for a result. One that is among the `msgids` goes out as it came in. */
export async function encodeResult(result: string, ...msgids: Msgid[]): Promise<Uint8Array> {
  return encodePieces(msgids.find(({ text }) => text === result)?.pieces ?? [result]);
}
