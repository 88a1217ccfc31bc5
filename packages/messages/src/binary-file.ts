import { LocaleError, type LocaleErrorCode } from "@loc/core";

/** A compiled catalog, in either byte order. Every read is checked. */
export class BinaryFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly #view: DataView;
  readonly #compiler: string;
  readonly #littleEndian: boolean;

  /** `magic` is the number that the file must begin with, and `compiler` the tool that writes such files. */
  constructor(name: string, bytes: Uint8Array, magic: number, compiler: string) {
    this.name = name;
    // A Buffer's own methods are slower than the plain ones.
    this.bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#compiler = compiler;
    this.#littleEndian = bytes[0] === (magic & 0xff);
    if (this.word(0) !== magic) this.fail(`it is not a catalog that ${compiler} wrote`, 0);
  }

  /** The error for damage at an offset. */
  error(problem: string, offset: number, code: LocaleErrorCode = "EINVAL"): LocaleError {
    const message = `Cannot read ${this.name} at byte ${offset}: ${problem}. Compile it again with ${this.#compiler}.`;
    return new LocaleError(code, message, { file: this.name, offset });
  }

  /** Throws the error for damage at an offset. */
  fail(problem: string, offset: number): never {
    throw this.error(problem, offset);
  }

  /** The unsigned 32-bit number at an offset. */
  word(offset: number, littleEndian = this.#littleEndian): number {
    if (offset + 4 > this.bytes.length) this.fail("the file ends too soon", offset);
    return this.#view.getUint32(offset, littleEndian);
  }

  /** `length` bytes from an offset. */
  slice(offset: number, length: number): Uint8Array {
    if (offset + length > this.bytes.length) this.fail("the file ends too soon", offset);
    return this.bytes.subarray(offset, offset + length);
  }
}
