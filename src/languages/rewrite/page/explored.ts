import type { Diagnostic } from '../../../text/diagnostic';
import type { Exploration } from '../exploration/exploration';
import type { Exploring } from '../exploration/options';
import type { Grammar } from '../grammar/grammar';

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
