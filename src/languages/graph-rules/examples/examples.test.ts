import { expect, test } from 'vitest';
import { loadData } from '../../../formats/load';
import { schemaOf } from '../../../seam/schema';
import { run as runRml } from '../../rml/testing/run';
import { createService } from '../services/service';
import { run } from '../testing/run';
import { EXAMPLES } from './index';

/** States, transitions and final states. Groove 7.5.3 counts the same. */
const COUNTS = {
  'rewrite-river': [23, 39, 1],
  'rewrite-philosophers': [6, 11, 1],
  'rewrite-checks': [18, 28, 1],
  'rewrite-turns': [29, 38, 2],
  'rewrite-turns-with-variables': [30, 39, 2],
  'rewrite-ants': [34, 48, 20],
  'rewrite-control-flow': [5, 4, 1],
  'rewrite-break-cycle': [4, 4, 3],
};

const example = (name) => EXAMPLES.find(({ id }) => id === `rewrite-${name}`);

test.each(EXAMPLES)('$title', ({ id, program, data }) => {
  const { stats, messages } = run(program, { data: data?.text });
  expect(messages).toBe('');
  expect([stats.states, stats.transitions, stats.finals]).toEqual(COUNTS[id]);

  const service = createService();
  if (data) service.setSchema(schemaOf(loadData([{ name: data.name, content: data.text }]).dataset));
  const subject = { program: [{ name: 'main.rules', text: program }], file: 'main.rules' };
  expect(service.diagnose(subject, 1)).toEqual([]);
  expect(service.format(subject)).toBe(program);
});

test('the river takes seven crossings', () => {
  const { lines } = run(example('river').program, { find: 'allAcross' });
  expect(lines.filter((line) => line.startsWith('Path'))).toHaveLength(7);
});

test('the syntax tree becomes its flow graph', () => {
  const { lines } = run(example('control-flow').program, { output: 'final-graph' });
  expect(lines.flatMap((line) => /^flow (.*)/.exec(line)?.[1] ?? []).join()).toBe(
    'read loop,loop close,loop check,check store,check warn,store loop,warn loop',
  );
});

test('the checks find the deadlock, and a clash once the forks are not respected', () => {
  const { program, libraries } = example('checks');
  const broken = (grammar) => {
    const { stdout, messages } = runRml(libraries[0].text, { data: run(grammar, { graphs: true }).stdout });
    expect(messages).toBe('');
    return stdout.match(/^\w+/gm);
  };
  expect(broken(program)).toEqual(['Deadlock', 'CannotFinish']);
  expect(new Set(broken(program.replaceAll('not Phil -holds-> fork;', '')))).toEqual(new Set(['Clash']));
});
