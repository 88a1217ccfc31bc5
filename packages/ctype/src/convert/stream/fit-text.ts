import { isTag } from "../codec.ts";
import type { Target } from "./target.ts";

/** The start of a text, with only characters that a target has. */
export interface Fitted {
  readonly text: string;
  /** How much of the original it stands for. */
  readonly end: number;
  /** The index of the first character that has no spelling. Unless the target ignores those, that is the `end`. */
  readonly lacking?: number;
}

/** Respells or omits what the target lacks. Unless the text is the `last`, it stops where a rule may match more. */
export function fitText(text: string, last: boolean, { codec, ignores, speller: rules }: Target): Fitted {
  let fitted = "";
  let copied = 0;
  let lacking: number | undefined;
  let at = 0;
  for (let length; at < text.length; at += length) {
    const point = text.codePointAt(at)!;
    length = point > 0xffff ? 2 : 1;
    if (codec.has(point, at > copied ? text.charCodeAt(at - 1) : 0)) continue;
    if (isTag(point) && !codec.refusesTags) continue;
    const speller = rules?.();
    let spelling = speller?.spell(point);
    if (speller?.sequences.length) {
      const rest = text.slice(at);
      const unsettled = ([source]: readonly string[]): boolean => source !== rest && source!.startsWith(rest);
      if (!last && speller.sequences.some(unsettled)) break;
      const sequence = speller.sequences.find(([source]) => rest.startsWith(source));
      if (sequence) [length, spelling] = [sequence[0].length, sequence[1]];
    }
    if (spelling === undefined) {
      lacking ??= at;
      if (!ignores) break;
    }
    fitted += text.slice(copied, at) + (codec.separator ?? "") + (spelling ?? "");
    copied = at + length;
  }
  return { text: fitted + text.slice(copied, at), end: at, lacking };
}
