// All that the command line does beyond what CrocoPat does.

import { readForeign } from '../formats/foreign';
import { loadData, type InputFile } from '../session/data';
import { describeFile, readData } from './data';
import { isTerminal, standardInput } from './files';
import { printLink, toWorkspace } from './link';
import type { Options } from './options';
import { explainFailure, readSources, runProgram } from './run';
import { writeAll } from './system';

export async function runTool(command: string, options: Options): Promise<number> {
  try {
    const sources = readSources(options);
    const files = await readAllData(options);
    if (options.task === 'link') return await printLink(options, toWorkspace(options, sources, files));
    const data = loadData(files, readForeign);
    if (options.summary || (isTerminal(2) && !options.quiet))
      data.files.forEach((file, i) => writeAll(2, describeFile(file, files[i].summary)));
    return runProgram(options, sources, data);
  } catch (error) {
    return explainFailure(command, error);
  }
}

async function readAllData({
  data,
  header,
  readInput,
}: Options): Promise<(InputFile & { summary?: string })[]> {
  if (data.length > 0) return Promise.all(data.map((path) => readData(path, header)));
  return readInput ? [{ ...standardInput(), name: 'data.rsf' }] : [];
}
