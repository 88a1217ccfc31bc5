import { LocaleError } from "@loc/core";
import { describeCharacter } from "../../code-units.ts";
import { concatenate, copyFrom, describeBytes, NO_BYTES } from "../bytes.ts";
import type { Codec, Decoded } from "../codec.ts";
import { encodeAll, settledLength } from "../encode.ts";
import { faultLength } from "./fault-length.ts";
import { fitText } from "./fit-text.ts";
import { decodeOmitting, offsetOfCharacter } from "./redecode.ts";
import type { Target } from "./target.ts";

/** Converts one stream of bytes from one codeset to another. */
export class Converter {
  #from: Codec;
  #to: Codec;
  readonly #target: Target;
  /** Is told of the first omission, and then forgotten. */
  #onOmit: ((error: LocaleError) => void) | undefined;
  /** The bytes that are not decoded yet, and their offset in the stream. */
  #waiting = NO_BYTES;
  #offset = 0;
  /** The text that is not encoded yet, and the offset of its bytes. */
  #held = "";
  #heldOffset = 0;

  constructor(from: Codec, target: Target, onOmit?: (error: LocaleError) => void) {
    this.#from = from;
    this.#to = target.codec;
    this.#target = target;
    this.#onOmit = onOmit;
  }

  /** Converts the next piece. At a fault it yields all that came before, and then throws `EILSEQ`. */
  *push(piece: Uint8Array, last: boolean): Generator<Uint8Array> {
    const bytes = concatenate(this.#waiting, piece);
    const [from, start] = [this.#from, this.#offset];
    let decoded = from.decode(bytes, last);
    if (decoded.end || decoded.invalid) this.#from = from.after?.(bytes) ?? from;

    const offsetOf = (index: number): number => start + offsetOfCharacter(from, bytes, index);
    const goesOn = decoded.invalid ? this.#target.ignores : !last;
    yield* this.#write(decoded.text, !goesOn, offsetOf);
    if (decoded.invalid && (!goesOn || faultLength(from.name, bytes, decoded.end))) {
      this.#omit(() => this.#badBytes(bytes, decoded));
      decoded = decodeOmitting(this.#from, bytes, decoded.end, last);
    } else decoded = { text: "", end: decoded.end, invalid: false };
    // Any first omission is past, so no offset is asked for.
    yield* this.#write(decoded.text, last, () => start);

    if (last && decoded.end < bytes.length) throw this.#badBytes(bytes, decoded);
    this.#waiting = copyFrom(bytes, decoded.end);
    this.#offset += decoded.end;
  }

  *#write(next: string, last: boolean, offsetInNext: (index: number) => number): Generator<Uint8Array> {
    const [held, heldOffset] = [this.#held, this.#heldOffset];
    const offsetOf = (index: number): number =>
      index < held.length ? heldOffset : offsetInNext(index - held.length);
    const text = held + next;
    let end = last ? text.length : settledLength(this.#to, text);
    let output = this.#to.encode(text.slice(0, end));
    let lacking: number | undefined;
    if (typeof output === "number") {
      const fitted = fitText(text.slice(0, end), last, this.#target);
      ({ end, lacking } = fitted);
      output = encodeAll(this.#to, fitted.text);
    }
    if (output.length) {
      this.#to = this.#to.after?.(output) ?? this.#to;
      yield output;
    }
    if (lacking !== undefined) this.#omit(() => this.#lacks(text, lacking, offsetOf(lacking)));
    this.#held = text.slice(end);
    if (this.#held) this.#heldOffset = offsetOf(end);
  }

  /** Throws, unless the target ignores faults. Making an error takes long, so only the first is made. */
  #omit(error: () => LocaleError): void {
    if (!this.#target.ignores) throw error();
    this.#onOmit?.(error());
    this.#onOmit = undefined;
  }

  #badBytes(bytes: Uint8Array, decoded: Decoded): LocaleError {
    const offset = this.#offset + decoded.end;
    return new LocaleError("EILSEQ", describeBytes(this.#from.name, bytes, decoded, offset), { offset });
  }

  #lacks(text: string, index: number, offset: number): LocaleError {
    const rule = this.#target.speller ? ", and the locale has no spelling for it" : "";
    const message = `${this.#to.name} has no ${describeCharacter(text, index, offset)}${rule}.`;
    return new LocaleError("EILSEQ", message, { offset });
  }
}
