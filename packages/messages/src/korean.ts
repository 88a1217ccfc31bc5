// Node's decoder has only the old core of EUC-KR. The rest, and what CP949 adds to it, follows from a rule.

/** The characters that EUC-KR gained at A2E6 and after. */
const LATE_ADDITIONS = "€®㉾";
const [FIRST_SYLLABLE, SYLLABLES] = [0xac00, 11_172];

type DecodePair = (lead: number, trail: number) => string | undefined;

/** The Hangul syllables that EUC-KR lacks, in order. */
function otherSyllables(core: DecodePair): string[] {
  const known = new Set<string | undefined>();
  for (let lead = 0xb0; lead <= 0xc8; lead++)
    for (let trail = 0xa1; trail <= 0xfe; trail++) known.add(core(lead, trail));
  const all = Array.from({ length: SYLLABLES }, (_, i) => String.fromCharCode(FIRST_SYLLABLE + i));
  return all.filter((syllable) => !known.has(syllable));
}

let others: string[] | undefined;

/** The character of two bytes in CP949, which is EUC-KR with the other syllables in its gaps. */
export function koreanCharacter(lead: number, trail: number, core: DecodePair): string | undefined {
  if (lead > 0xa0 && trail > 0xa0)
    return (lead === 0xa2 && LATE_ADDITIONS[trail - 0xe6]) || core(lead, trail);
  if (!/[A-Za-z\x81-\xFE]/.test(String.fromCharCode(trail))) return undefined;
  // A row has the letters and the bytes from 81: 178 places, or 84 where EUC-KR has the rest.
  const column = trail - (trail > 0x80 ? 0x4d : trail > 0x60 ? 0x47 : 0x41);
  const rowStart = lead > 0xa0 ? 32 * 178 + (lead - 0xa1) * 84 : (lead - 0x81) * 178;
  return (others ??= otherSyllables(core))[rowStart + column];
}
