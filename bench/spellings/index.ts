import { check } from '../../src/languages/rml/check/checker';
import type { Formula, Statement } from '../../src/languages/rml/check/program';
import {
  allCheckedStatements,
  allParts,
  expressionsOf,
  formulasIn,
} from '../../src/languages/rml/check/walk';
import { parse } from '../../src/languages/rml/syntax/parser';
import { Source } from '../../src/text/source';
import { REWRITINGS, type Rewriting } from './rewritings';
import { freeIn, printed, treeOf, type Tree } from './trees';

/** The program under each rewriting that changes it. All of them print the same. */
export function spellingsOf(text: string): Map<string, string> {
  const source = new Source('main.rml', text);
  const { program } = check(parse(source), { libraries: [], inputs: [] });
  const statements = allCheckedStatements(program).filter(({ kind }) => kind !== 'while');
  const unchanged = rewritten(source, statements, (tree) => tree);
  const spellings = Object.entries(REWRITINGS).map(
    ([name, each]) => [name, rewritten(source, statements, each)] as const,
  );
  return new Map(spellings.filter(([, spelling]) => spelling !== unchanged));
}

function rewritten(source: Source, statements: readonly Statement[], rewriting: Rewriting): string {
  const edits: { start: number; end: number; text: string }[] = [];
  let partCount = 0;
  for (const statement of statements) {
    const before: string[] = [];
    const name = (part: Tree, free = freeIn(part)): Tree => {
      const text = `Part${++partCount}(${free.join(', ')})`;
      before.push(`${text} := ${printed(part)};\n`);
      return { sign: 'leaf', text, free };
    };
    const applied = (tree: Tree): Tree =>
      rewriting(tree.sign === 'leaf' ? tree : { ...tree, parts: tree.parts.map(applied) }, name);

    for (const formula of expressionsOf(statement).flatMap(formulasIn)) {
      const nameOf = namesIn(formula, source);
      const tree = applied(treeOf(formula, source, nameOf));
      // The order of printed columns follows the text, so it is fixed by a statement of its own.
      const isPrinted = statement.kind === 'print' && expressionsOf(statement).includes(formula);
      const text = printed(isPrinted ? name(tree, formula.free.map(nameOf)) : tree);
      edits.push({ start: formula.start, end: formula.end, text });
    }
    edits.push({ start: statement.start, end: statement.start, text: before.join('') });
  }
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source.text);
}

function namesIn(formula: Formula, source: Source): (attribute: number) => string {
  const names = new Map(
    allParts(formula).flatMap((part) =>
      part.kind === 'attribute' ? [[part.attribute, source.slice(part)]] : [],
    ),
  );
  return (attribute) => names.get(attribute) ?? '';
}
