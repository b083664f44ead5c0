import type { Diagnostic } from '../../../text/diagnostic';
import {
  analyse,
  type Analysis,
  type Document,
  type NamedText,
  type RelationFacts,
  type Schema,
} from './analysis';
import { complete } from './completion';
import { diagnose } from './diagnostics';
import { format } from './format';
import { hoverAt } from './hover';
import { definitionAt, referencesAt, renameAt } from './navigation';
import { colours, folds, outline } from './outline';
import { signatureAt } from './signature';

/** The libraries and the program, and the one of them that a question is about. */
export interface Subject {
  readonly texts: readonly NamedText[];
  readonly file: string;
}

/** The editor's services behind one object, which keeps the last analysis. */
export class LanguageService {
  private schema: Schema = { relations: [], values: undefined };
  private analysis: Analysis | undefined;

  setSchema(schema: Schema): void {
    this.schema = schema;
    this.analysis = undefined;
  }

  diagnose = (subject: Subject, most: number): Diagnostic[] => diagnose(this.open(subject)).slice(0, most);
  complete = (subject: Subject, offset: number) => complete(this.open(subject), offset);
  signature = (subject: Subject, offset: number) => signatureAt(this.open(subject), offset);
  hover = (subject: Subject, offset: number, results?: readonly RelationFacts[]) =>
    hoverAt(this.open(subject), offset, results);
  definition = (subject: Subject, offset: number) => definitionAt(this.open(subject), offset);
  references = (subject: Subject, offset: number) => referencesAt(this.open(subject), offset);
  rename = (subject: Subject, offset: number, name: string) => renameAt(this.open(subject), offset, name);
  outline = (subject: Subject) => outline(this.open(subject).file);
  folds = (subject: Subject) => folds(this.open(subject).file);
  colours = (subject: Subject) => colours(this.open(subject));
  format = (subject: Subject) => format(this.open(subject).file);

  private open({ texts, file }: Subject): Document {
    const known = this.analysis?.files;
    const same =
      known?.length === texts.length && texts.every(({ text }, i) => text === known[i].source.text);
    if (!this.analysis || !same) this.analysis = analyse(texts, this.schema);
    return { ...this.analysis, file: this.analysis.files[texts.findIndex(({ name }) => name === file)] };
  }
}
