import { mix } from '../graphs/hashing';

/** Picks a number below `count`. */
export type Pick = (count: number) => number;

/** The same seed gives the same picks, on every machine. */
export function seededPick(seed: number): Pick {
  let picks = 0;
  return (count) => Math.floor(((mix(mix(seed, picks++), seed) >>> 0) / 2 ** 32) * count);
}
