/** A hash of two numbers in their order. Sums of such hashes stand for multisets. */
export function mix(a: number, b: number): number {
  let hash = Math.imul(a ^ (a >>> 15), 0x85ebca6b) + b + 0x3c6ef372;
  hash = Math.imul(hash ^ (hash >>> 16), 0xc2b2ae35);
  return Math.imul(hash ^ (hash >>> 13), 0x27d4eb2f) ^ (hash >>> 17);
}
