import { currentCodeset, decode, libc } from "@loc/glibc";
import type { Random } from "../random.ts";

const strfmon = libc("intptr_t strfmon(void *, size_t, const char *, ...)");

/** glibc's `strfmon` in its current locale. */
export function glibcStrfmon(format: string, amount: number): string | { error: string } {
  const output = Buffer.alloc(1024);
  const length = strfmon(output, output.length, format, "double", amount) as number;
  const codeset = currentCodeset();
  if (length < 0) return { error: "EINVAL" };
  return codeset === "UTF-8"
    ? output.toString("utf8", 0, length)
    : decode(output.subarray(0, length), codeset);
}

/** A conversion with any of the flags and precisions. */
export function randomMoneyFormat(random: Random, { width }: { width: boolean }): string {
  const flags = random.sample(
    [`=${random.pick("*0x#")}`, "^", random.pick("+("), "!", "-"],
    random.int(0, 4),
  );
  const sizes = [width ? `${random.int(0, 30)}` : "", `#${random.int(0, 14)}`, `.${random.int(0, 6)}`];
  return `%${flags.join("")}${sizes.map((size) => random.maybe(size)).join("")}${random.pick("ni")}`;
}
