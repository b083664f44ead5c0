import { FIRST_INPUT } from '../rml/check/program';
import type { Schema } from '../rml/services/analysis';
import type { Diagnostic } from '../text/diagnostic';
import { loadAnyData } from './any-data';
import { Capture, MAX_DIAGNOSTICS, type RunUpdate } from './capture';
import { Catalog, type RelationInfo } from './catalog';
import { loadData, type FileSummary, type InputFile, type LoadedData } from './data';
import { prepare } from './execute';
import type { FinishedRun } from './finished';
import { LIBRARY_FILE, PROGRAM_FILE } from './names';
import { observe } from './observe';
import { Profiler, type LineNote } from './profiler';
import { Recorder } from './recorder';
import { schemaOf } from './schema';
import type { Views } from './views/views';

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
  private last: { run: FinishedRun; views?: Views } | undefined;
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
      const view = interpreter.variables.relation(prepared.program.variables[FIRST_INPUT + i]);
      if (view) catalog.add({ key: `input:${name}`, group: 'input', name }, view, columns);
    });
    const [recorder, profiler] = [new Recorder(catalog), new Profiler(interpreter.variables, this.now)];
    const status = interpreter.run(observe(host, recorder, profiler));
    recorder.finish(prepared.program, interpreter.variables);
    host.flush();
    this.last = { run: { ...prepared, catalog } };
    return {
      status,
      milliseconds: this.now() - start,
      relations: catalog.list(),
      unlisted: recorder.unlisted,
      notes: profiler.notes(),
    };
  }

  /** Calls a method of `Views`, whose code is loaded on first use. */
  async view(method: keyof Views, args: unknown[]): Promise<unknown> {
    const { Views } = await import('./views/views');
    if (!this.last) throw new Error('There is no finished run to look at.');
    const views = (this.last.views ??= new Views(this.last.run));
    try {
      return (views[method] as (...given: unknown[]) => unknown).apply(views, args);
    } finally {
      this.last.run.catalog.space.settle();
    }
  }
}
