import { expect, test } from 'vitest';
import { scratchFolder } from './testing/scratch-folder';

const { caiman } = scratchFolder({
  'firm/staff.csv': 'name,pay\nann,1\n',
  'firm/2023/sales.csv': 'item,sum\nnail,2\n',
  'firm/2024/sales.csv': 'item,sum\nscrew,3\n',
  'firm/notes.md': 'Not data',
  'firm/.hidden.csv': '"',
  'broken/a.csv': 'x,y\n"1,2\n',
  'mixed/load.py': '',
  'mixed/staff.csv': 'name,pay\nann,1\n',
  'a.py': 'import os\n',
  'main.go': 'package main\n',
  'out.res': 'File b\n',
  'tables.rml': `PRINT staff(x, _); PRINT '2023_sales'(x, _); PRINT '2024_sales'(x, _);`,
  'files.rml': 'PRINT File(x);',
});

test('a folder without code is read as its tables, and says what it leaves out', () => {
  expect(caiman('--data firm tables.rml')).toBe('ann\t\nnail\t\nscrew\t\n');
  expect(caiman('--summary --data firm tables.rml')).toContain('Left out 1 other file: notes.md.');
  expect(caiman('--data broken files.rml')).toMatch(/^1: .*broken.a\.csv:2/);
});

test('a folder with code is read as code', () => {
  expect(caiman('--data mixed files.rml')).toBe('load.py\t\n');
});

test('a source file is no data', () => {
  for (const file of ['a.py', 'main.go'])
    expect(caiman(`--data ${file} files.rml`)).toMatch(`1: Error: ${file} is source code`);
  expect(caiman('--data out.res files.rml')).toBe('b\t\n');
});
