import type { Converter } from '../../seam/usage';
import { hasErrors, type Diagnostic } from '../../text/diagnostic';
import { writeFolder } from './convert/write-folder';
import { writeText } from './convert/write-text';
import type { Exploring } from './exploration/options';
import { unlessRefused, type Grammar } from './grammar/grammar';
import { readGrammar } from './read-grammar';

export const converter: Converter = {
  asText(source) {
    const refusals: Diagnostic[] = [];
    const text = unlessRefused(refusals, () => {
      const grammar = readGrammar(source, []);
      return 'items' in grammar ? grammar.origin.source.text : writeText(grammar);
    });
    const [fault] = refusals;
    return text ?? { fault, isForeign: ['no-grammar', 'bad-archive'].includes(fault.code) };
  },

  copy: (source, form, diagnostics) =>
    unlessRefused(diagnostics, () => {
      const grammar = withChoices(readGrammar(source, diagnostics), source.settings ?? {});
      if (hasErrors(diagnostics)) return undefined;
      return form === 'folder' ? writeFolder(grammar) : writeText(grammar);
    }),
};

/** --start and --control become the settings of the copy. */
function withChoices(grammar: Grammar, { start, control }: Exploring): Grammar {
  const settings = new Map(grammar.settings);
  if (start) settings.set('startGraph', { value: start.join(' '), origin: grammar.origin });
  if (control) settings.set('controlProgram', { value: control.join(' '), origin: grammar.origin });
  return { ...grammar, settings };
}
