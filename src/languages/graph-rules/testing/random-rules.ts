// Random graphs and rules as plain data, and their text. An edge is { role, from, path, to }.

import { range } from './dice';

const LABELS = ['a', 'b'];
const FLAG = 'flag:f';

const atom = (label) => ({ kind: 'atom', label });

const isFlag = (path) => (path.kind === 'back' ? isFlag(path.parts[0]) : path.label === FLAG);

export function randomGraph(dice, mostNodes) {
  const nodes = dice.some(2, mostNodes, (i) => `g${i}`);
  const edges = dice.some(nodes.length, 4 * nodes.length, () => {
    const from = dice.oneOf(nodes);
    return dice.oneIn(5) ? [from, FLAG, from] : [from, dice.oneOf(LABELS), dice.oneOf(nodes)];
  });
  return { nodes, edges };
}

function randomPath(dice, depth) {
  const kind = dice.oneOf(
    depth === 0 ? ['atom', 'atom', 'leaf'] : ['star', 'plus', 'back', 'then', 'or', 'leaf'],
  );
  if (kind === 'atom') return atom(dice.oneOf(LABELS));
  if (kind === 'leaf') return dice.oneOf([{ kind: 'any' }, { kind: 'not-a' }, { kind: 'same' }, atom(FLAG)]);
  return {
    kind,
    parts: range(kind === 'then' || kind === 'or' ? 2 : 1).map(() => randomPath(dice, depth - 1)),
  };
}

function plainEdge(dice, role, from, to) {
  if (dice.oneIn(6)) return { role, from, path: atom(FLAG), to: from };
  const path = atom(dice.oneOf(LABELS));
  return dice.oneIn(2) ? { role, from, path, to } : { role, from: to, path, to: from };
}

function testedEdge(dice, role, from, to) {
  if (!dice.oneIn(3)) return plainEdge(dice, role, from, to);
  const path = randomPath(dice, dice.below(3));
  return { role, from, path, to: isFlag(path) ? from : to };
}

/** One edge between matched nodes, or a node of its own with edges to those. */
function randomBan(dice, name, own, visible) {
  if (dice.oneIn(2))
    return { nodes: [], edges: [testedEdge(dice, 'not', dice.oneOf(own), dice.oneOf(visible))] };
  const ends = [dice.oneOf(own), ...dice.some(0, 1, () => dice.oneOf([...visible, name]))];
  return {
    nodes: [name],
    edges: ends.map((end, i) => (i === 0 ? linkTo(dice, name, end) : testedEdge(dice, 'not', name, end))),
  };
}

/** It has both ends, so that the ban belongs to the level of `end`. */
function linkTo(dice, name, end) {
  const path = atom(dice.oneOf(LABELS));
  return dice.oneIn(2)
    ? { role: 'not', from: name, path, to: end }
    : { role: 'not', from: end, path, to: name };
}

/** Each of its edges has an end among its own nodes. */
function randomLevel(dice, nodes, outer) {
  const deleted = nodes.filter(() => dice.oneIn(7));
  const kept = nodes.filter((node) => !deleted.includes(node));
  const visible = [...kept, ...outer];
  const edges = deleted.flatMap((node) =>
    dice.some(0, 1, () => plainEdge(dice, 'del', node, dice.oneOf([node, ...visible]))),
  );
  if (kept.length === 0) return { nodes, deleted, kept, edges, bans: [], created: [] };
  const edge = (make, role) => () => make(dice, role, dice.oneOf(kept), dice.oneOf(visible));
  edges.push(
    ...dice.some(0, 2, edge(testedEdge, 'use')),
    ...dice.some(0, 1, edge(plainEdge, 'del')),
    ...dice.some(0, 2, edge(plainEdge, 'new')),
  );
  const bans = dice.oneIn(2)
    ? []
    : dice.some(1, 2, (i) => randomBan(dice, `${nodes[0]}no${i}`, kept, visible));
  return { nodes, deleted, kept, edges, bans, created: [] };
}

export function randomRule(dice) {
  const top = randomLevel(
    dice,
    dice.some(1, 3, (i) => `x${i}`),
    [],
  );
  const { kept, edges } = top;
  const between = (role, path) => ({ role, from: dice.oneOf(kept), path, to: dice.oneOf(kept) });
  if (kept.length > 0 && dice.oneIn(5)) {
    top.created.push('made');
    edges.push(plainEdge(dice, 'new', 'made', dice.oneOf(kept)));
  }
  if (kept.length > 0 && dice.oneIn(6))
    edges.push(
      between(dice.oneOf(['use', 'del']), { kind: 'variable' }),
      between(dice.oneOf(['use', 'new', 'not']), { kind: 'variable' }),
    );
  top.bans.push(...edges.filter(({ role }) => role === 'not').map((edge) => ({ nodes: [], edges: [edge] })));
  top.edges = edges.filter(({ role }) => role !== 'not');
  const quantifier = dice.oneIn(2)
    ? undefined
    : dice.oneOf(['forall', 'forall', 'forall+', 'exists', 'exists?']);
  return {
    isInjective: dice.oneIn(4),
    top,
    merge: kept.length > 1 && dice.oneIn(6) ? kept.slice(0, 2) : undefined,
    quantifier,
    inner:
      quantifier &&
      randomLevel(
        dice,
        dice.some(1, 2, (i) => `q${i}`),
        kept,
      ),
  };
}

function pathText({ kind, label, parts = [] }) {
  const [a, b] = parts.map((part) => `(${pathText(part)})`);
  return {
    atom: label,
    any: '?',
    'not-a': '?[^a]',
    variable: '?v',
    same: '=',
    star: `${a}*`,
    plus: `${a}+`,
    back: `-${a}`,
    then: `${a}.${b}`,
    or: `${a}|${b}`,
  }[kind];
}

function edgeText({ role, from, path, to }) {
  const text =
    path.label === FLAG
      ? `${from}[f]`
      : `${from} -${path.parts ? `{${pathText(path)}}` : pathText(path)}-> ${to}`;
  return `${role === 'use' ? '' : `${role} `}${text};`;
}

function levelText({ nodes, deleted, created, edges, bans }) {
  return [
    ...nodes.map((node) => (deleted.includes(node) ? `del ${node};` : `${node};`)),
    ...created.map((node) => `new ${node};`),
    ...edges.map(edgeText),
    ...bans.flatMap((ban) => [...ban.nodes.map((node) => `not ${node};`), ...ban.edges.map(edgeText)]),
  ].join(' ');
}

export function ruleText(name, { isInjective, top, merge, quantifier, inner }) {
  const clauses = [levelText(top)];
  if (merge) clauses.push(`merge ${merge.join(' into ')};`);
  if (inner) clauses.push(`${quantifier} { ${levelText(inner)} }`);
  return `${isInjective ? 'injective ' : ''}rule ${name} { ${clauses.join(' ')} }\n`;
}

export function graphText({ nodes, edges }) {
  const lines = edges.map(([from, label, to]) => edgeText({ role: 'use', from, path: atom(label), to }));
  return `graph { ${nodes.join('; ')}; ${lines.join(' ')} }\n`;
}
