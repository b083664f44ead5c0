import type { Diagnostic } from '../../../text/diagnostic';
import type { Grammar } from '../grammar/grammar';
import type { Exploration } from './exploration';
import type { Exploring } from './options';

/** A run of a workspace's grammar. */
export interface Explored {
  readonly grammar: Grammar;
  readonly exploring: Exploring;
  readonly exploration: Exploration;
  /** The workspace's data is its start graph. */
  readonly isFromData: boolean;
  /** Those that were known before it began. */
  readonly warnings: readonly Diagnostic[];
}
