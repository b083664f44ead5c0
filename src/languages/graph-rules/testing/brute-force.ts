// What a random rule makes of a graph, found by trying every assignment. It shares no code with the engine.

const isPlain = (label) => !label.startsWith('flag:');

function endsOf(graph, path, start, match) {
  const along = (test) =>
    graph.edges.filter(([from, label]) => from === start && test(label)).map(([, , to]) => to);
  const [first, second] = (path.parts ?? []).map((part) => (from) => endsOf(graph, part, from, match));
  const closure = (starts) => {
    const reached = new Set(starts);
    for (const node of reached) for (const next of first(node)) reached.add(next);
    return [...reached];
  };
  return {
    atom: () => along((label) => label === path.label),
    variable: () => along((label) => label === match.v),
    any: () => along(isPlain),
    'not-a': () => along((label) => isPlain(label) && label !== 'a'),
    same: () => [start],
    back: () => graph.nodes.filter((node) => first(node).includes(start)),
    then: () => first(start).flatMap(second),
    or: () => [...first(start), ...second(start)],
    star: () => closure([start]),
    plus: () => closure(first(start)),
  }[path.kind]();
}

function matchesOf(graph, { nodes, edges, bans = [] }, outer, isInjective) {
  const imagesFor = (match) =>
    graph.nodes.filter((image) => !isInjective || !Object.values(match).includes(image));
  return nodes
    .reduce(
      (matches, node) =>
        matches.flatMap((match) => imagesFor(match).map((image) => ({ ...match, [node]: image }))),
      [outer],
    )
    .filter((match) =>
      edges.every(
        ({ role, from, path, to }) =>
          role === 'new' || endsOf(graph, path, match[from], match).includes(match[to]),
      ),
    )
    .filter((match) => bans.every((ban) => matchesOf(graph, ban, match, isInjective).length === 0));
}

/** The names whose images tell one event from another. */
function anchorOf({ deleted, created, edges }) {
  const changed = edges.filter(
    ({ role, from, to }) => role !== 'use' && !deleted.includes(from) && !deleted.includes(to),
  );
  const names = changed.flatMap(({ from, path, to }) => [
    from,
    to,
    ...(path.kind === 'variable' ? ['v'] : []),
  ]);
  return [...deleted, ...names.filter((name) => !created.includes(name))];
}

/** Each way is the list of the quantifier's matches that take part. */
function waysOf(graph, { quantifier, inner, isInjective }, match) {
  if (!inner) return [[]];
  const matches = matchesOf(graph, inner, match, isInjective);
  if (matches.length === 0) return quantifier === 'forall' || quantifier === 'exists?' ? [[]] : [];
  return quantifier.startsWith('forall') ? [matches] : matches.map((each) => [each]);
}

function resultOf(graph, { top, inner, merge }, match, way) {
  const parts = [[top, { ...match, made: 'new1' }], ...way.map((each) => [inner, each])];
  const imagesWith = (wanted) =>
    parts.flatMap(([{ edges }, images]) =>
      edges
        .filter(({ role }) => role === wanted)
        .map(({ from, path, to }) => [images[from], path.label ?? images.v, images[to]]),
    );
  const merged = (node) => (merge && node === match[merge[0]] ? match[merge[1]] : node);
  const gone = parts.flatMap(([{ deleted }, images]) => deleted.map((node) => merged(images[node])));
  const removed = imagesWith('del').map(String);
  const nodes = [...graph.nodes, ...top.created.map(() => 'new1')]
    .map(merged)
    .filter((node) => !gone.includes(node));
  const edges = [...graph.edges.filter((edge) => !removed.includes(String(edge))), ...imagesWith('new')]
    .filter(([from, , to]) => nodes.includes(merged(from)) && nodes.includes(merged(to)))
    .map(([from, label, to]) => `${merged(from)} ${label} ${merged(to)}`);
  return [...new Set([...nodes, ...edges])].sort();
}

/** The lines of a graph for each event. */
export function resultsByBruteForce(graph, rule) {
  const { top, inner, merge = [], isInjective } = rule;
  const innerAnchor = inner ? anchorOf(inner) : [];
  const topAnchor = [...anchorOf(top), ...merge, ...innerAnchor.filter((name) => top.nodes.includes(name))];
  const hasVariable = top.edges.some(({ path }) => path.kind === 'variable');
  const matches = (hasVariable ? [{ v: 'a' }, { v: 'b' }] : [{}]).flatMap((labels) =>
    matchesOf(graph, top, labels, isInjective),
  );
  const byEvent = new Map();
  for (const match of matches) {
    for (const way of waysOf(graph, rule, match)) {
      const records =
        innerAnchor.length === 0 ? [] : way.map((each) => innerAnchor.map((name) => each[name]).join());
      byEvent.set(
        [topAnchor.map((name) => match[name]), ...records.sort()].join(';'),
        resultOf(graph, rule, match, way),
      );
    }
  }
  return [...byEvent.values()];
}
