import { valuesInColumn, type Dataset } from '../../../formats/dataset';
import { openSource } from '../../../formats/load';
import type { Job } from '../../../language/engine';
import type { Host } from '../../../language/host';
import { plain, Relation } from '../../../relation/relation';
import { union } from '../../../relation/union';
import { NO_CODE } from '../../../relation/universe';
import { hasErrors, type Diagnostic } from '../../../text/diagnostic';
import { check } from '../check/checker';
import { FIRST_INPUT, type Program } from '../check/program';
import { textOrderWarnings, type KnownData } from '../check/text-order';
import { definitionsToInline } from '../planning/inlining';
import { parse } from '../syntax/parser';
import { explain } from './failures';
import { Interpreter } from './interpreter';

/** A checked program with its data in place, ready to run. */
export interface Prepared {
  readonly program: Program;
  readonly interpreter: Interpreter;
}

/** Reports every problem that shows before a run. Undefined if one of them is an error. */
export function prepare(job: Job, host: Host): Prepared | undefined {
  const { dataset } = job.data;
  const diagnostics: Diagnostic[] = [...job.data.diagnostics];
  const [main, ...libraries] = job.program.map((file) => parse(openSource(file, diagnostics)));
  const unreadable = hasErrors(diagnostics);
  const checked = check(main, { libraries, inputs: dataset.relations.map(({ name }) => name) });
  // Without the data, every relation would look undefined.
  const all = [
    ...diagnostics,
    ...checked.diagnostics.filter(({ severity }) => severity === 'error' || !unreadable),
  ];
  for (const diagnostic of all) host.report(diagnostic);
  if (hasErrors(all)) return undefined;

  const { program } = checked;
  if (!job.compat)
    for (const warning of textOrderWarnings(program, knownDataOf(dataset))) host.report(warning);
  const extended = dataset.universe.extend(program.literals);
  const args = [main.source.name, ...(job.args ?? [])];
  const interpreter = new Interpreter(program, extended?.universe ?? dataset.universe, host, {
    ...job,
    args,
    definitions: job.isOutputOnly ? definitionsToInline(program, dataset.relations.length) : undefined,
  });
  return bindInputs(program, interpreter, dataset, extended?.recode, host)
    ? { program, interpreter }
    : undefined;
}

function knownDataOf(dataset: Dataset): KnownData {
  return {
    relationCount: dataset.relations.length,
    valuesIn({ relation, index }) {
      const input = dataset.relations.find(({ name }) => name === relation);
      return input && valuesInColumn(dataset, input, index);
    },
    has: (value) => dataset.universe.code(value) !== NO_CODE,
  };
}

function bindInputs(
  program: Program,
  { space, variables }: Interpreter,
  dataset: Dataset,
  recode: Int32Array | undefined,
  host: Host,
): boolean {
  try {
    dataset.relations.forEach(({ lists }, i) => {
      const operands = lists.map((rows) =>
        plain(Relation.fromRows(space, recode ? rows.recode(recode) : rows)),
      );
      variables.setRelation(program.variables[FIRST_INPUT + i], union(space, operands));
    });
    return true;
  } catch (error) {
    const problem = explain(error);
    if (!problem) throw error;
    host.report({ severity: 'error', file: 'the data', code: problem.code, message: problem.message });
    return false;
  }
}
