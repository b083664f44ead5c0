import type { Lessons } from '../../../seam/lessons';

/** A grammar shows neither the relation to compare nor a start, so its lesson states them. */
export const lessons: Lessons = {
  title: 'Graph rules',
  files: import.meta.glob<string>('./*.md', { query: '?raw', import: 'default', eager: true }),
};
