// A lesson is a Markdown file in this folder, or in that of its language. Each "## Exercise: title" starts an exercise, on
// the last rsf, dump or js block above it. In one, the blocks solution, starter, relation, constraints and hint are taken
// out. So are two kinds that only the tests read: wrong, a typical mistake, and right, another good answer.

import type { LanguageId } from '../../languages';
import { starterFor as rmlStarter } from '../../languages/rml/services/starter';
import { starterFor as rslStarter } from '../../languages/rsl/services/starter';
import { fileOfBlock } from '../../workspace/blocks';
import type { Exercise, Sheet } from '../exercise';
import climbers from './sheets/climbers.md?raw';

export interface Lesson extends Sheet {
  readonly exercises: readonly (Exercise & { readonly wrong: string; readonly right: readonly string[] })[];
}

const FILES = import.meta.glob<string>(['./*.md', './rsl/*.md', './rewrite/*.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const BLOCK = /^```(solution|starter|relation|constraints|hint|wrong|right)\n(.*?)^```\n?/gms;
const DATA = /^```(rsf|dump|js)\n(.*?)^```/gms;

function blocksIn(text: string, kind: string): string[] {
  return [...text.matchAll(BLOCK)].flatMap(([, language, content]) => (language === kind ? [content] : []));
}

/** The relation that is compared, and a program to start from. A grammar shows neither, so its lesson states them. */
function startOf(solution: string, language: LanguageId): { relation?: string; starter?: string } {
  if (language === 'rml') return rmlStarter(`${solution}PRINT Answer();`) ?? {};
  return language === 'rsl' ? (rslStarter(solution) ?? {}) : {};
}

function readLesson(path: string, markdown: string): Lesson {
  const language: LanguageId = (['rsl', 'rewrite'] as const).find((id) => path.includes(`/${id}/`)) ?? 'rml';
  const [text, ...sections] = markdown.split(/^## Exercise: /m);
  const exercises = sections.map((section, i) => {
    const title = section.slice(0, section.indexOf('\n'));
    const [solution] = blocksIn(section, 'solution');
    const [, kind = 'rsf', data = ''] =
      [...[text, ...sections.slice(0, i + 1)].join('').matchAll(DATA)].at(-1) ?? [];
    const { relation = '', starter = '' } = startOf(solution, language);
    return {
      id: title.toLowerCase().replace(/\W+/g, '-'),
      title,
      task: section.slice(title.length).replace(BLOCK, '').trim(),
      data: [fileOfBlock(kind, data)],
      language,
      libraries: [],
      starter: blocksIn(section, 'starter').at(0) ?? starter,
      solution,
      relation: blocksIn(section, 'relation').at(0)?.trim() ?? relation,
      constraints: blocksIn(section, 'constraints').join(''),
      hints: blocksIn(section, 'hint'),
      wrong: blocksIn(section, 'wrong').join(''),
      right: blocksIn(section, 'right'),
    };
  });
  return {
    id: path.replace(/^.*\/\d+-|\.md$/g, ''),
    title: /^# (.*)/.exec(text)?.[1] ?? '',
    language,
    text: text.replace(/^# .*\n+/, ''),
    exercises,
  };
}

const numberOf = (path: string): number => parseInt(path.slice(path.lastIndexOf('/') + 1));

export const LESSONS: readonly Lesson[] = Object.keys(FILES)
  .sort((a, b) => numberOf(a) - numberOf(b))
  .map((path) => readLesson(path, FILES[path]));

/** A sheet for a teacher to copy, change and send. */
export const READY_SHEET = readLesson('climbers', climbers);
