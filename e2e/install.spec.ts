// The package as a stranger gets it: packed, and installed outside the checkout.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from './page';

test.use({ baseURL: 'http://localhost:' });

test('the tarball has both commands, all three languages, the playground and the typed library', async ({
  app,
  page,
}) => {
  test.slow();
  const cwd = mkdtempSync(join(tmpdir(), 'caiman-install-'));
  const sh = (command, args, input) => execFileSync(command, args, { cwd, input, encoding: 'utf8' });
  const bin = (name) => join(cwd, 'node_modules', '.bin', name);
  const files = {
    'package.json': '{ "type": "module" }',
    'p.rml': 'PRINT Road("a",y);',
    'd.rsf': 'Road a b\n',
    'r.rsl': 'transcript r; rel to: [string]; begin match(%expr, .f(..args)%) -> to(called); end;',
    'code.py': 'go(1)\n',
    'g.rules': 'graph { a[on]; } rule off { x[del on]; }',
    'exec.rml': 'EXEC "exit 3"; PRINT exitStatus;',
    'use.ts': `import { run, type RunResult } from 'caiman';
      const result: RunResult = run('Far(x,y) := TC(Road(x,y));', { data: 'Road a b\\nRoad b c' });
      // @ts-expect-error The types are real ones.
      void (() => run(1));
      console.log(result.relation('Far')?.join(' '));`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  let server;
  try {
    // From a copy without scripts, since packing would rebuild the site under the other tests.
    for (const name of ['package.json', 'dist', 'docs'])
      cpSync(name, join(cwd, 'source', name), { recursive: true });
    sh('npm', ['pkg', 'delete', 'scripts.prepare', '--prefix', 'source']);
    const tarball = sh('npm', ['pack', '--silent', './source']).trim();
    sh('npm', ['install', '--offline', '--no-audit', '--no-fund', `./${tarball}`]);
    expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'caiman',
    ]);

    for (const name of ['caiman', 'crocopat']) expect(sh(bin(name), ['p.rml'], files['d.rsf'])).toBe('b\t\n');
    expect(sh(bin('caiman'), ['-eq', '--no-exec', 'exec.rml'])).toBe('127');
    expect(sh(bin('caiman'), ['--source', 'code.py', 'r.rsl'], '')).toBe('to called\n');
    expect(sh(bin('caiman'), ['g.rules'])).toBe('Start s0\nTransition s0 s1 off\nFinal s1\n');

    sh(process.execPath, [
      resolve('node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      'use.ts',
    ]);
    expect(sh(process.execPath, ['use.js'])).toBe('a,b a,c b,c\n');
    const [bundle] = buildSync({
      entryPoints: [join(cwd, 'use.ts')],
      bundle: true,
      write: false,
    }).outputFiles;
    const [logged] = await Promise.all([page.waitForEvent('console'), page.evaluate(bundle.text)]);
    expect(logged.text()).toBe('a,b a,c b,c');

    server = spawn(bin('caiman'), ['--serve', '--port', '0', '--data', 'd.rsf', 'p.rml'], { cwd });
    const [address] = await once(server.stdout, 'data');
    await page.goto(String(address).trim());
    await app.expectOutput('b\t\n');
  } finally {
    server?.kill();
    rmSync(cwd, { recursive: true });
  }
});
