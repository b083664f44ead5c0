import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { embedded } from './address';
import { DocumentError, parseJson, toDocument } from './document';
import { linkTo, readLink } from './link';
import { pack } from './packing';
import { createWorkspace } from './workspace';
import { readWorkspace } from './workspace-document';

// The files in frozen/ stand for what people have kept. They never change.
const frozen = (name) => readFileSync(`src/workspace/frozen/${name}`, 'utf8').trim();
const LINK = frozen('v1.link.txt');

const VERSION_1 = {
  name: 'Río 🐊',
  language: 'rml',
  program: [
    { name: 'main.rml', text: 'chain;\nPRINT ["→"] Reach($1, x);\n' },
    { name: 'library.rml', text: 'PROCEDURE chain { Reach(a, b) := TC(Eats(a, b)); }\n' },
  ],
  data: [
    { name: 'río.rsf', text: 'Eats caimán piraña\nEats piraña 魚\n' },
    { name: 'Size.csv', header: true, text: 'animal,cm\ncaimán,250\n' },
  ],
  args: 'caimán',
  view: {
    tab: 'graph',
    relation: 'variable:Reach',
    table: { sortBy: 1, descending: true, filters: ['', 'a'] },
    graph: { layout: 'force', focus: 'caimán', depth: 2, direction: 'out', hideImplied: true },
    matrix: { order: 'layers' },
  },
};

const opened = async (fragment) => (await readLink(fragment)).workspace;

test('a link and a file of version 1 open whole', async () => {
  expect(await opened(LINK)).toEqual(VERSION_1);
  expect(readWorkspace(parseJson(frozen('v1.caiman.json')))).toEqual(VERSION_1);
});

test('a link and a file of version 2 open whole, and that is the version written', async () => {
  const workspace = {
    ...VERSION_1,
    program: [...VERSION_1.program, { name: 'más.rml', text: '// Nothing yet\n' }],
  };
  expect(await opened(frozen('v2.link.txt'))).toEqual(workspace);
  expect(readWorkspace(parseJson(frozen('v2.caiman.json')))).toEqual(workspace);
  expect(toDocument('workspace', workspace)).toEqual(parseJson(frozen('v2.caiman.json')));
});

test('the empty library of version 1 becomes no file', () => {
  const { program } = readWorkspace({ ...parseJson(frozen('v1.caiman.json')), library: '' });
  expect(program).toEqual([VERSION_1.program[0]]);
});

test('any text survives a link', async () => {
  const text = fc.string({
    unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.constant('\ud83d')),
  });
  await fc.assert(
    fc.asyncProperty(text, text, async (program, data) => {
      const workspace = createWorkspace('', program, data);
      expect(await opened(new URL(await linkTo('https://example.org/a/#old', workspace)).hash)).toEqual(
        workspace,
      );
    }),
    { seed: 1, numRuns: 50 },
  );
});

test.each([
  ['encoded again', `#${encodeURIComponent(LINK.slice(1))}`],
  ['encoded twice more', `#${encodeURIComponent(encodeURIComponent(LINK.slice(1)))}`],
  ['at the end of a sentence', `${LINK}).`],
  ['wrapped by a mail program', `${LINK.slice(0, 70)}%0A${LINK.slice(70)}`],
  ['embedded', embedded(LINK)],
])('a link opens when it is %s', async (_, fragment) => {
  expect(await opened(fragment)).toEqual(VERSION_1);
});

describe('#program=…&data=…', () => {
  const program = 'PRINT 1 + 1, "50% é&=";';
  const data = 'R a+b';
  const plain = `program=${encodeURIComponent(program)}&data=${encodeURIComponent(data)}`;
  test.each([
    ['percent-encoded', plain],
    ['written by a form', String(new URLSearchParams({ program, data }))],
    ['with its values encoded twice', plain.replaceAll('%', '%25')],
    ['encoded twice as a whole', encodeURIComponent(plain)],
  ])('opens %s', async (_, fragment) => {
    expect(await opened(`#${fragment}`)).toMatchObject({
      language: 'rml',
      program: [{ text: program }],
      data: [{ text: data }],
    });
  });

  test('keeps a + that was typed', async () =>
    expect((await opened('#program=PRINT%201+1;')).program[0].text).toBe('PRINT 1+1;'));
  test('may name its language', async () => {
    expect((await opened('#language=RML&program=1')).language).toBe('rml');
    await expect(readLink('#language=constructor&program=1')).rejects.toThrow(
      'language "constructor", and this release of Caiman has rml',
    );
  });
  test('says when it is cut in a character', () =>
    expect(readLink('#program=PRINT%2')).rejects.toThrow('cut short'));
});

describe('a link that cannot be read says why', () => {
  test('cut anywhere', async () => {
    for (let length = '#workspace='.length; length < LINK.length; length++) {
      await expect(readLink(LINK.slice(0, length))).rejects.toThrow('cut short');
    }
  });

  test('changed', () =>
    expect(readLink(`${LINK.slice(0, 99)}AAAA${LINK.slice(103)}`)).rejects.toThrow('changed on its way'));

  test('from a newer release', async () => {
    const packed = await pack({ ...toDocument('workspace', VERSION_1), version: 99 });
    await expect(readLink(`#workspace=${packed}`)).rejects.toThrow('newer release');
  });

  test('too large once inflated', async () => {
    const data = deflateSync(Buffer.alloc(2 ** 27, ' ')).toString('base64url');
    await expect(readLink(`#workspace=1.${data.length}.${data}`)).rejects.toThrow('more than 16 MB');
  });

  test.each([[7], [[]], [[VERSION_1.program[0], VERSION_1.program[0]]]])(
    'with a damaged program, case %#',
    async (program) => {
      const packed = await pack(toDocument('workspace', { ...VERSION_1, program }));
      await expect(readLink(`#workspace=${packed}`)).rejects.toThrow('field program');
    },
  );

  test('whatever is done to it', async () => {
    const mutation = fc.tuple(
      fc.nat(LINK.length),
      fc.nat(4),
      fc.string({ unit: fc.constantFrom(...'%&=.#A_-9é '), maxLength: 4 }),
    );
    await fc.assert(
      fc.asyncProperty(mutation, async ([at, removed, added]) => {
        const outcome = await opened(LINK.slice(0, at) + added + LINK.slice(at + removed)).catch(
          (error) => error,
        );
        if (!(outcome instanceof DocumentError)) expect(outcome).toEqual(VERSION_1);
      }),
      { seed: 2, numRuns: 500 },
    );
  });
});

test('a setting of the view that makes no sense is dropped', () => {
  const view = { tab: 'hologram', graph: { depth: -1, focus: 'a' } };
  expect(readWorkspace(toDocument('workspace', { ...VERSION_1, view })).view).toEqual({
    tab: 'text',
    graph: { focus: 'a' },
  });
});

test.each(['arranged', 'cycles', 'rules', 'folder'])(
  'a workspace of version 2 keeps its optional fields: %s',
  (name) => {
    const document = parseJson(frozen(`v2.${name}.caiman.json`));
    expect(toDocument('workspace', readWorkspace(document))).toEqual(document);
  },
);
