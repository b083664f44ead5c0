import { rings, shortestPath } from '../../../relation/graph';
import type { Relation } from '../../../relation/relation';
import { constant, select } from '../../../relation/select';
import { setOf } from '../../../relation/set';
import { transfer } from '../../../relation/transfer';
import { NO_CODE } from '../../../relation/universe';
import { placeIn } from '../../../seam/places';
import { spellsNumber } from '../../../text/numerals';
import { counted, listed } from '../../../text/words';
import { firstRowsOf } from '../../../views/order/natural-rows';
import type { Calculation, Formula, FormulaOf, Grouped, NumberExpression, Variable } from '../check/program';
import { allParts, partsOf, termsOf, variablesIn, type Part } from '../check/walk';
import { formatNumber } from '../numbers';
import { attributeNames } from './notation';
import type { Bindings, Probe } from './probe';
import { quote, type Reason } from './reason';
import { describeValue } from './stepping';
import type { Trace } from './trace';

/** Explains a tuple of a variable as it was just before a step. */
export type TupleExplainer = (variable: Variable, tuple: readonly string[], step: number) => Reason;

type Argument = Pick<Reason, 'because' | 'grounds' | 'path'>;

const CASES_SHOWN = 5;
const MEMBERS_SHOWN = 20;
const EDGES_SHOWN = 200;

/** Says why the formulas of one step hold or fail. */
export class FormulaExplainer {
  constructor(
    private readonly trace: Trace,
    private readonly probe: Probe,
    private readonly explainTuple: TupleExplainer,
  ) {}

  explain(formula: Formula, bindings: Bindings): Reason {
    const { probe } = this;
    const direct = formula.kind === 'atom' && this.tupleOf(formula, bindings);
    if (direct) return this.explainTuple(formula.relation.variable, direct, probe.step);
    const holds = probe.holds(formula, bindings);
    const { source } = probe.statement;
    const place = placeIn(source, formula);
    const argument = this.argue(formula, bindings, holds);
    return {
      holds,
      claim: this.instantiated(formula, bindings),
      rule: formula.kind,
      step: probe.step,
      place,
      ...argument,
      because: [argument.because, this.variablesOf(formula)].filter(Boolean).join(', '),
    };
  }

  /** The values of the string and number variables in a formula that has no formulas as parts. */
  private variablesOf(formula: Formula): string {
    if (partsOf(formula).some((part) => 'free' in part)) return '';
    const values = variablesIn(formula).flatMap((variable) => {
      const value = this.trace.valueBefore(variable, this.probe.step);
      return variable.kind === 'relation' ? [] : `${variable.name} = ${describeValue(value)}`;
    });
    return values.length > 0 ? `with ${listed(values)}` : '';
  }

  private argue(formula: Formula, bindings: Bindings, holds: boolean): Argument {
    const { probe } = this;
    const from = (because: string, operands: readonly Formula[]): Argument => ({
      because,
      grounds: () => operands.map((operand) => this.explain(operand, bindings)),
    });
    const those = (operands: readonly Formula[], wanted: boolean): Formula[] =>
      operands.filter((operand) => probe.holds(operand, bindings) === wanted);
    switch (formula.kind) {
      case 'not':
        return from(`what it negates is ${holds ? 'false' : 'true'}`, [formula.operand]);
      case 'and': {
        const failing = those(formula.operands, false);
        return holds
          ? from('every part holds', formula.operands)
          : from(failing.length === 1 ? 'this part fails' : 'these parts fail', failing);
      }
      case 'or':
        return holds
          ? from('this side holds', those(formula.operands, true).slice(0, 1))
          : from('no side holds', formula.operands);
      case 'implies':
        if (!holds) return from('the left side holds, and the right does not', [formula.left, formula.right]);
        return probe.holds(formula.left, bindings)
          ? from('the right side holds', [formula.right])
          : from('the left side is false, so nothing is required', [formula.left]);
      case 'iff':
        return from(holds ? 'both sides agree' : 'the sides differ', [formula.left, formula.right]);
      case 'arrows':
        return from(
          'the chain is read from the left, and ends with these',
          formula.operands.slice(-CASES_SHOWN),
        );
      case 'exists':
        return holds
          ? this.instance('with', formula, [formula.operand], bindings)
          : this.nearMiss(formula, bindings);
      case 'forall':
        return holds
          ? this.cases(formula, bindings)
          : this.instance(
              'counterexample:',
              formula,
              [{ ...formula.operand, kind: 'not', operand: formula.operand }],
              bindings,
            );
      case 'closure':
        return this.path(formula, bindings);
      case 'atom':
        return this.hiddenColumns(formula, bindings);
      case 'compareNumbers': {
        const [left, right] = [formula.left, formula.right].map((side) =>
          formatNumber(
            probe.evaluate((evaluator) => evaluator.number(side)),
            false,
          ),
        );
        return { because: `the numbers are ${left} and ${right}` };
      }
      case 'calculation':
        return this.calculation(formula, bindings);
      case 'compareRelations': {
        const [left, right] = [formula.left, formula.right].map(
          (side) => probe.relation(side, side.free).count,
        );
        return { because: `the sides have ${counted(left, 'tuple')} and ${counted(right, 'tuple')}` };
      }
      default:
        return { because: this.outsider(formula, bindings) ?? '' };
    }
  }

