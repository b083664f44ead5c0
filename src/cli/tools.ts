// All that the command line does beyond what CrocoPat does.

import { fstatSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { readOtherFormat } from '../formats/readers';
import { loadData, type InputFile } from '../formats/load';
import { describeFile, readData } from './data';
import { standardInput } from './files';
import { grade } from './grade';
import { printLink, toWorkspace } from './link';
import type { Options } from './options';
import { explainFailure, readSources, runProgram } from './run';
import { servePlayground } from './site';
import { isTerminal, STDERR, tell } from './streams';

export async function runTool(command: string, options: Options): Promise<number> {
  try {
    if (options.task === 'grade') return await grade(options);
    if (options.task === 'serve') return await serve(options);
    const sources = readSources(options);
    const files = await readAllData(options);
    if (options.task === 'link') return await printLink(options, toWorkspace(options, sources, files));
    const data = loadData(files, readOtherFormat);
    if (options.summary || (isTerminal(STDERR) && !options.quiet))
      data.files.forEach((file, i) => tell(describeFile(file, files[i].summary)));
    return runProgram(options, sources, data);
  } catch (error) {
    return explainFailure(command, error);
  }
}

async function serve(options: Options): Promise<number> {
  const bare = options.operands.length === 0;
  if (bare && options.data.length === 0) return servePlayground(options.port, undefined);
  const sources = bare
    ? { program: { name: basename(resolve(options.data[0])), content: '' }, libraries: [] }
    : readSources(options);
  // Someone who starts a server does not expect it to wait for input, so only a redirected file counts.
  const files = await readAllData({ ...options, readInput: options.readInput && fstatSync(0).isFile() });
  return servePlayground(options.port, toWorkspace(options, sources, files));
}

async function readAllData({
  data,
  header,
  readInput,
}: Options): Promise<(InputFile & { summary?: string })[]> {
  if (data.length > 0) return Promise.all(data.map((path) => readData(path, header)));
  return readInput ? [{ ...standardInput(), name: 'data.rsf' }] : [];
}
