import { quote } from "@loc/core";
import { signOf } from "@loc/numeric";

/** Gives an amount back if it is one. `line` is where it stood in the input. */
export function checkAmount(amount: string, line?: number): string {
  if (signOf(amount) !== undefined) return amount;
  const place = line ? `Line ${line}: ` : "";
  throw new Error(`${place}${quote(amount)} is not an amount. Write it like -1234.5, whatever the locale.`);
}

/** The amounts on standard input, in batches as they come. */
export async function* readAmounts(): AsyncGenerator<string[]> {
  const { readLines } = await import("../read-lines.ts");
  let line = 0;
  for await (const lines of readLines("-")) {
    const amounts: string[] = [];
    for (const text of lines) {
      line++;
      // Only tabs part amounts on a line: "1 234" must be an error, not two amounts.
      for (const field of text.split("\t")) if (field.trim()) amounts.push(checkAmount(field.trim(), line));
    }
    yield amounts;
  }
}
