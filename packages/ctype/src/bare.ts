import "./category.ts";

export { toLower, toUpper, towlower, towupper } from "./characters/case.ts";
export type { Character } from "./characters/character.ts";
export {
  iswalnum,
  iswalpha,
  iswblank,
  iswcntrl,
  iswctype,
  iswdigit,
  iswgraph,
  iswlower,
  iswprint,
  iswpunct,
  iswspace,
  iswupper,
  iswxdigit,
} from "./characters/classes.ts";
export { towctrans } from "./characters/maps.ts";
export { wcswidth, wcwidth } from "./characters/width.ts";
export {
  createDecoder,
  createEncoder,
  fitToCodeset,
  mbstowcs,
  wcstombs,
} from "./convert/bare-conversions.ts";
export type { Decoder } from "./convert/decode.ts";
export type { Encoder } from "./convert/encode.ts";
export type { CtypeData, Transliteration } from "./data.ts";
export * from "./items.ts";
export type { Steps } from "./steps.ts";
export { transliterate } from "./translit/transliterate.ts";
