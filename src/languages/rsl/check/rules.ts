// Everything about one rule but its safety.

import { groupedBy } from '../../../text/groups';
import { replaceWith, shorten, type Problem, type Reporter } from '../../../text/source';
import { closest, counted } from '../../../text/words';
import { termsOf, testsIn, type Atom, type Call, type Pattern, type Term } from '../syntax/ast';
import { asVariable, isCapitalized } from '../syntax/habits';
import { BUILT_INS, type BuiltIn } from './built-ins';
import { addDeclaration } from './declarations';
import { signatureOf, type Rule, type Transcript } from './program';

export interface Surroundings {
  readonly transcript: Transcript;
  readonly reporter: Reporter;
  /** Whether the data or another transcript has a relation of this name. */
  isDefinedElsewhere(name: string): boolean;
  isInData(value: string): boolean;
}

export function checkRule(rule: Rule, surroundings: Surroundings): void {
  new RuleChecker(rule, surroundings).check();
}

class RuleChecker {
  private readonly reporter: Reporter;

  constructor(
    private readonly rule: Rule,
    private readonly surroundings: Surroundings,
  ) {
    this.reporter = surroundings.reporter;
  }

  check(): void {
    const { rule } = this;
    if (rule.match) this.pattern(rule.match);
    for (const { atom } of testsIn(rule.left)) this.condition(atom);
    for (const atom of rule.right) this.action(atom);
    this.capitalizedWords();
  }

  private condition(atom: Atom): void {
    const name = atom.name.text;
    const builtIn = this.rule.scope.has(name) ? undefined : BUILT_INS.get(name);
    if (builtIn && builtIn.role !== 'function') this.builtInArity(atom, builtIn);
    else this.relation(atom);
    atom.args.forEach((term, i) =>
      this.term(term, 'left', builtIn?.role !== 'test' && !(builtIn && name === 'element' && i === 1)),
    );
    if (builtIn && (name === 'eq' || name === 'ne')) this.comparedNodes(atom);
  }

  private action(atom: Atom): void {
    const { name, args } = atom;
    this.relation(atom);
    if ((this.rule.scope.get(name.text)?.origin ?? 'rules') !== 'rules')
      this.reporter.error(name, {
        code: 'external-on-the-right',
        message: `${name.text} is external, and a transcript can add only to its own relations.`,
        hint: 'Declare another relation with rel, and copy the tuples into that.',
      });
    for (const term of args) this.term(term, 'right', false);
  }

  private relation(atom: Atom): void {
    const relation = this.rule.scope.get(atom.name.text);
    if (!relation) return this.reporter.error(atom.name, this.undeclared(atom));
    if (relation.types.length !== atom.args.length)
      this.reporter.error(atom, {
        code: 'arity',
        message: `${relation.name} has ${counted(relation.types.length, 'column')}, and is given ${counted(atom.args.length, 'term')}.`,
        hint: `It is declared as ${signatureOf(relation)}.`,
      });
  }

  private undeclared({ name, args }: Atom): Problem {
    const { rule, surroundings } = this;
    const keyword = surroundings.isDefinedElsewhere(name.text) ? 'external' : 'rel';
    const types = args.map(({ kind }) => {
      if (kind === 'pattern') return 'tree';
      return kind === 'list' || kind === 'constantList' ? 'list' : 'string';
    });
    const declaration = `${keyword} ${name.text}: [${types.join(', ')}];`;
    const meant = closest(name.text, [...rule.scope.keys(), ...BUILT_INS.keys()]);
    const builtIn = BUILT_INS.get(name.text);
    return {
      code: 'undeclared',
      message: `The relation ${shorten(name.text)} is not declared.${builtIn ? ` The built-in ${builtIn.role} of that name cannot stand here.` : ''}`,
      hint: meant ? `Did you mean ${meant}?` : `Add ${shorten(declaration, 100)} before begin.`,
      fixes: [
        ...(meant ? (replaceWith(name, meant) ?? []) : []),
        addDeclaration(surroundings.transcript.syntax, declaration),
      ],
    };
  }

