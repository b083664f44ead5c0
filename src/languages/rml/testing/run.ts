import { loadData } from '../../../formats/load';
import { readOtherFormat } from '../../../formats/readers';
import { startRun } from '../../../seam/start-run';
import { formatDiagnostic } from '../../../text/diagnostic';
import { engine } from '../engine';

/** Runs a program in memory. `options` are those of a Job, and `data` (RSF or an SQL dump), `library` and `exec`. */
export function run(program, { data = '', library, exec, ...options } = {}) {
  const streams = new Map();
  const sink = (name) => {
    const chunks = streams.get(name) ?? [];
    streams.set(name, chunks);
    return { write: (bytes) => chunks.push(Buffer.from(bytes)) };
  };
  const diagnostics = [];
  const host = {
    stdout: sink(1),
    stderr: sink(2),
    open: sink,
    exec,
    now: () => performance.now(),
    report: (diagnostic) => diagnostics.push(diagnostic),
  };
  const job = {
    ...options,
    program: [
      { name: 'main.rml', content: program },
      ...(library ? [{ name: 'library.rml', content: library }] : []),
    ],
    data: loadData(
      [{ name: 'data.rsf', content: data }],
      /^CREATE TABLE /.test(data) ? readOtherFormat : undefined,
    ),
  };
  const exit = startRun(engine, job, host)?.execute() ?? 1;
  const text = (name) => Buffer.concat(streams.get(name)).toString();
  return {
    exit,
    stdout: text(1),
    stderr: text(2),
    files: Object.fromEntries([...streams.keys()].slice(2).map((name) => [name, text(name)])),
    diagnostics,
    messages: diagnostics.map(formatDiagnostic).join(''),
  };
}

/** Printed tuples in short: "a b; a c". */
export function brief(output) {
  return output.replace(/\t\n/g, '\n').replace(/\t/g, ' ').replace(/\n$/, '').replace(/\n/g, '; ');
}
