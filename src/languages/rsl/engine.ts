// RSL behind the seam.

import { loadedParsers, loadParsers } from '../../code/load-parsers';
import { openSource } from '../../formats/load';
import { plain } from '../../relation/relation';
import { activityAt, type Activity } from '../../seam/activity';
import type { Engine, ProgramSource, Recording, Run, Watcher } from '../../seam/engine';
import { HostError, type Host } from '../../seam/host';
import type { KnownData } from '../../seam/known-data';
import { tuplesOf, type Tuples } from '../../seam/tuples';
import { hasErrors, type Diagnostic } from '../../text/diagnostic';
import { check } from './check/checker';
import { dataUseOf } from './check/data-use';
import { record } from './recording';
import { freezeStores, fullText } from './results/freezing';
import { printRelations } from './results/printing';
import { Machine, type Setup } from './run/machine';
import { parse } from './syntax/parser';
import { grammarsOf } from './trees/grammars';
import { parsePatterns } from './trees/patterns';
import { parseSources } from './trees/sources';
import { Fault } from './values/fault';

export const engine: Engine = {
  async preload({ code }) {
    await loadParsers(code.map(({ name }) => name));
  },

  compile(source, schema, diagnostics) {
    const compiled = compile(source, schema, diagnostics);
    if (!compiled) return undefined;
    return {
      run: (data, host, options = {}) => new RslRun({ ...compiled, data, options }, host),
      dataUse: () => dataUseOf(compiled.program),
    };
  },

  answers: {
    /** Constraints are a transcript that adds a tuple to `valid` if the data is acceptable. */
    constraintsAsProgram: (text) => ({ text, relation: 'valid' }),
  },
};

function compile(
  { program: files, settings }: ProgramSource,
  schema: KnownData,
  diagnostics: Diagnostic[],
): Omit<Setup, 'data' | 'options'> | undefined {
  const sources = files.map((file) => openSource(file, diagnostics));
  if (hasErrors(diagnostics)) return undefined;
  const checked = check(sources.map(parse), {
    data: schema,
    main: settings?.transcript as string | undefined,
  });
  for (const diagnostic of checked.diagnostics) diagnostics.push(diagnostic);
  const { program } = checked;
  if (!program) return undefined;
  const parsed = parseSources(schema.code, grammarsOf(loadedParsers));
  for (const diagnostic of parsed.diagnostics) diagnostics.push(diagnostic);
  const templates = parsePatterns(program, parsed, diagnostics);
  return hasErrors(diagnostics) ? undefined : { program, forest: parsed.forest, templates };
}

class RslRun implements Run {
  private readonly machine: Machine;
  private hasSucceeded = false;

  constructor(
    private readonly setup: Setup,
    private readonly host: Host,
  ) {
    this.machine = new Machine(setup, (diagnostic) => host.report(diagnostic));
  }

  execute(watcher?: Watcher): number {
    const { machine } = this;
    this.hasSucceeded = machine.run(watcher);
    return this.hasSucceeded && machine.guarded(() => this.print()) ? 0 : 1;
  }

  record(watcher?: Watcher): Recording {
    return record(this.machine, this.execute(watcher) === 0);
  }

  activity(): Activity | undefined {
    const { current, meter } = this.machine;
    return current && activityAt(current.source, current, meter);
  }

  relation(name: string): Tuples | undefined {
    const { machine } = this;
    const declared = this.setup.program.transcripts.map(({ scope }) => scope.get(name)).find(Boolean);
    if (!declared || !this.hasSucceeded) return undefined;
    return tuplesOf(plain(freezeStores(machine, [machine.storeOf(declared)], fullText).relations[0]));
  }

  private print(): void {
    const { machine, host } = this;
    if (host.stdout.full) return;
    const { locals } = this.setup.program.main;
    const { relations } = freezeStores(
      machine,
      locals.map((each) => machine.storeOf(each)),
      fullText,
    );
    try {
      printRelations(
        locals.map(({ name }) => name),
        relations,
        host.stdout,
      );
    } catch (error) {
      throw error instanceof HostError ? new Fault('host', `Output failed: ${error.message}.`) : error;
    }
    host.flush?.();
  }
}
