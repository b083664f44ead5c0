import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run } from '../src/languages/rsl/testing/run';

function withNumberedVariables(line) {
  const names = [];
  return line.replace(
    /(?<=[ [,])_[^\s,\]]+/g,
    (name) => `_${names.includes(name) ? names.indexOf(name) : names.push(name) - 1}`,
  );
}

describe.each(['language', 'random'])('rsl/%s.jsonl', (file) => {
  const cases = readFileSync(`conformance/rsl/${file}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  test.each(cases)(
    '$name',
    ({ program, data, sources, flags = [], tuples, exit = 0, stderrMatches = [] }) => {
      const result = run(program, { data, sources, settings: { transcript: flags[1] } });
      expect(result.exit, result.messages).toBe(exit);
      for (const pattern of stderrMatches) expect(result.messages).toMatch(new RegExp(pattern, 'i'));
      if (tuples)
        expect(result.lines.map(withNumberedVariables).sort()).toEqual(
          tuples.map(withNumberedVariables).sort(),
        );
    },
  );
});
