import { openSource } from '../../../formats/load';
import { plain, Relation } from '../../../relation/relation';
import { union } from '../../../relation/union';
import type { Job, ProgramSource } from '../../../seam/engine';
import type { Host } from '../../../seam/host';
import type { KnownData } from '../../../seam/known-data';
import { hasErrors, type Diagnostic } from '../../../text/diagnostic';
import { check } from '../check/checker';
import { FIRST_INPUT, type Program, type Variable } from '../check/program';
import { textOrderWarnings } from '../check/text-order';
import { definitionsToInline, type Definitions } from '../planning/inlining';
import { parse } from '../syntax/parser';
import { explain } from './failures';
import { Interpreter } from './interpreter';

/** A checked program with its data in place, ready to run. */
export interface Prepared {
  readonly program: Program;
  readonly interpreter: Interpreter;
}

/** A checked program, which can be run any number of times. */
export interface Compiled {
  readonly program: Program;
  readonly mainFile: string;
  /** The variables of the schema's relations, by their names. */
  readonly inputs: ReadonlyMap<string, Variable>;
  readonly definitions: Definitions | undefined;
}

export function compile(
  source: ProgramSource,
  schema: KnownData,
  diagnostics: Diagnostic[],
): Compiled | undefined {
  const [main, ...libraries] = source.program.map((file) => parse(openSource(file, diagnostics)));
  const isUnreadable = hasErrors(diagnostics);
  const names = [...schema.arities.keys()];
  const { program, diagnostics: found } = check(main, { libraries, inputs: names });
  for (const diagnostic of found)
    if (diagnostic.severity === 'error' || !isUnreadable) diagnostics.push(diagnostic);
  if (hasErrors(diagnostics)) return undefined;
  if (!source.compat) for (const warning of textOrderWarnings(program, schema)) diagnostics.push(warning);
  return {
    program,
    mainFile: main.source.name,
    inputs: new Map(names.map((name, i) => [name, program.variables[FIRST_INPUT + i]])),
    definitions: source.isOutputOnly ? definitionsToInline(program, names.length) : undefined,
  };
}

/** Undefined, with an error reported, if the data does not fit into memory. */
export function prepare(
  { program, mainFile, inputs, definitions }: Compiled,
  job: Job,
  host: Host,
): Prepared | undefined {
  const { dataset } = job.data;
  const { universe, recode } = dataset.universe.extend(program.literals) ?? { universe: dataset.universe };
  const interpreter = new Interpreter(program, universe, host, {
    ...job,
    args: [mainFile, ...(job.args ?? [])],
    definitions,
  });
  const { space, variables } = interpreter;
  try {
    for (const { name, lists } of dataset.relations) {
      const operands = lists.map((rows) =>
        plain(Relation.fromRows(space, recode ? rows.recode(recode) : rows)),
      );
      const variable = inputs.get(name);
      if (variable) variables.setRelation(variable, union(space, operands));
    }
    return { program, interpreter };
  } catch (error) {
    const problem = explain(error);
    if (!problem) throw error;
    host.report({ severity: 'error', file: 'the data', code: problem.code, message: problem.message });
    return undefined;
  }
}
