/** POSIX's names for its portable characters. A letter is its own name. */
const PORTABLE_NAMES = new Map(
  Object.entries({
    alert: "\u0007",
    backspace: "\b",
    tab: "\t",
    newline: "\n",
    "vertical-tab": "\u000b",
    "form-feed": "\f",
    "carriage-return": "\r",
    space: " ",
    "exclamation-mark": "!",
    "quotation-mark": '"',
    "number-sign": "#",
    "dollar-sign": "$",
    "percent-sign": "%",
    percent: "%",
    ampersand: "&",
    apostrophe: "'",
    "left-parenthesis": "(",
    "right-parenthesis": ")",
    asterisk: "*",
    "plus-sign": "+",
    comma: ",",
    "hyphen-minus": "-",
    hyphen: "-",
    "full-stop": ".",
    period: ".",
    slash: "/",
    solidus: "/",
    zero: "0",
    one: "1",
    two: "2",
    three: "3",
    four: "4",
    five: "5",
    six: "6",
    seven: "7",
    eight: "8",
    nine: "9",
    colon: ":",
    semicolon: ";",
    "less-than-sign": "<",
    "equals-sign": "=",
    "greater-than-sign": ">",
    "question-mark": "?",
    "commercial-at": "@",
    "left-square-bracket": "[",
    backslash: "\\",
    "reverse-solidus": "\\",
    "right-square-bracket": "]",
    "circumflex-accent": "^",
    circumflex: "^",
    "low-line": "_",
    underscore: "_",
    "grave-accent": "`",
    "left-brace": "{",
    "left-curly-bracket": "{",
    "vertical-line": "|",
    "right-brace": "}",
    "right-curly-bracket": "}",
    tilde: "~",
  }),
);

/** The form of a name such as `U00E4` or `U0001F600`. */
export const CODE_POINT_NAME = /^U([\dA-Fa-f]{4}){1,2}$/;

/** The character that `<name>` stands for in a string, if any. */
export function namedCharacter(name: string): string | undefined {
  if (/^[a-z]$/i.test(name)) return name;
  if (!CODE_POINT_NAME.test(name)) return PORTABLE_NAMES.get(name);
  const point = parseInt(name.slice(1), 16);
  const isSurrogate = point >= 0xd800 && point <= 0xdfff;
  return point > 0x10ffff || isSurrogate ? undefined : String.fromCodePoint(point);
}
