import type { PluralForms } from "../plural/plural-rule.ts";
import type { Range } from "./formats/read-flags.ts";

/** How many counts in a row a rule is tried on, past the first. */
const REACH = 1000;
/** Some languages have a form for the millions. */
const MILLIONS = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((millions) => millions * 1e6);
const TRIED_COUNTS = [...Array(REACH + 1).keys(), ...MILLIONS].map(BigInt);
/** A form for more counts than this cannot spell them out, as "one file" or a dual does. */
const FEW_COUNTS = 4;

/** Which counts take each form of a plural rule. */
export class FormUsage {
  readonly #rule: PluralForms;
  readonly #counts = new Map<number, bigint[]>();

  /** `fail` throws the error for a rule that gives no form for some count. */
  constructor(rule: PluralForms, fail: (problem: string) => never) {
    this.#rule = rule;
    for (const count of TRIED_COUNTS) {
      const form = this.#formOf(count) ?? fail(`the plural rule divides by zero for n = ${count}`);
      if (form >= rule.forms)
        fail(`the plural rule gives form ${form} for n = ${count}, but nplurals is ${rule.forms}`);
      if (!this.#counts.has(form)) this.#counts.set(form, []);
      this.#counts.get(form)!.push(count);
    }
  }

  #formOf(count: bigint): number | undefined {
    try {
      return Number(this.#rule.expression(count));
    } catch {
      return undefined;
    }
  }

  /** The least count that takes a form, if any does. */
  firstCount(form: number): bigint | undefined {
    return this.#counts.get(form)?.[0];
  }

  /** Whether a form can do without its number: it is for a few counts in all, or for one in the message's range. */
  isRare(form: number, range: Range | undefined): boolean {
    if ((this.#counts.get(form)?.length ?? 0) <= FEW_COUNTS) return true;
    if (!range) return false;
    const length = Math.min(Number(range.greatest - range.least), REACH) + 1;
    let uses = 0;
    for (let i = 0; i < length && uses <= 1; i++) if (this.#formOf(range.least + BigInt(i)) === form) uses++;
    return uses <= 1;
  }
}
