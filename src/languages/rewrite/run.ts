// One whole run of a grammar, as the command line and the library make it.

import type { Host } from '../../language/host';
import { hasErrors, type Diagnostic } from '../../text/diagnostic';
import type { Problem } from '../../text/source';
import { grouped } from '../../text/words';
import type { Bounds } from './exploration/bounds';
import { Exploration, type Strategy } from './exploration/exploration';
import { SMALL_GRAPH } from './exploration/large-run';
import type { Detail, State } from './exploration/state-space';
import { prepareSystem, type Choices } from './exploration/system';
import { diagnosticAt, refuse, unlessRefused, type Grammar } from './grammar/grammar';
import { printFacts, printText } from './results/printing';
import { factsOf, modelFacts, stateName, type Extras, type Fact } from './results/relations';
import { remarksOn } from './results/remarks';
import { statisticsOf } from './results/statistics';

export interface GrammarJob extends Choices, Bounds, Extras {
  /** It may throw a Refusal, or add errors to `diagnostics`. */
  readonly read: (diagnostics: Diagnostic[]) => Grammar;
  readonly strategy?: Strategy | undefined;
  readonly seed?: number | undefined;
  /** What to print: the state space by default. */
  readonly output?: 'space' | 'stats' | 'final-graph' | undefined;
  /** Set if the state space is asked for afterwards, even if it is not printed. */
  readonly keepsSpace?: boolean | undefined;
}

export interface GrammarRun {
  readonly status: number;
  /** Undefined if the grammar is refused. */
  readonly exploration: Exploration | undefined;
  /** What is printed, or for `stats` the state space. */
  facts(): Iterable<Fact>;
}

const STATES_PER_PULSE = 64;

/** `pulse` is called now and then while it explores. */
export function runGrammar(
  job: GrammarJob,
  host: Host,
  pulse?: (exploration: Exploration) => void,
): GrammarRun {
  const diagnostics: Diagnostic[] = [...(job.data?.diagnostics ?? [])];
  const report = (): boolean => {
    const isFine = !hasErrors(diagnostics);
    for (const diagnostic of diagnostics.splice(0)) host.report(diagnostic);
    return isFine;
  };
  const refused = { status: 1, exploration: undefined, facts: () => [] };
  const grammar = hasErrors(diagnostics)
    ? undefined
    : unlessRefused(diagnostics, () => job.read(diagnostics));
  const system = grammar && !hasErrors(diagnostics) ? prepareSystem(grammar, job, diagnostics) : undefined;
  if (grammar && system && grammar.rules.size + grammar.graphs.size === 0 && !job.data)
    diagnostics.push(
      diagnosticAt(
        grammar.origin,
        { code: 'empty', message: 'This grammar has no graph and no rule.' },
        'warning',
      ),
    );
  const course = { strategy: job.strategy ?? 'bfs', seed: job.seed ?? 0, detail: detailOf(job) };
  const exploration = system && unlessRefused(diagnostics, () => new Exploration(system, course));
  if (!report() || !grammar || !exploration) return refused;

  let states = 0;
  const everySoOften = (): void => {
    if (++states % STATES_PER_PULSE === 0 || exploration.system.graph.size > SMALL_GRAPH)
      pulse?.(exploration);
  };
  const warn = (problem: Problem): void =>
    void diagnostics.push(diagnosticAt(grammar.origin, problem, 'warning'));
  const facts = unlessRefused(diagnostics, () => {
    exploration.run(job, everySoOften);
    // One graph is not mistaken for the state space.
    for (const remark of remarksOn(exploration, job))
      if (remark.code !== 'single-run' || job.output !== 'final-graph') warn(remark);
    if (job.output !== 'final-graph') return () => factsOf(exploration, job);
    const state = resultOf(exploration, grammar, warn);
    return () => modelFacts(exploration.system, exploration.graphOf(state));
  });
  if (facts && job.output === 'stats')
    printText(`${JSON.stringify(statisticsOf(exploration))}\n`, host.stdout);
  else if (facts) printFacts(facts(), host.stdout);
  return report() && facts ? { status: 0, exploration, facts } : refused;
}

function detailOf(job: GrammarJob): Detail {
  if (job.arguments) return 'arguments';
  return (job.output ?? 'space') === 'space' || job.find !== undefined || job.keepsSpace
    ? 'transitions'
    : 'counts';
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
