// A run of a workspace's grammar: the exploration, then the RML files over what it has found.

import { openSource } from '../../../formats/load';
import type { Activity } from '../../../seam/activity';
import type { Engine, Job, Recording, Run, Watcher } from '../../../seam/engine';
import type { Host } from '../../../seam/host';
import { silentHost } from '../../../seam/silent-host';
import { startRun } from '../../../seam/start-run';
import type { Tuples } from '../../../seam/tuples';
import { hasErrors, type Diagnostic } from '../../../text/diagnostic';
import { counted } from '../../../text/words';
import { BoundReached, limitsOf, type Bounds } from '../exploration/bounds';
import type { Explored } from '../exploration/explored';
import { diagnosticAt, unlessRefused } from '../grammar/grammar';
import { printFacts } from '../results/printing';
import { factsOf, stateName } from '../results/relations';
import { remarksOn, remarksOnChecks } from '../results/remarks';
import { describeProgress } from '../results/statistics';
import type { GrammarSimulator } from '../simulator/simulator';
import { spaceAsData, wantedBy, wantedUnasked, type Wanted } from './dataset';
import { finalRelation, whyUnfinished } from './final-relation';
import { madeSoFar, widenedBy } from './resuming';
import { SpaceConsole } from './space-console';

/** Unless the arguments bound the states, a run is kept short enough to be repeated at every keystroke. */
const FIRST_STATES = 5000;
const FIRST_WORK = 5_000_000;

/** The relations of states that the graph of the transitions marks. Each keeps its colour, even while it is empty. */
const MARKS = ['Stuck', 'Start', 'Final', 'Unexplored', 'Broken', 'Found'];
const TRANSITIONS = 'input:Transition';

export class WorkspaceRun implements Run {
  private phase: 'prepared' | 'searching' | 'explored' = 'prepared';
  /** Why the control program has failed, if it has. */
  private readonly failures: Diagnostic[] = [];
  private readonly bounds: Bounds;

  constructor(
    private readonly job: Job,
    private readonly host: Host,
    private readonly rml: Engine,
    private readonly explored: Explored,
  ) {
    const { maxStates = FIRST_STATES, maxDepth } = explored.exploring;
    this.bounds = { maxStates, maxDepth, maxBytes: job.maxBytes };
  }

  *search(watcher: Watcher): Generator<void, void> {
    const { exploring, exploration } = this.explored;
    const turns = exploration.turns(this.bounds, () => {
      watcher.step?.();
      watcher.pulse?.();
      if (exploring.maxStates === undefined && exploration.machine.store.work > FIRST_WORK)
        throw new BoundReached('work');
    });
    this.phase = 'searching';
    try {
      while (unlessRefused(this.failures, () => !turns.next().done)) yield;
    } finally {
      turns.return();
      this.phase = 'explored';
    }
  }

  execute(watcher: Watcher = {}): number {
    const { host, failures } = this;
    const { grammar, exploration } = this.explored;
    if (this.phase === 'prepared') {
      const search = this.search(watcher);
      while (!search.next().done);
    }
    for (const failure of failures) host.report(failure);
    if (hasErrors(failures)) return 1;
    const unfinished = watcher.endless && whyUnfinished(exploration);
    if (unfinished) watcher.endless?.(unfinished);
    const hasChecks = this.job.program.length > 1;
    // Under every view the page says that there is more to explore. Only for checks is that a problem.
    const isPartialFine = !hasChecks && exploration.bound !== 'memory';
    const remarks = [...remarksOn(exploration, this.bounds), ...remarksOnChecks(exploration)];
    for (const remark of remarks)
      if (!isPartialFine || !['partial', 'single-run'].includes(remark.code))
        host.report(diagnosticAt(grammar.origin, remark, 'warning'));
    if (!host.stdout.full && !hasChecks) printFacts(factsOf(exploration, {}), host.stdout);
    return 0;
  }

  record(watcher?: Watcher): Recording {
    const { explored } = this;
    const status = this.execute(watcher);
    const made = madeSoFar(explored.exploration);
    const checks = this.job.program.slice(1).map((file) => openSource(file, []).text);
    const wanted = wantedBy(checks.join('\n'), wantedUnasked(explored.exploration));
    const checked = this.check(wanted, this.host, watcher);
    const queries = new SpaceConsole(checked, wanted, (more) => this.check(more, silentHost()));
    let simulator: GrammarSimulator | undefined;
    return {
      status: status || checked.status,
      notes: checked.notes,
      unlisted: checked.unlisted,
      catalogs: () => queries.catalogs(),
      query: (text) => queries.query(text),
      simulator: async () => {
        const { GrammarSimulator } = await import('../simulator/simulator');
        simulator ??= new GrammarSimulator(explored, checked.catalogs()[0].get(TRANSITIONS).info.count);
        return simulator;
      },
      resume: (job, host) => {
        const exploring =
          madeSoFar(explored.exploration) === made ? widenedBy(job, this.job, explored) : undefined;
        if (!exploring) return undefined;
        for (const warning of explored.warnings) host.report(warning);
        return new WorkspaceRun(job, host, this.rml, { ...explored, exploring });
      },
    };
  }

  activity(): Activity {
    const { grammar, exploration } = this.explored;
    const isSearching = this.phase === 'searching';
    return {
      file: grammar.origin.source.name,
      line: 1,
      statement: `${isSearching ? 'Exploring' : 'Making the relations'}: ${describeProgress(exploration)}`,
      progress: counted(exploration.space.stateCount, 'state'),
      isSearching,
      bytes: exploration.bytes,
      maxBytes: limitsOf(this.job).memory,
    };
  }

  relation(name: string): Tuples | undefined {
    return finalRelation(this.explored.exploration, name);
  }

  /** Runs the RML files. If they have errors, the state space is there all the same. */
  private check(wanted: Wanted, host: Host, watcher?: Watcher): Recording {
    const data = spaceAsData(this.explored.exploration, wanted);
    const program = this.job.program.slice(1);
    const run = program.length > 0 ? startRun(this.rml, { program, data }, host) : undefined;
    const recording = (
      run ?? startRun(this.rml, { program: [{ name: 'checks.rml', content: '' }], data }, silentHost())
    )?.record?.(watcher);
    if (!recording) throw new Error('An empty program has been refused.');
    const [catalog] = recording.catalogs();
    const overlays = MARKS.map((name) => `input:${name}`).filter((key) => catalog.has(key));
    catalog.suggestGraph(TRANSITIONS, { overlays, centre: stateName(0) });
    return { ...recording, status: program.length > 0 && !run ? 1 : recording.status };
  }
}
