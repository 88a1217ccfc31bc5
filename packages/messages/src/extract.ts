// `@loc/messages/extract` is the configuration that teaches the npm package gettext-extractor our functions.

/** Which of a function's arguments, from 0, hold what a catalog needs. */
export interface MessageArguments {
  readonly text: number;
  readonly textPlural?: number;
  readonly context?: number;
}

/** The little of TypeScript's syntax tree that is read here. */
interface Call {
  readonly expression?: { readonly name?: object };
  getStart(): number;
}
type Extractor = (node: Call, source: { text: string }, add: (message: object) => void) => void;

const FUNCTIONS: Readonly<Record<string, MessageArguments>> = {
  _: { text: 0 },
  N_: { text: 0 },
  gettext: { text: 0 },
  dgettext: { text: 1 },
  dcgettext: { text: 1 },
  ngettext: { text: 0, textPlural: 1 },
  dngettext: { text: 1, textPlural: 2 },
  dcngettext: { text: 1, textPlural: 2 },
  pgettext: { context: 0, text: 1 },
  dpgettext: { context: 1, text: 2 },
  npgettext: { context: 0, text: 1, textPlural: 2 },
  dnpgettext: { context: 1, text: 2, textPlural: 3 },
};

const NOTE_REACH = 2000;
/** A comment for translators, and then at most the start of one line. */
const NOTE =
  /(?:\/\/ *(TRANSLATORS:.*(?:\s*\/\/.*)*)\r?\n|\/\*[\s*]*(TRANSLATORS:(?:(?!\*\/)[^])*)\*\/(?:\}?[ \t]*\r?\n)?).*$/;

/** The lines of the `TRANSLATORS:` comment on a call's line or just above it, as xgettext finds them. */
function noteBefore(source: string, offset: number): string[] {
  const [, lines, block] = NOTE.exec(source.slice(Math.max(offset - NOTE_REACH, 0), offset)) ?? [];
  return (lines ?? block ?? "").split("\n").flatMap((line) => line.replace(/^\s*(\/\/|\*)/, "").trim() || []);
}

/**
 * What gettext-extractor's `createJsParser` needs to find every gettext function, called by its name or as a method,
 * and `_` and `N_` too.
 *
 * @param factory gettext-extractor's `JsExtractors`.
 * @param more Functions of your own, such as `{ t: { text: 0 } }`.
 * @example new GettextExtractor().createJsParser(gettextCalls(JsExtractors)).parseFilesGlob("src/*.ts")
 */
export function gettextCalls<T>(
  factory: { callExpression(name: string, options: { arguments: MessageArguments }): T },
  more: Readonly<Record<string, MessageArguments>> = {},
): T[] {
  return Object.entries({ ...FUNCTIONS, ...more }).map(([name, positions]) => {
    const extract = factory.callExpression(name, { arguments: positions }) as Extractor;
    const extractCall: Extractor = (node, source, add) => {
      // The tool wants to be told each object whose methods count, but a translator may have any name.
      const method = !name.includes(".") && node.expression?.name;
      const call: Call = method ? Object.create(node, { expression: { value: method } }) : node;
      extract(call, source, (message) =>
        add({ ...message, comments: noteBefore(source.text, node.getStart()) }),
      );
    };
    return extractCall as T;
  });
}
