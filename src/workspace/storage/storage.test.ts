import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { toDocument } from '../document';
import { mainTextOf, withMainText } from '../files';
import { createWorkspace } from '../workspace';
import { readWorkspace } from '../workspace-document';
import { Autosaver } from './autosaver';
import { WorkspaceStore } from './workspace-store';

const LARGE = 'R a b\n'.repeat(20_000);
/** More than localStorage can take. */
const HUGE = 'R a b\n'.repeat(1_000_000);

let broadcasts;

beforeEach(() => {
  broadcasts = [];
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal(
    'BroadcastChannel',
    class {
      postMessage = (id) => broadcasts.push(id);
    },
  );
  const values = Object.create({
    getItem: (key) => values[key] ?? null,
    setItem: (key, value) => Reflect.set(values, key, value),
    removeItem: (key) => delete values[key],
  });
  vi.stubGlobal('localStorage', values);
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const stamp = (writer, save) => ({ writer, save });

/** A connection as a tab of the first release has it: it never lets go. */
function firstReleaseConnection() {
  return openDB('caiman', 1, {
    upgrade(database) {
      database.createObjectStore('workspaces', { keyPath: 'id' });
      database.createObjectStore('blobs');
    },
  });
}

/** Makes every write fail for which `isRefused` is true of its value. */
function refuseWrites(isRefused) {
  const { put } = IDBObjectStore.prototype;
  return vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (value, key) {
    if (isRefused(value)) throw new DOMException('', 'QuotaExceededError');
    return put.call(this, value, key);
  });
}

describe('the store', () => {
  test('keeps a large file apart, writes it once, and drops it with its last use', async () => {
    const store = new WorkspaceStore();
    const workspace = createWorkspace('A', '', LARGE);
    await store.save('a', workspace, undefined, stamp('w', 1));
    const writes = refuseWrites((value) => value === LARGE);
    const reopened = new WorkspaceStore();
    const { workspace: loaded } = await reopened.load('a');
    expect(loaded).toMatchObject(workspace);
    await reopened.save('a', withMainText(loaded, 'PRINT 1;'), stamp('w', 1), stamp('v', 1));
    expect(writes).toHaveBeenCalledTimes(1);

    await reopened.save('a', createWorkspace('A'), undefined, stamp('v', 2));
    expect(await (await firstReleaseConnection()).count('blobs')).toBe(0);
  });

  test('never writes over a save that the writer has not seen, or a later one of its own', async () => {
    const store = new WorkspaceStore();
    await store.save('a', createWorkspace('second'), undefined, stamp('w', 2));
    expect(await store.save('a', createWorkspace('blind'), stamp('w', 1), stamp('v', 1))).toBe(false);
    await store.save('a', createWorkspace('first'), undefined, stamp('w', 1));
    expect((await store.load('a')).workspace.name).toBe('second');
  });

  test.each(['InvalidStateError', 'UnknownError'])('opens the database again after an %s', async (name) => {
    const store = new WorkspaceStore();
    await store.save('a', createWorkspace('old'), undefined, stamp('w', 1));
    const { transaction } = IDBDatabase.prototype;
    const spy = vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(function (...args) {
      if (this === spy.mock.contexts[0])
        throw new DOMException('Connection to Indexed Database server lost.', name);
      return transaction.apply(this, args);
    });
    await store.save('a', createWorkspace('new'), undefined, stamp('w', 2));
    expect((await store.load('a')).workspace.name).toBe('new');
  });

  test('a save that fails changes nothing', async () => {
    const store = new WorkspaceStore();
    await store.save('a', createWorkspace('old', '', LARGE), undefined, stamp('w', 1));
    refuseWrites((value) => value.id === 'a');
    await expect(store.save('a', createWorkspace('new'), undefined, stamp('w', 2))).rejects.toThrow();
    expect((await store.load('a')).workspace).toMatchObject(createWorkspace('old', '', LARGE));
  });

  test.each([1, 2])('opens a record of version %i whole', async (version) => {
    const frozen = (name) =>
      JSON.parse(readFileSync(`src/workspace/frozen/v${version}.${name}.json`, 'utf8'));
    const { workspaces, blobs } = frozen('stored');
    const database = await firstReleaseConnection();
    await database.put('workspaces', workspaces[0]);
    for (const [key, text] of Object.entries(blobs)) await database.put('blobs', text, key);
    expect((await new WorkspaceStore().load('frozen')).workspace).toEqual(readWorkspace(frozen('caiman')));
  });

  const sound = toDocument('workspace', createWorkspace('Hurt', 'PRINT "mine";'));
  test.each([
    ['no data', { document: { ...sound, data: undefined } }, /field data/],
    ['a file that is null', { document: { ...sound, data: [null] } }, /field data/],
    [
      'a blob that is gone',
      { document: { ...sound, data: [{ name: 'big', blob: 'hurt/x' }] } },
      /field data/,
    ],
    ['a later version', { document: { ...sound, version: 99 } }, /newer release/],
    ['no document', { program: 'PRINT "mine";', savedAt: 'never' }, /not a Caiman workspace/],
  ])(
    'a record with %s hides no other, and can be exported, deleted and restored',
    async (_, record, problem) => {
      const store = new WorkspaceStore();
      await store.save('sound', createWorkspace('Sound'), undefined, stamp('w', 1));
      await (await firstReleaseConnection()).put('workspaces', { id: 'hurt', ...record });
      expect((await store.list()).map((summary) => summary.problem)).toEqual([
        expect.stringMatching(problem),
        undefined,
      ]);
      await expect(store.load('hurt')).rejects.toThrow(problem);
      expect(await store.save('hurt', createWorkspace('Over it'), undefined, stamp('w', 2))).toBe(false);

      const raw = await store.loadRaw('hurt');
      expect(JSON.stringify(raw)).toContain('mine');
      await store.remove('hurt');
      expect(await store.list()).toHaveLength(1);
      await store.addRaw(raw);
      expect(await store.loadRaw('hurt')).toEqual(raw);
    },
  );

  test('lets a later release upgrade the database, and goes on with the new one', async () => {
    const store = new WorkspaceStore();
    await store.save('a', createWorkspace('A'), undefined, stamp('w', 1));
    await openDB('caiman', 2);
    expect((await store.load('a')).workspace.name).toBe('A');
  });
});

describe('the autosaver', () => {
  function tab() {
    const events = { attempted: vi.fn(), forked: vi.fn(), changedElsewhere: vi.fn(), available: vi.fn() };
    return { autosaver: new Autosaver(events), events };
  }
  const failures = ({ attempted }) => attempted.mock.calls.map(([open, failure]) => `${open.id} ${failure}`);
  const stored = async (id) => (await new WorkspaceStore().load(id))?.workspace;

  test('saves a burst of changes once, and tells other tabs', async () => {
    const { autosaver } = tab();
    const open = { id: 'a', workspace: createWorkspace('A') };
    for (const program of ['P', 'PR', 'PRI']) {
      open.workspace = withMainText(open.workspace, program);
      void autosaver.keep(open);
    }
    expect(mainTextOf((await autosaver.find('a')).workspace)).toBe('PRI');
    expect(broadcasts).toEqual(['a']);
  });

  test('keeps both versions when two tabs change one workspace, but not for a view', async () => {
    const first = tab();
    const second = tab();
    const mine = { id: 'a', workspace: createWorkspace('A') };
    await first.autosaver.keep(mine);
    const theirs = await second.autosaver.find('a');
    await first.autosaver.keep(Object.assign(mine, { workspace: withMainText(mine.workspace, 'one') }));
    await second.autosaver.keep(
      Object.assign(theirs, { workspace: { ...theirs.workspace, view: { tab: 'graph' } } }),
    );
    expect(second.events.forked).not.toHaveBeenCalled();

    await second.autosaver.keep(Object.assign(theirs, { workspace: withMainText(theirs.workspace, 'two') }));
    expect(await stored('a')).toMatchObject({ name: 'A', program: [{ text: 'one' }] });
    expect(await stored(theirs.id)).toMatchObject({ name: 'A (copy)', program: [{ text: 'two' }] });
  });

  test('a workspace that does not fit stops no other, stays listed, and is saved once there is room', async () => {
    const { autosaver, events } = tab();
    const full = refuseWrites((value) => value === LARGE);
    await autosaver.keep({ id: 'big', workspace: createWorkspace('Big', '', LARGE) });
    await autosaver.keep({ id: 'small', workspace: createWorkspace('Small') });
    expect(failures(events)).toEqual(['big full', 'small undefined']);
    expect((await autosaver.list()).summaries.map(({ name }) => name).sort()).toEqual(['Big', 'Small']);

    full.mockRestore();
    await autosaver.remove('small');
    expect((await stored('big')).data[0].text).toBe(LARGE);
  });

  test('does not wait for a database that an old tab holds up, and saves when it is free', async () => {
    const old = await firstReleaseConnection();
    void openDB('caiman', 2);
    const { autosaver, events } = tab();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const attempt = autosaver.keep({ id: 'a', workspace: createWorkspace('A') });
    await vi.advanceTimersByTimeAsync(60_000);
    await attempt;
    expect(failures(events)).toEqual(['a busy']);
    expect((await autosaver.list()).failure).toBe('busy');

    const available = new Promise((resolve) => events.available.mockImplementation(resolve));
    old.close();
    await available;
    expect((await autosaver.list()).failure).toBe(undefined);
    expect(await stored('a')).toMatchObject({ name: 'A' });
  });

  describe('as the page closes', () => {
    /** A stored workspace with a change whose save never finishes. */
    async function interrupted(change) {
      const { autosaver } = tab();
      const open = { id: 'a', workspace: createWorkspace('A', '', LARGE) };
      await autosaver.keep(open);
      const writes = refuseWrites(() => true);
      await autosaver.keep(
        Object.assign(open, { workspace: { ...open.workspace, ...change(open.workspace) } }),
      );
      writes.mockRestore();
      return { autosaver, open };
    }
    const addHugeFile = ({ data }) => ({
      program: [{ name: 'main.rml', text: 'typed' }],
      data: [...data, { name: 'huge.rsf', text: HUGE }],
    });

    test('an edit is rescued, and recovered with its stored files', async () => {
      const { autosaver } = await interrupted(() => ({ program: [{ name: 'main.rml', text: 'typed' }] }));
      expect(autosaver.rescue(false)).toBe(true);
      expect(await tab().autosaver.recover()).toEqual([]);
      expect(await stored('a')).toMatchObject(createWorkspace('A', 'typed', LARGE));
      expect(Object.keys(localStorage)).toEqual([]);
    });

    test('an edit that the first release rescued is recovered', async () => {
      const document = JSON.parse(readFileSync('src/workspace/frozen/v1.caiman.json', 'utf8'));
      localStorage.setItem('caiman.rescue.w.a', JSON.stringify({ id: 'a', stamp: stamp('w', 1), document }));
      await tab().autosaver.recover();
      expect(await stored('a')).toEqual(readWorkspace(document));
    });

    test('a file too large to rescue is cause to ask. If the page goes anyway, the rest is kept and the loss is told', async () => {
      const { autosaver } = await interrupted(addHugeFile);
      expect(autosaver.rescue(false)).toBe(false);
      autosaver.rescue(true);
      expect(await tab().autosaver.recover()).toEqual([{ workspace: 'A', files: ['huge.rsf'] }]);
      expect(await stored('a')).toMatchObject(createWorkspace('A', 'typed', LARGE));
    });

    test('such a file is not given up if its save finished after all', async () => {
      const { autosaver, open } = await interrupted(addHugeFile);
      autosaver.rescue(true);
      await autosaver.store.save('a', open.workspace, undefined, { ...open.saved.stamp, save: 2 });
      expect(await tab().autosaver.recover()).toEqual([]);
      expect((await stored('a')).data).toHaveLength(2);
    });
  });
});
