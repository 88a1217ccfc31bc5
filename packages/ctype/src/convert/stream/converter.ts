import { concatenate, copyFrom, NO_BYTES } from "../bytes.ts";
import type { Codec } from "../codec.ts";
import { encodePart, settledLength } from "../encode.ts";
import { badBytes, type ConversionError, lackingCharacter } from "./conversion-error.ts";
import { faultLength } from "./fault-length.ts";
import { fitText } from "./fit-text.ts";
import { decodeOmitting, offsetOfCharacter } from "./redecode.ts";
import { createShortcuts, type FindStep, type Shortcuts } from "./shortcuts.ts";
import type { Target } from "./target.ts";

/** A shorter stream would end before a table of shortcuts had repaid its making. */
const TUNED_FROM = 1 << 17;

/** What a converter does beyond its codesets. */
export interface Settings {
  readonly onOmit?: (error: ConversionError) => void;
  readonly reuseBuffer?: boolean;
  /** The length from which a stream takes the tuned path. Only tests choose it. */
  readonly tunedFrom?: number;
}

/** Converts one stream of bytes from one codeset to another. */
export class Converter {
  /** Each in the state that the stream has reached. */
  #from: Codec;
  #to: Codec;
  readonly #target: Target;
  /** Is told of the first omission, and then forgotten. */
  #onOmit: ((error: ConversionError) => void) | undefined;
  /** The bytes that are not decoded yet, and their offset in the stream. */
  #waiting = NO_BYTES;
  #offset = 0;
  /** The text that is not encoded yet, and the offset of its bytes. */
  #held = "";
  #heldOffset = 0;
  readonly #reuseBuffer: boolean;
  readonly #tunedFrom: number;
  #shortcuts: Shortcuts | undefined;

  constructor(
    from: Codec,
    target: Target,
    { onOmit, reuseBuffer = false, tunedFrom = TUNED_FROM }: Settings,
  ) {
    this.#from = from;
    this.#to = target.codec;
    this.#target = target;
    this.#onOmit = onOmit;
    this.#reuseBuffer = reuseBuffer;
    this.#tunedFrom = tunedFrom;
  }

  /** Converts the next piece. At a fault it yields all that came before, and then throws `EILSEQ`. */
  *push(piece: Uint8Array, last: boolean): Generator<Uint8Array> {
    const bytes = concatenate(this.#waiting, piece);
    if (this.#offset + bytes.length < this.#tunedFrom || this.#held)
      return yield* this.#pushPlainly(bytes, last);
    this.#shortcuts ??= createShortcuts((start) => this.#findStep(start));
    const { output, end } = this.#shortcuts(bytes);
    if (output.length) yield this.#reuseBuffer ? output : output.slice();
    this.#offset += end;
    yield* this.#pushPlainly(bytes.subarray(end), last);
  }

  /** There is no step where a state, the text that follows, or an error to raise has a say. */
  #findStep(bytes: Uint8Array): ReturnType<FindStep> {
    const { text, end, invalid, next } = this.#from.decode(bytes, false);
    if (next || settledLength(this.#to, text) < text.length) return undefined;
    if (!end) return invalid ? undefined : "more";
    const fitted = fitText(text, false, this.#target);
    if (fitted.end < text.length || (fitted.lacking !== undefined && this.#onOmit)) return undefined;
    const encoded = encodePart(this.#to, fitted.text, 0, false);
    return encoded.next ? undefined : { taken: end, output: encoded.bytes };
  }

  *#pushPlainly(bytes: Uint8Array, last: boolean): Generator<Uint8Array> {
    const [from, start] = [this.#from, this.#offset];
    let decoded = from.decode(bytes, last);
    this.#from = decoded.next ?? from;

    const offsetOf = (index: number): number => start + offsetOfCharacter(from, bytes, index);
    const goesOn = decoded.invalid ? this.#target.ignores : !last;
    yield* this.#write(decoded.text, !goesOn, offsetOf);
    const omitted = decoded.invalid ? faultLength(from, bytes, decoded.end) : 0;
    if (decoded.invalid && (!goesOn || omitted)) {
      this.#omit(() => badBytes(from.name, bytes, decoded, start));
      decoded = decodeOmitting(this.#from, bytes, decoded.end + omitted, last);
      this.#from = decoded.next!;
    } else decoded = { text: "", end: decoded.end, invalid: false };
    // Any first omission is past, so no offset is asked for.
    yield* this.#write(decoded.text, last, () => start);

    if (last && decoded.end < bytes.length) throw badBytes(from.name, bytes, decoded, start);
    this.#waiting = copyFrom(bytes, decoded.end);
    this.#offset += decoded.end;
  }

  *#write(next: string, last: boolean, offsetInNext: (index: number) => number): Generator<Uint8Array> {
    const [held, heldOffset] = [this.#held, this.#heldOffset];
    const offsetOf = (index: number): number =>
      index < held.length ? heldOffset : offsetInNext(index - held.length);
    const text = held + next;
    let end = last ? text.length : settledLength(this.#to, text);
    let encoded = this.#to.encode(text.slice(0, end), last);
    let lacking: number | undefined;
    if (typeof encoded === "number") {
      const fitted = fitText(text.slice(0, end), last, this.#target);
      ({ end, lacking } = fitted);
      const fails = lacking !== undefined && !this.#target.ignores;
      encoded = encodePart(this.#to, fitted.text, 0, last || fails);
    }
    this.#to = encoded.next ?? this.#to;
    if (encoded.bytes.length) yield encoded.bytes;
    if (lacking !== undefined)
      this.#omit(() => lackingCharacter(this.#target, text, lacking, offsetOf(lacking)));
    this.#held = text.slice(end);
    if (this.#held) this.#heldOffset = offsetOf(end);
  }

  /** Throws, unless the target ignores faults. Making an error takes long, so only the first is made. */
  #omit(error: () => ConversionError): void {
    if (!this.#target.ignores) throw error();
    this.#onOmit?.(error());
    this.#onOmit = undefined;
  }
}
