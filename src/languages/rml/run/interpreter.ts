import type { Relation } from '../../../relation/relation';
import { Space, type SpaceOptions } from '../../../relation/space';
import type { Universe } from '../../../relation/universe';
import { HostError, OutputClosed, type Host, type Sink } from '../../../seam/host';
import type { Diagnostic, Span } from '../../../text/diagnostic';
import { shorten, Source, type Problem } from '../../../text/source';
import {
  ARG_COUNT,
  columnsOf,
  EXIT_STATUS,
  type Calculation,
  type PrintItem,
  type Program,
  type Statement,
  type StatementOf,
} from '../check/program';
import { formatNumber } from '../numbers';
import type { Definitions } from '../planning/inlining';
import { Assigner } from './assigner';
import { Evaluator } from './evaluator';
import { addFacts } from './facts';
import { diagnoseFailure, endlessRecursion, MAX_CALL_DEPTH } from './failures';
import { Output } from './output';
import { writeReport } from './reports';
import { NewValues, RunError, Variables, type Context } from './state';

/** What a shell returns for a command that it cannot find. */
const NO_SUCH_COMMAND = 127;

/** A loop may grow the universe in every round, so each new store starts small. */
const NODES_OF_GROWN_SPACE = 1024;

/** Follows a run without changing it. */
export interface Observer {
  printed?(
    statement: Statement,
    item: PrintItem & { kind: 'relation' },
    prefix: string,
    relation: Relation,
  ): void;
  /** Around each statement, and each test of a loop. Blocks and calls are steps of their own. */
  starting?(statement: Statement, isTest: boolean): void;
  finished?(statement: Statement): void;
  /** Called now and then within a long statement. */
  pulse?(): void;
}

export interface RunOptions extends Omit<SpaceOptions, 'pulse'> {
  /** The program's name, then its arguments. */
  readonly args: readonly string[];
  readonly compat?: boolean | undefined;
  readonly definitions?: Definitions | undefined;
}

/** A block that is being run. Frames are on a stack of their own, so that recursion is not bound by JavaScript's. */
interface Frame {
  readonly statements: readonly Statement[];
  next: number;
  /** The loop or call that the block belongs to. */
  readonly owner: Statement | undefined;
  /** The values that a FOR has yet to take. */
  readonly values: Iterator<string> | undefined;
}

export class Interpreter implements Context {
  /** Replaced when a computed column adds values to the universe. */
  space: Space;
  readonly variables: Variables;
  readonly args: readonly string[];
  readonly compat: boolean;
  readonly definitions: Definitions;
  /** The statement that is running. */
  current: Statement | undefined;

  private evaluator = new Evaluator(this);
  private assigner = new Assigner(this, this.evaluator);
  /** The computed columns that have added values in this step. Undefined while the universe must not grow. */
  private grownFor: Set<Calculation> | undefined = new Set();
  /** How many items of the present PRINT are done, so that none is printed again after the universe has grown. */
  private printedItems = 0;
  private readonly output: Output;
  private observer: Observer | undefined;
  private readonly frames: Frame[] = [];
  private readonly warned = new Set<Span>();
  private callDepth = 0;
  private collected: Diagnostic[] | undefined;
  private lastElapsed: number;
  private status = 0;

  constructor(
    private readonly program: Program,
    universe: Universe,
    private readonly host: Host,
    private readonly options: RunOptions,
  ) {
    this.output = new Output(host);
    this.space = new Space(universe, { ...options, pulse: () => this.pulse() });
    this.variables = new Variables(this.space, program.variables.length);
    this.args = options.args;
    this.compat = options.compat ?? false;
    this.definitions = options.definitions ?? new Map();
    this.lastElapsed = host.now();
    this.variables.setNumber(program.variables[ARG_COUNT], this.args.length - (this.compat ? 0 : 1));
  }

  /** How many blocks are being run, one inside the other. */
  get depth(): number {
    return this.frames.length;
  }

  /** The innermost of them. */
  get block(): readonly Statement[] | undefined {
    return this.frames.at(-1)?.statements;
  }

