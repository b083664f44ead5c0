import type { Schema } from '../../../seam/schema';
import type { LanguageService, Subject } from '../../../seam/service';
import { Source } from '../../../text/source';
import { analyse, type Analysis } from './analysis';
import { colours } from './colours';
import { complete } from './completion';
import { diagnose } from './diagnose';
import { folds } from './folds';
import { format } from './format';
import { hover } from './hover';
import { definition, references } from './navigation';
import { outline } from './outline';
import { rename } from './rename';
import { signature } from './signature';

/** It knows only the main file. Any other is RML. */
export function createService(): Required<Omit<LanguageService, 'completeQuery' | 'starter' | 'figure'>> {
  let schema: Schema | undefined;
  let last: Analysis | undefined;

  function analysisOf({ program: [{ name, text }] }: Subject): Analysis {
    if (last?.source.text !== text || last.source.name !== name) last = analyse(new Source(name, text));
    return last;
  }

  return {
    setSchema(given) {
      schema = given;
    },
    diagnose: (subject, most) => diagnose(analysisOf(subject), schema, subject.args ?? []).slice(0, most),
    complete: (subject, offset) => complete(analysisOf(subject), offset, schema),
    signature: (subject, offset) => signature(analysisOf(subject), offset),
    hover: (subject, offset) => hover(analysisOf(subject), offset, schema),
    definition: (subject, offset) => definition(analysisOf(subject), offset),
    references: (subject, offset) => references(analysisOf(subject), offset),
    rename: (subject, offset, name) => rename(analysisOf(subject), offset, name, schema),
    outline: (subject) => outline(analysisOf(subject)),
    folds: (subject) => folds(analysisOf(subject)),
    colours: (subject) => colours(analysisOf(subject)),
    format: (subject) => format(analysisOf(subject)),
  };
}
