import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../src/languages/rml/testing/run';

// An example runs on the last block of data above it. A text block directly after it is its output.
const examples = [
  'README.md',
  ...['docs', 'src/exercises/course'].flatMap((folder) =>
    readdirSync(folder).map((name) => `${folder}/${name}`),
  ),
]
  .filter((path) => path.endsWith('.md'))
  .flatMap((path) => {
    const blocks = [...readFileSync(path, 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(
      ([, language, text]) => ({ language, text }),
    );
    return blocks.flatMap(({ language, text }, i) =>
      language === 'rml'
        ? {
            name: `${path}: ${text.split('\n')[0]}`,
            program: text,
            data: blocks.slice(0, i).findLast((block) => ['rsf', 'dump'].includes(block.language))?.text,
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

test.each(examples)('$name', ({ program, data, output }) => {
  const { stdout, messages, exit } = run(program, { data });
  expect({ messages, exit }).toEqual({ messages: '', exit: 0 });
  if (output !== undefined) expect(spaced(stdout)).toBe(spaced(output));
});
