// Graph rules behind the seam. A workspace's other files are RML, which runs over the state space.

import { openSource } from '../../formats/load';
import type { Activity } from '../../language/activity';
import type { Engine, Job, Recording, Run, Watcher } from '../../language/engine';
import type { Host } from '../../language/host';
import { silentHost } from '../../language/silent-host';
import type { Tuples } from '../../language/tuples';
import { sortByCodePoint } from '../../relation/universe';
import { hasErrors, type Diagnostic } from '../../text/diagnostic';
import { BoundReached, limitsOf } from './exploration/bounds';
import { Exploration } from './exploration/exploration';
import { prepareSystem } from './exploration/system';
import { diagnosticAt, unlessRefused } from './grammar/grammar';
import { readArguments } from './page/arguments';
import { spaceAsData, wantedFor, type Wanted } from './page/dataset';
import type { Explored } from './page/explored';
import type { GrammarSimulator } from './page/simulator';
import { printFacts } from './results/printing';
import { factsOf, modelFacts, stateName } from './results/relations';
import { describeProgress } from './results/statistics';
import { remarksOn } from './run';
import { readText } from './text/read-text';

/** Unless the arguments bound the states, a run is kept short enough to be repeated at every keystroke. */
const FIRST_STATES = 5000;
const FIRST_WORK = 5_000_000;

/** The relations of states that the graph of the transitions marks. Each keeps its colour, even while it is empty. */
const MARKS = ['Stuck', 'Start', 'Final', 'Unexplored', 'Found'];

export function engineWith(rml: Engine): Engine {
  return {
    prepare(job, host) {
      const diagnostics: Diagnostic[] = [...job.data.diagnostics];
      const grammar = readText(openSource(job.program[0], diagnostics), diagnostics);
      const exploring = unlessRefused(diagnostics, () => readArguments(job.args ?? [], grammar.origin));
      const data = job.data.dataset.relations.length > 0 ? job.data : undefined;
      const system =
        exploring && !hasErrors(diagnostics)
          ? prepareSystem(grammar, { ...exploring, data }, diagnostics)
          : undefined;
      const course = {
        strategy: exploring?.strategy ?? 'bfs',
        seed: exploring?.seed ?? 0,
        detail: 'arguments',
      } as const;
      const exploration = system && unlessRefused(diagnostics, () => new Exploration(system, course));
      for (const diagnostic of diagnostics) host.report(diagnostic);
      return (
        exploration &&
        exploring &&
        new GrammarRun(job, host, rml, { grammar, exploring, exploration, isFromData: data !== undefined })
      );
    },
  };
}

class GrammarRun implements Run {
  constructor(
    private readonly job: Job,
    private readonly host: Host,
    private readonly rml: Engine,
    private readonly explored: Explored,
  ) {}

  execute(watcher: Watcher = {}): number {
    const { host } = this;
    const { grammar, exploring, exploration } = this.explored;
    const bounds = {
      maxStates: exploring.maxStates ?? FIRST_STATES,
      maxDepth: exploring.maxDepth,
      maxBytes: this.job.maxBytes,
    };
    const diagnostics: Diagnostic[] = [];
    unlessRefused(diagnostics, () => {
      exploration.run(bounds, () => {
        watcher.step?.();
        watcher.pulse?.();
        if (exploring.maxStates === undefined && exploration.machine.store.work > FIRST_WORK)
          throw new BoundReached('work');
      });
      for (const remark of remarksOn(exploration, bounds))
        diagnostics.push(diagnosticAt(grammar.origin, remark, 'warning'));
      if (!host.stdout.full && this.job.program.length === 1)
        printFacts(factsOf(exploration, {}), host.stdout);
    });
    for (const diagnostic of diagnostics) host.report(diagnostic);
    return hasErrors(diagnostics) ? 1 : 0;
  }

  record(watcher?: Watcher): Recording {
    const { explored } = this;
    const status = this.execute(watcher);
    const checks = this.job.program
      .slice(1)
      .map((file) => openSource(file, []).text)
      .join('\n');
    let wanted = wantedFor(checks, explored.exploration);
    let checked = this.check(wanted, this.host, watcher);
    let simulator: GrammarSimulator | undefined;
    return {
      status: status || checked.status,
      notes: checked.notes,
      unlisted: checked.unlisted,
      catalogs: () => checked.catalogs(),
      query: async (text) => {
        const asked = wantedFor(text, explored.exploration);
        if ((asked.graphs && !wanted.graphs) || (asked.arguments && !wanted.arguments)) {
          wanted = { graphs: asked.graphs || wanted.graphs, arguments: asked.arguments || wanted.arguments };
          checked = this.check(wanted, silentHost());
        }
        return (await checked.query?.(text)) ?? { diagnostics: [] };
      },
      simulator: async () => {
        const { GrammarSimulator } = await import('./page/simulator');
        simulator ??= new GrammarSimulator(explored);
        return simulator;
      },
    };
  }

  activity(): Activity {
    const { grammar, exploration } = this.explored;
    const statement = describeProgress(exploration);
    return {
      file: grammar.origin.source.name,
      line: 1,
      statement,
      bytes: exploration.bytes,
      maxBytes: limitsOf(this.job).memory,
    };
  }

  /** Of the first final graph, as a model. */
  relation(name: string): Tuples | undefined {
    const { exploration } = this.explored;
    const { space, system } = exploration;
    const { texts, binary } = system.vocabulary.labels;
    const state = space.firstFinal();
    if (state === undefined || !texts.includes(name)) return undefined;
    const tuples = [...modelFacts(system, exploration.graphOf(state))]
      .filter(([relation]) => relation === name)
      .map((fact) => fact.slice(1));
    const keys = new Set(sortByCodePoint(tuples.map((tuple) => tuple.join('\0'))));
    return {
      arity: tuples.at(0)?.length ?? ([...binary].some((label) => texts[label] === name) ? 2 : 1),
      count: keys.size,
      list: (most) => [...keys].slice(0, most).map((key) => key.split('\0')),
      has: (tuple) => keys.has(tuple.join('\0')),
    };
  }

  /** Runs the RML files. If they have errors, the state space is there all the same. */
  private check(wanted: Wanted, host: Host, watcher?: Watcher): Recording {
    const data = spaceAsData(this.explored.exploration, wanted);
    const program = this.job.program.slice(1);
    const run = program.length > 0 ? this.rml.prepare({ program, data }, host) : undefined;
    const recording = (
      run ?? this.rml.prepare({ program: [{ name: 'checks.rml', content: '' }], data }, silentHost())
    )?.record(watcher);
    if (!recording) throw new Error('An empty program has been refused.');
    const [catalog] = recording.catalogs();
    const overlays = MARKS.map((name) => `input:${name}`).filter((key) => catalog.has(key));
    catalog.suggestGraph('input:Transition', { overlays, centre: stateName(0) });
    return { ...recording, status: program.length > 0 && !run ? 1 : recording.status };
  }
}
