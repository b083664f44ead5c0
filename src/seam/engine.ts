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
import type { KnownData } from './known-data';
import type { Settings } from './options';
import type { Place } from './service';
import type { Simulator } from './simulator';
import type { Tuples } from './tuples';

/** A program as it is written, with all that decides what it means. */
export interface ProgramSource {
  /** The main file, then any others. */
  readonly program: readonly InputFile[];
  /** Set if those are the files of a folder instead, by their paths in it: what messages call that folder. */
  readonly folder?: string | undefined;
  /** Those of the language's own options. */
  readonly settings?: Settings | undefined;
  /** Follow the language's original tool where that departs from its own manual. */
  readonly compat?: boolean | undefined;
  /** Nobody will look at the variables, so one that the output can do without need not be computed. */
  readonly isOutputOnly?: boolean | undefined;
}

/** What may differ from one run of a program to the next, besides the data. */
export interface Conditions extends Omit<SpaceOptions, 'pulse'> {
  readonly args?: readonly string[];
}

/** All that one run is made from. */
export interface Job extends ProgramSource, Conditions {
  readonly data: LoadedData;
}

export interface Engine {
  /** Fetches the code that `compile` will need for this data. */
  preload?(data: LoadedData): Promise<void>;
  /** Adds to `diagnostics` every problem that shows without a run. Undefined if one of them is an error. */
  compile(source: ProgramSource, schema: KnownData, diagnostics: Diagnostic[]): Program | undefined;
  readonly answers?: Answers;
}

/** A parsed and checked program. The check of an answer runs it on hundreds of data sets. */
export interface Program {
  /**
   * Puts the data in place. A relation of the schema that it lacks is empty. Undefined, with an error reported to the
   * host, if the run cannot begin.
   */
  run(data: LoadedData, host: Host, conditions?: Conditions): Run | undefined;
  /** For exercises: which constants it holds against which columns of the data. */
  dataUse?(): DataUse;
}

/** How answers to exercises are compared, beyond reading one relation after one run. */
export interface Answers {
  /** A program that leaves a tuple in `relation` just if the data meets a teacher's constraints. */
  constraintsAsProgram?(constraints: string): { readonly text: string; readonly relation: string };
  /**
   * For programs whose steps can be taken in many orders, the arguments that choose one: the `usual` one, a `search`
   * for one that ends, and `others` in which the result should be the same.
   */
  readonly orders?: Readonly<Record<'usual' | 'search', readonly string[]> & { others: readonly string[][] }>;
  /** A sentence for an answer that has no such relation. */
  whenAbsent?(relation: string): string;
  /** A sentence to go before the tuples in which an answer differs. */
  whenWrong?(relation: string, dependsOnOrder: boolean): string;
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
  /** Like `execute`, and also keeps what the page shows afterwards. A batch engine's run may lack it. */
  record?(watcher?: Watcher): Recording;
  /** What it is doing just now. For a watcher to call. */
  activity(): Activity | undefined;
  /** What the relation of this name holds now. Undefined if it has never had a value. */
  relation(name: string): Tuples | undefined;
  /** The counts that the library gives as `stats`. */
  statistics?(): object | undefined;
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
  /** Like `startRun`, for a run that goes on from this one and uses it up. Undefined unless the job only asks for more. */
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
