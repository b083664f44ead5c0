import type { Schema } from '../../../seam/schema';
import type { LanguageService, Subject } from '../../../seam/service';
import { analyse, type Analysis, type Document } from './analysis';
import { complete } from './completion';
import { diagnose } from './diagnostics';
import { format } from './format';
import { hoverAt } from './hover';
import { definitionAt, referencesAt, renameAt } from './navigation';
import { colours, folds, outline } from './outline';
import { signatureAt } from './signature';
import { starterFor } from './starter';

/** A query is completed as the item of a PRINT after the program. The space keeps a # from starting a comment. */
const BEFORE_QUERY = '\n;PRINT\n ';

/** RML's services for the editor. They keep the last analysis, since many questions are asked about one text. */
export function createService(): Required<Omit<LanguageService, 'figure'>> {
  let schema: Schema = { relations: [], values: undefined };
  let analysis: Analysis | undefined;

  function open({ program: [main, ...libraries], file }: Subject): Document {
    const texts = [...libraries, main];
    const known = analysis?.files.map(({ source }) => source);
    const isKnown =
      known?.length === texts.length &&
      texts.every(({ name, text }, i) => name === known[i].name && text === known[i].text);
    if (!analysis || !isKnown) analysis = analyse(texts, schema);
    return { ...analysis, file: analysis.files[texts.findIndex(({ name }) => name === file)] };
  }

  return {
    setSchema(given) {
      schema = given;
      analysis = undefined;
    },
    diagnose: (subject, most) => diagnose(open(subject)).slice(0, most),
    complete: (subject, offset) => complete(open(subject), offset),
    completeQuery({ program: [{ name, text }, ...libraries] }, query, offset) {
      const start = text.length + BEFORE_QUERY.length;
      const document = open({
        program: [{ name, text: text + BEFORE_QUERY + query }, ...libraries],
        file: name,
      });
      const { range, items } = complete(document, start + offset);
      const { column } = document.file.source.range({ start, end: start });
      return { from: range.column - column, to: range.endColumn - column, items };
    },
    signature: (subject, offset) => signatureAt(open(subject), offset),
    hover: (subject, offset, results) => hoverAt(open(subject), offset, results),
    definition: (subject, offset) => definitionAt(open(subject), offset),
    references: (subject, offset) => referencesAt(open(subject), offset),
    rename: (subject, offset, name) => renameAt(open(subject), offset, name),
    outline: (subject) => outline(open(subject).file),
    folds: (subject) => folds(open(subject).file),
    colours: (subject) => colours(open(subject)),
    format: (subject) => format(open(subject).file),
    starter: ({ program: [main] }) => starterFor(main.text),
  };
}
