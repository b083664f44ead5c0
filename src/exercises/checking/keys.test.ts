import { expect, test } from 'vitest';
import { check } from '../testing/trial';
import { describeDifference } from './wording';

const exercise = {
  data: [
    { name: 'Pilots.csv', text: 'pid,pname,hours\n1,Ada,20\n2,Bo,\n3,Cy,100\n' },
    { name: 'Flights.csv', text: 'pid,plane\n1,moth\n1,cub\n3,cub\n' },
  ],
  language: 'rml',
  libraries: [],
  relation: 'Answer',
  constraints: '',
  solution: 'Answer(p) := Flights(p, "cub");',
};
const JOINED = 'Answer(p) := Pilots(p,_,_) & Flights(p, "cub");';

test('variations keep the foreign keys that the names make evident, unless the sheet lists none', async () => {
  expect(await check(exercise, JOINED)).toMatchObject({ kind: 'pass', weakness: undefined });
  expect(await check({ ...exercise, keys: [] }, JOINED)).toMatchObject({
    kind: 'wrong',
    data: expect.not.stringContaining('Pilots'),
  });
});

test('a key that holds by chance is kept only if the sheet lists it', async () => {
  const byId = { ...exercise, solution: 'Answer(n) := EX(p, Pilots(p,n,_) & !Flights(p,_));' };
  const byName = 'Answer(n) := Pilots(_,n,_) & !EX(p, Pilots(p,n,_) & Flights(p,_));';
  expect((await check(byId, byName)).kind).toBe('wrong');
  expect((await check({ ...byId, keys: [{ relation: 'Pilots', columns: [1] }] }, byName)).kind).toBe('pass');
});

test('a counterexample is a sound database', async () => {
  const { data } = await check(exercise, 'Answer(p) := Flights(p, _);');
  expect(data).toBe('Flights 1 cub\nFlights 3 moth\nPilots 1 Ada 20\nPilots 3 Cy 100\n');
});

test('a blank stays in the columns that have one', async () => {
  const named = { ...exercise, solution: 'Answer(p) := Pilots(p,_,_);' };
  expect((await check(named, 'Answer(p) := EX(n, Pilots(p,n,_) & @"."(n));')).kind).toBe('pass');
  expect((await check(named, 'Answer(p) := EX(h, Pilots(p,_,h) & h >= 0);')).kind).toBe('wrong');
});

test('a key that the data breaks is the fault of the exercise', async () => {
  expect(await check({ ...exercise, keys: [{ relation: 'Flights', columns: [0] }] }, JOINED)).toEqual({
    kind: 'broken',
    message: 'The data of the exercise breaks its key Flights(pid).',
  });
});

test('a wrong truth value is put in words', async () => {
  const verdict = await check(
    { ...exercise, solution: 'Answer() := Flights("3", "moth");' },
    'Answer() := Flights("3", _);',
  );
  expect(describeDifference(verdict)).toEqual([
    { title: 'It is true here, and should be false.', tuples: '' },
  ]);
});
