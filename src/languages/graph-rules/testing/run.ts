import { loadData } from '../../../formats/load';
import { startRun } from '../../../seam/start-run';
import { formatDiagnostic } from '../../../text/diagnostic';
import { Source } from '../../../text/source';
import { engine } from '../batch-engine';
import { writeFolder } from '../convert/write-folder';
import { writeText } from '../convert/write-text';
import { prepareSystem } from '../exploration/system';
import { isGrammarFile } from '../grammar/file-names';
import { readGrammar } from '../read-grammar';
import { vertexText } from '../results/relations';
import { statisticsOf } from '../results/statistics';
import { readText } from '../text/read-text';

function sourceOf(grammar) {
  if (typeof grammar === 'string') return { program: [{ name: 'main.rules', content: grammar }] };
  return {
    program: grammar,
    folder: grammar.length === 1 && !isGrammarFile(grammar[0].name) ? undefined : '',
  };
}

/** `grammar` is a text or a list of files, and `data` is RSF. */
export function run(grammar, { data, ...options } = {}) {
  const diagnostics = [];
  const decoder = new TextDecoder();
  const chunks = [];
  const host = {
    stdout: { write: (bytes) => chunks.push(decoder.decode(bytes)) },
    report: (diagnostic) => diagnostics.push(diagnostic),
  };
  const files = data ? [{ name: 'data.rsf', content: data }] : [];
  const job = {
    ...sourceOf(grammar),
    settings: options,
    isOutputOnly: !options.keepsSpace,
    maxBytes: options.maxBytes,
    data: loadData(files),
  };
  const started = startRun(engine, job, host);
  const status = started?.execute() ?? 1;
  const exploration = status === 0 ? started.exploration : undefined;
  const stdout = chunks.join('');
  return {
    status,
    exploration,
    diagnostics,
    stdout,
    lines: stdout.split('\n').slice(0, -1),
    messages: diagnostics.map(formatDiagnostic).join(''),
    stats: exploration && statisticsOf(exploration),
  };
}

/** Throws if the grammar is refused. */
export function statsOf(grammar, options = {}) {
  const { stats, messages } = run(grammar, { ...options, output: 'stats' });
  if (!stats) throw new Error(messages);
  return stats;
}

export function systemOf(text, choices = {}) {
  const diagnostics = [];
  const system = prepareSystem(readText(new Source('main.rules', text), diagnostics), choices, diagnostics);
  if (!system) throw new Error(`${diagnostics.map(formatDiagnostic).join('')}${text}`);
  return system;
}

function converted(grammar, write) {
  const diagnostics = [];
  const read = readGrammar(sourceOf(grammar), diagnostics);
  if (diagnostics.length > 0) throw new Error(diagnostics.map(formatDiagnostic).join(''));
  return write(read);
}

export const asFolder = (grammar) => converted(grammar, writeFolder);
export const asText = (grammar) => converted(grammar, writeText);

/** A graph as sorted lines: `node`, and `source label target`. */
export function linesOf(system, graph) {
  const nameOf = (vertex) => vertexText(system, vertex);
  const lineOf = (edge) =>
    `${nameOf(graph.source[edge])} ${system.vocabulary.labels.written(graph.label[edge])} ${nameOf(graph.target[edge])}`;
  return graph
    .listNodes()
    .flatMap((node) => [nameOf(node), ...graph.edgesFrom(node).map(lineOf)])
    .sort();
}
