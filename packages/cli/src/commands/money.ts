import { quote } from "@loc/core";
import { createMoneyFormatter } from "@loc/strfmon";
import { allowDashedFormat } from "../common-options.ts";
import { defineCommand } from "../define-command.ts";
import { checkAmount, readAmounts } from "../money/amounts.ts";
import { writeText } from "../output.ts";

const EXAMPLES = [
  "loc money --locale de_DE.UTF-8 %n 1234.5           # 1.234,50 €",
  "loc money --locale en_US.UTF-8 '%(#6n' 12 -3456.7  # a column, debts in parentheses",
  "cut -d, -f3 sales.csv | loc money %i",
];

/** The most characters that wait to be written, since wide fields make much of little input. */
const MOST_WAITING = 1 << 20;

async function printAmounts(
  format: string,
  given: string[],
  { currency }: { currency?: string },
): Promise<void> {
  const print = createMoneyFormatter(format, { currency });
  // The format is valid, so each % that is neither doubled nor a fill character begins a conversion.
  const perLine = format.match(/%%|%(?:=.|[^ni])*[ni]/gsu)?.filter((part) => part !== "%%").length ?? 0;
  if (!perLine) {
    if (!given.length && (format.includes("%") || !/\d/.test(format))) return writeText(`${print()}\n`);
    throw new Error(
      `The format ${quote(format)} has no place for an amount. Put %n or %i first, as in: loc money %n 1234.5`,
    );
  }
  let row: string[] = [];
  for await (const amounts of given.length ? [given.map((amount) => checkAmount(amount))] : readAmounts()) {
    let text = "";
    for (const amount of amounts) {
      if (row.push(amount) < perLine) continue;
      text += `${print(...row)}\n`;
      row = [];
      if (text.length < MOST_WAITING) continue;
      await writeText(text);
      text = "";
    }
    // Too few arguments are an error before anything is printed.
    if (given.length && row.length) break;
    await writeText(text);
  }
  if (row.length) print(...row);
}

/** `loc money` */
export default allowDashedFormat(
  defineCommand("money", "print amounts of money, as strfmon does", EXAMPLES, { takesText: true }),
  (argument) => argument.includes("%"),
)
  .argument(
    "<format>",
    "a strfmon format, such as %n or %i; it is used again, on a new line, while amounts remain",
  )
  .argument(
    "[amounts...]",
    "decimals such as -1234.5; by default those on standard input, between newlines or tabs",
  )
  .option("--currency <code>", "an ISO 4217 code, in place of the locale's own currency")
  .action(printAmounts);
