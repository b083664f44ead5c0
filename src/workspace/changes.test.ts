// Opening files again, following the disk, and taking a change back.

import { describe, expect, test } from 'vitest';
import { digestsOf, withDiskChanges } from './disk-changes';
import { withText } from './files';
import { freeFolderName, withReplacedData } from './opened-files';
import { reverted } from './reverting';
import { createWorkspace } from './workspace';

/** `a=1` is the file a with the text 1, and `a=1@f` one from the folder f. */
function filesOf(written) {
  return written
    .split(' ')
    .filter(Boolean)
    .map((file) => file.split(/[=@]/))
    .map(([name, text, folder]) => ({
      name,
      text,
      folder,
      ...(name.endsWith('.js') ? { code: true } : { path: folder && name }),
    }));
}

const workspaceOf = (written) => ({ ...createWorkspace('W', 'program'), data: filesOf(written) });
const shown = ({ data }) => data.map(({ name, text }) => `${name}=${text}`).join(' ');

describe('opened files', () => {
  test.each([
    ['a=1 b=1', 'a=2', 'a=2 b=1'],
    ['a=1 b=1', 'c=2 a=2', 'a=2 b=1 c=2'],
    ['a=1', 'b=1 b=2', 'a=1 b=1 b-2=2'],
    ['data= a=1', 'b=1', 'a=1 b=1'],
    ['a=1@f b=1@f c=1@g', 'a=2@f', 'a=2 c=1'],
    ['f/a.js=1 f/b.js=1 ff/a.js=1', 'f/a.js=2@f', 'f/a.js=2 ff/a.js=1'],
    ['f/a.js=1@f t=1@f', 't=2@f', 'f/a.js=1 t=2'],
    ['a=1', 'main.rml=1', 'a=1 main-2.rml=1'],
  ])('%s with %s gives %s', (present, opened, expected) => {
    expect(shown(withReplacedData(workspaceOf(present), filesOf(opened)))).toBe(expected);
  });

  test('one that has not changed is not read again', () => {
    const workspace = workspaceOf('a=1');
    expect(withReplacedData(workspace, filesOf('a=1')).data[0]).toBe(workspace.data[0]);
  });

  test('a folder’s table keeps the name that it has been given', () => {
    const workspace = {
      ...workspaceOf(''),
      data: [{ name: 'pupils.csv', text: '1', folder: 'f', path: 'st.csv' }],
    };
    expect(shown(withReplacedData(workspace, filesOf('st.csv=2@f new.csv=3@f')))).toBe(
      'pupils.csv=2 new.csv=3',
    );
  });

  test('a folder that is kept beside its namesakes gets a number', () => {
    expect(freeFolderName('src', workspaceOf('src.rsf=1 t=1@src-2'))).toBe('src-3');
    expect(freeFolderName('lib', workspaceOf('src.rsf=1'))).toBe('lib');
  });
});

describe('a change that is taken back', () => {
  const before = workspaceOf('a=1 b=1 c=1');
  const removed = { ...before, data: before.data.toSpliced(1, 1) };
  const replaced = withReplacedData(before, filesOf('b=2 d=2'));

  test.each([
    [removed, 'a=1 c=1', 'a=1 b=1 c=1'],
    [removed, 'a=9 c=1 e=9', 'a=9 b=1 c=1 e=9'],
    [removed, 'a=1 b=9', 'a=1 b-2=1 b=9'],
    [replaced, 'a=9 b=2 c=1 d=2', 'a=9 b=1 c=1'],
    [replaced, 'a=1 c=1', 'a=1 b=1 c=1'],
  ])('keeps later ones: %#', (after, now, expected) => {
    expect(shown(reverted(before, after, workspaceOf(now)))).toBe(expected);
  });

  test('is refused where it would lose an edit', () => {
    expect(reverted(before, replaced, withText(replaced, 'b', '9'))).toBeUndefined();
    const restarted = withText(before, 'main.rml', 'starter');
    expect(reverted(before, restarted, restarted).program).toEqual(before.program);
    expect(reverted(before, restarted, withText(restarted, 'main.rml', 'new'))).toBeUndefined();
  });
});

test.each([
  ['a=1 b=1', 'a=2 b=1', 'a=2 b=1', ['a'], []],
  ['a=1 b=9', 'a=2 b=1', 'a=2 b=9', ['a'], []],
  ['a=9 b=1', 'a=2 b=1', 'a=2 b=1', ['a'], ['a']],
  ['a=2 b=1', 'a=2 b=1', 'a=2 b=1', [], []],
  ['b=1 own=9', 'a=2 c=2', 'own=9 c=2', ['b', 'c'], []],
])('from a=1 b=1, the page has %s and the disk %s', (page, disk, expected, changed, overwritten) => {
  const changes = withDiskChanges(workspaceOf(page), workspaceOf(disk), digestsOf(workspaceOf('a=1 b=1')));
  expect({ ...changes, workspace: shown(changes.workspace) }).toEqual({
    workspace: expected,
    changed,
    overwritten,
  });
});
