import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../src/languages/rml/testing/run';
import { run as runRules } from '../src/languages/rsl/testing/run';

// An example runs on the last block of data above it. A text block directly after it is its output.
const examples = [
  'README.md',
  ...['docs', 'src/languages/rml/lessons', 'src/languages/rsl/lessons'].flatMap((folder) =>
    readdirSync(folder).map((name) => `${folder}/${name}`),
  ),
]
  .filter((path) => path.endsWith('.md'))
  .flatMap((path) => {
    const blocks = [...readFileSync(path, 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(
      ([, language, text]) => ({ language, text }),
    );
    return blocks.flatMap(({ language, text }, i) =>
      language === 'rml' || language === 'rsl'
        ? {
            name: `${path}: ${text.split('\n')[0]}`,
            program: text,
            language,
            data: blocks
              .slice(0, i)
              .findLast((block) => ['rsf', 'dump', language === 'rsl' && 'js'].includes(block.language)),
            output: blocks[i + 1]?.language === 'text' ? blocks[i + 1].text : undefined,
          }
        : [],
    );
  });

const spaced = (text) =>
  text
    .replace(/[ \t]+/g, ' ')
    .replace(/ $/gm, '')
    .trimEnd();

test.each(examples)('$name', ({ language, program, data, output }) => {
  const input = data?.language === 'js' ? { sources: { 'code.js': data.text } } : { data: data?.text };
  const { stdout, messages, exit } = (language === 'rsl' ? runRules : run)(program, input);
  expect({ messages, exit }).toEqual({ messages: '', exit: 0 });
  if (output !== undefined) expect(spaced(stdout)).toBe(spaced(output));
});
