// The editor's services for a workspace of graph rules: their own for the main file, and RML's for the others.

import { schemaOf } from '../../../seam/schema';
import type { LanguageService, Subject } from '../../../seam/service';
import { figureAt } from '../figures/figures';
import { emptySpace } from '../workspace/dataset';
import { createService } from './service';

const NO_COMPLETIONS = { range: { line: 1, column: 1, endLine: 1, endColumn: 1 }, items: [] };

export function serviceWith(rml: LanguageService): LanguageService {
  const rules = createService();
  rml.setSchema(schemaOf(emptySpace()));
  const checksOf = ({ program, file }: Subject): Subject => {
    const others = program.length > 1 ? program.slice(1) : [{ name: 'checks.rml', text: '' }];
    return { program: others, file: file === program[0].name ? others[0].name : file };
  };
  const mainOf = ({ program: [main], args }: Subject): Subject => ({
    program: [main],
    file: main.name,
    args,
  });
  const ask = <Answer>(
    subject: Subject,
    question: (service: LanguageService, own: Subject) => Answer,
  ): Answer =>
    subject.file === subject.program[0].name
      ? question(rules, mainOf(subject))
      : question(rml, checksOf(subject));
  return {
    setSchema: (schema) => rules.setSchema(schema),
    // Only a run knows the values of the state space.
    diagnose: (subject, most) =>
      [
        ...rules.diagnose(mainOf(subject), most),
        ...rml.diagnose(checksOf(subject), most).filter(({ code }) => code !== 'unknown-value'),
      ].slice(0, most),
    complete: (subject, offset) =>
      ask(subject, (service, own) => service.complete?.(own, offset)) ?? NO_COMPLETIONS,
    completeQuery: (subject, query, offset) =>
      rml.completeQuery?.(checksOf(subject), query, offset) ?? { from: 0, to: 0, items: [] },
    signature: (subject, offset) => ask(subject, (service, own) => service.signature?.(own, offset)),
    hover: (subject, offset, results) =>
      ask(subject, (service, own) => service.hover?.(own, offset, results)),
    definition: (subject, offset) => ask(subject, (service, own) => service.definition?.(own, offset)),
    references: (subject, offset) => ask(subject, (service, own) => service.references?.(own, offset)) ?? [],
    rename: (subject, offset, name) =>
      ask(subject, (service, own) => service.rename?.(own, offset, name)) ?? {
        refusal: 'This cannot be renamed.',
      },
    outline: (subject) => ask(subject, (service, own) => service.outline?.(own)) ?? [],
    folds: (subject) => ask(subject, (service, own) => service.folds?.(own)) ?? [],
    colours: (subject) => ask(subject, (service, own) => service.colours?.(own)) ?? [],
    format: (subject) => ask(subject, (service, own) => service.format?.(own)),
    figure: ({ program }, offset) => figureAt(program[0], offset),
  };
}
