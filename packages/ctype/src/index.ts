import "./generated/all.ts";

export * from "./bare.ts";
// These hide their namesakes in bare.ts.
export { createDecoder, createEncoder, fitToCodeset, mbstowcs, wcstombs } from "./convert/conversions.ts";
