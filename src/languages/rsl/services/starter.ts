import { Source } from '../../../text/source';
import { parse } from '../syntax/parser';

/** The relation that a solution's first transcript declares last, and that transcript without its rules. */
export function starterFor(solution: string): { relation: string; starter: string } | undefined {
  const main = parse(new Source('', solution)).transcripts.at(0);
  const locals =
    main?.declarations.filter(({ keyword }) => keyword === 'rel').flatMap(({ names }) => names) ?? [];
  const relation = locals.find(({ text }) => text === 'answer') ?? locals.at(-1);
  if (!main || !relation) return undefined;
  return {
    relation: relation.text,
    starter: `${solution.slice(main.start, main.bodyStart)}begin\n  \nend;\n`,
  };
}
