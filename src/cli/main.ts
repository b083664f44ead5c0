import { fstatSync, readFileSync } from 'node:fs';
import { version } from '../../package.json';
import { HostError } from '../rml/run/host';
import { loadData, type InputFile } from '../session/data';
import { execute } from '../session/execute';
import { ProcessHost } from './host';
import { helpText, parseOptions, UsageError } from './options';
import { PipeClosed, readStandardInput, toHostError, writeAll } from './system';

/** Runs the command line and returns its exit status. */
export async function main(command: string, args: readonly string[]): Promise<number> {
  try {
    return await run(command, args);
  } catch (error) {
    if (error instanceof PipeClosed) return 0;
    if (error instanceof UsageError) writeAll(2, `Error: ${error.message}\nTry ${command} --help.\n`);
    else if (error instanceof HostError) writeAll(2, `Error: ${error.message}\n`);
    else throw error;
    return 1;
  }
}

function run(command: string, args: readonly string[]): number | Promise<number> {
  const options = parseOptions(args);
  if (options.help || options.version) {
    writeAll(
      1,
      options.help
        ? helpText(command)
        : `Caiman ${version}, an interpreter for RML, the language of CrocoPat 2.1\n`,
    );
    return 0;
  }
  const [path, ...programArgs] = options.operands;
  if (path === undefined)
    throw new UsageError(`No program is named. Usage: ${command} [OPTION]... FILE [ARGUMENT]...`);

  const program = readFile(path, 'program');
  const libraries = options.libraries.map((library) => readFile(library, 'library'));
  const files = options.readInput ? [standardInput()] : [];
  if (options.link)
    return import('./link').then(({ printLink }) => printLink(options, program, libraries, files));
  const data = loadData(files);
  const maxBytes = options.megabytes && options.megabytes * 2 ** 20;
  return execute(
    { program, libraries, data, args: programArgs, compat: options.compat, maxBytes },
    new ProcessHost(options.quiet),
  );
}

function readFile(name: string, role: string): InputFile {
  try {
    return { name, content: readFileSync(name) };
  } catch (error) {
    throw new HostError(`Cannot read the ${role} ${name}: ${toHostError(error).message}.`);
  }
}

function standardInput(): InputFile {
  try {
    if (fstatSync(0).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(0)) {
      writeAll(
        2,
        'Waiting for RSF on standard input. End it with Ctrl-D or a line with just a dot; -e runs without data.\n',
      );
    }
    return { name: 'stdin', content: readStandardInput() };
  } catch (error) {
    throw new HostError(`Cannot read standard input: ${toHostError(error).message}.`);
  }
}
