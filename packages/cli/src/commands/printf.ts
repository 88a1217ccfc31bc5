import { allowDashedFormat } from "../common-options.ts";
import { defineCommand } from "../define-command.ts";
import { runPrintf } from "../printf/run-printf.ts";

const EXAMPLES = [
  String.raw`loc printf --locale de_DE.UTF-8 "%'.2f\n" 1234567.891   # 1.234.567,89`,
  String.raw`loc printf '%-8s %5d\n' apples 3 pears 12`,
];

/** `loc printf` */
export default allowDashedFormat(
  defineCommand("printf", "print by a format, as printf does", EXAMPLES),
  (argument) => !["--", "-h", "--help", "--version"].includes(argument),
)
  .argument("<format>", "a printf format, with backslash escapes; it is used again while arguments remain")
  .argument("[arguments...]", "what follows the format is never an option")
  .passThroughOptions()
  .action(runPrintf);
