import { ByteList, type ByteString } from "./byte-list.ts";
import { compareKeys } from "./keys/key.ts";
import type { LineOrder } from "./line-order.ts";
import { LineReader } from "./line-reader.ts";

/** The first line of a file that is out of order, and its number. In a unique order, so is one that ties. */
export async function findDisorder(
  path: string,
  { writeKey, unique, delimiter }: LineOrder,
): Promise<{ number: number; line: ByteString } | undefined> {
  const reader = new LineReader({ path }, delimiter);
  const keys = [new ByteList(), new ByteList()];
  try {
    for (let number = 1; await reader.fill();) {
      for (; reader.next(); number++) {
        const key = keys[number % 2]!;
        const before = keys[1 - (number % 2)]!;
        key.length = 0;
        writeKey(reader.line, key);
        const order = number > 1 ? compareKeys(key.view, 0, key.length, before.view, 0) : 1;
        if (order < 0 || (order === 0 && unique)) return { number, line: reader.line };
      }
    }
    return undefined;
  } finally {
    await reader.close();
  }
}