  /** Gives both numbers. The grounds are the tuples that each aggregate ran over. */
  private calculation({ left, right }: Calculation, bindings: Bindings): Argument {
    const { probe } = this;
    const numberOf = (side: NumberExpression): number =>
      probe.evaluate(({ calculator }) => calculator.valueOf(side, bindings));
    const numbers = [left, right].map(numberOf);
    const outermost = (part: Part): Part[] =>
      part.kind === 'numeral' || 'formula' in part ? [part] : partsOf(part).flatMap(outermost);
    const parts = [left, right].flatMap(outermost);
    const grounds = (): Reason[] =>
      parts.flatMap((part) => (part.kind === 'grouped' ? this.members(part, bindings) : []));
    if (!numbers.some(Number.isNaN))
      return {
        because: `the numbers are ${listed(numbers.map((number) => formatNumber(number, false)))}`,
        grounds,
      };

    const lacking = parts.find(
      (part) => (part.kind === 'numeral' || part.kind === 'grouped') && Number.isNaN(numberOf(part)),
    );
    if (lacking?.kind === 'numeral')
      return { because: `${quote(probe.valueOf(lacking.operand, bindings) ?? '')} is not a number` };
    return {
      because:
        lacking?.kind === 'grouped'
          ? `${lacking.aggregate} has no number to work on`
          : 'the arithmetic has no result',
    };
  }

  private members({ formula, bound }: Grouped, bindings: Bindings): Reason[] {
    const { cells, length } = firstRowsOf(this.probe.solutions([formula], bindings, bound), MEMBERS_SHOWN);
    return Array.from({ length }, (_, row) =>
      this.explain(
        formula,
        new Map([
          ...bindings,
          ...bound.map((attribute, i) => [attribute, cells[row * bound.length + i]] as const),
        ]),
      ),
    );
  }

  /** The quantified formula under the first values that make `wanted` hold. */
  private instance(
    lead: string,
    formula: FormulaOf<'exists' | 'forall'>,
    wanted: readonly Formula[],
    bindings: Bindings,
  ): Argument {
    const bound = formula.bound.filter((attribute) => wanted.some(({ free }) => free.includes(attribute)));
    const found = this.probe.witness(wanted, bindings, bound) ?? bindings;
    // An attribute that only the later parts have may take any value.
    const all = new Map([...formula.bound.map((attribute) => [attribute, 0] as const), ...found]);
    return {
      because: `${lead} ${this.assignment(formula, bound, all)}`,
      grounds: () => [this.explain(formula.operand, all)],
    };
  }

  /** No value works. The one that gets furthest through a conjunction shows where all of them fail. */
  private nearMiss(formula: FormulaOf<'exists' | 'forall'>, bindings: Bindings): Argument {
    const { operand, bound } = formula;
    const because = `no ${listed(bound.map((attribute) => this.names(formula)[attribute]))} ${bound.length === 1 ? 'makes' : 'make'} it hold`;
    const parts = operand.kind === 'and' ? operand.operands : [];
    for (let length = parts.length - 1; length > 0; length--) {
      if (this.probe.witness(parts.slice(0, length), bindings, []))
        return this.instance(`${because}; nearest is`, formula, parts.slice(0, length), bindings);
    }
    const [first] = parts;
    return {
      because: first ? `${because}: already ${this.instantiated(first, bindings)} has no solution` : because,
    };
  }

  private cases(formula: FormulaOf<'exists' | 'forall'>, bindings: Bindings): Argument {
    const { operand, bound } = formula;
    if (operand.kind !== 'implies') return { because: 'no value is a counterexample' };
    const cases = this.probe.solutions([operand.left], bindings, bound);
    if (cases.isEmpty)
      return {
        because: `nothing makes ${this.instantiated(operand.left, bindings)} true, so nothing is required`,
      };
    const { cells, length } = firstRowsOf(cases, CASES_SHOWN);
    const caseAt = (row: number): Bindings =>
      new Map([
        ...bindings,
        ...bound.map((attribute, i) => [attribute, cells[row * bound.length + i]] as const),
      ]);
    return {
      because: `the right side holds in ${cases.count === 1 ? 'the one case' : `all ${counted(cases.count, 'case')}`} where the left does`,
      grounds: () => Array.from({ length }, (_, row) => this.explain(operand.right, caseAt(row))),
    };
  }

