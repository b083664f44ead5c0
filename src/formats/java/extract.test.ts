import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { randomSource } from '../../languages/rml/testing/random-programs';
import { extractFolder } from '../folder';
import { readClassFile } from './class-file';
import { extractJava } from './extract';

const JAR = readFileSync('src/formats/java/testing/shop.jar');
const CLASSES = unzipSync(JAR, { filter: ({ name }) => name.endsWith('.class') });

const fromJar = (bytes) => extractJava({ name: 'shop.jar', paths: ['shop.jar'], read: () => bytes });
const fromFolder = (files) =>
  extractFolder({ name: 'classes', paths: Object.keys(files), read: (path) => files[path] });
const tuplesOf = ({ rsf }, relation) =>
  rsf
    .split('\n')
    .flatMap((line) =>
      line.startsWith(`${relation}\t`)
        ? line.split('\t').slice(1).join(' ').replaceAll('shop.core.', '')
        : [],
    );

test('Depends has just the edges that jdeps lists, from a jar and from a folder', async () => {
  const listed = readFileSync('src/formats/java/testing/shop.jdeps.txt', 'utf8').matchAll(
    /^ +(\S+) +-> (\S+)/gm,
  );
  const expected = new Set(
    Array.from(listed, ([, from, to]) => `${from} ${to}`.replaceAll('shop.core.', '')),
  );
  expect(expected).toContain('Cart java.time.Instant');
  expect(new Set(tuplesOf(await fromJar(JAR), 'Depends'))).toEqual(expected);
  expect(new Set(tuplesOf(await fromFolder(CLASSES), 'Depends'))).toEqual(expected);
});

test("CrocoPat's three relations, and the packages", async () => {
  const model = await fromJar(JAR);
  expect(
    ['CALL', 'CONTAINMENT', 'INHERITANCE', 'Package'].map((relation) => tuplesOf(model, relation)),
  ).toEqual([
    ['Cart Item'],
    ['Cart Item', 'Cart$Line Cart', 'Item Cart'],
    ['Item Priced'],
    ['shop', 'shop.core'],
  ]);
});

test('what is not read is counted', async () => {
  const war = zipSync({
    ...CLASSES,
    'WEB-INF/lib/a.jar': JAR,
    'Bad.class': CLASSES['shop/core/Item.class'].subarray(0, 100),
  });
  expect((await fromJar(war)).summary).toContain(
    '1 class file that could not be parsed, 1 archive inside another, not read.',
  );
});

test('a damaged archive, one that would inflate too far, and Java sources are refused', async () => {
  await expect(fromJar(JAR.subarray(0, 900))).rejects.toThrow('shop.jar is damaged');
  const huge = Buffer.from(zipSync({ 'A.class': new Uint8Array(10) }, { level: 0 }));
  const SIZE_IN_DIRECTORY = 24;
  huge.writeUInt32LE(2 ** 31, huge.indexOf('PK\x01\x02') + SIZE_IN_DIRECTORY);
  await expect(fromJar(huge)).rejects.toThrow('would inflate to more than');
  await expect(fromFolder({ 'src/A.java': '', 'src/B.java': '', 'web/a.js': '' })).rejects.toThrow(
    'Open its build output',
  );
});

test('a class file with a byte changed is read or refused, and never throws or hangs', () => {
  const { below } = randomSource(1);
  const original = CLASSES['shop/core/Cart.class'];
  const outcomes = Array.from(
    { length: 3000 },
    () => readClassFile(original.with(below(original.length), below(256))) === undefined,
  );
  expect(new Set(outcomes)).toEqual(new Set([true, false]));
});
