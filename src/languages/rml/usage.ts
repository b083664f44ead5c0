import type { Usage } from '../../seam/usage';

export const usage: Usage = {
  purpose: 'Logic over relations',
  inMessages: 'RML',
  noun: 'program',
  optionsTitle: 'Compute with RML',
  options: [],
};
