import type { Random } from "../random.ts";

/** A name as locale sources and charmaps write it. */
const nameOf = (text: string): string =>
  Array.from(text, (character) => {
    const point = character.codePointAt(0)!;
    return `<U${point
      .toString(16)
      .toUpperCase()
      .padStart(point > 0xffff ? 8 : 4, "0")}>`;
  }).join("");

/** A charmap of ASCII and a few more characters, which `localedef` reads much faster than a whole one. */
export function smallCharmap(codeset: "UTF-8" | "ISO-8859-1", characters: readonly string[]): string {
  const ascii = Array.from({ length: 128 }, (_, point) => String.fromCharCode(point));
  const lines = [...new Set([...ascii, ...characters])].map((character) => {
    const bytes = Buffer.from(character, codeset === "UTF-8" ? "utf8" : "latin1");
    return `${nameOf(character)} ${bytes.toString("hex").replace(/../g, "/x$&")}`;
  });
  const header = `<code_set_name> ${codeset}\n<escape_char> /\n<mb_cur_min> 1\n<mb_cur_max> ${codeset === "UTF-8" ? 4 : 1}`;
  return `${header}\nCHARMAP\n${lines.join("\n")}\nEND CHARMAP\n`;
}

/**
 * An `LC_COLLATE` section for these characters and contractions, with any mixture of levels, directions, `position`,
 * expansions and ignored elements.
 */
export function randomRules(random: Random, elements: readonly string[]): string {
  const levels = Array.from({ length: random.int(1, 5) }, (_, i) => (i > 0 ? random.maybe(",position") : ""));
  const symbols = ["<w1>", "<w2>", "<w3>"];
  const names = elements.map((text, i) => ([...text].length > 1 ? `<e${i}>` : nameOf(text)));
  const weights = (): string => {
    const list = Array.from({ length: random.pick([0, 1, 1, 1, 2, 3]) }, () => random.pick(symbols));
    return list.length ? `"${list.join("")}"` : "IGNORE";
  };
  const section = (script: string, members: readonly string[]): string[] => [
    `order_start ${script};${levels.map((rule) => random.pick(["forward", "forward", "backward"]) + rule).join(";")}`,
    ...members.map((name) => `${name} ${levels.map(weights).join(";")}`),
    "order_end",
  ];
  const shuffled = random.sample(names, Infinity);
  return [
    "LC_COLLATE\nscript <FIRST>\nscript <SECOND>",
    ...symbols.map((symbol) => `collating-symbol ${symbol}`),
    ...elements.flatMap((text, i) =>
      names[i] === nameOf(text) ? [] : `collating-element ${names[i]} from "${nameOf(text)}"`,
    ),
    ...symbols,
    ...section("<FIRST>", shuffled.slice(0, 5)),
    ...section("<SECOND>", shuffled.slice(5)),
    "END LC_COLLATE\n",
  ].join("\n");
}
