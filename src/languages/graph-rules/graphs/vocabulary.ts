import type { Grammar } from '../grammar/grammar';
import { readSettings, type Settings } from '../grammar/settings';
import { Algebra } from '../values/algebra';
import { Labels } from './labels';
import type { Types } from './types';

/** What the graphs and rules of one grammar share. */
export interface Vocabulary {
  readonly labels: Labels;
  readonly algebra: Algebra;
  /** Undefined without a type graph. */
  readonly types: Types | undefined;
  readonly settings: Settings;
}

/** For reading one drawing by itself: without the grammar's types and settings, and with numbers of any size. */
export function bareVocabulary(grammar: Grammar): Vocabulary {
  const settings = readSettings({ ...grammar, settings: new Map() });
  return { settings, labels: new Labels(), algebra: new Algebra(true), types: undefined };
}
