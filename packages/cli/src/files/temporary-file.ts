import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { onExit } from "signal-exit";
import { readVariable } from "../arguments.ts";
import { pathIn, systemPath } from "../file-names.ts";

const CHUNK_SIZE = 1 << 20;
const OWNER_ONLY = 0o600;

/** Bytes, whole or as they are made. A chunk need only be valid until the next is asked for. */
export type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** The folder that the environment names for temporary files. */
export const temporaryFolder = (): string => readVariable("TMPDIR") || tmpdir();

/** The paths that an exit or a signal removes. */
const doomed = new Set<string>();
let isWatching = false;

/**
 * From the first call on, a signal is handled by the event loop. So it cannot come between making a file and noting it,
 * and it waits for any other work that is synchronous.
 */
function watchForExit(): void {
  if (!isWatching) onExit(() => doomed.forEach((path) => rmSync(systemPath(path), { force: true })));
  isWatching = true;
}

/** A new file that is removed when the program ends, unless it is kept. */
export class TemporaryFile {
  readonly path: string;
  /** How many bytes it has been given. */
  size = 0;
  #descriptor: number | undefined;

  constructor(folder: string, prefix: string, mode = OWNER_ONLY) {
    watchForExit();
    this.path = pathIn(folder, `${prefix}-${randomUUID()}`);
    this.#descriptor = openSync(systemPath(this.path), "wx+", mode);
    doomed.add(this.path);
  }

  /** Valid until `close`. */
  get descriptor(): number {
    return this.#descriptor!;
  }

  append(bytes: Uint8Array): void {
    writeFileSync(this.descriptor, bytes);
    this.size += bytes.length;
  }

  /** Fills a buffer with its bytes from a position on, and gives the part that was filled. It opens the file if need be. */
  readInto(buffer: Buffer, position: number): Buffer {
    const length = Math.min(buffer.length, this.size - position);
    this.#descriptor ??= openSync(systemPath(this.path), "r");
    for (let done = 0, count; done < length; done += count) {
      count = readSync(this.#descriptor, buffer, done, length - done, position + done);
      if (count === 0) throw new Error(`${this.path} was cut short by another program.`);
    }
    return buffer.subarray(0, length);
  }

  /** Its bytes from `start` up to `end`. A chunk is valid until the next is asked for. */
  *read(start = 0, end = this.size): Generator<Uint8Array> {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, this.size));
    for (let at = start; at < end; at += buffer.length) yield this.readInto(buffer.subarray(0, end - at), at);
  }

  close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  /** Lets it outlive the program. */
  keep(): void {
    doomed.delete(this.path);
  }

  /** Closes it, and removes it unless it is kept. */
  remove(): void {
    if (doomed.delete(this.path)) rmSync(systemPath(this.path), { force: true });
    this.close();
  }
}
