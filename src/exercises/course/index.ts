// A lesson is a Markdown file in the folder `lessons` of its language. Each "## Exercise: title" starts an exercise, on
// the last rsf, dump or js block above it. In one, the blocks solution, starter, relation, constraints and hint are taken
// out. So are two kinds that only the tests read: wrong, a typical mistake, and right, another good answer.

import { DEFAULT_LANGUAGE, LANGUAGE_IDS, type LanguageId } from '../../languages';
import { lessonsOf } from '../../languages/lessons';
import { sortedNaturally } from '../../text/natural-order';
import { fileOfBlock } from '../../workspace/blocks';
import type { Exercise, Sheet } from '../exercise';
import climbers from './sheets/climbers.md?raw';

export interface Lesson extends Sheet {
  readonly exercises: readonly (Exercise & { readonly wrong: string; readonly right: readonly string[] })[];
}

const BLOCK = /^```(solution|starter|relation|constraints|hint|wrong|right)\n(.*?)^```\n?/gms;
const DATA = /^```(rsf|dump|js)\n(.*?)^```/gms;

function blocksIn(text: string, kind: string): string[] {
  return [...text.matchAll(BLOCK)].flatMap(([, language, content]) => (language === kind ? [content] : []));
}

function readLesson(path: string, markdown: string, language: LanguageId): Lesson {
  const [text, ...sections] = markdown.split(/^## Exercise: /m);
  const exercises = sections.map((section, i) => {
    const title = section.slice(0, section.indexOf('\n'));
    const [solution] = blocksIn(section, 'solution');
    const [, kind = 'rsf', data = ''] =
      [...[text, ...sections.slice(0, i + 1)].join('').matchAll(DATA)].at(-1) ?? [];
    const { relation = '', starter = '' } = lessonsOf(language).startOf?.(solution) ?? {};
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

export const LESSONS: readonly Lesson[] = LANGUAGE_IDS.flatMap((language) =>
  sortedNaturally(Object.entries(lessonsOf(language).files), ([path]) => path).map(([path, markdown]) =>
    readLesson(path, markdown, language),
  ),
);

/** A sheet for a teacher to copy, change and send. */
export const READY_SHEET = readLesson('climbers', climbers, DEFAULT_LANGUAGE);
