import { join } from '../../../relation/join/join';
import { EQUAL, inOrder, mirror } from '../../../relation/order';
import { valuesInOrder } from '../../../relation/order-relations';
import { emptyOver, Relation, rename, truthValue, type LabelledRelation } from '../../../relation/relation';
import { Rows } from '../../../relation/rows';
import { ANY, codeOf, constant, isConstant, select, type Pattern } from '../../../relation/select';
import { NO_CODE } from '../../../relation/universe';
import { withoutIdle } from '../../../relation/update';
import { shorten } from '../../../text/source';
import { counted } from '../../../text/words';
import type { FormulaOf, StringExpression, Term } from '../check/program';
import { unknownValue } from '../check/unknown-value';
import { compilePattern, PatternError } from '../regex';
import { spell } from '../syntax/tokens';
import { RunError, type Context } from './state';

/** Columns that no term names get attributes from this number on, which is above those of any statement. */
const UNNAMED = 1 << 20;
const PATTERNS_REMEMBERED = 256;

/** Evaluates the formulas that apply a relation to terms. */
export class Atoms {
  private readonly matches = new Map<string, Rows>();

  constructor(
    private readonly context: Context,
    private readonly string: (expression: StringExpression) => string,
  ) {}

  /** With `instead`, as if the variable had that value. */
  variable(atom: FormulaOf<'atom'>, instead?: LabelledRelation): LabelledRelation {
    const { space, variables } = this.context;
    const stored = instead ?? variables.relation(atom.relation.variable);
    const { terms, free } = atom;
    // Most atoms only give names to the columns.
    if (stored?.relation.arity === terms.length && free.length === terms.length)
      return rename(stored, (column) => (terms[column] as Term & { kind: 'attribute' }).attribute);

    const patterns = this.patterns(terms);
    if (!patterns || !stored) return emptyOver(space, atom.free);

    const labelled = select(
      stored.relation,
      stored.attributes.map((column) => patterns[column] ?? UNNAMED + column),
    );
    const { arity } = stored.relation;
    if (arity === patterns.length) return labelled;

    const name = spell(atom.relation.variable.name);
    const message = `${name} has ${counted(arity, 'column')}, but is given ${counted(patterns.length, 'term')}.`;
    const fitted = arity < patterns.length ? labelled : withoutIdle(space, labelled, atom.free);
    if (!fitted)
      throw new RunError(atom, {
        code: 'arity',
        message,
        hint: 'Write _ for each column that does not matter.',
      });
    const hint =
      arity < patterns.length
        ? 'The extra terms match any value.'
        : 'Write _ for each column that does not matter.';
    this.context.warn(atom, () => ({ code: 'arity', message, hint }));
    if (space.size === 0 && patterns.length > arity) return emptyOver(space, atom.free);
    return join(space, { positive: [fitted], negative: [], comparisons: [], keep: atom.free });
  }

  constant({ holds, terms, free }: FormulaOf<'constant'>): LabelledRelation {
    const { space } = this.context;
    if (!this.patterns(terms) || !holds || (space.size === 0 && terms.length > 0))
      return emptyOver(space, free);
    return { relation: Relation.full(space, free.length), attributes: free };
  }

  match({ pattern, term, free }: FormulaOf<'match'>): LabelledRelation {
    const { space } = this.context;
    const rows = this.matching(this.string(pattern), pattern);
    const patterns = this.patterns([term]);
    return patterns ? select(Relation.fromRows(space, rows), patterns) : emptyOver(space, free);
  }

  order(comparison: FormulaOf<'order'>): LabelledRelation {
    const { order, left, right, free } = comparison;
    const { space } = this.context;
    const patterns = this.patterns([left, right], comparison);
    if (!patterns) return emptyOver(space, free);
    const [a, b] = patterns;
    if (isConstant(a) && isConstant(b)) return truthValue(space, inOrder(order, codeOf(a), codeOf(b)));
    if (isConstant(b)) return select(valuesInOrder(space, order, codeOf(b)), [a]);
    if (isConstant(a)) return select(valuesInOrder(space, mirror(order), codeOf(a)), [b]);
    if (a === b && a !== ANY)
      return order & EQUAL ? { relation: Relation.full(space, 1), attributes: free } : emptyOver(space, free);
    const attributes = [a === ANY ? UNNAMED : a, b === ANY ? UNNAMED + 1 : b] as const;
    return join(space, { positive: [], negative: [], comparisons: [{ order, attributes }], keep: free });
  }

  /** Undefined if a string among the terms is outside the universe, which makes the atom false. */
  private patterns(terms: readonly Term[], comparison?: FormulaOf<'order'>): Pattern[] | undefined {
    const patterns: Pattern[] = [];
    let known = true;
    for (const term of terms) {
      if (term.kind === 'attribute' || term.kind === 'any') {
        patterns.push(term.kind === 'any' ? ANY : term.attribute);
        continue;
      }
      const value = this.string(term);
      const { universe } = this.context.space;
      const code = universe.code(value);
      if (code === NO_CODE) {
        known = false;
        this.context.warn(term, (source) =>
          unknownValue(value, { term, comparison, source }, universe.values),
        );
      }
      patterns.push(constant(code));
    }
    return known ? patterns : undefined;
  }

  private matching(pattern: string, place: StringExpression): Rows {
    let rows = this.matches.get(pattern);
    if (rows) return rows;
    this.context.flush();
    const codes: number[] = [];
    try {
      const matcher = compilePattern(pattern);
      this.context.space.universe.values.forEach((value, code) => {
        if (matcher.test(value)) codes.push(code);
      });
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      throw new RunError(place, {
        ...error.problem,
        message: `The regular expression "${shorten(pattern)}" ${error.message}.`,
      });
    }
    if (this.matches.size >= PATTERNS_REMEMBERED) this.matches.clear();
    rows = new Rows(1, codes.length, new Int32Array(codes));
    this.matches.set(pattern, rows);
    return rows;
  }
}
