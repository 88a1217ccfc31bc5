/** Lays rows out in columns two spaces apart. `widthOf` gives a cell's width on the terminal. */
export function formatTable(
  rows: readonly (readonly string[])[],
  widthOf = (cell: string): number => cell.length,
): string {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => widthOf(row[column]!))));
  const pad = (cell: string, column: number): string => cell + " ".repeat(widths[column]! - widthOf(cell));
  return rows.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("");
}
