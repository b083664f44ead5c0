import { ordered } from '../relation/arrange';
import { sequence } from '../relation/space';
import { FIRST_INPUT } from '../rml/check/program';
import type { Schema } from '../rml/services/analysis';
import type { Diagnostic } from '../text/diagnostic';
import { Capture, MAX_DIAGNOSTICS, type RunUpdate } from './capture';
import { Catalog, type RelationInfo } from './catalog';
import { loadData, type FileSummary, type InputFile, type LoadedData } from './data';
import { prepare } from './execute';
import { LIBRARY_FILE, PROGRAM_FILE } from './names';
import { observe } from './observe';
import { Profiler, type LineNote } from './profiler';
import { Recorder } from './recorder';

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

/** Past this, the editor does without completing and checking values. */
const MOST_VALUES_SHARED = 100_000;
const FIRST_ROWS = 5;

export interface GraphData {
  readonly nodes: readonly string[];
  readonly edges: readonly { readonly source: number; readonly target: number; readonly label: string }[];
  readonly shownTuples: number;
}

const MOST_TUPLES_DRAWN = 3000;

/** The engine as the page sees it: data that stays loaded, runs, and the relations of the last run. */
export class Workbench {
  private data: LoadedData = loadData([]);
  private catalog: Catalog | undefined;

  constructor(
    private readonly now: () => number,
    private readonly send: (update: RunUpdate) => void,
  ) {}

  load(files: readonly InputFile[]): DataSummary {
    const { dataset, diagnostics, files: summaries } = (this.data = loadData(files));
    const { values } = dataset.universe;
    const relations = dataset.relations.map(({ name, columns, lists }) => {
      const [{ arity, length, cells }] = lists;
      return {
        name,
        columns: sequence(arity).map((column) => columns[column] ?? String(column + 1)),
        count: lists.reduce((count, rows) => count + rows.length, 0),
        firstRows: sequence(Math.min(length, FIRST_ROWS)).map((row) =>
          sequence(arity, row * arity).map((at) => values[cells[at]]),
        ),
      };
    });
    const schema = { relations, values: values.length <= MOST_VALUES_SHARED ? values : undefined };
    return { schema, files: summaries, diagnostics: diagnostics.slice(0, MAX_DIAGNOSTICS) };
  }

  run({ program, library, args }: RunRequest): RunResult {
    const start = this.now();
    const host = new Capture(this.now, this.send);
    const libraries = [{ name: LIBRARY_FILE, content: library }];
    this.catalog = undefined;
    const prepared = prepare(
      { program: { name: PROGRAM_FILE, content: program }, libraries, args, data: this.data },
      host,
    );
    if (!prepared)
      return { status: 1, milliseconds: this.now() - start, relations: [], unlisted: 0, notes: [] };

    const { interpreter } = prepared;
    const catalog = (this.catalog = new Catalog(interpreter.space));
    this.data.dataset.relations.forEach(({ name, columns }, i) => {
      const view = interpreter.variables.relation(prepared.program.variables[FIRST_INPUT + i]);
      if (view) catalog.add({ key: `input:${name}`, group: 'input', name }, view, columns);
    });
    const recorder = new Recorder(catalog);
    const profiler = new Profiler(interpreter.variables, this.now);
    const status = interpreter.run(observe(host, recorder, profiler));
    recorder.finish(prepared.program, interpreter.variables);
    host.flush();
    return {
      status,
      milliseconds: this.now() - start,
      relations: catalog.list(),
      unlisted: recorder.unlisted,
      notes: profiler.notes(),
    };
  }

  /** The tuples ranked `from` up to `from + count`. */
  rows(key: string, from: number, count: number): string[][] {
    if (!this.catalog) return [];
    const { view } = this.catalog.get(key);
    const { cells, arity, length } = ordered(view, sequence(view.relation.arity)).page(from, count);
    const { values } = this.catalog.space.universe;
    this.catalog.space.settle();
    return sequence(length).map((row) =>
      sequence(arity).map((column) => values[cells[row * arity + column]]),
    );
  }

  graph(key: string): GraphData {
    const rows = this.rows(key, 0, MOST_TUPLES_DRAWN);
    const nodes = [...new Set(rows.flatMap((row) => row.slice(0, 2)))];
    const index = new Map(nodes.map((node, i) => [node, i]));
    const edges = rows
      .filter((row) => row.length > 1)
      .map(([source, target, ...rest]) => ({
        source: index.get(source) ?? 0,
        target: index.get(target) ?? 0,
        label: rest.join(', '),
      }));
    return { nodes, edges, shownTuples: rows.length };
  }
}
