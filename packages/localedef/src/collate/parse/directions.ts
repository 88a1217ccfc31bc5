import type { Direction } from "../order.ts";
import type { Line } from "./line.ts";

/** As in glibc. */
export const MOST_LEVELS = 32;

function readDirection(line: Line): Direction {
  const words: string[] = [];
  do {
    const word = line.expect(/^(forward|backward|position)$/, "forward, backward or position");
    const rivals = word === "position" ? ["position"] : ["forward", "backward"];
    if (words.some((earlier) => rivals.includes(earlier)))
      line.fail(`this level is ${words.join()} already. Put a semicolon between levels.`);
    words.push(word);
  } while (line.skip(","));
  return { backward: words.includes("backward"), position: words.includes("position") };
}

/** Reads how a section's levels are compared. That must fit the `others`, of any other section. */
export function readDirections(line: Line, others: readonly Direction[] | undefined): Direction[] {
  const directions = line.token ? [] : [{ backward: false, position: false }];
  while (line.token) {
    const direction = readDirection(line);
    const counterpart = others?.[directions.length];
    if (counterpart && counterpart.position !== direction.position)
      line.fail("a level must have position in all sections or in none.");
    directions.push(direction);
    if (directions.length > MOST_LEVELS) line.fail(`an order has ${MOST_LEVELS} levels at most.`);
    if (!line.skip(";")) break;
  }
  if (others && others.length !== directions.length)
    line.fail(`give a direction for each of the order's ${others.length} levels.`);
  return directions;
}
