// Apart from the others, since the first screen needs only this one.

import type { Example } from '../../example';
import text from './river.rsf?raw';
import program from './welcome.rml?raw';

export const WELCOME: Example = {
  id: 'welcome',
  topic: 'Basics',
  title: 'River food web',
  summary: 'Atoms, and, not, closure: a first look.',
  program,
  data: { name: 'river.rsf', text },
  view: { tab: 'text' },
};
