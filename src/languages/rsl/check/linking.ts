// Ties each external relation to the transcript that defines it, or to the data.

import type { KnownData } from '../../../seam/known-data';
import type { Diagnostic } from '../../../text/diagnostic';
import { didYouMean } from '../../../text/hints';
import { deeper, runDeep, type Deep } from '../../../text/recursion';
import { counted } from '../../../text/words';
import type { Atom } from '../syntax/ast';
import { signatureOf, type Declared, type Rule, type Transcript } from './program';

/** Returns the transcript that defines each name. */
export function link(transcripts: readonly Transcript[], diagnostics: Diagnostic[]): Map<string, Transcript> {
  const definers = new Map<string, Transcript>();
  for (const transcript of transcripts) {
    for (const { name, source, declaredAt } of transcript.locals) {
      const other = definers.get(name);
      if (!other) definers.set(name, transcript);
      else
        diagnostics.push(
          source.diagnose('error', declaredAt, {
            code: 'defined-twice',
            message: `The transcripts ${other.syntax.name.text} and ${transcript.syntax.name.text} both define ${name}.`,
            hint: 'Rename one, or declare it external here.',
          }),
        );
    }
  }

  for (const transcript of transcripts) {
    for (const external of [...transcript.scope.values()].filter(({ origin }) => origin === 'data')) {
      const definer = definers.get(external.name);
      const defined = definer?.scope.get(external.name);
      if (!definer || !defined) continue;
      if (!transcript.needs.has(definer)) transcript.needs.set(definer, external.declaredAt);
      transcript.scope.set(external.name, imported(defined, external, transcript, diagnostics));
    }
  }
  return definers;
}

function imported(
  defined: Declared,
  external: Declared,
  transcript: Transcript,
  diagnostics: Diagnostic[],
): Declared {
  if (defined.types.join() === external.types.join()) return defined;
  const converted: Declared = { ...external, origin: 'converted' };
  if (defined.types.length === external.types.length) transcript.rules.push(copyingRule(defined, converted));
  else
    diagnostics.push(
      external.source.diagnose('error', external.declaredAt, {
        code: 'arity',
        message: `This has ${counted(external.types.length, 'column')}, but is defined as ${signatureOf(defined)}.`,
      }),
    );
  return converted;
}

/** It stands where the external relation is declared. */
function copyingRule(from: Declared, to: Declared): Rule {
  const { start, end } = to.declaredAt;
  const atom = (text: string): Atom => ({
    kind: 'atom',
    name: { text, start, end },
    args: to.types.map((_, column) => ({ kind: 'variable', name: String(column + 1), start, end })),
    start,
    end,
  });
  return {
    match: undefined,
    left: { kind: 'test', atom: atom('from'), isNegated: false, start, end },
    right: [atom('to')],
    scope: new Map(Object.entries({ from, to })),
    source: to.source,
    start,
    end,
  };
}

/** `roots` and all that they need, each after its own needs. Reports transcripts that need each other. */
export function inOrderOfNeed(roots: readonly Transcript[], diagnostics: Diagnostic[]): Transcript[] {
  const finished = new Set<Transcript>();
  const path = new Set<Transcript>();
  function* visit(transcript: Transcript): Deep<void> {
    path.add(transcript);
    for (const [needed, name] of transcript.needs) {
      if (path.has(needed)) {
        const circle = [...path].slice([...path].indexOf(needed));
        diagnostics.push(
          transcript.source.diagnose('error', name, {
            code: 'circular-transcripts',
            message: `These transcripts depend on each other: ${[...circle, needed].map(({ syntax }) => syntax.name.text).join(' → ')}.`,
            hint: 'Relations that depend on each other must be defined in one transcript.',
          }),
        );
      } else if (!finished.has(needed)) {
        yield* deeper(visit(needed));
      }
    }
    path.delete(transcript);
    finished.add(transcript);
  }
  for (const root of roots) if (!finished.has(root)) runDeep(visit(root));
  return [...finished];
}

export function checkAgainstData(
  relation: Declared,
  { arities }: Pick<KnownData, 'arities'>,
  defined: Iterable<string>,
): Diagnostic[] {
  const { name, types, source, declaredAt } = relation;
  const lengths = arities.get(name);
  if (!lengths) {
    return [
      source.diagnose('warning', declaredAt, {
        code: 'missing-external',
        message: `No transcript defines ${name}, and the data lacks it, so it is empty.`,
        hint: didYouMean(name, [...arities.keys(), ...defined]),
      }),
    ];
  }
  const other = lengths.find((length) => length !== types.length);
  if (other === undefined) return [];
  const hasSome = lengths.includes(types.length);
  return [
    source.diagnose(hasSome ? 'warning' : 'error', declaredAt, {
      code: 'arity',
      message: `${name} is declared with ${counted(types.length, 'column')}, and the data has tuples of ${counted(other, 'value')}.`,
      hint: hasSome ? 'Those are left out.' : undefined,
    }),
  ];
}
