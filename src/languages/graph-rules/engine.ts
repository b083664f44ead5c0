// Graph rules in a workspace. Its other files are RML, which runs over the state space.

import { openSource } from '../../formats/load';
import type { Engine, Job, Run } from '../../seam/engine';
import type { Host } from '../../seam/host';
import { hasErrors, type Diagnostic } from '../../text/diagnostic';
import { exploringOf } from './exploration/arguments';
import { courseOf, Exploration } from './exploration/exploration';
import { prepareSystem } from './exploration/system';
import { unlessRefused } from './grammar/grammar';
import { readText, type TextGrammar } from './text/read-text';
import { displacedGraphs } from './workspace/displaced-graphs';
import { WorkspaceRun } from './workspace/workspace-run';

export function engineWith(rml: Engine): Engine {
  function start(
    grammar: TextGrammar,
    earlierWarnings: readonly Diagnostic[],
    job: Job,
    host: Host,
  ): Run | undefined {
    const diagnostics: Diagnostic[] = [];
    const exploring = unlessRefused(diagnostics, () => exploringOf(job.args ?? [], grammar.origin));
    const data = job.data.dataset.relations.length > 0 ? job.data : undefined;
    if (data && !exploring?.start) diagnostics.push(...displacedGraphs(grammar));
    // Rules and start graph share their labels and values, so each run builds them together.
    const system = exploring && prepareSystem(grammar, { ...exploring, data }, diagnostics);
    const course = courseOf(exploring ?? {}, 'arguments');
    const exploration = system && unlessRefused(diagnostics, () => new Exploration(system, course));
    for (const diagnostic of diagnostics) host.report(diagnostic);
    if (!exploration || !exploring) return undefined;
    const warnings = [...job.data.diagnostics, ...earlierWarnings, ...diagnostics];
    return new WorkspaceRun(job, host, rml, {
      grammar,
      exploring,
      exploration,
      isFromData: data !== undefined,
      warnings,
    });
  }

  return {
    compile(source, _, diagnostics) {
      const grammar = readText(openSource(source.program[0], diagnostics), diagnostics);
      if (hasErrors(diagnostics)) return undefined;
      return {
        run: (data, host, conditions) =>
          start(grammar, diagnostics, { ...source, ...conditions, data }, host),
      };
    },

    // The relation that is compared is a label of the final graph.
    answers: {
      orders: {
        usual: ['--strategy', 'linear'],
        search: [],
        others: [
          ['--seed', '1'],
          ['--seed', '2'],
        ],
      },
      whenAbsent: (label) => `The rules never use the label ${label}.`,
      whenWrong: (label, dependsOnOrder) =>
        dependsOnOrder
          ? `The order of the steps decides the final graph. In one of them, ${label} is wrong.`
          : `In the final graph, ${label} is wrong.`,
    },
  };
}
