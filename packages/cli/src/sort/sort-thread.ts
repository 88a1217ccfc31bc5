import { programFile } from "../program-file.ts";
import type { Block } from "./block.ts";
import { BlockSorter } from "./block-sorter.ts";
import type { LineOrder } from "./line-order.ts";

const { isMainThread, parentPort, Worker, workerData } = process.getBuiltinModule("node:worker_threads");

const ROLE = "loc sort";
/** Lines die young, so a small heap for new objects is as fast. */
const LIMITS = { maxYoungGenerationSizeMb: 4 };

const transferOf = (block: Block): ArrayBuffer[] => [block.buffer as ArrayBuffer];
const blockOf = (bytes: Uint8Array): Block => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Whether this is a thread that a `SortThread` started. */
export const isSortThread: boolean = !isMainThread && workerData === ROLE;

/** The thread's side: says that it is ready, and then sorts each block that it gets. */
export function serveSorts(order: LineOrder): void {
  const sorter = new BlockSorter(order);
  parentPort!.on("message", (bytes: Uint8Array) => {
    const sorted = sorter.sort(blockOf(bytes));
    parentPort!.postMessage(sorted, transferOf(sorted));
  });
  parentPort!.postMessage(new Uint8Array());
}

/**
 * A thread that sorts blocks. It runs this very command again, and so has the same locale, plugins and order. It makes
 * no files, so ending it leaves nothing behind.
 */
export class SortThread {
  // Its warnings about the locale would only repeat the main thread's.
  readonly #worker = new Worker(programFile(), {
    argv: process.argv.slice(2),
    workerData: ROLE,
    resourceLimits: LIMITS,
    stdout: true,
    stderr: true,
  });
  readonly #waiting: { resolve(block: Block): void; reject(error: Error): void }[] = [];
  #failure: Error | undefined;

  private constructor() {
    this.#worker
      .on("message", (bytes: Uint8Array) => this.#waiting.shift()?.resolve(blockOf(bytes)))
      .on("error", (error) => this.#fail(error.message))
      .on("exit", (status) => this.#fail(`it ended with status ${status}`));
  }

  /** Starts a thread. It gives `undefined` if the system allows no more. */
  static async start(): Promise<SortThread | undefined> {
    try {
      const thread = new SortThread();
      await thread.#answer();
      return thread;
    } catch {
      return undefined;
    }
  }

  /** How many blocks it has yet to sort. */
  get load(): number {
    return this.#waiting.length;
  }

  /** Takes a block away from this thread, and gives it back sorted. */
  sort(block: Block): Promise<Block> {
    this.#worker.postMessage(block, transferOf(block));
    return this.#answer();
  }

  stop(): void {
    void this.#worker.terminate();
  }

  #answer(): Promise<Block> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  #fail(reason: string): void {
    this.#failure ??= new Error(`A sorting thread failed: ${reason}. Try --parallel=1.`);
    for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
  }
}
