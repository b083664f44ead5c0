import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readAnswers, readSheet, sheetDocument } from './documents';
import { check } from './testing/trial';

// The files in frozen/ stand for what people have kept. They never change.
const frozen = (name) => JSON.parse(readFileSync(`src/exercises/frozen/${name}.json`, 'utf8'));

const EXERCISE = {
  id: 'top',
  title: 'The top',
  language: 'rml',
  task: 'Who has no boss?',
  data: [{ name: 'data.rsf', text: 'Boss a b\nBoss b c\n' }],
  libraries: [],
  starter: 'Top(x) := FALSE(x);',
  solution: 'Top(x) := Boss(_, x) & !Boss(x, _); // ✓',
  relation: 'Top',
  constraints: '!Boss(x, x)',
  hints: ['Nobody is above.'],
};
const SHEET = {
  id: 'week1',
  title: 'Week 1',
  language: 'rml',
  text: '',
  editable: false,
  exercises: [EXERCISE],
};

test('a sheet and answers of version 1 open whole', () => {
  expect(readSheet(frozen('v1.sheet'))).toEqual(SHEET);
  expect(readAnswers(frozen('v1.answers'))).toEqual({
    sheet: 'week1',
    student: 'Student 1',
    answers: [{ exercise: 'top', program: 'Top(x) := !Boss(x, _);' }],
  });
});

test('the library of a version 1 exercise becomes a file that answers can call', async () => {
  const document = frozen('v1.sheet');
  document.exercises[0].library = 'PROCEDURE top { Top(x) := Boss(_, x) & !Boss(x, _); }';
  const [exercise] = readSheet(document).exercises;
  expect(exercise.libraries).toEqual([{ name: 'library.rml', text: document.exercises[0].library }]);
  expect((await check(exercise, 'top;')).kind).toBe('pass');
});

test('a sheet of version 2 opens whole, and is what is written', () => {
  const libraries = [
    { name: 'one.rml', text: 'PROCEDURE one { }' },
    { name: 'two.rml', text: '' },
  ];
  const sheet = readSheet(frozen('v2.sheet'));
  expect(sheet).toEqual({ ...SHEET, exercises: [{ ...EXERCISE, libraries }] });
  expect(sheetDocument(sheet, false)).toEqual(frozen('v2.sheet'));
});

test('an exercise in a language of a later release says so', () => {
  const document = frozen('v2.sheet');
  document.exercises[0].language = 'future';
  expect(() => readSheet(document)).toThrow('newer release');
});

test('a sheet of version 2 keeps its keys', () => {
  const document = frozen('v2.keys.sheet');
  expect(sheetDocument(readSheet(document), document.editable)).toEqual(document);
});
