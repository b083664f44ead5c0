// Graph rules on the command line and in the library: one whole exploration, and what it prints.

import type { LoadedData } from '../../formats/load';
import type { Activity } from '../../seam/activity';
import type { Engine, Run, Watcher } from '../../seam/engine';
import type { Host } from '../../seam/host';
import { MOST_LISTED, tuplesOfRows, type Tuples } from '../../seam/tuples';
import { hasErrors, type Diagnostic } from '../../text/diagnostic';
import type { Problem } from '../../text/source';
import { grouped } from '../../text/words';
import { limitsOf, type Bounds } from './exploration/bounds';
import { courseOf, Exploration } from './exploration/exploration';
import { SMALL_GRAPH } from './exploration/large-run';
import type { Exploring } from './exploration/options';
import type { Detail, State } from './exploration/state-space';
import { prepareSystem } from './exploration/system';
import { diagnosticAt, refuse, unlessRefused, type Grammar } from './grammar/grammar';
import { readGrammar } from './read-grammar';
import { printFacts, printText } from './results/printing';
import { factsOf, modelFacts, rowsOf, stateName, type Extras, type Fact } from './results/relations';
import { remarksOn } from './results/remarks';
import { describeProgress, statisticsOf } from './results/statistics';

interface Asked extends Exploring, Bounds, Extras {
  /** What to print: the state space by default. */
  readonly output?: 'space' | 'stats' | 'final-graph' | undefined;
  readonly isOutputOnly: boolean | undefined;
}

const STATES_PER_PULSE = 64;

export const engine: Engine = {
  compile(source, _, diagnostics) {
    const grammar = unlessRefused(diagnostics, () => readGrammar(source, diagnostics));
    if (!grammar || hasErrors(diagnostics)) return undefined;
    const { settings, isOutputOnly } = source;
    return {
      run: (data, host, { maxBytes } = {}) =>
        start(
          grammar,
          { ...settings, isOutputOnly, maxBytes },
          data.files.length > 0 ? data : undefined,
          host,
        ),
    };
  },
};

function start(grammar: Grammar, asked: Asked, data: LoadedData | undefined, host: Host): Run | undefined {
  const diagnostics: Diagnostic[] = [];
  const system = prepareSystem(grammar, { ...asked, data }, diagnostics);
  if (system && grammar.rules.size + grammar.graphs.size === 0 && !data) {
    const problem = { code: 'empty', message: 'This grammar has no graph and no rule.' };
    diagnostics.push(diagnosticAt(grammar.origin, problem, 'warning'));
  }
  const course = courseOf(asked, detailOf(asked));
  const exploration = system && unlessRefused(diagnostics, () => new Exploration(system, course));
  for (const diagnostic of diagnostics) host.report(diagnostic);
  return exploration && new BatchRun(grammar, asked, exploration, host);
}

function detailOf(asked: Asked): Detail {
  if (asked.arguments) return 'arguments';
  const needsSpace = (asked.output ?? 'space') === 'space' || asked.find !== undefined || !asked.isOutputOnly;
  return needsSpace ? 'transitions' : 'counts';
}

class BatchRun implements Run {
  /** What is printed, or for `stats` the state space. Undefined unless the run has succeeded. */
  private facts: (() => Iterable<Fact>) | undefined;

  constructor(
    private readonly grammar: Grammar,
    private readonly asked: Asked,
    readonly exploration: Exploration,
    private readonly host: Host,
  ) {}

  execute(watcher: Watcher = {}): number {
    const { grammar, asked, exploration, host } = this;
    const diagnostics: Diagnostic[] = [];
    const warn = (problem: Problem): void =>
      void diagnostics.push(diagnosticAt(grammar.origin, problem, 'warning'));
    let states = 0;
    this.facts = unlessRefused(diagnostics, () => {
      exploration.run(asked, () => {
        if (++states % STATES_PER_PULSE === 0 || exploration.system.graph.size > SMALL_GRAPH)
          watcher.pulse?.();
      });
      // One graph is not mistaken for the state space.
      for (const remark of remarksOn(exploration, asked))
        if (remark.code !== 'single-run' || asked.output !== 'final-graph') warn(remark);
      if (asked.output !== 'final-graph') return () => factsOf(exploration, asked);
      const state = resultOf(exploration, grammar, warn);
      return () => modelFacts(exploration.system, exploration.graphOf(state));
    });
    if (this.facts && asked.output === 'stats')
      printText(`${JSON.stringify(this.statistics())}\n`, host.stdout);
    else if (this.facts) printFacts(this.facts(), host.stdout);
    for (const diagnostic of diagnostics) host.report(diagnostic);
    return this.facts ? 0 : 1;
  }

  activity(): Activity {
    const { grammar, asked, exploration } = this;
    return {
      file: grammar.origin.source.name,
      line: 1,
      statement: describeProgress(exploration),
      isSearching: true,
      bytes: exploration.bytes,
      maxBytes: limitsOf(asked).memory,
    };
  }

  relation(name: string): Tuples | undefined {
    const rows = rowsOf(name, this.facts?.() ?? [], MOST_LISTED);
    return rows.length > 0 ? tuplesOfRows(rows, rows[0].length) : undefined;
  }

  statistics(): object | undefined {
    return this.facts && statisticsOf(this.exploration);
  }
}

/** The state that a search has found, the last one of a single run, or else the first final one. */
function resultOf(
  { space, found, system, isSearch, isComplete }: Exploration,
  { origin }: Grammar,
  warn: (problem: Problem) => void,
): State {
  if (system.goal)
    return found ?? refuse(origin, 'no-result', 'No state was found, so there is no graph to print.');
  if (!isSearch) {
    const last = space.stateCount - 1;
    if (space.statusOf(last) === 'stuck')
      warn({ code: 'stuck', message: 'The run is stuck: its control program has not ended.' });
    if (space.statusOf(last) === 'passing')
      warn({
        code: 'circle',
        message: 'The run has come back to an earlier state. This is the last new one.',
      });
    return last;
  }
  const state = space.firstFinal();
  const states = isComplete ? 'state' : 'state that was explored';
  if (state === undefined)
    refuse(origin, 'no-result', `No ${states} is final, so there is no graph to print.`);
  if (space.finalCount > 1)
    warn({
      code: 'several-finals',
      message: `This is the graph of ${stateName(state)}, the first of ${grouped(space.finalCount)} final states${isComplete ? '' : ' found so far'}.`,
    });
  return state;
}
