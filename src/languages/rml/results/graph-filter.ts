import { spell } from '../syntax/tokens';
import type { Entry } from '../../../language/catalog';
import type { GraphSettings } from '../../../views/settings';
import { columnsFor } from '../../../views/graph/filtered-graph';

/** `wanted`, with a number if the program has that name already. */
export function freshName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  return name;
}

/** Statements that compute the edges which the settings select. The last relation that they assign is `name`. */
export function filterAsRml(
  entries: readonly Entry[],
  settings: GraphSettings,
  taken: ReadonlySet<string>,
): { text: string; name: string } {
  const [Shown, Near, Reach, Below, Hops, Goal] = ['Shown', 'Near', 'Reach', 'Below', 'Hops', 'Goal'].map(
    (name) => freshName(name, taken),
  );
  const [a, b, c] = ['a', 'b', 'c'].map((name) => freshName(name, taken));
  const lines = ['// The filter of the graph'];

  const atoms = entries.map(({ info, formula }, i) => {
    let name = spell(info.name);
    if (formula !== undefined)
      lines.push(
        `${(name = freshName(`Printed${i + 1}`, taken))}(${info.columns.map(spell).join(', ')}) := ${formula};`,
      );
    const [source, target] =
      info.columns.length === 1 ? [0, -1] : columnsFor(info.columns.length, i === 0 ? settings : {});
    return (from: string, to = '_') =>
      `${name}(${info.columns.map((_, column) => (column === source ? from : column === target ? to : '_')).join(', ')})`;
  });
  const binary = atoms.filter((_, i) => entries[i].info.columns.length > 1).map((atom) => atom(a, b));
  const edges = binary.join(' | ') || `FALSE(${a}, ${b})`;
  const shown = `${Shown}(${a}, ${b})`;
  lines.push(
    `${shown} := ${entries[0].info.columns.length === 1 ? `(${edges}) & ${atoms[0](a)} & ${atoms[0](b)}` : edges};`,
  );
  if (settings.cyclesOnly) lines.push(`${shown} := ${shown} & TC(${Shown}(${b}, ${a}));`);

  const { focus, pathTo, direction = 'both', depth = 1, expanded = [] } = settings;
  const step = (way: string): string =>
    way === 'out' ? `${Shown}(${b}, ${a})` : way === 'in' ? shown : `(${shown} | ${Shown}(${b}, ${a}))`;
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
    return { text: `${lines.join('\n')}\n`, name: Shown };
  }
  if (focus !== undefined) {
    lines.push(`${Near}(${a}) := ${is(a, focus)};`);
    for (let round = 0; round < depth; round++)
      lines.push(`${Near}(${a}) := ${Near}(${a}) | EX(${b}, ${Near}(${b}) & ${step(direction)});`);
    for (const node of expanded)
      lines.push(`${Near}(${a}) := ${Near}(${a}) | EX(${b}, ${is(b, node)} & ${step('both')});`);
    lines.push(`${shown} := ${shown} & ${Near}(${a}) & ${Near}(${b});`);
  }
  if (settings.hideImplied) {
    lines.push(
      `${Below}(${a}, ${b}) := TC(${shown}) & !TC(${Shown}(${b}, ${a}));`,
      `${shown} := ${shown} & !EX(${c}, ${Below}(${a}, ${c}) & ${Below}(${c}, ${b}));`,
    );
  }
  return { text: `${lines.join('\n')}\n`, name: Shown };
}

/** A literal cannot hold a double quote, so such a value is matched by a pattern that excludes the rest of ASCII. */
function is(attribute: string, value: string): string {
  if (!value.includes('"')) return `${attribute} = "${value}"`;
  return `@"^${value.replace(/[\\^$.*+?()[{|]/g, '\\$&').replaceAll('"', '[^[:cntrl:] !#-~]')}$"(${attribute})`;
}
