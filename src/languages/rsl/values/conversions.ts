import type { ColumnType } from '../check/program';
import { NO_NODE } from '../trees/forest';
import { Fault } from './fault';
import { describe, textOf } from './text';
import type { Value, Values } from './values';

/** The value as a column of this type holds it. Throws a Fault if it cannot. `where` names the column or the function. */
export function convert(values: Values, value: Value, type: ColumnType, where: string): Value {
  const { forest } = values;
  const entry = values.entry(value);
  const refuse = (hint?: string): never => {
    const kind = entry.kind === 'unknown' ? 'unification variable' : entry.kind;
    throw new Fault(
      'wrong-type',
      `${where} needs a ${type}, and is given the ${kind} ${describe(values, value)}.`,
      hint,
    );
  };
  if (entry.kind === type && type !== 'list') return value;
  switch (entry.kind) {
    case 'string':
    case 'unknown':
      return type === 'string' || type === 'list'
        ? value
        : refuse('Trees and nodes come only from patterns.');
    case 'list':
      if (type !== 'list') return refuse();
      return entry.hasSyntax
        ? values.list(entry.items.map((item) => convert(values, item, type, where)))
        : value;
    case 'node':
      return convert(values, values.tree(forest.tree(entry.node)), type, where);
    case 'tree': {
      if (type !== 'node') return values.string(textOf(values, value));
      const node = forest.firstNode(entry.tree);
      return node === NO_NODE ? refuse('It occurs nowhere in the sources.') : values.node(node);
    }
  }
}
