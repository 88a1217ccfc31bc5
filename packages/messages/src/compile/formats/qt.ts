import { gatherArguments, type Placeholder } from "../../format/placeholders.ts";
import type { Language } from "./language.ts";

const MARKER = /%L?(?<number>\d\d?)/g;
/** The markers that `QString::arg` does not fill in when it is given several arguments at once. */
const SPECIAL_MARKER = /%(?:L\d\d?|\d\d)/;

function* placeholders(format: string): Iterable<Placeholder> {
  for (const { 0: text, groups } of format.matchAll(MARKER))
    yield { text, name: `%${Number(groups!.number)}`, type: "text" };
}

/** `qt-format`. Each argument fills the lowest marker that is left, so no form can leave one out. */
export const qt: Language = {
  name: "Qt",
  read: (format) => gatherArguments(placeholders(format)),
  hints: {},
  rareForm: { mayOmit: () => false },
  findProblem(translation, original) {
    const special = SPECIAL_MARKER.exec(translation)?.[0];
    if (!special || SPECIAL_MARKER.test(original)) return undefined;
    return `has ${special}, but may have an L or two digits only if the msgid does`;
  },
};
