import type { ByteString } from "./byte-list.ts";
import { KeyedLine } from "./keyed-line.ts";
import type { LineOrder } from "./line-order.ts";
import { LineReader } from "./line-reader.ts";

/** The first line of a file that is out of order, and its number. In a unique order, so is one that ties. */
export async function findDisorder(
  path: string,
  order: LineOrder,
): Promise<{ number: number; line: ByteString } | undefined> {
  const reader = new LineReader({ path }, order.delimiter);
  const lines = [new KeyedLine(order), new KeyedLine(order)];
  try {
    for (let number = 1; await reader.fill();) {
      for (; reader.next(); number++) {
        const current = lines[number % 2]!;
        current.set(reader.line);
        const step = number > 1 ? current.compare(lines[1 - (number % 2)]!) : 1;
        if (step < 0 || (step === 0 && order.unique)) return { number, line: reader.line };
      }
    }
    return undefined;
  } finally {
    await reader.close();
  }
}
