/** As `towupper`: one character for one, so `ß` stays. Where `dotted`, as in Turkish, `i` keeps its dot. */
export function toUpper(text: string, dotted: boolean): string {
  return text.replace(/./gsu, (character) => {
    const upper = dotted && character === "i" ? "İ" : character.toUpperCase();
    return upper.length === character.length ? upper : character;
  });
}

/** As `towlower`: one character for one, whatever its neighbours. Where `dotted`, `I` gets no dot. */
export function toLower(text: string, dotted: boolean): string {
  return text.replace(/./gsu, (character) =>
    dotted && character === "I" ? "ı" : character.toLowerCase().slice(0, character.length),
  );
}