  /** Runs the program, or other statements in its present state, and returns the exit status. An error is reported to the host. */
  run(observer?: Observer, statements = this.program.statements): number {
    this.observer = observer;
    this.frames.length = 0;
    this.callDepth = 0;
    this.status = 0;
    this.enter(statements);
    try {
      while (this.frames.length > 0) this.step(this.frames[this.frames.length - 1]);
      this.flush();
      return this.status;
    } catch (error) {
      if (error instanceof OutputClosed) return this.status;
      if (!this.current) throw error;
      const diagnostic = diagnoseFailure(this.current, error);
      if (!(error instanceof HostError)) this.flushBeforeError();
      this.space.settle();
      this.host.report(diagnostic);
      return 1;
    } finally {
      this.observer = undefined;
    }
  }

  warn(span: Span, problem: (source: Source) => Problem | undefined): void {
    if (this.warned.has(span) || !this.current) return;
    this.warned.add(span);
    const { source } = this.current;
    const found = problem(source);
    if (!found) return;
    const diagnostic = source.diagnose('warning', span, found);
    this.flush();
    if (this.collected) this.collected.push(diagnostic);
    else this.host.report(diagnostic);
  }

  /**
   * Evaluates parts of `statement` in the present state, outside the run. What goes wrong is returned, not reported.
   * Unless `mayGrow` is set, a computed column has no rows for values that the universe lacks.
   */
  inspect<T>(
    statement: Statement,
    work: (evaluator: Evaluator) => T,
    mayGrow = false,
  ): { value?: T; diagnostics: Diagnostic[] } {
    const outer = this.current;
    const diagnostics: Diagnostic[] = [];
    this.collected = diagnostics;
    this.current = statement;
    this.grownFor = mayGrow ? new Set() : undefined;
    try {
      for (;;) {
        try {
          return { value: work(this.evaluator), diagnostics };
        } catch (error) {
          this.growOrRethrow(error);
        }
      }
    } catch (error) {
      return { diagnostics: [...diagnostics, diagnoseFailure(statement, error)] };
    } finally {
      this.current = outer;
      this.collected = undefined;
      this.grownFor = new Set();
    }
  }

  mayAddValues(calculation: Calculation): boolean {
    return this.grownFor?.has(calculation) === false;
  }

  /** Goes on in another space. The variables must hold no value that its universe lacks. */
  moveTo(space: Space): void {
    if (space === this.space) return;
    this.space = space;
    this.variables.space = space;
    // What these remember is in the codes of the old universe.
    this.evaluator = new Evaluator(this);
    this.assigner = new Assigner(this, this.evaluator);
  }

  addValues(values: Iterable<string>): void {
    const universe = this.space.universe.extend(values)?.universe;
    if (universe)
      this.moveTo(
        new Space(universe, {
          ...this.options,
          initialNodes: NODES_OF_GROWN_SPACE,
          pulse: () => this.pulse(),
        }),
      );
  }

  private growOrRethrow(error: unknown): void {
    if (!(error instanceof NewValues)) throw error;
    this.grownFor?.add(error.calculation);
    this.space.settle();
    this.addValues(error.values);
  }

  elapsed(): number {
    const last = this.lastElapsed;
    this.lastElapsed = this.host.now();
    return (this.lastElapsed - last) / 1000;
  }

  flush(): void {
    this.output.flush();
  }

  /** The error is what counts now, whatever becomes of the output. */
  private flushBeforeError(): void {
    try {
      this.flush();
    } catch (error) {
      if (!(error instanceof OutputClosed || error instanceof HostError)) throw error;
    }
  }

  private enter(statements: readonly Statement[], owner?: Statement, values?: Iterator<string>): void {
    // A loop makes its test when it comes to the end of its block, so that is where it starts.
    const next = owner && owner.kind !== 'invoke' ? statements.length : 0;
    this.frames.push({ statements, next, owner, values });
  }

  private step(frame: Frame): void {
    const { observer } = this;
    const inBlock = frame.next < frame.statements.length;
    const statement = inBlock ? frame.statements[frame.next] : frame.owner;
    if (!statement || (!inBlock && statement.kind === 'invoke')) {
      if (statement) this.callDepth--;
      this.frames.pop();
      return;
    }
    this.current = statement;
    observer?.starting?.(statement, !inBlock);
    this.printedItems = 0;
    if (this.grownFor?.size) this.grownFor.clear();
    while (!this.tryStep(frame, statement, inBlock));
    observer?.finished?.(statement);
    this.space.settle();
    this.output.pulse();
  }

