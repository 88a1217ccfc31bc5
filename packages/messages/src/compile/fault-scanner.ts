import { LocaleError, type LocaleErrorCode } from "@loc/core";
import { Scanner } from "../catalog/po/scanner.ts";

/** Something wrong in a `.po` file. */
export interface CatalogFault {
  /** From 1. */
  readonly line: number;
  readonly message: string;
  /** An error keeps the catalog from being compiled. */
  readonly severity: "error" | "warning";
}

/** Past so many, a file is no catalog, and reading on helps no one. */
const MOST_FAULTS = 10_000;
const NEXT_ENTRY = /\n[ \t]*(?:#|msg(?:ctxt|id)\b)/g;

/** A scanner that lists faults, and can go on after one. */
export class FaultScanner extends Scanner {
  readonly faults: CatalogFault[];
  #lineEnds: Uint32Array | undefined;

  /** `faults` is the list to add to. */
  constructor(text: string, file: string, faults: CatalogFault[] = []) {
    super(text, file);
    this.faults = faults;
  }

  override lineOf(offset: number): number {
    const ends = (this.#lineEnds ??= this.#findLineEnds());
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ends[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  }

  #findLineEnds(): Uint32Array {
    let end = -1;
    return new Uint32Array(super.lineOf(this.text.length) - 1).map(
      () => (end = this.text.indexOf("\n", end + 1)),
    );
  }

  /** Lists a fault. */
  report(message: string, offset: number, severity: CatalogFault["severity"] = "error"): void {
    const line = this.lineOf(offset);
    if (this.faults.length < MOST_FAULTS) this.faults.push({ line, message, severity });
    else {
      this.faults[MOST_FAULTS] ??= { line, message: "there are too many faults to go on", severity: "error" };
      this.offset = this.text.length;
    }
  }

  override fail(problem: string, offset = this.offset, code: LocaleErrorCode = "EINVAL"): never {
    this.report(problem, offset);
    throw new LocaleError(code, problem);
  }

  /** Runs a step that may `fail`, and gives `undefined` if it does. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (error instanceof LocaleError) return undefined;
      throw error;
    }
  }

  /** Leaves the entry that began at `start` and had a syntax error. */
  recover(start: number): void {
    if (this.done) return;
    // The fault may be that the next entry came too soon, so the search begins with its line.
    NEXT_ENTRY.lastIndex = Math.max(start, this.text.lastIndexOf("\n", this.offset - 1));
    this.offset = NEXT_ENTRY.exec(this.text)?.index ?? this.text.length;
    this.skipComments();
  }
}
