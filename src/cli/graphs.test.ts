// These run the built command, which `npm test` builds first.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from './testing/scratch-folder';

const FILES = {
  'locks.rules': `
    graph { p: Task -wants-> a: Lock <-wants- q: Task; p -wants-> b: Lock <-wants- q; }
    graph alone { Task -wants-> Lock; }
    rule lock { del t -wants-> l; not other; not other -holds-> l; new t -holds-> l; }
    rule finish { del t: Task; not any; not t -wants-> any; }
    control all { #(lock | finish); }
    control once { lock; }`,
  'deadlocks.rml': 'PRINT ["Deadlock"] Final(s) & Label(s, _, "Task");',
  'calls.rsf': 'CALL a b\n',
  'turn.rules': 'rule turn { del x -CALL-> y; new y -CALLED-> x; }',
  'broken.rules': 'graph {\n  a -> b;\n}',
  'taken.rules': 'mine',
};
const { cwd, caiman } = scratchFolder(FILES);

test('RML finds a deadlock in the state space', () => {
  expect(caiman('deadlocks.rml', caiman('locks.rules --graphs'))).toMatch(/^Deadlock\ts\d\t\n$/);
});

test('options override the start graph and the program, and standard input is not read', () => {
  expect(caiman('locks.rules --start alone --control once --stats', '"not RSF')).toBe(
    '{"states":2,"transitions":1,"finals":1,"byRule":{"lock":1}}\n',
  );
});

test('a partial result has a warning, and the status 0', () => {
  expect(caiman('locks.rules --max-depth 0')).toMatch(
    /^Start s0\nUnexplored s0\nWarning: locks.rules: The state space is partial/,
  );
});

test('--data gives the start graph, and --final-graph a model', () => {
  expect(caiman('turn.rules --data calls.rsf --final-graph')).toBe('CALLED b a\n');
});

test('--convert writes a folder and a text that run alike, and overwrites nothing', () => {
  const expected = caiman('locks.rules --stats');
  expect(caiman('locks.rules --convert copy.gps') + caiman('copy.gps/ --convert copy.rules')).toBe('');
  expect([caiman('copy.gps --stats'), caiman('copy.rules --stats')]).toEqual([expected, expected]);

  const names = readdirSync(join(cwd, 'copy.gps'));
  for (const taken of ['copy.gps', 'taken.rules'])
    expect(caiman(`turn.rules --convert ${taken}`)).toMatch(/^1: .*overwrites nothing/);
  expect(readdirSync(join(cwd, 'copy.gps'))).toEqual(names);
  expect(readFileSync(join(cwd, 'taken.rules'), 'utf8')).toBe('mine');
});

test('of --convert and --link, the last one counts', () => {
  expect(caiman('turn.rules --convert unwritten.gps --link')).toContain('#workspace=');
  expect(caiman('turn.rules --link --convert written.gps')).toBe('');
  expect(['unwritten.gps', 'written.gps'].map((name) => existsSync(join(cwd, name)))).toEqual([false, true]);
});

test('--convert of a faulty grammar leaves nothing behind', () => {
  expect(caiman('broken.rules --convert broken.gps')).toMatch(
    /^1: Error: broken.rules:2:5: This edge has no label/,
  );
  expect(existsSync(join(cwd, 'broken.gps'))).toBe(false);
});

test.each([
  ['gone.gps', /Cannot read the grammar gone.gps/],
  ['locks.rules --start alon', /There is no graph alon.\n {2}Did you mean alone/],
  ['locks.rules alone', /A grammar takes no arguments/],
  ['locks.rules --strategy best', /must be bfs, dfs, linear or random/],
  ['locks.rules --max-states 0', /must be a whole number from 1/],
  ['locks.rules --stats --final-graph', /exclude each other/],
  ['locks.rules --convert out.txt', /out.txt is neither/],
  ['deadlocks.rml --stats', /--stats is for graph rules/],
])('%s is refused', (args, message) =>
  expect(caiman(args)).toMatch(new RegExp(`^1: Error: .*${message.source}`)),
);