  /** False if the universe has grown, and the step must be made again. */
  private tryStep(frame: Frame, statement: Statement, inBlock: boolean): boolean {
    try {
      if (statement.kind === 'fact') {
        frame.next = addFacts(this, frame.statements, frame.next);
      } else if (inBlock) {
        this.execute(statement);
        frame.next++;
      } else if (this.goesRound(statement, frame.values)) {
        frame.next = 0;
      } else {
        this.frames.pop();
      }
      return true;
    } catch (error) {
      this.growOrRethrow(error);
      return false;
    }
  }

  private pulse(): void {
    this.output.pulse();
    this.observer?.pulse?.();
  }

  private goesRound(owner: Statement, values: Frame['values']): boolean {
    if (owner.kind === 'while') return this.evaluator.holds(owner.formula);
    const next = values?.next();
    if (owner.kind !== 'for' || !next || next.done) return false;
    this.variables.setString(owner.variable, next.value);
    return true;
  }

  private execute(statement: Exclude<Statement, { kind: 'fact' }>): void {
    const { evaluator, variables } = this;
    switch (statement.kind) {
      case 'assign':
        return this.assigner.run(statement);
      case 'setString':
        return variables.setString(statement.variable, evaluator.string(statement.value));
      case 'setNumber':
        return variables.setNumber(statement.variable, evaluator.number(statement.value));
      case 'if':
        return this.enter(evaluator.holds(statement.formula) ? statement.then : statement.otherwise);
      case 'while':
        return this.enter(statement.body, statement);
      case 'for': {
        const { cells } = evaluator.relation(statement.formula).rows;
        const { values } = this.space.universe;
        return this.enter(statement.body, statement, Array.from(cells, (code) => values[code]).values());
      }
      case 'invoke':
        if (++this.callDepth > MAX_CALL_DEPTH)
          throw new RunError(statement, endlessRecursion(statement.procedure.name));
        return this.enter(statement.procedure.body, statement);
      case 'print':
        return this.print(statement);
      case 'exec':
        return this.exec(statement);
      case 'exit':
        this.status = Math.trunc(evaluator.number(statement.status)) & 0xff;
        this.frames.length = 0;
    }
  }

  private print(statement: StatementOf<'print'>): void {
    const { evaluator, output } = this;
    output.select(this.destination(statement));
    for (; this.printedItems < statement.items.length; this.printedItems++) {
      const item = statement.items[this.printedItems];
      if (item.kind === 'string') {
        output.text(evaluator.string(item.value));
      } else if (item.kind === 'number') {
        output.text(formatNumber(evaluator.number(item.value), this.compat));
      } else if (item.kind === 'report') {
        writeReport(item.report, evaluator.relation(item.formula), columnsOf(item), (text) => {
          output.text(text);
          output.pulse();
        });
      } else {
        const prefix = item.prefix ? evaluator.string(item.prefix) : '';
        const relation = evaluator.relation(item.formula);
        this.observer?.printed?.(statement, item, prefix, relation);
        output.tuples(relation, prefix);
      }
    }
  }

  private destination({ to }: StatementOf<'print'>): Sink {
    if (typeof to === 'string') return this.host[to];
    const path = this.evaluator.string(to);
    if (path === '')
      throw new RunError(to, { code: 'cannot-write', message: 'The name of the file is empty.' });
    try {
      return this.host.open(path);
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      throw new RunError(to, {
        code: 'cannot-write',
        message: `Cannot write to "${shorten(path, 200)}": ${error.message}.`,
      });
    }
  }

  private exec(statement: StatementOf<'exec'>): void {
    const command = this.evaluator.string(statement.command);
    this.flush();
    const exit = this.host.exec?.(command) ?? { status: NO_SUCH_COMMAND };
    if (!this.host.exec) {
      const message = `There is no shell here, so "${shorten(command)}" did not run, and exitStatus is ${NO_SUCH_COMMAND}.`;
      this.warn(statement, () => ({ code: 'no-shell', message }));
    }
    // With compat, the status as wait(2) packs it; otherwise as a shell shows it.
    const status =
      'status' in exit ? exit.status * (this.compat ? 256 : 1) : exit.signal + (this.compat ? 0 : 128);
    this.variables.setNumber(this.program.variables[EXIT_STATUS], status);
  }
}
