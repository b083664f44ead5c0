import { seededPick } from '../exploration/random';

/** RANDOM_PROGRAMS=20 tries twenty times as many cases. */
export const seeds = (count) => range(count * Number(process.env.RANDOM_PROGRAMS ?? 1));

export const range = (length) => Array.from({ length }, (_, i) => i);

export function diceOf(seed) {
  const below = seededPick(seed);
  return {
    below,
    oneIn: (count) => below(count) === 0,
    oneOf: (items) => items[below(items.length)],
    /** From `least` to `most` results of `make`. */
    some: (least, most, make) => range(least + below(most - least + 1)).map(make),
    shuffled(items) {
      const rest = [...items];
      return items.map(() => rest.splice(below(rest.length), 1)[0]);
    },
  };
}
