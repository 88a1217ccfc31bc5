import { setImmediate as nextTurn } from "node:timers/promises";

/** Lets a signal that has come end the program. Node hears of one only between two turns of its event loop. */
export async function heedSignals(): Promise<void> {
  await nextTurn();
  await nextTurn();
}
