import type { Addition } from '../../../seam/engine';
import type { GraphFilter } from '../../../seam/graph-filter';
import { spell } from '../syntax/tokens';
import { freshName } from './fresh-name';

/** Statements that compute the edges which the filter selects. `taken` are the names that the program has already. */
export function filterAsRml(filter: GraphFilter, taken: ReadonlySet<string>): Addition {
  const { layers } = filter;
  const [Shown, Near, Reach, Below, Hops, Goal] = ['Shown', 'Near', 'Reach', 'Below', 'Hops', 'Goal'].map(
    (name) => freshName(name, taken),
  );
  const [a, b, c] = ['a', 'b', 'c'].map((name) => freshName(name, taken));
  const lines = ['// The filter of the graph'];

  const isUnary = ({ entry }: GraphFilter['layers'][number]): boolean => entry.info.columns.length === 1;
  const atoms = layers.map(({ entry: { info, formula }, source, target }, i) => {
    const name = formula === undefined ? spell(info.name) : freshName(`Printed${i + 1}`, taken);
    if (formula !== undefined) lines.push(`${name}(${info.columns.map(spell).join(', ')}) := ${formula};`);
    return (from: string, to = '_') => {
      const terms = { [source]: from, [target]: to };
      return `${name}(${info.columns.map((_, column) => terms[column] ?? '_').join(', ')})`;
    };
  });
  const binary = atoms.filter((_, i) => !isUnary(layers[i])).map((atom) => atom(a, b));
  const edges = binary.join(' | ') || `FALSE(${a}, ${b})`;
  const shown = `${Shown}(${a}, ${b})`;
  lines.push(`${shown} := ${isUnary(layers[0]) ? `(${edges}) & ${atoms[0](a)} & ${atoms[0](b)}` : edges};`);
  const { without, tangle, hops } = filter;
  if (without) lines.push(`${shown} := ${shown} & !${spell(without.info.name)}(${a}, ${b});`);
  if (hops) {
    lines.push(`${shown} := ${hops.map(([from, to]) => `${is(a, from)} & ${is(b, to)}`).join(' | ')};`);
  } else if (tangle !== undefined) {
    lines.push(
      `${Near}(${a}) := EX(${b}, ${is(b, tangle)} & TC(${shown}) & TC(${Shown}(${b}, ${a})));`,
      `${shown} := ${shown} & ${Near}(${a}) & ${Near}(${b});`,
    );
  }
  if (filter.cyclesOnly) lines.push(`${shown} := ${shown} & TC(${Shown}(${b}, ${a}));`);

  const { focus, pathTo, direction = 'both', depth = 1, expanded = [] } = filter;
  const backwards = `${Shown}(${b}, ${a})`;
  const steps = { out: backwards, in: shown, both: `(${shown} | ${backwards})` };
  if (focus !== undefined && pathTo !== undefined) {
    lines.push(
      `${Near}(${a}) := ${is(a, focus)};`,
      `${Hops}(${a}, ${b}) := FALSE(${a}, ${b});`,
      `${Reach}(${a}) := FALSE(${a});`,
      `WHILE (${Near}(_)) {`,
      `  ${Hops}(${a}, ${b}) := ${Hops}(${a}, ${b}) | ${Near}(${a}) & ${shown} & !${Reach}(${b});`,
      `  ${Near}(${b}) := ${Hops}(_, ${b}) & !${Reach}(${b});`,
      `  ${Reach}(${b}) := ${Hops}(_, ${b});`,
      `}`,
      `// Of several shortest ways to a node, keep the one from the first name. Then walk back.`,
      `${Hops}(${a}, ${b}) := ${Hops}(${a}, ${b}) & !EX(${c}, ${Hops}(${c}, ${b}) & ${c} < ${a});`,
      `${Goal}(${a}) := ${is(a, pathTo)} | !${is(a, focus)} & EX(${b}, TC(${Hops}(${a}, ${b}) & !${is(a, focus)}) & ${is(b, pathTo)});`,
      `${shown} := ${Hops}(${a}, ${b}) & ${Goal}(${b});`,
    );
    return { text: `${lines.join('\n')}\n`, key: `variable:${Shown}` };
  }
  if (focus !== undefined) {
    lines.push(`${Near}(${a}) := ${is(a, focus)};`);
    const step = depth === Infinity ? `TC(${steps[direction]})` : steps[direction];
    for (let round = 0; round < (depth === Infinity ? 1 : depth); round++)
      lines.push(`${Near}(${a}) := ${Near}(${a}) | EX(${b}, ${Near}(${b}) & ${step});`);
    for (const node of expanded)
      lines.push(`${Near}(${a}) := ${Near}(${a}) | EX(${b}, ${is(b, node)} & ${steps.both});`);
    lines.push(`${shown} := ${shown} & ${Near}(${a}) & ${Near}(${b});`);
  }
  if (filter.hideImplied) {
    lines.push(
      `${Below}(${a}, ${b}) := TC(${shown}) & !TC(${Shown}(${b}, ${a}));`,
      `${shown} := ${shown} & !EX(${c}, ${Below}(${a}, ${c}) & ${Below}(${c}, ${b}));`,
    );
  }
  return { text: `${lines.join('\n')}\n`, key: `variable:${Shown}` };
}

/** A literal cannot hold a double quote, so such a value is matched by a pattern that excludes the rest of ASCII. */
function is(attribute: string, value: string): string {
  if (!value.includes('"')) return `${attribute} = "${value}"`;
  return `@"^${value.replace(/[\\^$.*+?()[{|]/g, '\\$&').replaceAll('"', '[^[:cntrl:] !#-~]')}$"(${attribute})`;
}
