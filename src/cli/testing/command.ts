// Two ways to run the built command. Each gives its `status`, `stdout` and `stderr`.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { bin } from '../../../package.json';
import { loadMain } from '../launch';
import { STDERR, STDIN, STDOUT } from '../streams';

const COMMAND = resolve(bin.caiman);
const BUNDLES = dirname(COMMAND);
const require = createRequire(COMMAND);

const modules = new Map();
let main;
/** Of the current run in this process. */
let streams;

export function runAsProcess(args, { cwd, input = '' } = {}) {
  const options = { cwd, input: Buffer.from(input), encoding: 'utf8', maxBuffer: Infinity };
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], options);
  return { status, stdout, stderr };
}

/**
 * Saves the start of Node, and the loading of the bundles. Only their own reads and writes are redirected: EXEC, signals,
 * terminals and closed pipes need `runAsProcess`. It changes the working directory, so two runs must not overlap.
 */
export async function runInProcess(args, { cwd = '.', input = '' } = {}) {
  main ??= loadMain(BUNDLES, load);
  streams = { unread: Buffer.from(input), [STDOUT]: [], [STDERR]: [] };
  const textOf = (descriptor) => Buffer.concat(streams[descriptor]).toString();
  const previous = process.cwd();
  process.chdir(cwd);
  try {
    const status = await main('caiman', args);
    return { status, stdout: textOf(STDOUT), stderr: textOf(STDERR) };
  } finally {
    process.chdir(previous);
  }
}

/** The bundles' `require`. */
function load(id) {
  if (id === 'node:fs') return fsWithStreamsInMemory;
  if (!id.startsWith('./')) return require(id);
  if (!modules.has(id)) {
    const filename = join(BUNDLES, id);
    const module = { exports: {} };
    const scope = { module, exports: module.exports, require: load, __dirname: BUNDLES };
    compileFunction(fs.readFileSync(filename, 'utf8'), Object.keys(scope), { filename })(
      ...Object.values(scope),
    );
    modules.set(id, module.exports);
  }
  return modules.get(id);
}

const PIPE_STATUS = { size: 0, isFile: () => false, isCharacterDevice: () => false, isFIFO: () => true };

const fsWithStreamsInMemory = {
  ...fs,
  fstatSync: (descriptor) => (descriptor <= STDERR ? PIPE_STATUS : fs.fstatSync(descriptor)),
  readSync(descriptor, ...rest) {
    if (descriptor !== STDIN) return fs.readSync(descriptor, ...rest);
    const [into, at = 0, most = into.length - at] = rest;
    const count = streams.unread.copy(into, at, 0, most);
    streams.unread = streams.unread.subarray(count);
    return count;
  },
  writeSync(descriptor, ...rest) {
    if (descriptor !== STDOUT && descriptor !== STDERR) return fs.writeSync(descriptor, ...rest);
    const [bytes, at = 0] = rest;
    streams[descriptor].push(Buffer.from(bytes.subarray(at)));
    return bytes.length - at;
  },
};
