import { quote } from "@loc/core";
import { signOf } from "@loc/numeric";
import { createMoneyFormatter } from "@loc/strfmon";
import { defineCommand } from "../define-command.ts";
import { writeText } from "../output.ts";

const EXAMPLES = [
  "loc money --locale de_DE.UTF-8 %n 1234.5           # 1.234,50 €",
  "loc money --locale en_US.UTF-8 '%(#6n' 12 -3456.7  # a column, debts in parentheses",
  "cut -d, -f3 sales.csv | loc money %i",
];

function checkAmount(amount: string, place = ""): string {
  if (signOf(amount) !== undefined) return amount;
  throw new Error(`${place}${quote(amount)} is not an amount. Write it like -1234.5, whatever the locale.`);
}

async function readAmounts(): Promise<string[]> {
  const [{ decodeText }, { readBytes }] = await Promise.all([
    import("@loc/core/text"),
    import("../input.ts"),
  ]);
  const lines = decodeText(await readBytes("-"), { file: "standard input" }).split("\n");
  // Only tabs part amounts on a line: "1 234" must be an error, not two amounts.
  return lines.flatMap((line, i) =>
    (line.trim() ? line.trim().split(/\s*\t\s*/) : []).map((amount) =>
      checkAmount(amount, `Line ${i + 1}: `),
    ),
  );
}

/** `loc money` */
export default defineCommand("money", "print amounts of money, as strfmon does", EXAMPLES)
  .argument(
    "<format>",
    "a strfmon format, such as %n or %i; it is used again, on a new line, while amounts remain",
  )
  .argument(
    "[amounts...]",
    "decimals such as -1234.5; by default those on standard input, between newlines or tabs",
  )
  .action(async (format: string, given: string[]) => {
    const print = createMoneyFormatter(format);
    // The format is valid, so each % that is neither doubled nor a fill character begins a conversion.
    const perLine = format.match(/%%|%(?:=.|[^ni])*[ni]/gsu)?.filter((part) => part !== "%%").length ?? 0;
    if (!perLine) {
      if (given.length)
        throw new Error(`The format ${quote(format)} has no place for an amount. Add %n or %i.`);
      return writeText(`${print()}\n`);
    }
    const amounts = given.length ? given.map((amount) => checkAmount(amount)) : await readAmounts();
    let text = "";
    for (let i = 0; i < amounts.length; i += perLine) text += `${print(...amounts.slice(i, i + perLine))}\n`;
    await writeText(text);
  });
