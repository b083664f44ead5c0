// Labels that a rule looks for in vain, which are mostly misspelt.

import type { Schema } from '../../../seam/schema';
import type { Diagnostic } from '../../../text/diagnostic';
import { replaceWith } from '../../../text/source';
import { closest } from '../../../text/words';
import type { System } from '../exploration/system';
import { constantIn } from '../rules/rule';
import type { Analysis } from './analysis';
import { LABEL_KINDS, type Occurrence } from './occurrences';

export function absentLabels(analysis: Analysis, system: System, schema: Schema | undefined): Diagnostic[] {
  const { source, items, occurrences, code } = analysis;
  const inData = schema?.relations.map(({ name }) => name) ?? [];
  if (inData.length === 0 && !items.some(({ kind }) => kind === 'graph')) return [];
  const inUse = items.filter(
    ({ kind, name }) => kind === 'rule' && system.rules.some((rule) => rule.name === name.text),
  );
  const isInRule = ({ start }: Occurrence): boolean =>
    inUse.some(({ span }) => span.start <= start && start < span.end);
  const labels = occurrences.filter(({ kind }) => LABEL_KINDS.includes(kind));
  const present = new Set([
    ...inData,
    ...createdLabels(system),
    ...labels.filter((label) => !isInRule(label)).map(({ name }) => name),
  ]);
  // Groove's own labels stand in strings, and are not taken apart here.
  const strings = code
    .filter(({ kind }) => kind === 'string')
    .map(({ text }) => text)
    .join();
  return labels
    .filter(({ name }) => !present.has(name) && !strings.includes(name))
    .map((label) => {
      const likely = closest(label.name, present);
      return source.diagnose('warning', label, {
        code: 'absent-label',
        message: `No graph has the ${label.kind} ${label.name}, and no rule creates it.`,
        hint: likely && `Did you mean ${likely}?`,
        fixes: likely && source.slice(label) === label.name ? replaceWith(label, likely) : undefined,
      });
    });
}

function createdLabels({ rules, vocabulary }: System): string[] {
  return rules.flatMap(({ levels, slots }) =>
    levels
      .flatMap(({ effects }) => effects.createdEdges)
      .flatMap(({ label }) => constantIn(slots[label]) ?? [])
      .map((label) => vocabulary.labels.texts[label]),
  );
}
