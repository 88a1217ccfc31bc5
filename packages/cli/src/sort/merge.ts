import { OUTPUT_SIZE } from "./batch.ts";
import { ByteList } from "./byte-list.ts";
import { compareKeys } from "./keys/key.ts";
import type { LineOrder } from "./line-order.ts";
import { type Input, LineReader } from "./line-reader.ts";

/** An input that has a line left, and that line's key. */
interface Head {
  readonly reader: LineReader;
  readonly key: ByteList;
  /** Of lines that tie, the earlier input's comes first. */
  readonly rank: number;
}

function compare(a: Head, b: Head): number {
  return compareKeys(a.key.view, 0, a.key.length, b.key.view, 0) || a.rank - b.rank;
}

/** Moves the first head of a heap down to its place. */
function sink(heap: Head[]): void {
  const head = heap[0]!;
  let at = 0;
  for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
    if (child + 1 < heap.length && compare(heap[child + 1]!, heap[child]!) < 0) child++;
    if (compare(head, heap[child]!) < 0) break;
    heap[at] = heap[child]!;
  }
  heap[at] = head;
}

/** Merges sorted inputs. A chunk is valid until the next is asked for. */
export async function* merge(inputs: readonly Input[], order: LineOrder): AsyncGenerator<Uint8Array> {
  const { writeKey, unique, delimiter } = order;
  const readers = inputs.map((input) => new LineReader(input, delimiter));
  const heap: Head[] = [];
  const output = new ByteList(2 * OUTPUT_SIZE);
  const lastKey = new ByteList();

  function isRepeat(key: ByteList): boolean {
    if (lastKey.length && compareKeys(key.view, 0, key.length, lastKey.view, 0) === 0) return true;
    lastKey.length = 0;
    key.reserve(3);
    lastKey.pushRange(key, 0, key.length);
    return false;
  }

  function readHead({ reader, key }: Head): void {
    key.length = 0;
    writeKey(reader.line, key);
  }

  /** Prints lines until the first head has no more at hand. */
  function mergeWhatIsRead(): void {
    for (;;) {
      const head = heap[0]!;
      const { line } = head.reader;
      if (!unique || !isRepeat(head.key)) {
        output.pushString(line);
        output.push(delimiter.charCodeAt(0));
      }
      if (!head.reader.next()) return;
      if (head.reader.line === line) continue;
      readHead(head);
      sink(heap);
    }
  }

  try {
    for (const [rank, reader] of readers.entries())
      if ((await reader.fill()) && reader.next()) heap.push({ reader, key: new ByteList(), rank });
    heap.forEach(readHead);
    heap.sort(compare);
    while (heap.length) {
      mergeWhatIsRead();
      const head = heap[0]!;
      if (output.length >= OUTPUT_SIZE) yield output.take();
      if ((await head.reader.fill()) && head.reader.next()) readHead(head);
      else if (heap.length > 1) heap[0] = heap.pop()!;
      else break;
      sink(heap);
    }
    if (output.length) yield output.take();
  } finally {
    for (const reader of readers) await reader.close();
  }
}
