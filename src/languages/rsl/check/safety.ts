import { replaceWith, type Reporter } from '../../../text/source';
import {
  allTerms,
  termsOf,
  testsIn,
  variablesAmong,
  type Condition,
  type Term,
  type Test,
  type Variable,
} from '../syntax/ast';
import { BUILT_INS } from './built-ins';
import type { Rule } from './program';

/** The variables that get their value by standing in this term: those outside any function call or pattern. */
export function bindingVariables(term: Term): Variable[] {
  if (term.kind === 'variable') return [term];
  return term.kind === 'list' ? term.items.flatMap(bindingVariables) : [];
}

/** The terms of a test that can bind variables, once those in `bound` have values. */
export function bindingTerms(
  { atom, isNegated }: Test,
  rule: Rule,
  bound: ReadonlySet<string>,
): readonly Term[] {
  const { name, args } = atom;
  if (isNegated) return [];
  if (rule.scope.has(name.text)) return args;
  if (name.text === 'element')
    return variablesAmong(allTerms(args.slice(1))).every((each) => bound.has(each.name))
      ? args.slice(0, 1)
      : [];
  // An undeclared relation has been reported already.
  return BUILT_INS.get(name.text)?.role === 'test' ? [] : args;
}

/** The variables that are bound in every branch of these conditions, or by the rule's pattern. */
export function boundIn(conditions: readonly Condition[], rule: Rule): Set<string> {
  const bound = new Set(rule.match?.variables.map(({ name }) => name));
  const boundBy = (condition: Condition): string[] => {
    if (condition.kind === 'test')
      return bindingTerms(condition, rule, bound).flatMap((term) =>
        bindingVariables(term).map(({ name }) => name),
      );
    const parts = condition.parts.map(boundBy);
    if (condition.kind === 'and') return parts.flat();
    const sets = parts.map((part) => new Set(part));
    return parts.at(0)?.filter((name) => sets.every((set) => set.has(name))) ?? [];
  };
  for (let before = -1; bound.size > before;) {
    before = bound.size;
    for (const name of conditions.flatMap(boundBy)) bound.add(name);
  }
  return bound;
}

export function checkSafety(rule: Rule, reporter: Reporter): void {
  const bound = boundIn([rule.left], rule);
  const occurrences = variablesAmong(termsOf(rule));
  const reported = new Set<string>();
  for (const variable of occurrences) {
    if (bound.has(variable.name) || reported.has(variable.name)) continue;
    reported.add(variable.name);
    const isAlone = occurrences.filter(({ name }) => name === variable.name).length === 1;
    const test = testsIn(rule.left).find(
      ({ atom }) => atom.start <= variable.start && variable.end <= atom.end,
    );
    const mayBeWildcard =
      isAlone &&
      test &&
      rule.scope.has(test.atom.name.text) &&
      test.atom.args.flatMap(bindingVariables).includes(variable);
    reporter.error(variable, {
      code: 'unsafe-rule',
      message: `This rule is unsafe: ${reasonFor(variable, rule, bound)}.`,
      hint: mayBeWildcard
        ? 'For any value, write _.'
        : `Add a relation that lists the values of .${variable.name}, as in thing(.${variable.name}) and …`,
      fixes: mayBeWildcard ? replaceWith(variable, '_') : undefined,
    });
  }
}

function reasonFor({ name }: Variable, rule: Rule, bound: ReadonlySet<string>): string {
  const isAmong = (variables: readonly Variable[]): boolean => variables.some((each) => each.name === name);
  const tests = testsIn(rule.left).filter(({ atom }) => isAmong(variablesAmong(allTerms(atom.args))));
  if (tests.length === 0) return `.${name} does not occur on the left side`;
  if (tests.some((test) => isAmong(bindingTerms(test, rule, bound).flatMap(bindingVariables))))
    return `.${name} is not bound in every branch of an or`;
  if (tests.every(({ isNegated }) => isNegated)) return `on the left, .${name} occurs only under not`;
  return `no relation binds .${name}, and a built-in or a pattern needs its value`;
}
