import { CODE_POINT_NAME, namedCharacter } from "../../parse/character-names.ts";
import type { Key } from "../item-index.ts";
import type { Order } from "../order.ts";
import type { Line } from "./line.ts";

const ONE_CHARACTER = /^\P{Cs}$/u;

/** The key of a name. Those of POSIX's characters, such as `<a>`, mean these unless the source declares them. */
export function keyOfName(name: string, order: Order): Key {
  if (CODE_POINT_NAME.test(name)) return parseInt(name.slice(1), 16);
  if (order.items.get(name)) return name;
  return (ONE_CHARACTER.test(name) ? name : namedCharacter(name))?.codePointAt(0) ?? name;
}

/** The key of a token that is `<name>`, or a character as itself. */
export function keyOfToken(token: string, line: Line, order: Order): Key | undefined {
  if (token[0] === "<") return token[2] ? keyOfName(line.unescape(token.slice(1, -1)), order) : undefined;
  const text = line.unescape(token);
  // An escaped letter or digit begins a byte's constant, which glibc does not take here.
  return ONE_CHARACTER.test(text) && (text === token || /\W/.test(text)) ? text.codePointAt(0) : undefined;
}

/** Takes a name or a character. */
export function readKey(line: Line, order: Order, expected: string): Key {
  // The last two begin a comment of a source with another `comment_char`.
  const key = /^[;,".#%]/.test(line.token) ? undefined : keyOfToken(line.token, line, order);
  if (key === undefined) line.unexpected(expected);
  line.take();
  return key;
}

/** Takes the name that a line declares. */
export function readNewName(line: Line): string {
  const name = line.name();
  if (CODE_POINT_NAME.test(name)) line.fail(`<${name}> is a character. Choose another name.`);
  return name;
}
