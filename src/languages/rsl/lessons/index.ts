import type { Lessons } from '../../../seam/lessons';
import { starterFor } from '../services/starter';

export const lessons: Lessons = {
  title: 'Rules, in RSL',
  files: import.meta.glob<string>('./*.md', { query: '?raw', import: 'default', eager: true }),
  startOf: starterFor,
};
