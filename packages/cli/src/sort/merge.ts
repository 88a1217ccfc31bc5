import { ByteList, type ByteString, OUTPUT_SIZE } from "./byte-list.ts";
import { KeyedLine } from "./keyed-line.ts";
import type { LineOrder } from "./line-order.ts";
import { type Input, LineReader } from "./line-reader.ts";

/** An input that has a line left. */
interface Head {
  readonly reader: LineReader;
  current: KeyedLine;
  /** Of lines that tie, the earlier input's comes first. */
  readonly rank: number;
}

function compare(a: Head, b: Head): number {
  return a.current.compare(b.current) || a.rank - b.rank;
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
  const { unique, delimiter } = order;
  const readers = inputs.map((input) => new LineReader(input, delimiter));
  const heap: Head[] = [];
  const output = new ByteList(2 * OUTPUT_SIZE);
  let previous: KeyedLine | undefined;

  function print(line: ByteString): void {
    output.pushString(line);
    output.push(delimiter.charCodeAt(0));
  }

  /** Prints lines until the first head has no more at hand. */
  function mergeWhatIsRead(): void {
    for (;;) {
      const head = heap[0]!;
      const { reader, current } = head;
      if (!unique || !previous || current.compare(previous) !== 0) print(current.line);
      if (unique) [head.current, previous] = [previous ?? new KeyedLine(order), current];
      let hasMore;
      while ((hasMore = reader.next()) && reader.line === current.line) if (!unique) print(current.line);
      if (!hasMore) return;
      head.current.set(reader.line);
      sink(heap);
    }
  }

  try {
    for (const [rank, reader] of readers.entries())
      if ((await reader.fill()) && reader.next()) heap.push({ reader, current: new KeyedLine(order), rank });
    for (const { reader, current } of heap) current.set(reader.line);
    heap.sort(compare);
    while (heap.length) {
      mergeWhatIsRead();
      const head = heap[0]!;
      if (output.length >= OUTPUT_SIZE) yield output.take();
      if ((await head.reader.fill()) && head.reader.next()) head.current.set(head.reader.line);
      else if (heap.length > 1) heap[0] = heap.pop()!;
      else break;
      sink(heap);
    }
    if (output.length) yield output.take();
  } finally {
    for (const reader of readers) await reader.close();
  }
}
