import type { Catalog } from '../../../seam/catalog';
import type { Job } from '../../../seam/engine';
import type { Program } from '../check/program';
import type { Interpreter } from '../run/interpreter';

/** What a run leaves in the worker. */
export interface FinishedRun {
  readonly job: Job;
  readonly program: Program;
  readonly interpreter: Interpreter;
  readonly catalog: Catalog;
}
