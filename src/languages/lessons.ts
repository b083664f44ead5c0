import type { Lessons } from '../seam/lessons';
import type { LanguageId } from './index';
import { partOf } from './parts';

const FILES = import.meta.glob<{ lessons: Lessons }>('./*/lessons/index.ts', { eager: true });

export function lessonsOf(id: LanguageId): Lessons {
  return partOf(FILES, id).lessons;
}
