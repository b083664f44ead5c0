// Graph rules behind the seam. A workspace's other files are RML, which runs over the state space.

import { openSource } from '../../formats/load';
import type { Engine } from '../../language/engine';
import { hasErrors, type Diagnostic } from '../../text/diagnostic';
import { Exploration } from './exploration/exploration';
import { prepareSystem } from './exploration/system';
import { unlessRefused } from './grammar/grammar';
import { readArguments } from './page/arguments';
import { displacedGraphs } from './page/displaced-graphs';
import { WorkspaceRun } from './page/workspace-run';
import { readText } from './text/read-text';

export function engineWith(rml: Engine): Engine {
  return {
    prepare(job, host) {
      const diagnostics: Diagnostic[] = [...job.data.diagnostics];
      const grammar = readText(openSource(job.program[0], diagnostics), diagnostics);
      const exploring = unlessRefused(diagnostics, () => readArguments(job.args ?? [], grammar.origin));
      const data = job.data.dataset.relations.length > 0 ? job.data : undefined;
      if (data && !exploring?.start) diagnostics.push(...displacedGraphs(grammar));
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
      if (!exploration || !exploring) return undefined;
      const explored = {
        grammar,
        exploring,
        exploration,
        isFromData: data !== undefined,
        warnings: diagnostics,
      };
      return new WorkspaceRun(job, host, rml, explored);
    },
  };
}
