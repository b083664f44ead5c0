// Follows values through a program, to find the columns of the data that each constant is held against.

import { asksLessOrGreater } from '../../../relation/order';
import type { ColumnGroup, DataUse } from '../../../seam/data-use';
import { Source } from '../../../text/source';
import { FIRST_INPUT, type FormulaOf, type Program, type Statement, type Variable } from './program';
import { allCheckedStatements, allParts, expressionsOf, termsOf, type Part } from './walk';

/** `inputCount` is the number of relations in the data. */
export function dataUseOf(program: Program, inputCount: number): DataUse {
  const groups = [...flowOf(program, inputCount).groups().values()];
  return {
    requiredValues: [...new Set(groups.flatMap(({ strings }) => strings))].filter(
      (value) => !program.literals.has(value),
    ),
    groups: groups.filter(({ columns }) => columns.length > 0),
    counts: groups.flatMap(({ columns, numbers }) => (columns.length === 0 ? numbers : [])),
  };
}

/** A comparison of terms with < or >, and where the values that it compares come from. */
export interface TextOrder {
  readonly comparison: FormulaOf<'order'>;
  readonly source: Source;
  readonly group: Group;
}

export function textOrdersOf(program: Program, inputCount: number): TextOrder[] {
  const flow = flowOf(program, inputCount);
  const groups = flow.groups();
  return flow.textOrders.flatMap(({ holder, ...place }) => {
    const group = groups.get(rootOf(holder));
    return group ? [{ ...place, group }] : [];
  });
}

function flowOf(program: Program, inputCount: number): ValueFlow {
  const flow = new ValueFlow(program.variables.slice(FIRST_INPUT, FIRST_INPUT + inputCount));
  for (const statement of allCheckedStatements(program)) flow.addStatement(statement);
  return flow;
}

interface Group extends ColumnGroup {
  /** Whether a computed column gives it values. */
  isComputed: boolean;
}

/** Something that holds values: a column, an attribute, a variable or a constant. Holders that meet share a root. */
interface Holder extends Partial<Group> {
  parent?: Holder;
}

class ValueFlow {
  readonly textOrders: (Omit<TextOrder, 'group'> & { readonly holder: Holder })[] = [];
  private readonly holders: Holder[] = [];
  private readonly named = new Map<string, Holder>();
  /** Attributes are numbered anew in each expression, so their keys carry the number of the expression. */
  private expression = 0;

  constructor(private readonly inputs: readonly Variable[]) {}

  addStatement(statement: Statement): void {
    for (const root of expressionsOf(statement)) {
      this.expression++;
      for (const part of allParts(root)) this.addPart(part, statement.source);
    }
    if (statement.kind === 'assign') {
      statement.terms.forEach((term, index) => {
        const holder = typeof term === 'number' ? this.attribute(term) : this.create({ strings: [term] });
        this.meet(this.column(statement.relation, index), holder);
      });
    } else if (statement.kind === 'fact') {
      statement.values.forEach((value, index) =>
        this.meet(this.column(statement.relation, index), this.create({ strings: [value] })),
      );
    } else if (statement.kind === 'for') {
      this.meet(this.variable(statement.variable), this.attribute(statement.formula.free[0]));
    } else if (statement.kind === 'setString' || statement.kind === 'setNumber') {
      this.meet(this.variable(statement.variable), this.holderOf(statement.value));
    }
  }

  /** By their roots. */
  groups(): Map<Holder, Group> {
    const groups = new Map<Holder, Group>();
    for (const holder of this.holders) {
      const root = rootOf(holder);
      const group = groups.get(root) ?? {
        columns: [],
        strings: [],
        numbers: [],
        patterns: [],
        isOrdered: false,
        isComputed: false,
      };
      groups.set(root, group);
      group.columns.push(...(holder.columns ?? []));
      group.strings.push(...(holder.strings ?? []));
      group.numbers.push(...(holder.numbers ?? []));
      group.patterns.push(...(holder.patterns ?? []));
      group.isOrdered ||= holder.isOrdered ?? false;
      group.isComputed ||= holder.isComputed ?? false;
    }
    return groups;
  }

