import { OutOfMemory } from '../../../bdd/store';
import type { LoadedData } from '../../../formats/load';
import { sortRows } from '../../../relation/rows';
import { bitsFor, Space, type SpaceOptions } from '../../../relation/space';
import { Universe } from '../../../relation/universe';
import type { Watcher } from '../../../seam/engine';
import type { Diagnostic, Span } from '../../../text/diagnostic';
import { isEngineLimit } from '../../../text/recursion';
import { remembered } from '../../../text/remembered';
import type { Problem, Source } from '../../../text/source';
import { grouped } from '../../../text/words';
import type { Declared, Program, Rule } from '../check/program';
import { feedersOfOrdered } from '../check/strata';
import type { Branch } from '../plans/branch';
import { lower } from '../plans/lowering';
import { Meter } from '../tables/meter';
import { Store } from '../tables/store';
import type { Forest } from '../trees/forest';
import type { Templates } from '../trees/patterns';
import { convert } from '../values/conversions';
import { Fault } from '../values/fault';
import { readList } from '../values/text';
import { Values } from '../values/values';
import type { Context, Observer } from './context';
import { runFirings } from './firings';
import { Matches } from './matches';
import { runRounds } from './rounds';
import { runUnordered, THRESHOLDS, type Thresholds } from './strategy';

/** All that a run starts from. It can be run any number of times. */
export interface Setup {
  readonly program: Program;
  readonly data: LoadedData;
  readonly forest: Forest;
  readonly templates: Templates;
  readonly options: Omit<SpaceOptions, 'pulse'> & { readonly thresholds?: Thresholds };
}

const STEPS_PER_PULSE = 256;
const MOST_WARNINGS = 20;

/** One run of a program, and the relations that it leaves. */
export class Machine implements Context {
  readonly meter: Meter;
  readonly values: Values;
  readonly matches: Matches;
  /** Of all rules, once the run has begun. */
  readonly branches: Branch[] = [];
  /** The rule that is running, or the declaration whose data is being read. */
  current: (Span & { readonly source: Source }) | undefined;

  private readonly stores = new Map<Declared, Store>();
  private lastSpace: Space | undefined;
  private watcher: Watcher = {};
  private stepCount = 0;
  private readonly warnings = new Set<string>();

  constructor(
    readonly setup: Setup,
    private readonly report: (diagnostic: Diagnostic) => void,
    readonly observer: Observer | undefined = undefined,
  ) {
    this.meter = new Meter(setup.options.maxBytes);
    this.values = new Values(setup.data.dataset.universe, setup.forest, this.meter);
    this.matches = new Matches(this.values, this.meter, setup.templates);
  }

  /** Returns whether it has ended without an error. */
  run(watcher: Watcher = {}): boolean {
    const { program, templates, options } = this.setup;
    this.watcher = watcher;
    this.meter.onProgress = () => watcher.pulse?.();
    return this.guarded(() => {
      const environment = {
        values: this.values,
        templates,
        storeOf: (relation: Declared) => this.storeOf(relation),
        matchesOf: this.matches.storeFor.bind(this.matches),
      };
      for (const { scope } of program.transcripts)
        for (const relation of scope.values()) this.storeOf(relation);
      const feeders = feedersOfOrdered(program.strata);
      const strata = program.strata.map((stratum) => {
        const { rules, writes, isOrdered } = stratum;
        const branches = rules.flatMap((rule) => {
          this.blame(rule);
          return lower(rule, writes, environment);
        });
        for (const branch of branches) this.branches.push(branch);
        return { branches, isOrdered, keepsOrder: feeders.has(stratum) };
      });
      this.matches.findAll();
      for (const { branches, isOrdered, keepsOrder } of strata.filter(
        (stratum) => stratum.branches.length > 0,
      )) {
        if (isOrdered) runFirings(branches, this);
        else if (keepsOrder || this.observer) runRounds(branches, this, () => {});
        else runUnordered(branches, this, options.thresholds ?? THRESHOLDS);
      }
    });
  }

  /** Reports an error that a program can cause at the place that is to blame, and returns whether there was none. */
  guarded(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      const problem = this.explain(error);
      const { source, syntax } = this.setup.program.main;
      this.report((this.current?.source ?? source).diagnose('error', this.current ?? syntax.name, problem));
      return false;
    } finally {
      this.current = undefined;
    }
  }

  storeOf(relation: Declared): Store {
    const known = this.stores.get(relation);
    if (known) return known;
    const store = new Store(relation.types.length, this.meter, relation);
    this.stores.set(relation, store);
    if (relation.origin === 'data') this.readData(relation, store);
    return store;
  }

  enter(rule: Rule): void {
    this.current = rule;
    this.watcher.step?.();
    this.stepCount++;
    if (this.stepCount % STEPS_PER_PULSE === 0) this.watcher.pulse?.();
  }

  blame(rule: Rule): void {
    this.current = rule;
  }

  warn(rule: Rule, problem: Problem): void {
    const { warnings } = this;
    if (warnings.size >= MOST_WARNINGS || warnings.has(problem.message)) return;
    warnings.add(problem.message);
    const hint =
      warnings.size === MOST_WARNINGS ? 'Further warnings of this run are not shown.' : problem.hint;
    this.report(rule.source.diagnose('warning', rule, { ...problem, hint }));
  }

  space(): Space {
    const { data, count } = this.values;
    if (this.lastSpace?.size !== count) {
      // Operations on relations need only the size of a universe.
      const universe = count === data.size ? data : new Universe(new Array<string>(count));
      this.lastSpace = new Space(universe, { ...this.setup.options, pulse: () => this.watcher.pulse?.() });
    }
    return this.lastSpace;
  }

  private readData({ name, types, source, declaredAt }: Declared, store: Store): void {
    const { values } = this;
    const rows = this.setup.data.dataset.relations
      .find((each) => each.name === name)
      ?.lists.find(({ arity }) => arity === types.length);
    if (!rows) return;
    if (types.every((type) => type === 'string')) return store.setRows(rows);
    this.current = { ...declaredAt, source };
    const readers = types.map((type, column) =>
      remembered((code: number) =>
        type === 'list'
          ? readList(values, values.data.values[code])
          : convert(values, code, type, `Column ${column + 1} of ${name}`),
      ),
    );
    const cells = rows.cells.map((code, at) => readers[at % rows.arity](code));
    store.setRows(sortRows(rows.arity, rows.length, cells, bitsFor(values.count)));
  }

  private explain(error: unknown): Problem {
    if (error instanceof Fault) return { code: error.code, message: error.message, hint: error.hint };
    if (error instanceof OutOfMemory)
      return {
        code: 'out-of-memory',
        message: `Out of memory: with this, the run needs more than ${grouped(Math.round(this.meter.maxBytes / 2 ** 20))} MB.`,
        hint: 'A rule that makes new values needs a condition that stops it. On the command line, -m raises the limit.',
      };
    if (isEngineLimit(error))
      return { code: 'too-large', message: `This is too large to compute (${error.message}).` };
    throw error;
  }
}