  private term(term: Term, side: 'left' | 'right', allowsWildcard: boolean): void {
    if (term.kind === 'wildcard' && !allowsWildcard)
      this.reporter.error(term, {
        code: 'misplaced-wildcard',
        message: 'A value is needed here. _ stands for any value only in a relation on the left side.',
      });
    if (term.kind === 'list') for (const item of term.items) this.term(item, side, allowsWildcard);
    if (term.kind === 'call') this.call(term, side);
  }

  private call(call: Call, side: 'left' | 'right'): void {
    const { name, args } = call;
    const builtIn = BUILT_INS.get(name.text);
    if (this.rule.scope.has(name.text))
      this.reporter.error(name, {
        code: 'relation-as-function',
        message: `${name.text} is a relation, and cannot stand as a term.${builtIn ? ' Its declaration hides the built-in.' : ''}`,
      });
    else if (builtIn?.role === 'function') this.builtInArity(call, builtIn);
    else this.unknownFunction(call);
    if (name.text === 'newatom' && side === 'left')
      this.reporter.error(name, {
        code: 'newatom-on-the-left',
        message: 'newatom may stand only on the right side.',
      });
    for (const term of args) this.term(term, side, false);
  }

  private unknownFunction({ name }: Call): void {
    const functions = [...BUILT_INS].flatMap(([each, { role }]) => (role === 'function' ? each : []));
    const meant = closest(name.text, functions);
    this.reporter.error(name, {
      code: 'unknown-function',
      message: `There is no function ${shorten(name.text)}.`,
      hint: meant
        ? `Did you mean ${meant}?`
        : `To give a value parts, use a list: [${shorten(name.text)}, …].`,
      fixes: meant ? replaceWith(name, meant) : undefined,
    });
  }

  private builtInArity(use: Atom | Call, { parameters }: BuiltIn): void {
    if (use.args.length !== parameters.length)
      this.reporter.error(use, {
        code: 'arity',
        message: `${use.name.text} takes ${counted(parameters.length, 'term')}, and is given ${use.args.length}.`,
        hint: `Write ${use.name.text}(${parameters.map((each) => `.${each}`).join(', ')}).`,
      });
  }

  private pattern({ variables }: Pattern): void {
    for (const [name, uses] of groupedBy(variables, (variable) => variable.name)) {
      const other = uses.find(({ isSequence }) => isSequence !== uses[0].isSequence);
      if (other)
        this.reporter.error(other, {
          code: 'sequence-and-node',
          message: `.${name} and ..${name} are one variable, which cannot be both a node and a list.`,
        });
    }
  }

  private comparedNodes(atom: Atom): void {
    const isMatched = (term: Term): boolean =>
      term.kind === 'variable' &&
      (this.rule.match?.variables.some(({ name, isSequence }) => name === term.name && !isSequence) ?? false);
    const [a, b] = atom.args.map((term) => this.reporter.source.slice(term));
    if (atom.args.length !== 2 || a === b || !atom.args.every(isMatched)) return;
    const onTrees = `${atom.name.text}(tree(${a}), tree(${b}))`;
    this.reporter.warning(atom, {
      code: 'nodes-compared',
      message: `${a} and ${b} are different nodes in every match, even where they read the same.`,
      hint: `To compare what they say, write ${onTrees}.`,
      fixes: replaceWith(atom, onTrees),
    });
  }

  /** A capitalized word that is repeated, and first stands on the left, is most likely meant as a variable. */
  private capitalizedWords(): void {
    const words = termsOf(this.rule)
      .flatMap((term) =>
        term.kind === 'constantList' ? term.postfix.filter((piece) => typeof piece !== 'number') : term,
      )
      .filter((term) => term.kind === 'constant')
      .filter(({ text, isQuoted }) => !isQuoted && isCapitalized(text));
    for (const [word, uses] of groupedBy(words, ({ text }) => text)) {
      if (uses.length < 2 || uses[0].start >= this.rule.left.end || this.surroundings.isInData(word))
        continue;
      const text = asVariable(word);
      this.reporter.warning(uses[0], {
        code: 'capital-variable',
        message: `${word} is the string "${word}", not a variable.`,
        hint: `A variable starts with a dot: ${text}. If you mean the string, put it in quotes.`,
        fixes: [
          { title: `Change ${word} to ${text}`, edits: uses.map(({ start, end }) => ({ start, end, text })) },
        ],
      });
    }
  }
}
