import type { Random } from "../random.ts";

/** The flags that loc has a grammar for, without `-format`. */
export const FORMAT_FLAGS = ["c", "python", "python-brace", "javascript", "php", "sh", "qt"] as const;

/** One of {@link FORMAT_FLAGS}. */
export type FormatFlag = (typeof FORMAT_FLAGS)[number];

/** The choices for one part of a placeholder: usual ones, and odd ones, which are mostly faults. */
type Part = readonly [usual: string, odd: string];

const SIZES: Part = [",,,,5,.2,10.3", "*,.*,*1$,.*2$,.,.0,.00,007"];
const FLAGS: Part = [",,,,-,0", " ,+,#,',I,-0,I'"];
const POSITIONS: Part = [",,,,,,1$,2$", "3$,0$,01$,$,10$"];

/** A placeholder is one choice from each part. The choices are parted by commas. */
const PLACEHOLDERS: Readonly<Record<FormatFlag, readonly Part[]>> = {
  c: [
    ["%", "%"],
    POSITIONS,
    FLAGS,
    SIZES,
    [",,,,,l", "h,hh,hhh,ll,L,q,j,z,Z,t,lh,Ll,hl,zl"],
    [
      "s,s,d,d,i,u,x,f,c,m,%,<PRIu64>",
      "o,X,e,E,F,g,G,a,A,C,S,p,n,@,b,r,,é,<PRId32>,<PRIxMAX>,<PRIdMAX>,<PRIiPTR>,<PRIuFAST8>,<PRIuLEAST64>,<PRIu>,<PRIs8>",
    ],
  ],
  python: [
    ["%", "%"],
    [",,,(a),(a),(b)", "(,(),(a(b)),(a b),(é),1$"],
    FLAGS,
    SIZES,
    ["", "h,l,L,ll"],
    ["s,s,r,d,i,f,%", "u,o,x,X,e,E,F,g,G,c,a,,é"],
  ],
  "python-brace": [
    ["{", "{{,{{{,"],
    ["a,a,b,0,1", ",00,0a,é,_x1,a b"],
    [",,,,.b,[0]", ".0,[k],[-1],.,[],.b[1].c"],
    ["", "!r,!x"],
    [",,,,:5,:.2f", ":,:s,:>10,:*^+#010.3e,:}<,:é<,:{<,:{b},:{b}d,:{b:5},:{},:{{,:%,:.d"],
    ["}", "}},}}},"],
  ],
  javascript: [["%", "%"], POSITIONS, FLAGS, SIZES, ["s,s,d,d,f,j,%", "b,o,x,X,c,i,u,e,ld,,é"]],
  php: [
    ["%", "%"],
    POSITIONS,
    [",,,,-,0,'*", " ,+,#,','é,'s,''-"],
    SIZES,
    ["", "l,ll,h"],
    ["s,s,d,d,f,u", "b,o,x,X,c,e,E,F,g,i,%,,é"],
  ],
  sh: [["$a,$b,${a},${b},$a_1", "$,$$,$1,${1},${},${a,${a:-b},${a b},$é,${é},\\$a,$(a),$_,${#a}"]],
  qt: [
    ["%", "%%"],
    [",,,,,L", "LL,l"],
    ["1,1,2,3", "0,01,10,99,100,n,"],
  ],
};

const PROSE = ["", " ", " ", " and ", "é", "x", ": "];

function placeholder(random: Random, flag: FormatFlag): string {
  return PLACEHOLDERS[flag]
    .map(([usual, odd]) => random.pick((random.int(0, 7) ? usual : odd).split(",")))
    .join("");
}

/** What a translator may do to the placeholders: keep, swap, drop, add, replace, mistype or number them. */
function translate(random: Random, flag: FormatFlag, placeholders: readonly string[]): string[] {
  const at = random.int(0, placeholders.length);
  const other = placeholder(random, flag);
  const changeOne = (change: (text: string) => string): string[] =>
    placeholders.map((text, i) => (i === at ? change(text) : text));
  return random.pick([
    () => [...placeholders],
    () => placeholders.toReversed(),
    () => placeholders.toSpliced(at, 1),
    () => placeholders.toSpliced(at, 0, other),
    () => changeOne(() => other),
    () => changeOne((text) => text.slice(0, -1) + other.slice(-1)),
    () => changeOne((text) => text.slice(0, -1) + random.pick("lhL0.") + text.slice(-1)),
    () => placeholders.map((text, i) => text.replace(/^%(?!%)/, () => `%${i + 1}$`)).toReversed(),
  ])();
}

/** A `.po` entry on one line after its flags. `context` sets it apart from the others. */
export function randomEntry(random: Random, flag: FormatFlag, context: number, forms: number): string {
  const placeholders = Array.from({ length: random.int(0, 3) }, () => placeholder(random, flag));
  const quoted = (parts: readonly string[]): string =>
    JSON.stringify(`>${parts.map((part) => part + random.pick(PROSE)).join("")}`);
  const translation = (): string => quoted(translate(random, flag, placeholders));
  const start = `#, ${random.pick(["", "", "", "possible-"])}${flag}-format`;
  if (random.int(0, 2))
    return `${start}\nmsgctxt "${context}" msgid ${quoted(placeholders)} msgstr ${translation()}`;

  const range = random.maybe(`, range: ${random.int(0, 3)}..${random.pick([1, 2, 3, 5, 21, 5000])}`);
  const changed = random.int(0, forms - 1);
  const translations = Array.from(
    { length: forms },
    (_, i) => `msgstr[${i}] ${i === changed ? translation() : quoted(placeholders)}`,
  );
  const originals = `msgid ${random.pick([quoted(placeholders), translation()])} msgid_plural ${quoted(placeholders)}`;
  return `${start}${range}\nmsgctxt "${context}" ${originals} ${translations.join(" ")}`;
}
