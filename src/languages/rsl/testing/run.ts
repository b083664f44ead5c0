import { addAllParsers } from '../../../code/all-parsers';
import { loadData } from '../../../formats/load';
import { silentHost } from '../../../seam/silent-host';
import { startRun } from '../../../seam/start-run';
import { formatDiagnostic } from '../../../text/diagnostic';
import { engine } from '../engine';

addAllParsers();

/** `sources` maps names to texts. Other options go into the job. */
export function prepare(program, { data = '', sources = {}, ...options } = {}) {
  const diagnostics = [];
  const chunks = [];
  const host = {
    ...silentHost((diagnostic) => diagnostics.push(diagnostic)),
    stdout: { write: (bytes) => chunks.push(Buffer.from(bytes)) },
  };
  const code = Object.entries(sources).map(([name, content]) => ({ name, content, code: true }));
  const job = {
    program: [{ name: 'main.rsl', content: program }],
    data: loadData([{ name: 'data.rsf', content: data }, ...code]),
    ...options,
  };
  return { prepared: startRun(engine, job, host), diagnostics, chunks };
}

export function run(program, options = {}) {
  const { prepared, diagnostics, chunks } = prepare(program, options);
  const exit = prepared?.execute(options.watcher) ?? 1;
  const stdout = Buffer.concat(chunks).toString();
  return {
    exit,
    stdout,
    lines: stdout.split('\n').slice(0, -1),
    diagnostics,
    messages: diagnostics.map(formatDiagnostic).join(''),
  };
}

export function transcript(declarations, rules) {
  return `transcript main;\n${declarations}\nbegin\n${rules}\nend;\n`;
}
