// All that the command line does beyond what CrocoPat does.

import { fstatSync } from 'node:fs';
import { loadData, type LoadedData } from '../formats/load';
import { readOtherFormat } from '../formats/readers';
import { LANGUAGES } from '../languages';
import { batchEngineOf } from '../languages/batch-engines';
import { usageOf } from '../languages/usages';
import type { ProgramSource } from '../seam/engine';
import type { Workspace } from '../workspace/workspace';
import { convert } from './convert';
import { describeFile, readData, type DataInput } from './data';
import { explainFailure } from './failure';
import { standardInput } from './files';
import { grade } from './grade';
import { printLink } from './link';
import type { Options } from './option-table';
import { languageOf, sourcesOf } from './options';
import { readProgram } from './program';
import { runProgram } from './run';
import { servedWorkspace } from './served-workspace';
import { servePlayground } from './site';
import { readSources } from './sources';
import { isTerminal, STDERR, STDIN, tell } from './streams';
import { toWorkspace } from './workspace';

export async function runTool(command: string, options: Options): Promise<number> {
  try {
    if (options.task === 'grade') return await grade(options);
    if (options.task === 'serve') return await serve(options);
    const language = languageOf(options);
    const read = (): ProgramSource => readProgram(options, usageOf(language));
    if (options.task === 'convert')
      return await convert(language, read, options.settings.convertTo as string);
    const program = read();
    const files = await readAllData(options, options.readInput && !LANGUAGES[language].hasOwnData);
    if (options.task === 'link')
      return await printLink(options, await toWorkspace(language, options, program, files));
    const data = load(files, options);
    const engine = batchEngineOf(language);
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

async function serve(options: Options): Promise<number> {
  const { operands, libraries, data, port } = options;
  const paths = [...operands.slice(0, 1), ...libraries, ...data, ...sourcesOf(options)];
  const first = [...data, ...sourcesOf(options)].at(0);
  if (operands.length === 0 && first === undefined) return servePlayground(port, undefined);
  const language = languageOf(options);
  const { hasOwnData, skeleton = '' } = LANGUAGES[language];
  // Someone who starts a server does not expect it to wait for input, so only a redirected file counts.
  const isRedirected = options.readInput && !hasOwnData && data.length === 0 && fstatSync(0).isFile();
  const input = isRedirected ? [{ ...standardInput(), name: 'data.rsf' }] : [];
  const read = async (): Promise<Workspace> => {
    const source =
      operands.length > 0
        ? readProgram(options, usageOf(language))
        : { program: [{ name: first ?? '', content: skeleton }] };
    return toWorkspace(language, options, source, [...input, ...(await readAllData(options, false))]);
  };
  return servePlayground(port, await servedWorkspace(paths, read));
}

async function readAllData(options: Options, readInput: boolean): Promise<DataInput[]> {
  const { data, header, group, task } = options;
  const code = readSources(sourcesOf(options), task !== 'run');
  if (data.length > 0) return [...(await readData(data, { header, group })), ...code];
  // Code needs no data beside it, so nobody is kept waiting to type some.
  const isRead = readInput && (code.length === 0 || !isTerminal(STDIN));
  return isRead ? [{ ...standardInput(), name: 'data.rsf' }, ...code] : code;
}
