import { LC_PAPER, type LocaleLike } from "@loc/core";
import { TABLE } from "./generated/paper.ts";
import { registerGnuCategory } from "./register.ts";

/** `LC_PAPER` in one locale. */
export interface PaperData {
  /** The height of the usual paper, in millimetres. */
  readonly height: number;
  /** The width of the usual paper, in millimetres. */
  readonly width: number;
}

const millimetres = { type: "integer", range: [1, 0xffff_ffff] } as const;

const paper = registerGnuCategory<PaperData>(LC_PAPER, TABLE, {
  c: { height: 297, width: 210 },
  keywords: { height: millimetres, width: millimetres },
});

/**
 * The usual paper size, in millimetres. The category is `LC_PAPER`.
 *
 * @example paperInfo("en_US.UTF-8") // { height: 279, width: 216 }
 */
export function paperInfo(locale?: LocaleLike): PaperData {
  return paper.data(locale);
}
