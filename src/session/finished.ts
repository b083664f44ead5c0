import type { Program } from '../rml/check/program';
import type { Interpreter } from '../rml/run/interpreter';
import type { Catalog } from './catalog';
import type { Job } from './execute';

/** What a run leaves in the worker. */
export interface FinishedRun {
  readonly job: Job;
  readonly program: Program;
  readonly interpreter: Interpreter;
  readonly catalog: Catalog;
}
