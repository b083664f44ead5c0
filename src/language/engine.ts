// What a language must offer to be run, and what it is given.

import type { InputFile } from '../formats/input-file';
import type { LoadedData } from '../formats/load';
import type { SpaceOptions } from '../relation/space';
import type { Diagnostic } from '../text/diagnostic';
import type { Activity } from './activity';
import type { Catalog, RelationInfo } from './catalog';
import type { DataUse } from './data-use';
import type { GraphFilter } from './graph-filter';
import type { Host } from './host';
import type { Cursor, Inspector } from './inspector';
import type { Place } from './service';
import type { Simulator } from './simulator';
import type { Tuples } from './tuples';

export interface Job extends Omit<SpaceOptions, 'pulse'> {
  /** The main file, then any others. */
  readonly program: readonly InputFile[];
  readonly data: LoadedData;
  readonly args?: readonly string[];
  /** The part of the program to run, if not the first: a transcript. */
  readonly entry?: string | undefined;
  /** Follow the language's original tool where that departs from its own manual. */
  readonly compat?: boolean | undefined;
  /** Nobody will look at the variables, so one that the output can do without need not be computed. */
  readonly isOutputOnly?: boolean | undefined;
}

export interface Engine {
  /** Fetches the code that `prepare` will need for this data. */
  preload?(data: LoadedData): Promise<void>;
  /** Reports to the host every problem that shows before a run. Undefined if one of them is an error. */
  prepare(job: Job, host: Host): Run | undefined;
  /** For exercises: a program that leaves a tuple in `relation` just if the data meets a teacher's constraints. */
  constraintsAsProgram?(constraints: string): { readonly text: string; readonly relation: string };
}

/** A checked program with its data in place. It is run once, by `execute` or by `record`. */
export interface Run {
  /** Returns the exit status. Output and errors go to the host. */
  execute(watcher?: Watcher): number;
  /**
   * For a run whose unfinished work is worth looking at. It does that work ahead of `record`, and pauses wherever it may be
   * left off. If it is, `record` keeps what there is.
   */
  search?(watcher: Watcher): Generator<void, void>;
  /** Like `execute`, and also keeps what the page shows afterwards. */
  record(watcher?: Watcher): Recording;
  /** What it is doing just now. For a watcher to call. */
  activity(): Activity | undefined;
  /** What the relation of this name holds now. Undefined if it has never had a value. */
  relation(name: string): Tuples | undefined;
  /** For exercises: which constants the program holds against which columns of the data. */
  dataUse?(): DataUse;
}

/** Follows a run. It ends the run by throwing, and `execute` passes that error on. */
export interface Watcher {
  /** Before each step, which is the language's smallest unit of work. */
  step?(): void;
  /** Every few steps, and now and then within a long one. */
  pulse?(): void;
  /** If this is given, the run looks for proof that it will never end. `reason` is a sentence. */
  endless?(reason: string): never;
}

/** What a finished run leaves to look at. The page offers no way to an optional member that a language lacks. */
export interface Recording {
  readonly status: number;
  /** The first has the run's results, under the handle RESULTS. Others may join it later. */
  catalogs(): readonly Catalog[];
  readonly notes: readonly LineNote[];
  /** How many printed relations the catalog leaves out. */
  readonly unlisted: number;
  /** Evaluates an expression in the state that the run left. A relation joins the results. */
  query?(text: string): Promise<QueryAnswer>;
  /** Statements that compute the edges which a graph's filters select. */
  filterAsCode?(filter: GraphFilter): Promise<Addition>;
  inspector?(): Promise<Inspector>;
  simulator?(): Promise<Simulator>;
  /** Like `Engine.prepare`, for a run that goes on from this one and uses it up. Undefined unless the job only asks for more. */
  resume?(job: Job, host: Host): Run | undefined;
  /** Undefined if the cursor is in no pattern. */
  matches?(cursor: Cursor): PatternMatches | undefined;
}

/** Where a pattern matches the source files. */
export interface PatternMatches {
  readonly count: number;
  /** The first ones. */
  readonly places: readonly Place[];
}

/** What a statement did, for the end of its line. */
export interface LineNote {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  readonly slow: boolean;
}

/** Text for the end of the main file. */
export interface Addition {
  readonly text: string;
  /** The key of the relation that it computes, if it computes one. */
  readonly key?: string;
}

export interface QueryAnswer {
  readonly relation?: RelationInfo;
  readonly value?: string;
  /** The query as a part of the program. */
  readonly addition?: Addition;
  readonly diagnostics: readonly Diagnostic[];
}