  private path({ operand }: FormulaOf<'not' | 'closure' | 'first'>, bindings: Bindings): Argument {
    const { probe } = this;
    // The closure is the same either way round, so the path runs as the formula's first atom reads.
    const met = allParts(operand).flatMap((part) => (part.kind === 'attribute' ? [part.attribute] : []));
    const ends = operand.free.toSorted((a, b) => met.indexOf(a) - met.indexOf(b));
    const [from, to] = ends.map((attribute) => bindings.get(attribute) ?? 0);
    const edges = (): Relation => probe.relation(operand, ends);
    const { values } = probe.universe;
    const codes = shortestPath(edges(), from, to);
    if (!codes) {
      const graph = edges();
      const reached = rings(graph, setOf(graph.space, [from]), 'out', Infinity).reduce(
        (sum, { count }) => sum + count,
        -1,
      );
      return {
        because: `no path leads from ${quote(values[from])} to ${quote(values[to])}; it reaches ${counted(reached, 'other value')}`,
      };
    }
    const step = (i: number): Reason =>
      this.explain(
        operand,
        new Map([
          [ends[0], codes[i]],
          [ends[1], codes[i + 1]],
        ]),
      );
    return {
      because: `by a shortest path of ${counted(codes.length - 1, 'step')}`,
      path: { values: codes.map((code) => values[code]), edges },
      grounds: () => codes.slice(1, EDGES_SHOWN + 1).map((_, i) => step(i)),
    };
  }

  /** The atom's tuple, if its terms say all of it. */
  private tupleOf({ terms, relation }: FormulaOf<'atom'>, bindings: Bindings): string[] | undefined {
    const stored = this.trace.valueBefore(relation.variable, this.probe.step);
    const values = terms.flatMap((term) => this.probe.valueOf(term, bindings) ?? []);
    return values.length === terms.length &&
      (typeof stored !== 'object' || stored.relation.arity === terms.length)
      ? values
      : undefined;
  }

  private hiddenColumns(atom: FormulaOf<'atom'>, bindings: Bindings): Argument {
    const { probe } = this;
    const { variable } = atom.relation;
    const stored = this.trace.valueBefore(variable, probe.step);
    const outsider = this.outsider(atom, bindings);
    if (outsider || typeof stored !== 'object')
      return { because: outsider ?? `${variable.name} is not defined here` };
    const given = atom.terms.map((term) => probe.valueOf(term, bindings));
    const patterns = stored.attributes.map((column) =>
      given[column] === undefined ? column : constant(probe.universe.code(given[column])),
    );
    const { relation, attributes } = select(
      transfer(stored, this.trace.spaceAt(probe.step)).relation,
      patterns,
    );
    if (relation.isEmpty) return { because: `${variable.name} has no such tuple` };
    const { cells } = firstRowsOf(relation, 1);
    const tuple = stored.attributes.map(
      (_, column) => given[column] ?? probe.universe.values[cells[attributes.indexOf(column)]],
    );
    return {
      because: relation.count === 1 ? 'by this tuple' : `by the first of ${counted(relation.count, 'tuple')}`,
      grounds: () => [this.explainTuple(variable, tuple, probe.step)],
    };
  }

  private outsider(formula: Formula, bindings: Bindings): string | undefined {
    const value = termsOf(formula)
      .map((term) => this.probe.valueOf(term, bindings))
      .find((each) => each !== undefined && this.probe.universe.code(each) === NO_CODE);
    return value === undefined ? undefined : `${quote(value)} is not in the universe`;
  }

  private names(formula: Formula): string[] {
    return attributeNames(formula, this.probe.statement.source);
  }

  private assignment(formula: Formula, attributes: readonly number[], bindings: Bindings): string {
    const names = this.names(formula);
    return (
      listed(
        attributes.map(
          (attribute) =>
            `${names[attribute]} = ${quote(this.probe.universe.values[bindings.get(attribute) ?? 0])}`,
        ),
      ) || 'any values'
    );
  }

  /** The formula's text with values for its free attributes. Inside TC and the like they stay, and are given after it. */
  private instantiated(formula: Formula, bindings: Bindings): string {
    const { source } = this.probe.statement;
    const pieces: string[] = [];
    const kept = new Set<number>();
    let at = formula.start;
    const replace = (part: Part, text: string): void => {
      pieces.push(source.text.slice(at, part.start).replace(/\s+/g, ' '), text);
      at = part.end;
    };
    const visit = (part: Part): void => {
      if (part.kind === 'closure' || part.kind === 'first') {
        for (const attribute of part.free) if (bindings.has(attribute)) kept.add(attribute);
      } else if (part.kind === 'attribute' && bindings.has(part.attribute)) {
        replace(part, quote(this.probe.valueOf(part, bindings) ?? ''));
      } else if (part.kind === 'numeral' && bindings.has(part.operand.attribute)) {
        const value = this.probe.valueOf(part.operand, bindings) ?? '';
        // As a constant, a word would count as 0. And a sign would change the reading of what stands before it.
        if (!spellsNumber(value)) kept.add(part.operand.attribute);
        else replace(part, /^\d+(\.\d+)?$/.test(value) ? value : `NUMBER(${quote(value)})`);
      } else if ('free' in part ? part.free.length > 0 : !('formula' in part) || part.kind === 'grouped') {
        partsOf(part).forEach(visit);
      }
    };
    visit(formula);
    const text = pieces.join('') + source.text.slice(at, formula.end).replace(/\s+/g, ' ');
    return kept.size > 0 ? `${text} for ${this.assignment(formula, [...kept], bindings)}` : text;
  }
}
