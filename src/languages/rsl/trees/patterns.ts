// The patterns of a program, parsed in the languages of its sources.

import type { Diagnostic } from '../../../text/diagnostic';
import { listed } from '../../../text/words';
import type { Program } from '../check/program';
import { keyOfPattern, termsOf, type Pattern } from '../syntax/ast';
import type { Grammar } from './grammar';
import type { ParsedSources } from './sources';
import { templateOf, type Template } from './templates';

export type Templates = ReadonlyMap<Pattern, ReadonlyMap<Grammar, Template>>;

/** Reports each pattern that parses for no file. */
export function parsePatterns(
  { strata }: Program,
  { forest, grammars }: ParsedSources,
  diagnostics: Diagnostic[],
): Templates {
  const patterns = strata
    .flatMap(({ rules }) => rules)
    .flatMap((rule) =>
      termsOf(rule).flatMap((term) => (term.kind === 'pattern' ? { rule, pattern: term } : [])),
    );
  if (patterns.length > 0 && grammars.length === 0)
    diagnostics.push(
      patterns[0].rule.source.diagnose('warning', patterns[0].pattern, {
        code: 'no-sources',
        message: 'There is no source file, so no pattern matches.',
        hint: 'Name files or folders with --source. In the page, open them beside the data.',
      }),
    );

  const byKey = new Map<string, Map<Grammar, Template>>();
  const templates = new Map<Pattern, ReadonlyMap<Grammar, Template>>();
  for (const { rule, pattern } of patterns) {
    const key = keyOfPattern(pattern);
    const isRepeat = byKey.has(key);
    const parsed =
      byKey.get(key) ??
      new Map(
        grammars.flatMap((grammar) => {
          const template = templateOf(pattern, grammar, forest);
          return template ? [[grammar, template]] : [];
        }),
      );
    byKey.set(key, parsed);
    templates.set(pattern, parsed);
    if (isRepeat || parsed.size > 0 || grammars.length === 0) continue;
    const what = pattern.category === 'expr' ? 'expression' : 'statement';
    diagnostics.push(
      rule.source.diagnose('error', pattern, {
        code: 'bad-pattern',
        message: `This pattern is not one ${what} of ${listed([...new Set(grammars.map(({ title }) => title))], 'or')}.`,
        hint: 'A variable stands for a whole name, expression or statement. Directly after a name or a bracket, .x is a member.',
      }),
    );
  }
  return templates;
}
