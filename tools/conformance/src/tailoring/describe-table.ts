import { createHash } from "node:crypto";
import type { CollateData } from "@loc/collate";
import { memoizeWeakly } from "@loc/core";

/** An element's weights and directions. */
function describeElement({ levels }: CollateData, element: number): string {
  let text = "";
  for (const { starts, weights, backward } of levels) {
    for (let at = starts[element]!; at < starts[element + 1]!; at++) text += `${weights[at]} `;
    text += backward[element] ? "<" : ">";
  }
  return text;
}

/**
 * A table as lines of text. Tables with the same lines sort alike and give the same keys. glibc's file lists all of
 * ASCII, defined or not, so an ASCII character that equals the undefined element is left out.
 */
function describeTable(table: CollateData): string[] {
  const undefinedElement = describeElement(table, 0);
  const lines = [
    `${table.levels.map(({ position }) => position)} ${table.undefinedPerByte} ${undefinedElement}`,
  ];
  [...table.codePoints, ...table.contractions].forEach((text, i) => {
    const element = describeElement(table, i + 1);
    if (typeof text === "string" || text > 0x7f || element !== undefinedElement)
      lines.push(`${JSON.stringify(text)} ${element}`);
  });
  return lines;
}

/** A hash of those lines. */
export const hashTable: (table: CollateData) => string = memoizeWeakly((table) =>
  createHash("sha1").update(describeTable(table).join("\n")).digest("hex"),
);