  private addPart(part: Part, source: Source): void {
    if (part.kind === 'atom') {
      part.terms.forEach((term, index) =>
        this.meet(this.column(part.relation.variable, index), this.holderOf(term)),
      );
    } else if (part.kind === 'order' || part.kind === 'compareNumbers' || part.kind === 'calculation') {
      const isOrdered = asksLessOrGreater(part.order);
      const isComputed = part.kind === 'calculation' && part.computes !== undefined;
      const holder = this.meet(
        this.holderOf(part.left),
        this.holderOf(part.right),
        this.create({ isOrdered, isComputed }),
      );
      if (part.kind === 'order' && isOrdered) this.textOrders.push({ comparison: part, source, holder });
    } else if (part.kind === 'match') {
      const pattern = constantText(part.pattern);
      this.meet(this.holderOf(part.term), this.create({ patterns: pattern === undefined ? [] : [pattern] }));
    } else if (part.kind === 'closure') {
      this.meet(...part.free.map((attribute) => this.attribute(attribute)));
    } else {
      for (const term of termsOf(part)) this.holderOf(term);
    }
  }

  private holderOf(part: Part): Holder {
    const text = constantText(part);
    if (text !== undefined) return this.create({ strings: [text] });
    const number = constantNumber(part);
    if (number !== undefined) return this.create({ numbers: [number] });
    switch (part.kind) {
      case 'attribute':
        return this.attribute(part.attribute);
      case 'variable':
        return this.variable(part.variable);
      case 'parse':
      case 'format':
      case 'round':
      case 'numeral':
        return this.holderOf(part.operand);
      case 'aggregate':
      case 'element':
        return this.attribute(part.formula.free[0]);
      case 'grouped':
        return part.aggregate === '#' ? this.create({}) : this.attribute(part.bound[0]);
      case 'arithmetic': {
        // The 1 of `n + 1` is no boundary.
        const varying = part.operands.filter((operand) => constantNumber(operand) === undefined);
        return this.meet(this.create({}), ...varying.map((operand) => this.holderOf(operand)));
      }
      default:
        return this.create({});
    }
  }

  private column(relation: Variable, index: number): Holder {
    const columns = this.inputs.includes(relation) ? [{ relation: relation.name, index }] : [];
    return this.find(`column ${relation.index} ${index}`, { columns });
  }

  private attribute(attribute: number): Holder {
    return this.find(`attribute ${this.expression} ${attribute}`, {});
  }

  private variable({ index }: Variable): Holder {
    return this.find(`variable ${index}`, {});
  }

  private find(key: string, fresh: Holder): Holder {
    const holder = this.named.get(key) ?? this.create(fresh);
    this.named.set(key, holder);
    return holder;
  }

  private create(holder: Holder): Holder {
    this.holders.push(holder);
    return holder;
  }

  private meet(...holders: Holder[]): Holder {
    const [first, ...others] = new Set(holders.map(rootOf));
    for (const other of others) other.parent = first;
    return first;
  }
}

function rootOf(holder: Holder): Holder {
  let root = holder;
  while (root.parent) root = root.parent;
  if (holder !== root) holder.parent = root;
  return root;
}

function constantText(part: Part): string | undefined {
  if (part.kind === 'literal') return typeof part.value === 'string' ? part.value : undefined;
  if (part.kind === 'format') return constantNumber(part.operand)?.toString();
  if (part.kind !== 'concat') return undefined;
  const pieces = part.operands.map(constantText);
  return pieces.includes(undefined) ? undefined : pieces.join('');
}

function constantNumber(part: Part): number | undefined {
  if (part.kind === 'literal') return typeof part.value === 'number' ? part.value : undefined;
  if (part.kind === 'parse') {
    const text = constantText(part.operand);
    return text === undefined ? undefined : Number(text) || 0;
  }
  const negated = part.kind === 'negate' ? constantNumber(part.operand) : undefined;
  return negated === undefined ? undefined : -negated;
}
