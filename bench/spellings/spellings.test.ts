import { expect, test, vi } from 'vitest';
import { renamed } from '../../src/languages/rml/planning/renaming';
import { naiveOutput } from '../../src/languages/rml/testing/naive';
import { randomProgram } from '../../src/languages/rml/testing/random-programs';
import { run } from '../../src/languages/rml/testing/run';
import { spellingsOf } from '.';

vi.mock('../../src/languages/rml/planning/renaming', { spy: true });

const SCALE = Number(process.env.RANDOM_PROGRAMS ?? 1);

test.each([1, 2, 3, 5, 9])(
  'every spelling of a program over %i values prints what the naive evaluator does',
  (size) => {
    renamed.mockClear();
    for (let seed = size * 1e6; seed < size * 1e6 + 25 * SCALE; seed++) {
      const program = randomProgram(seed, size);
      const expected = naiveOutput(program);
      for (const [name, text] of spellingsOf(program.text)) {
        const { stdout, messages } = run(text, {
          data: program.data,
          isOutputOnly: true,
          headStart: seed % 2 ? 1 : 1024,
        });
        expect(stdout, `seed ${seed}, ${name}\n${text}\n${messages}`).toBe(expected);
      }
    }
    expect(renamed.mock.calls.length).toBeGreaterThan(100);
  },
);
