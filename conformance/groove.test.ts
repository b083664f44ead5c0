import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isGrammarFile } from '../src/languages/graph-rules/grammar/file-names';
import { range, seeds } from '../src/languages/graph-rules/testing/dice';
import { asFolder, asText, run } from '../src/languages/graph-rules/testing/run';
import { generatedCase } from './testing/generated-grammars';

const SHARED = '../shared/groove';
const COMPARED = ['states', 'transitions', 'finals', 'byRule', 'errors', 'nodeSum', 'edgeSum'];

function casesIn(folder) {
  return readFileSync(`${folder}/expected.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter(({ bench }) => !bench)
    .map((each) => ({ ...each, path: `${folder}/grammars/${each.grammar}` }));
}

function filesIn(path) {
  return readdirSync(path, { recursive: true })
    .map((name) => name.replaceAll('\\', '/'))
    .filter(isGrammarFile)
    .map((name) => ({ name, content: readFileSync(`${path}/${name}`) }));
}

function check(grammar, expected) {
  const choices = { start: expected.start.split(' '), control: expected.control?.split(' ') ?? [] };
  const { status, stats, messages, exploration } = run(grammar, { ...choices, output: 'stats' });
  if (expected.refused) return expect(`${status} ${messages}`).toMatch(/^1 [^]*Error: \S+\.g(cp|pr|st|ty)/);
  expect(status, messages).toBe(0);
  const found = { errors: 0, ...stats, nodeSum: 0, edgeSum: 0 };
  for (const state of range(stats.states)) {
    const graph = exploration.graphOf(state);
    found.nodeSum += graph.nodes.length;
    found.edgeSum += graph.edgeCount;
  }
  const compared = (counts) =>
    Object.fromEntries(COMPARED.filter((key) => key in expected).map((key) => [key, counts[key]]));
  return expect(compared(found)).toEqual(compared(expected));
}

describe('groove/expected.jsonl', () => {
  test.each(casesIn('conformance/groove'))('$name', (expected) => {
    const files = filesIn(expected.path);
    check(files, expected);
    if (expected.refused) return;
    const text = asText(files);
    check(text, expected);
    check(asFolder(text), expected);
  });
});

describe('generated grammars', () => {
  test.each(seeds(340))('seed %i', (seed) => {
    const { files, expected } = generatedCase(seed);
    check(files, expected);
  });
});

if (existsSync(SHARED)) {
  describe(SHARED, () => {
    test.each(casesIn(SHARED))('$name', (expected) => check(filesIn(expected.path), expected));
  });
}
