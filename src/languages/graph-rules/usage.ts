import type { Usage } from '../../seam/usage';
import { OPTIONS } from './exploration/options';
import { isGrammarFile, SETTINGS_FILE } from './grammar/file-names';

export const usage: Usage = {
  purpose: 'Rewriting, step by step',
  inMessages: 'graph rules: a .rules file, a .gps folder or a ZIP of one',
  noun: 'grammar',
  optionsTitle: 'Explore with graph rules',
  options: OPTIONS,
  refuseArgument: (argument) =>
    `A grammar takes no arguments, and is given ${argument}. Name a graph with --start, and data with --data.`,
  folder: { ending: '.gps', marker: SETTINGS_FILE, holds: isGrammarFile },
};
