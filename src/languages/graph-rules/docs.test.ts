import { expect, test } from 'vitest';
import { run } from './testing/run';
import { DOCUMENTED } from './testing/samples';

test.each(DOCUMENTED)('grammar %$ of the reference gives the counts after it', ({ text, stats }) => {
  const { stdout, messages } = run(text, { output: 'stats' });
  expect(messages).not.toMatch(/^Error/m);
  expect(JSON.parse(stdout)).toEqual(JSON.parse(stats));
});
