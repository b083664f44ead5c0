import type { Diagnostic } from '../../../text/diagnostic';
import { wordsOf } from '../grammar/settings';
import type { TextGrammar } from '../text/read-text';

/** For a workspace whose data is its start graph: a warning at the graph that would be that otherwise. */
export function displacedGraphs({ source, items, settings }: TextGrammar): Diagnostic[] {
  const usual = wordsOf(settings.get('startGraph'));
  return items
    .filter(({ kind, name }) => kind === 'graph' && usual.includes(name.text))
    .map(({ name }) =>
      source.diagnose('warning', name.span, {
        code: 'displaced-graph',
        message: 'The data is the start graph, so this one is not used.',
        hint: `To use both, give the arguments --start ${name.text}.`,
      }),
    );
}
