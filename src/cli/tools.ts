// All that the command line does beyond what CrocoPat does.

import { fstatSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { loadData, type LoadedData } from '../formats/load';
import { readOtherFormat } from '../formats/readers';
import { ENGINES, LANGUAGES } from '../languages';
import type { Workspace } from '../workspace/workspace';
import { convert } from './convert';
import { describeFile, readData, type DataInput } from './data';
import { standardInput } from './files';
import { grade } from './grade';
import { runGraphRules } from './graphs';
import { printLink } from './link';
import type { Options } from './option-table';
import { languageOf } from './options';
import { explainFailure, readProgram, runProgram } from './run';
import { servedWorkspace } from './served-workspace';
import { servePlayground } from './site';
import { readSources } from './sources';
import { isTerminal, STDERR, STDIN, tell } from './streams';
import { grammarWorkspace, toWorkspace } from './workspace';

export async function runTool(command: string, options: Options): Promise<number> {
  try {
    if (options.task === 'grade') return await grade(options);
    if (options.task === 'serve') return await serve(options);
    const language = languageOf(options);
    if (options.task === 'convert') return convert(options);
    if (language === 'rewrite' && options.task === 'link')
      return await printLink(options, await openGrammar(options));
    if (language === 'rewrite') return runGraphRules(command, options, await loadModel(options));
    const program = readProgram(options);
    const files = await readAllData(options);
    if (options.task === 'link') return await printLink(options, toWorkspace(options, program, files));
    const data = load(files, options);
    const engine = await ENGINES[language]();
    await engine.preload?.(data);
    return runProgram(engine, options, program, data);
  } catch (error) {
    return explainFailure(command, error);
  }
}

function load(files: readonly DataInput[], { summary, quiet }: Options): LoadedData {
  const data = loadData(files, readOtherFormat);
  if (summary || (isTerminal(STDERR) && !quiet))
    data.files.forEach((file, i) => tell(describeFile(file, files[i])));
  return data;
}

async function loadModel(options: Options): Promise<LoadedData> {
  return load(await readAllData({ ...options, readInput: false }), options);
}

async function openGrammar(options: Options): Promise<Workspace> {
  return grammarWorkspace(options, await readAllData({ ...options, readInput: false }));
}

async function serve(options: Options): Promise<number> {
  const { operands, libraries, data, sources, port } = options;
  const paths = [...operands.slice(0, 1), ...libraries, ...data, ...sources];
  const isBare = operands.length === 0;
  const first = [...data, ...sources].at(0);
  if (isBare && first === undefined) return servePlayground(port, undefined);
  if (!isBare && languageOf(options) === 'rewrite')
    return servePlayground(port, await servedWorkspace(paths, () => openGrammar(options)));
  // Someone who starts a server does not expect it to wait for input, so only a redirected file counts.
  const isRedirected = options.readInput && data.length === 0 && fstatSync(0).isFile();
  const input = isRedirected ? [{ ...standardInput(), name: 'data.rsf' }] : [];
  const read = async (): Promise<Workspace> => {
    const program = isBare
      ? [{ name: basename(resolve(first ?? '')), content: LANGUAGES[languageOf(options)].skeleton ?? '' }]
      : readProgram(options);
    return toWorkspace(options, program, [
      ...input,
      ...(await readAllData({ ...options, readInput: false })),
    ]);
  };
  return servePlayground(port, await servedWorkspace(paths, read));
}

async function readAllData({ data, header, group, readInput, sources, task }: Options): Promise<DataInput[]> {
  const code = readSources(sources, task !== 'run');
  if (data.length > 0) return [...(await readData(data, { header, group })), ...code];
  // Code needs no data beside it, so nobody is kept waiting to type some.
  const isRead = readInput && (code.length === 0 || !isTerminal(STDIN));
  return isRead ? [{ ...standardInput(), name: 'data.rsf' }, ...code] : code;
}
