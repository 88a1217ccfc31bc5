/** About six days. No offset in tzdata was given up and taken again within so short a time. */
const PERIOD = 2 ** 19;
const SLOTS = 2 ** 15;
/** Spreads the zones over the table: about 0.618 of it lies between one's first slot and the next's. */
const STRIDE = 20_251;

// The fields of a slot: whose it is, the offset at its start, the seconds until that changes, and the offset then.
const OWNER = 0;
const NUMBER = 1;
const BEFORE = 2;
const CHANGE = 3;
const AFTER = 4;
const FIELDS = 5;

// All zones share one table, which bounds the memory however many zones and years a program meets.
let table: Int32Array | undefined;
let owners = 0;

/** Makes a slow function from seconds to a zone's offset fast, by asking it about each period only once. */
export function cacheOffsets(ask: (seconds: number) => number): (seconds: number) => number {
  const slots = (table ??= new Int32Array(SLOTS * FIELDS));
  const owner = ++owners | 0;
  const firstSlot = Math.imul(owner, STRIDE);

  /** False for a period with more than one change, which a slot cannot hold. */
  function fill(slot: number, period: number): boolean {
    const start = period * PERIOD;
    const [before, after] = [ask(start), ask(start + PERIOD)];
    let change = 0;
    if (before !== after) {
      for (let step = PERIOD / 2; step >= 1; step /= 2)
        if (ask(start + change + step) === before) change += step;
      change++;
      if (ask(start + change) !== after) return false;
    }
    slots.set([owner, period, before, change, after], slot);
    return true;
  }

  return (seconds) => {
    const period = Math.floor(seconds / PERIOD);
    const slot = ((firstSlot + period) & (SLOTS - 1)) * FIELDS;
    const isKnown = slots[slot + OWNER] === owner && slots[slot + NUMBER] === period;
    if (!isKnown && !fill(slot, period)) return ask(seconds);
    return slots[slot + (seconds - period * PERIOD < slots[slot + CHANGE]! ? BEFORE : AFTER)]!;
  };
}
