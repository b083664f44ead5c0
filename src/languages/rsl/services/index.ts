import type { Schema } from '../../../seam/schema';
import type { LanguageService, Subject } from '../../../seam/service';
import { analyse, type Analysis } from './analysis';
import { complete } from './completion';
import { format } from './format';
import { hover, signature } from './hover';
import { colours, definition, folds, outline, references, rename } from './navigation';
import { starterFor } from './starter';

export function createService(): Required<Omit<LanguageService, 'completeQuery' | 'figure'>> {
  let schema: Schema | undefined;
  let last: { readonly key: string; readonly analysis: Analysis } | undefined;

  function analysisOf(subject: Subject): Analysis {
    const key = JSON.stringify(subject);
    if (last?.key !== key) last = { key, analysis: analyse(subject, schema) };
    return last.analysis;
  }

  return {
    setSchema(given) {
      schema = given;
      last = undefined;
    },
    diagnose: (subject, most) => analysisOf(subject).diagnostics.slice(0, most),
    complete: (subject, offset) => complete(analysisOf(subject), offset, schema),
    signature: (subject, offset) => signature(analysisOf(subject), offset),
    hover: (subject, offset, results) => hover(analysisOf(subject), offset, schema, results),
    definition: (subject, offset) => definition(analysisOf(subject), offset),
    references: (subject, offset) => references(analysisOf(subject), offset),
    rename: (subject, offset, name) => rename(analysisOf(subject), offset, name),
    outline: (subject) => outline(analysisOf(subject)),
    folds: (subject) => folds(analysisOf(subject)),
    colours: (subject) => colours(analysisOf(subject)),
    format: (subject) => format(analysisOf(subject).source),
    starter: ({ program }) => starterFor(program[0].text),
  };
}
