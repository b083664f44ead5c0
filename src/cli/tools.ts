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
    data.files.forEach((file, i) => tell(describeFile(file, files[i].summary)));
  return data;
}

async function loadModel(options: Options): Promise<LoadedData> {
  return load(await readAllData({ ...options, readInput: false }), options);
}

async function openGrammar(options: Options): Promise<Workspace> {
  return grammarWorkspace(options, await readAllData({ ...options, readInput: false }));
}

async function serve(options: Options): Promise<number> {
  if (options.operands.length > 0 && languageOf(options) === 'rewrite')
    return servePlayground(options.port, await openGrammar(options));
  const bare = options.operands.length === 0;
  const [first] = [...options.data, ...options.sources] as (string | undefined)[];
  if (bare && first === undefined) return servePlayground(options.port, undefined);
  const program = bare
    ? [{ name: basename(resolve(first ?? '')), content: LANGUAGES[languageOf(options)].skeleton ?? '' }]
    : readProgram(options);
  // Someone who starts a server does not expect it to wait for input, so only a redirected file counts.
  const files = await readAllData({ ...options, readInput: options.readInput && fstatSync(0).isFile() });
  return servePlayground(options.port, toWorkspace(options, program, files));
}

async function readAllData({ data, header, group, readInput, sources, task }: Options): Promise<DataInput[]> {
  const code = readSources(sources, task !== 'run');
  if (data.length > 0) return [...(await readData(data, { header, group })), ...code];
  // Code needs no data beside it, so nobody is kept waiting to type some.
  const isRead = readInput && (code.length === 0 || !isTerminal(STDIN));
  return isRead ? [{ ...standardInput(), name: 'data.rsf' }, ...code] : code;
}
