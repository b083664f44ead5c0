import type { InputFile } from '../formats/input-file';
import { HostError, type Host } from '../language/host';
import { STRATEGIES } from '../languages/rewrite/exploration/exploration';
import { readFiles } from '../languages/rewrite/read-grammar';
import { rowsOf } from '../languages/rewrite/results/relations';
import { statisticsOf, type Statistics } from '../languages/rewrite/results/statistics';
import { runGrammar, type GrammarJob } from '../languages/rewrite/run';

interface Explored {
  readonly status: number;
  readonly stats?: Statistics;
  relation(name: string): string[][] | undefined;
}

export function exploreFiles(
  files: readonly InputFile[],
  options: Omit<GrammarJob, 'read'>,
  host: Host,
  mostTuples: number,
): Explored {
  checkOptions(options);
  try {
    const run = runGrammar(
      { ...options, keepsSpace: true, read: (diagnostics) => readFiles(files, diagnostics) },
      host,
    );
    const stats = run.exploration && statisticsOf(run.exploration);
    const relation = (name: string): string[][] | undefined => {
      const rows = rowsOf(name, run.facts(), mostTuples);
      return rows.length > 0 ? rows : undefined;
    };
    return { status: run.status, stats, relation };
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    const message = `Cannot print the result: ${error.message}.`;
    host.report({
      severity: 'error',
      code: 'output',
      file: 'grammar',
      message,
      hint: 'Ask for the output "stats".',
    });
    return { status: 1, relation: () => undefined };
  }
}

function checkOptions(options: Omit<GrammarJob, 'read'>): void {
  const { strategy = 'bfs', output = 'space' } = options;
  if (!STRATEGIES.includes(strategy))
    throw new TypeError(`There is no strategy ${JSON.stringify(strategy)}.`);
  if (!['space', 'stats', 'final-graph'].includes(output))
    throw new TypeError(`There is no output ${JSON.stringify(output)}.`);
  for (const key of ['start', 'control'] as const)
    if (options[key] !== undefined && !Array.isArray(options[key]))
      throw new TypeError(`${key} must be a list of names.`);
  for (const key of ['seed', 'maxStates', 'maxDepth'] as const)
    if (!Number.isInteger(options[key] ?? 0) || (options[key] ?? 0) < 0)
      throw new TypeError(`${key} must be a whole number.`);
}
