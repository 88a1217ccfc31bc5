// Node's decoder has only the old core of EUC-KR. The rest, and what CP949 adds to it, follows from a rule.

type DecodePair = (lead: number, trail: number) => string | undefined;

/** Both bytes of an EUC-KR character lie in this range. */
const EUC = { first: 0xa1, last: 0xfe };
/** The lead bytes of EUC-KR's Hangul syllables. */
const SYLLABLE_ROWS = { first: 0xb0, last: 0xc8 };
const UNICODE_SYLLABLES = { first: 0xac00, count: 11_172 };
/** The characters that EUC-KR gained later, and the bytes of the first. */
const LATE_ADDITIONS = { lead: 0xa2, trail: 0xe6, characters: "€®㉾" };

const CP949_FIRST_LEAD = 0x81;
/** The trail bytes of CP949's own characters are the ASCII letters, and then those from 81. */
const CP949_TRAILS = [
  { first: 0x41, last: 0x5a, column: 0 },
  { first: 0x61, last: 0x7a, column: 26 },
  { first: 0x81, last: 0xfe, column: 52 },
];
const FULL_ROW = 178;
/** The length of a row whose end belongs to EUC-KR. */
const SHARED_ROW = 84;

/** The Hangul syllables that EUC-KR lacks, in order. */
function otherSyllables(core: DecodePair): string[] {
  const known = new Set<string | undefined>();
  for (let lead = SYLLABLE_ROWS.first; lead <= SYLLABLE_ROWS.last; lead++)
    for (let trail = EUC.first; trail <= EUC.last; trail++) known.add(core(lead, trail));
  const { first, count } = UNICODE_SYLLABLES;
  const all = Array.from({ length: count }, (_, i) => String.fromCharCode(first + i));
  return all.filter((syllable) => !known.has(syllable));
}

let others: string[] | undefined;

/** The character of two bytes in CP949, which is EUC-KR with the other syllables in its gaps. */
export function koreanCharacter(lead: number, trail: number, core: DecodePair): string | undefined {
  if (lead >= EUC.first && trail >= EUC.first) {
    const late =
      lead === LATE_ADDITIONS.lead ? LATE_ADDITIONS.characters[trail - LATE_ADDITIONS.trail] : undefined;
    return late ?? core(lead, trail);
  }
  const trails = CP949_TRAILS.find(({ first, last }) => trail >= first && trail <= last);
  if (!trails) return undefined;
  const fullRows = Math.min(lead, EUC.first) - CP949_FIRST_LEAD;
  const sharedRows = Math.max(lead - EUC.first, 0);
  const column = trails.column + trail - trails.first;
  others ??= otherSyllables(core);
  return others[fullRows * FULL_ROW + sharedRows * SHARED_ROW + column];
}
