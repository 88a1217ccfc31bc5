import { execFileSync } from "node:child_process";
import type { Random } from "../random.ts";
import { type Installed, unformat } from "./installed-catalogs.ts";

/** A catalog as translators left it, and the template of the program's next version. */
export interface Revision {
  readonly po: Buffer;
  readonly pot: string;
}

/** An entry as GNU's tools print it. Its texts are still escaped, and its translation is still in lines. */
export interface Message {
  readonly flags: readonly string[];
  /** The whole `msgctxt` field, or nothing. */
  readonly context: string;
  readonly msgid: string;
  readonly plural: string | undefined;
  readonly translation: string;
}

const TEMPLATE_HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
const WORDS = ["the", "new", "file", "cannot", "all", "again", "Straße", "“quoted”"];
const ENTRY = /^(?:#, (.*)\n)?(msgctxt [^]*?\n)?msgid ([^]*?)\n(?:msgid_plural ([^]*?)\n)?(msgstr[^]*)$/;

/** Runs one of GNU's tools on a catalog. */
export function filter(input: Uint8Array | string, tool: string, ...args: string[]): Buffer {
  return execFileSync(tool, [...args, "--force-po", "-"], { input, maxBuffer: 2 ** 28, stdio: "pipe" });
}

const joined = (literals: string): string => literals.replaceAll('"\n"', "").slice(1, -1);

/** The header and the messages of a catalog that has no comments but flags. */
export function readMessages(po: Buffer): { header: string; messages: Message[] } {
  const [header, ...blocks] = filter(po, "msgconv", "--to-code=UTF-8").toString().trimEnd().split("\n\n");
  const messages = blocks.map((block): Message => {
    const [, flags, context = "", msgid, plural, translation] = ENTRY.exec(block)!;
    return {
      flags: flags?.split(", ") ?? [],
      context,
      msgid: joined(msgid!),
      plural: plural && joined(plural),
      translation: translation!,
    };
  });
  return { header: header!, messages };
}

/** A text as a programmer might change it: a word added, dropped or replaced, or another ending. */
export function reword(text: string, random: Random): string {
  const words = text.split(" ");
  const at = random.int(0, words.length - 1);
  const edits = [
    () => words.toSpliced(at, 0, random.pick(WORDS)).join(" "),
    () => words.toSpliced(at, 1).join(" "),
    () => words.toSpliced(at, 1, random.pick(WORDS)).join(" "),
    () => text + random.pick([".", ":", "...", "s"]),
  ];
  return random.pick(edits)() || `${text}?`;
}

/** The lines of a message, from its flags on. */
export function printMessage({ flags, context, msgid, plural, translation }: Message): string {
  const flagLine = flags.length ? `#, ${flags.join(", ")}\n` : "";
  const pluralLine = plural === undefined ? "" : `msgid_plural "${plural}"\n`;
  return `${flagLine}${context}msgid "${msgid}"\n${pluralLine}${translation}\n`;
}

/** A template of messages. Of those that edits have made equal, one stays. */
export function printTemplate(messages: readonly Message[], comment = (): string => ""): string {
  const unique = new Map(messages.map((message) => [message.context + message.msgid, message]));
  const entries = Array.from(unique.values(), (message) => {
    const translation = message.plural === undefined ? 'msgstr ""' : 'msgstr[0] ""\nmsgstr[1] ""';
    return comment() + printMessage({ ...message, translation });
  });
  return [TEMPLATE_HEADER, ...entries].join("\n");
}

const PROGRAMMERS_EDITS: readonly ((message: Message, random: Random) => Message[])[] = [
  () => [],
  (message, random) => [{ ...message, msgid: reword(message.msgid, random) }],
  (message, random) => [{ ...message, msgid: reword(reword(message.msgid, random), random) }],
  (message, random) => [message, { ...message, msgid: reword(message.msgid, random) }],
  (message, random) => [{ ...message, context: random.pick(['msgctxt "menu"\n', 'msgctxt ""\n', ""]) }],
  (message, random) => [{ ...message, plural: random.pick([undefined, message.msgid]) }],
  (message, random) => [{ ...message, flags: random.pick([[], ["no-wrap"], ["range: 1..7"]]) }],
];

const TRANSLATORS_EDITS: readonly ((message: Message) => string)[] = [
  (message) => `# Checked twice.\n#\n${printMessage(message)}`,
  (message) => `#. An old note\n#: old.c:1\n${printMessage(message)}`,
  (message) => printMessage({ ...message, flags: [...message.flags, "range: 1..3"] }),
  (message) => printMessage({ ...message, flags: ["fuzzy", ...message.flags] }),
  (message) => `#, fuzzy\n#| msgid "Earlier"\n${printMessage({ ...message, flags: [] })}`,
  (message) => printMessage({ ...message, flags: [] }).replace(/^(?=msg|")/gm, "#~ "),
  (message) => printMessage({ ...message, plural: undefined, translation: 'msgstr ""' }),
];

/** An installed catalog in its own charset and a template, each with about a fifth of its messages edited. */
export function revise(catalog: Installed, random: Random): Revision {
  const original = unformat(catalog);
  const { header, messages } = readMessages(original);
  const isEdited = (): boolean => random.int(1, 5) === 1;

  const entries = messages.map((message) =>
    (isEdited() ? random.pick(TRANSLATORS_EDITS) : printMessage)(message),
  );
  const charset = /charset=([\w-]+)/.exec(original.toString("latin1"))![1];
  const po = filter([`${header}\n`, ...entries].join("\n"), "msgconv", `--to-code=${charset}`);

  const wanted = messages.flatMap((message) =>
    isEdited() ? random.pick(PROGRAMMERS_EDITS)(message, random) : message,
  );
  wanted.unshift(...wanted.splice(random.int(0, wanted.length), 10));
  const comment = (): string => `${random.maybe("#. A note\n")}#: src/main.c:${random.int(1, 999)}\n`;
  return { po, pot: printTemplate(wanted, comment) };
}
