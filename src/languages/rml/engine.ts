// RML behind the seam.

import { activityAt, type Activity } from '../../seam/activity';
import type { Engine, Job, Recording, Run, Watcher } from '../../seam/engine';
import type { Host } from '../../seam/host';
import { tuplesOf, type Tuples } from '../../seam/tuples';
import { dataUseOf } from './check/data-use';
import { record } from './recording';
import { compile, prepare, type Prepared } from './run/prepare';
import { observerFor } from './run/watching';

export const engine: Engine = {
  compile(source, schema, diagnostics) {
    const compiled = compile(source, schema, diagnostics);
    if (!compiled) return undefined;
    return {
      run(data, host, conditions) {
        const job = { ...source, ...conditions, data };
        const prepared = prepare(compiled, job, host);
        return prepared && new RmlRun(job, host, prepared);
      },
      dataUse: () => dataUseOf(compiled.program, compiled.inputs.size),
    };
  },

  answers: {
    /** Constraints are statements that assign Valid(), or a formula. */
    constraintsAsProgram(constraints) {
      const text = constraints.includes(':=')
        ? constraints
        : `Valid() := FALSE(); IF (\n ${constraints.replace(/;\s*$/, '')}\n) { Valid(); }`;
      return { text, relation: 'Valid' };
    },
  },
};

class RmlRun implements Run {
  constructor(
    private readonly job: Job,
    private readonly host: Host,
    private readonly prepared: Prepared,
  ) {}

  execute(watcher?: Watcher): number {
    return this.prepared.interpreter.run(watcher && observerFor(watcher, this.prepared));
  }

  record(watcher: Watcher = {}): Recording {
    return record(this.job, this.host, this.prepared, observerFor(watcher, this.prepared));
  }

  activity(): Activity | undefined {
    const { current, space } = this.prepared.interpreter;
    return current && activityAt(current.source, current, space.store);
  }

  relation(name: string): Tuples | undefined {
    const { program, interpreter } = this.prepared;
    const variable = program.variables.find((each) => each.name === name && each.kind === 'relation');
    const value = variable && interpreter.variables.relation(variable);
    return value && tuplesOf(value);
  }
}
