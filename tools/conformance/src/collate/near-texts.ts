import type { Random } from "../random.ts";

/** Makes texts in families that differ by a piece, a swap or letter case, so that the later levels decide. */
export function nearTexts(random: Random, pieces: readonly string[], families: number): string[] {
  const texts = new Set<string>();
  for (let family = 0; family < families; family++) {
    const stem = Array.from({ length: random.int(0, 5) }, () => random.pick(pieces));
    for (let member = 0; member < 4; member++) {
      const variant = [...stem];
      const at = random.int(0, stem.length);
      const moved = random.int(0, 2) ? [random.pick(pieces)] : variant.splice(at, 1);
      variant.splice(random.int(0, variant.length), 0, ...moved);
      const text = variant.join("");
      texts.add(random.pick([text, text, text.toUpperCase(), text.toLowerCase(), text.normalize("NFD")]));
    }
  }
  return [...texts];
}
