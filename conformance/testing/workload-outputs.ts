// What the programs in bench/workloads must print for a class model, worked out by searching its graphs.

import { closureSize, reachedFrom, reversed } from './class-model';

const sorted = (numbers) => numbers.toSorted((a, b) => a - b);
const inThousands = (count) => `${Math.floor(count / 1000)} thousand and ${count % 1000}\n`;

/** A line for each row that `rowsAfter` gives for a class: the label, that class, and those in the row. */
function printed(label, names, rowsAfter) {
  const lineOf = (classes) => `${label}\t${classes.map((each) => `${names[each]}\t`).join('')}\n`;
  return names.flatMap((_, first) => rowsAfter(first).map((row) => lineOf([first, row].flat()))).join('');
}

function composite({ names, graphOf }) {
  const subtypes = reversed(graphOf(['INHERITANCE']));
  const held = graphOf(['CONTAINMENT']);
  return printed('Composite', names, (base) => {
    const wholes = subtypes[base].filter((sub) => held[sub].includes(base));
    const parts = subtypes[base].filter((sub) => !held[sub].includes(base));
    return wholes.flatMap((whole) => parts.map((part) => [whole, part]));
  });
}

function fanMetrics({ names, graphOf }) {
  const targets = graphOf();
  const sources = reversed(targets);
  const lineOf = (name, node) => {
    const fanIn = sources[node].length;
    const fanOut = targets[node].length;
    return `${name} ${fanIn} ${fanOut} ${Number((fanOut / (fanIn + fanOut)).toPrecision(6))}\n`;
  };
  return names.map(lineOf).join('');
}

function layers({ graphOf }) {
  const graph = graphOf();
  const left = new Set(graph.keys());
  let text = '';
  for (let depth = 0; ; depth++) {
    const layer = [...left].filter((node) => graph[node].every((next) => next === node || !left.has(next)));
    if (layer.length === 0) return `${text}in or above a cycle: ${left.size}\n`;
    text += `layer ${depth}: ${layer.length}\n`;
    for (const node of layer) left.delete(node);
  }
}

function printedClosure({ names, graphOf }) {
  const graph = graphOf(['CONTAINMENT', 'INHERITANCE']);
  return printed('Holds', names, (whole) => sorted(reachedFrom(graph, whole)));
}

function redundantInheritance({ names, graphOf }) {
  const bases = graphOf(['INHERITANCE']);
  return printed('Redundant', names, (sub) =>
    bases[sub].flatMap((top) =>
      bases[sub].filter((middle) => reachedFrom(bases, middle).includes(top)).map((middle) => [top, middle]),
    ),
  );
}

function shortCycles({ graphOf }) {
  const graph = graphOf();
  function cyclesAfter(path, length) {
    const targets = graph[path.at(-1)];
    if (path.length === length) return Number(targets.includes(path[0]));
    return targets
      .filter((next) => next > path[0] && !path.includes(next))
      .reduce((sum, next) => sum + cyclesAfter([...path, next], length), 0);
  }
  const count = (length) => graph.reduce((sum, _, first) => sum + cyclesAfter([first], length), 0);
  return `${count(3)}\n${count(4)}\n`;
}

function tangled({ names, graphOf }) {
  const graph = graphOf();
  const backwards = reversed(graph);
  const firstOf = new Map();
  for (const first of graph.keys()) {
    if (firstOf.has(first)) continue;
    const reached = reachedFrom(graph, first);
    if (!reached.includes(first)) continue;
    const reaching = new Set(reachedFrom(backwards, first));
    for (const member of reached) if (reaching.has(member)) firstOf.set(member, first);
  }
  return printed('Tangle', names, (member) => (firstOf.has(member) ? [firstOf.get(member)] : []));
}

function twins({ names, graphOf }) {
  const targets = graphOf().map(String);
  return printed('Twin', names, (node) => (targets.indexOf(targets[node]) < node ? [[]] : []));
}

function upwardKnowledge({ names, graphOf }) {
  const uses = graphOf(['CALL', 'CONTAINMENT']);
  const subtypes = reversed(graphOf(['INHERITANCE']));
  return printed('Knows', names, (base) => {
    const descendants = new Set(reachedFrom(subtypes, base));
    if (descendants.size === 0) return [];
    return sorted(reachedFrom(uses, base).filter((known) => descendants.has(known)));
  });
}

/** By the name of the program. */
export const WORKLOAD_OUTPUTS = {
  closure: ({ graphOf }) => inThousands(closureSize(graphOf())),
  composite,
  'fan-metrics': fanMetrics,
  'impact-fixpoint': ({ graphOf }) => inThousands(closureSize(graphOf(['CALL']))),
  layers,
  'print-closure': printedClosure,
  'redundant-inheritance': redundantInheritance,
  'short-cycles': shortCycles,
  tangled,
  twins,
  'upward-knowledge': upwardKnowledge,
};
