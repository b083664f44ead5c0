// The checker as a whole, on every exercise of the course. REWRITINGS=all tries every rewriting and prints the totals.

import { afterAll, describe, expect, test } from 'vitest';
import { LESSONS, READY_SHEET } from '../course';
import { enlarged, trial } from '../testing/trial';

const TRIES_ALL = process.env.REWRITINGS === 'all';

/** The mutants that mean the same as their solution, each by a piece of its text. */
const EQUIVALENT = {
  // Of two different instruments, one is the smaller.
  'two-instruments': ['(i < j)'],
  // Whoever plays all that a player plays is a player.
  'stand-ins': ['(((Plays(b, _)) & (a != b)'],
  // Whoever has borrowed from two shelves has a loan.
  'from-sql': ['Answer(r) := (((#(s,'],
  // By its foreign key, every ascent is of a route.
  'every-route': ['<->'],
  // Every value is a water.
  'all-sources-clean': ['Answer(w) := (((FA('],
};

describe.each([
  ['small', (exercise) => exercise],
  ['large', enlarged],
])('on %s data', (size, resized) => {
  const totals = { mutants: 0, survivors: 0, rewritings: 0, rejected: 0 };
  afterAll(() => TRIES_ALL && console.log(size, totals));

  test.each(
    [...LESSONS, READY_SHEET]
      .filter(({ language }) => language === 'rml')
      .flatMap(({ exercises }) => exercises),
  )('$title: every mutant fails, and every rewriting passes', async (exercise) => {
    const found = await trial(resized(exercise), TRIES_ALL ? 1 : 6);
    for (const key of Object.keys(totals)) totals[key] += found[key].length;
    expect(found.mutants.length).toBeGreaterThan(2);
    expect(found.survivors.map(({ program }) => program)).toEqual(
      (EQUIVALENT[exercise.id] ?? []).map((piece) => expect.stringContaining(piece)),
    );
    expect(found.rejected).toEqual([]);
  });
});
