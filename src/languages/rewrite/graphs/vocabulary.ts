import type { Settings } from '../grammar/settings';
import type { Algebra } from '../values/algebra';
import type { Labels } from './labels';
import type { Types } from './types';

/** What the graphs and rules of one grammar share. */
export interface Vocabulary {
  readonly labels: Labels;
  readonly algebra: Algebra;
  /** Undefined without a type graph. */
  readonly types: Types | undefined;
  readonly settings: Settings;
}
