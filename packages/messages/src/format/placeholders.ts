/** An argument's position, from 1, or its name as the language writes it, such as `%(count)` or `$USER`. */
export type ArgumentName = number | string;

/** One use of an argument in a format. */
export interface Placeholder {
  /** As it is written, such as `%5d`. */
  readonly text: string;
  /** Left out, it is the next argument. */
  readonly name?: ArgumentName;
  /** Placeholders of one type, as `%d` and `%i` are, may stand for each other. */
  readonly type: string;
}

/** Why a text is no format. `text` is the placeholder at fault or, for another flaw, a sentence. */
export interface Flaw {
  readonly flaw: "syntax" | "mixed" | "conflict" | "gap" | "other";
  readonly text: string;
}

/** The arguments that a format reads, each with its placeholders. */
export type Arguments = ReadonlyMap<ArgumentName, readonly Placeholder[]>;

/** The type of a placeholder that prints nothing of its argument, and so suits every other. */
export const ANY_TYPE = "any";

/** The number in `2$`, if there is one. */
export function positionOf(digits: string | undefined): number | undefined {
  return digits ? Number(digits) : undefined;
}

/** Gathers placeholders by argument. Unless they `mayMix`, all must say which argument they take, or none. */
export function gatherArguments(parts: Iterable<Placeholder | Flaw>, mayMix = false): Arguments | Flaw {
  const gathered = new Map<ArgumentName, [Placeholder]>();
  let next = 1;
  let allAreNamed: boolean | undefined;
  for (const part of parts) {
    if ("flaw" in part) return part;
    const isNamed = part.name !== undefined;
    allAreNamed ??= isNamed;
    if (isNamed !== allAreNamed && !mayMix) return { flaw: "mixed", text: part.text };

    const name = part.name ?? next++;
    const type = gathered.get(name)?.[0].type ?? ANY_TYPE;
    if (type === ANY_TYPE) gathered.set(name, [part]);
    else if (part.type !== type && part.type !== ANY_TYPE) return { flaw: "conflict", text: part.text };
  }
  return gathered;
}
