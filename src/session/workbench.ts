import { FIRST_INPUT } from '../languages/rml/check/program';
import type { Schema } from '../languages/rml/services/analysis';
import type { Diagnostic } from '../text/diagnostic';
import { loadAnyData } from '../formats/load-any';
import { Capture, MAX_DIAGNOSTICS, type RunUpdate } from './capture';
import { Catalog, type RelationInfo } from '../language/catalog';
import { loadData, type FileSummary, type InputFile, type LoadedData } from '../formats/load';
import { prepare } from '../languages/rml/run/prepare';
import type { FinishedRun } from '../languages/rml/results/finished-run';
import { LIBRARY_FILE, PROGRAM_FILE } from './names';
import { observe } from './observe';
import { Profiler, type LineNote } from '../languages/rml/results/profiler';
import { Recorder } from '../languages/rml/results/recorder';
import { schemaOf } from '../language/schema';
import type { Inspector } from '../languages/rml/inspection/inspector';
import type { Views } from '../views/views';

export interface RunRequest {
  readonly program: string;
  readonly library: string;
  readonly args: readonly string[];
}

export interface RunResult {
  readonly status: number;
  readonly milliseconds: number;
  readonly relations: readonly RelationInfo[];
  /** How many printed relations are missing from `relations`. */
  readonly unlisted: number;
  readonly notes: readonly LineNote[];
}

export interface DataSummary {
  readonly schema: Schema;
  readonly files: readonly FileSummary[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The engine as the page sees it: data that stays loaded, runs, and questions about the last run. */
export class Workbench {
  private data: LoadedData = loadData([]);
  private last: { run: FinishedRun; views?: Views; inspector?: Inspector; traceViews?: Views } | undefined;
  private loads = 0;

  constructor(
    private readonly now: () => number,
    private readonly send: (update: RunUpdate) => void,
  ) {}

  async load(files: readonly InputFile[]): Promise<DataSummary> {
    const own = ++this.loads;
    const data = await loadAnyData(files);
    if (own === this.loads) this.data = data;
    return {
      schema: schemaOf(data.dataset),
      files: data.files,
      diagnostics: data.diagnostics.slice(0, MAX_DIAGNOSTICS),
    };
  }

  run({ program, library, args }: RunRequest): RunResult {
    const start = this.now();
    const host = new Capture(this.now, this.send);
    const job = {
      program: { name: PROGRAM_FILE, content: program },
      libraries: [{ name: LIBRARY_FILE, content: library }],
      args,
      data: this.data,
    };
    this.last = undefined;
    const prepared = prepare(job, host);
    if (!prepared)
      return { status: 1, milliseconds: this.now() - start, relations: [], unlisted: 0, notes: [] };

    const { interpreter } = prepared;
    const catalog = new Catalog(interpreter.space);
    this.data.dataset.relations.forEach(({ name, columns }, i) => {
      const labelled = interpreter.variables.relation(prepared.program.variables[FIRST_INPUT + i]);
      if (labelled) catalog.add({ key: `input:${name}`, group: 'input', name }, labelled, columns);
    });
    const [recorder, profiler] = [new Recorder(catalog), new Profiler(interpreter.variables, this.now)];
    const status = interpreter.run(observe(host, recorder, profiler, interpreter.space.store));
    recorder.finish(prepared.program, interpreter.variables);
    host.flush();
    this.last = { run: { ...prepared, job, catalog } };
    return {
      status,
      milliseconds: this.now() - start,
      relations: catalog.list(),
      unlisted: recorder.unlisted,
      notes: profiler.notes(),
    };
  }

  /** Calls a method of `Views`, whose code is loaded on first use. Keys that start with "trace:" are the inspector's. */
  async view(method: keyof Views, args: unknown[]): Promise<unknown> {
    const { Views } = await import('../views/views');
    const last = this.finished();
    const trace =
      method !== 'query' && String(args[0]).startsWith('trace:') ? last.inspector?.trace : undefined;
    const views = trace ? (last.traceViews ??= new Views(trace)) : (last.views ??= new Views(last.run));
    return call(views, method, args, trace ?? last.run);
  }

  /** Calls a method of `Inspector`. The first call after a run repeats that run, with its history. */
  async teach(method: keyof Inspector, args: unknown[]): Promise<unknown> {
    const { Inspector } = await import('../languages/rml/inspection/inspector');
    const last = this.finished();
    const inspector = (last.inspector ??= new Inspector(last.run));
    return call(inspector, method, args, inspector.trace);
  }

  private finished(): NonNullable<Workbench['last']> {
    if (!this.last) throw new Error('There is no finished run to look at.');
    return this.last;
  }
}

function call<Api>(api: Api, method: keyof Api, args: unknown[], { catalog }: FinishedRun): unknown {
  try {
    return (api[method] as (...given: unknown[]) => unknown).apply(api, args);
  } finally {
    catalog.space.settle();
  }
}
