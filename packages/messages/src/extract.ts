// `@loc/messages/extract` is the configuration that teaches the npm package gettext-extractor our functions.

/** Which of a function's arguments, from 0, hold what a catalog needs. */
export interface MessageArguments {
  readonly text: number;
  readonly textPlural?: number;
  readonly context?: number;
}

/** The little of TypeScript's syntax tree that is read here. */
interface Syntax {
  getStart(): number;
  getText(): string;
}
interface Call extends Syntax {
  readonly expression?: Syntax & { readonly name?: Syntax };
  readonly arguments?: readonly Syntax[];
}
interface Source {
  readonly text: string;
  readonly fileName: string;
  getLineAndCharacterOfPosition(offset: number): { line: number };
}
interface Message {
  readonly context?: string;
  readonly comments?: string[];
}
type Extractor = (node: Call, source: Source, add: (message: Message) => void) => void;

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

/** Whether a node calls a function with arguments. In gettext-extractor's names, `[this].` stands for an optional `this.`. */
function isCallOf(name: string, { expression, arguments: args }: Call): boolean {
  if (!args?.length) return false;
  const callee = expression!.getText().replace(/[\s?]/g, "");
  return callee === name.replace("[this].", "") || callee === name.replace("[this]", "this");
}

function warnOfCall(node: Call, source: Source, problem: string): void {
  const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  console.warn(`${source.fileName}:${line}: warning: ${problem}`);
}

/** Wraps the tool's extractor of one function, so that it finds methods and notes, and tells of what it passes over. */
function improve(extract: Extractor, name: string, positions: MessageArguments): Extractor {
  return (node, source, add) => {
    // The tool wants to be told each object whose methods count, but a translator may have any name.
    const method = !name.includes(".") && node.expression?.name;
    const call: Call = method ? Object.create(node, { expression: { value: method } }) : node;
    let found: Message | undefined;
    extract(call, source, (message) => (found = message));
    if (found) {
      add({ ...found, comments: noteBefore(source.text, node.getStart()) });
      if (positions.context !== undefined && found.context === undefined)
        warnOfCall(node, source, `the context of ${name} is no string literal, so the template lacks it.`);
    } else if (isCallOf(name, call)) {
      const advice = "Put values in afterwards, with sprintf.";
      warnOfCall(node, source, `the text of ${name} is no string literal, so it is not extracted. ${advice}`);
    }
  };
}

/**
 * Tells gettext-extractor's `createJsParser` how to find the gettext functions, and `_` and `N_`. They count as methods
 * too. A call whose text is no string literal gets a warning on the console.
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
    return improve(extract, name, positions) as T;
  });
}
