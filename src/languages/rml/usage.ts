import type { Usage } from '../../language/usage';

export const usage: Usage = {
  purpose: 'Logic over relations',
  inMessages: 'RML',
  noun: 'program',
  optionsTitle: 'Compute with RML',
  options: [],
};
