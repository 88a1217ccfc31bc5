import type { Line } from "./line.ts";

/** An `ifdef` that is open. Its lines count while it is `"now"`, and `"later"` is before the branch that counts. */
interface Condition {
  readonly offset: number;
  counts: "later" | "now" | "earlier";
  hasElse?: boolean;
}

const KEYWORDS = new Set(["ifdef", "ifndef", "elifdef", "elifndef", "else", "endif"]);

/** Follows one section's conditional lines. */
export class Conditions {
  readonly open: Condition[] = [];

  /** Whether lines count here. */
  get hold(): boolean {
    return (this.open.at(-1)?.counts ?? "now") === "now";
  }

  /** Reads the line if it is one of those. */
  read(line: Line, defined: ReadonlySet<string>): boolean {
    if (!KEYWORDS.has(line.token)) return false;
    const keyword = line.take();
    if (keyword === "ifdef" || keyword === "ifndef")
      this.open.push({ offset: line.taken, counts: this.hold ? "later" : "earlier" });
    const condition = this.open.at(-1) ?? line.fail(`this ${keyword} has no ifdef. Take it out.`);
    if (keyword === "endif") {
      this.open.pop();
      return true;
    }
    if (condition.hasElse) line.fail(`this ${keyword} follows an else. Take one of them out.`);
    condition.hasElse = keyword === "else";
    const wantsDefined = keyword === "ifdef" || keyword === "elifdef";
    const chosen = condition.hasElse || defined.has(readWord(line)) === wantsDefined;
    if (condition.counts !== "later") condition.counts = "earlier";
    else if (chosen) condition.counts = "now";
    return true;
  }
}

/** Takes what `define` and `ifdef` name. */
export const readWord = (line: Line): string => line.expect(/^\w/, "a word such as DIACRIT_BACKWARD");
