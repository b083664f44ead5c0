// Rigi's own dialects of RSF: a fourth column with a place in the source, and nodes written as number!name.

import { Reporter, Source } from '../text/source';
import { DatasetBuilder, needsQuotes } from './dataset';
import { LOCATION, NUMBERED_NODE } from './detect';
import type { FileReport, Reading } from './reading';
import { readRsf } from './rsf';

export function readRigi({ reporter, data }: Reading): FileReport {
  const raw = new DatasetBuilder();
  // The quotes of 12!"a name" move around the whole value, which changes no place in the text.
  const rewritten = new Reporter(
    new Source(reporter.source.name, reporter.source.text.replace(/(?<=\s)(\d+!)"/g, '"$1')),
  );
  readRsf(rewritten, raw);
  const { universe, relations } = raw.build();

  const numbered = universe.values.map((value) => NUMBERED_NODE.exec(value));
  // Where lines are marked as those of nodes and of arcs, only the number counts in an arc.
  const nodeLines = relations
    .filter(({ name }) => name.startsWith('n!'))
    .flatMap(({ lists }) => lists.flatMap((rows) => universe.tuples(rows)));
  const declared = new Map(nodeLines.map(([node]) => [NUMBERED_NODE.exec(node)?.[1], node]));
  const nodes = universe.values.map(
    (value, code) => (numbered[code] && declared.get(numbered[code][1])) ?? value,
  );
  const bearers = new Map<string, number>();
  for (const name of [...new Set(nodes)].flatMap((node) => NUMBERED_NODE.exec(node)?.[2] ?? []))
    bearers.set(name, (bearers.get(name) ?? 0) + 1);
  const names = nodes.map((node) => {
    const name = NUMBERED_NODE.exec(node)?.[2];
    return name && bearers.get(name) === 1 ? name : node;
  });

  let located = false;
  let ragged = false;
  for (const { name: marked, lists } of relations) {
    const name = marked.replace(/^[na]!/, '');
    const [{ arity, cells }] = lists;
    const hasPlaces =
      arity === 3 && LOCATION.test(universe.values[cells[2]]) && lists.every((rows) => rows.arity >= 2);
    located ||= hasPlaces;
    ragged ||= lists.length > 1 && !hasPlaces;
    if (hasPlaces) data.columns.set(name, ['from', 'to', 'location']);
    for (const rows of lists) {
      for (let row = 0; row < rows.length; row++) {
        const codes = rows.cells.subarray(row * rows.arity, (row + 1) * rows.arity);
        const tuple = Array.from(codes, (code) =>
          data.value(names[code], universe.quoted[code] === 1 || needsQuotes(names[code])),
        );
        if (hasPlaces && rows.arity === 2) tuple.push(data.value('', true));
        data.list(name, tuple.length).add(tuple);
      }
    }
  }
  reporter.diagnostics.push(
    ...rewritten.diagnostics.filter(({ code }) => ragged || code !== 'ragged-relation'),
  );

  const shared = [...bearers.values()].some((count) => count > 1);
  const unstructured = located ? 'Four-column RSF' : 'RSF';
  return {
    format: bearers.size > 0 ? 'Structured RSF' : unstructured,
    remarks: shared ? ['Nodes that share a name keep their numbers.'] : [],
  };
}
