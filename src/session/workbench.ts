import type { InputFile } from '../formats/input-file';
import type { FoundKey } from '../formats/key-finding';
import { loadData, type FileSummary, type LoadedData } from '../formats/load';
import { loadAnyData } from '../formats/load-any';
import type { LanguageId } from '../languages';
import { loadEngine } from '../languages/loading';
import { catalogOf, type RelationHandle, type RelationInfo } from '../seam/catalog';
import type {
  Addition,
  Engine,
  Job,
  LineNote,
  PatternMatches,
  QueryAnswer,
  Recording,
  Run,
  Watcher,
} from '../seam/engine';
import type { Host } from '../seam/host';
import type { Cursor, Inspector } from '../seam/inspector';
import { schemaOf, type Schema } from '../seam/schema';
import type { Simulator } from '../seam/simulator';
import { startRun } from '../seam/start-run';
import type { Diagnostic } from '../text/diagnostic';
import type { GraphSettings } from '../views/settings';
import type { Views } from '../views/views';
import { answer, type Call } from './calls';
import { Capture, MAX_DIAGNOSTICS, type RunUpdate } from './capture';

export interface RunRequest {
  readonly language: LanguageId;
  /** The main file, then any others. */
  readonly program: readonly InputFile[];
  readonly args: readonly string[];
}

const OPTIONAL_ABILITIES = ['filterAsCode', 'inspector'] as const;
export type Ability = (typeof OPTIONAL_ABILITIES)[number];

export interface RunResult {
  readonly status: number;
  readonly milliseconds: number;
  readonly relations: readonly RelationInfo[];
  /** How many printed relations are missing from `relations`. */
  readonly unlisted: number;
  readonly notes: readonly LineNote[];
  /** What cannot be asked of this run, because its language does not offer it. */
  readonly lacks: readonly Ability[];
}

export interface DataSummary {
  readonly schema: Schema;
  readonly files: readonly FileSummary[];
  readonly diagnostics: readonly Diagnostic[];
}

interface FinishedRun {
  readonly language: LanguageId;
  readonly recording: Recording;
  readonly data: LoadedData;
  views?: Views;
}

const ACTIVITY_INTERVAL_MS = 100;

/** The engine as the page sees it: data that stays loaded, runs, and questions about the last run. */
export class Workbench {
  private data: LoadedData = loadData([]);
  private last: FinishedRun | undefined;
  private loadCount = 0;
  private isEndWanted = false;

  /** `listen` lets other calls in during a search. */
  constructor(
    private readonly now: () => number,
    private readonly send: (update: RunUpdate) => void,
    private readonly listen: () => Promise<void> = () => Promise.resolve(),
  ) {}

  /** Fetches a language's code, so that the first run does not wait for it. */
  async preload(language: LanguageId): Promise<void> {
    await loadEngine(language);
  }

  async load(files: readonly InputFile[]): Promise<DataSummary> {
    this.loadCount++;
    const ownCount = this.loadCount;
    const data = await loadAnyData(files);
    if (ownCount === this.loadCount) this.data = data;
    return {
      schema: schemaOf(data.dataset),
      files: data.files,
      diagnostics: data.diagnostics.slice(0, MAX_DIAGNOSTICS),
    };
  }

  /** Of the data that is loaded. */
  async keys(): Promise<FoundKey[]> {
    const { findKeys } = await import('../formats/key-finding');
    return findKeys(this.data.dataset);
  }

  async run({ language, program, args }: RunRequest): Promise<RunResult> {
    const { data } = this;
    this.isEndWanted = false;
    const engine = await loadEngine(language);
    await engine.preload?.(data);
    const start = this.now();
    const host = new Capture(this.now, this.send);
    const run = this.prepare(language, engine, { program, args, data }, host);
    const recording = run && (await this.record(run, host));
    host.flush();
    this.last = recording && { language, recording, data };
    return {
      status: recording?.status ?? 1,
      milliseconds: this.now() - start,
      relations: recording?.catalogs()[0].list() ?? [],
      unlisted: recording?.unlisted ?? 0,
      notes: recording?.notes ?? [],
      lacks: OPTIONAL_ABILITIES.filter((ability) => recording && !recording[ability]),
    };
  }

  /** Ends the present run's search, which then finishes with what it has found. */
  endSearch(): void {
    this.isEndWanted = true;
  }

  async view(call: Call<Views>): Promise<unknown> {
    const { Views } = await import('../views/views');
    return this.withLastRun((last) => {
      last.views ??= new Views(() => last.recording.catalogs(), last.data.dataset);
      return answer(last.views, call);
    });
  }

  inspect(call: Call<Inspector>): Promise<unknown> {
    return this.withLastRun(async ({ recording }) =>
      answer((await recording.inspector?.()) ?? notOffered(), call),
    );
  }

  simulate(call: Call<Simulator>): Promise<unknown> {
    return this.withLastRun(async ({ recording }) =>
      answer((await recording.simulator?.()) ?? notOffered(), call),
    );
  }

  matches(cursor: Cursor): PatternMatches | undefined {
    return this.last?.recording.matches?.(cursor);
  }

  query(text: string): Promise<QueryAnswer> {
    return this.withLastRun(({ recording }) => recording.query?.(text) ?? notOffered());
  }

  async filterAsCode(relation: RelationHandle, settings: GraphSettings): Promise<Addition> {
    const { graphFilterOf } = await import('../views/graph/filtered-graph');
    return this.withLastRun(({ recording }) => {
      const filter = graphFilterOf(catalogOf(relation, recording.catalogs()), relation.key, settings);
      return recording.filterAsCode?.(filter) ?? notOffered();
    });
  }

  /** Lets go of the last run, before the next one needs the memory. */
  private prepare(language: LanguageId, engine: Engine, job: Job, host: Host): Run | undefined {
    const resumed = this.last?.language === language ? this.last.recording.resume?.(job, host) : undefined;
    this.last = undefined;
    return resumed ?? startRun(engine, job, host);
  }

  private async record(run: Run, host: Capture): Promise<Recording> {
    const watcher = activityReporter(run, host);
    if (run.search) {
      const { carryOut } = await import('./searching');
      await carryOut(run.search(watcher), {
        now: this.now,
        listen: this.listen,
        isEndWanted: () => this.isEndWanted,
      });
      // From here on, Stop would lose what has been found.
      host.activity = run.activity();
      host.flush();
    }
    return run.record?.(watcher) ?? notOffered();
  }

  /** Afterwards, lets go of the relations that were made along the way. */
  private async withLastRun<Answer>(ask: (last: FinishedRun) => Answer | Promise<Answer>): Promise<Answer> {
    const { last } = this;
    if (!last) throw new Error('There is no finished run to look at.');
    try {
      return await ask(last);
    } finally {
      for (const { space } of last.recording.catalogs()) space.settle();
    }
  }
}

function notOffered(): never {
  throw new Error('This language does not offer that.');
}

function activityReporter(run: Run, host: Capture): Watcher {
  let reportedAt = host.now();
  return {
    pulse() {
      const now = host.now();
      if (now - reportedAt < ACTIVITY_INTERVAL_MS) return;
      reportedAt = now;
      host.activity = run.activity();
      host.flush();
    },
  };
}
