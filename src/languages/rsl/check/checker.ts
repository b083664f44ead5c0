import type { KnownData } from '../../../seam/known-data';
import { hasErrors, type Diagnostic } from '../../../text/diagnostic';
import { Reporter, shorten } from '../../../text/source';
import { listed } from '../../../text/words';
import type * as Syntax from '../syntax/ast';
import { declare } from './declarations';
import { checkAgainstData, inOrderOfNeed, link } from './linking';
import type { Program, Transcript } from './program';
import { checkRule } from './rules';
import { checkSafety } from './safety';
import { stratify } from './strata';

export interface CheckOptions {
  /** Undefined while it is not known. */
  readonly data: Pick<KnownData, 'arities' | 'has'> | undefined;
  /** The name of the main transcript, if that is not the first. */
  readonly main?: string | undefined;
}

export interface Checked {
  /** Undefined if there is an error. */
  readonly program: Program | undefined;
  /** All of them, for the editor. */
  readonly transcripts: readonly Transcript[];
  readonly diagnostics: readonly Diagnostic[];
  readonly hasSyntaxErrors: boolean;
}

/** `files` are the main one, then any others. After a syntax error, what the check finds is not reported. */
export function check(files: readonly Syntax.ParsedFile[], { data, main: mainName }: CheckOptions): Checked {
  const diagnostics: Diagnostic[] = [];
  const transcripts = files.flatMap(({ source, transcripts }) =>
    transcripts.map((syntax) => transcriptOf(syntax, new Reporter(source, diagnostics))),
  );
  const ownRules = transcripts.map(({ rules }) => [...rules]);
  checkNames(transcripts, diagnostics);
  const definers = link(transcripts, diagnostics);
  inOrderOfNeed(transcripts, diagnostics);
  transcripts.forEach((transcript, i) => {
    const reporter = new Reporter(transcript.source, diagnostics);
    for (const rule of ownRules[i]) {
      checkRule(rule, {
        transcript,
        reporter,
        isDefinedElsewhere: (name) => definers.has(name) || Boolean(data?.arities.has(name)),
        isInData: (value) => data?.has(value) ?? false,
      });
      checkSafety(rule, reporter);
    }
  });

  const main = findMain(files[0], transcripts, mainName, diagnostics);
  const needed = main ? inOrderOfNeed([main], []) : [];
  const fromData = needed
    .flatMap(({ scope }) => [...scope.values()])
    .filter(({ origin }) => origin === 'data');
  if (data)
    diagnostics.push(...fromData.flatMap((relation) => checkAgainstData(relation, data, definers.keys())));
  const strata = needed.flatMap((transcript) => stratify(transcript, diagnostics));

  const syntaxErrors = files.flatMap((file) => file.diagnostics);
  const hasSyntaxErrors = syntaxErrors.length > 0;
  const all = hasSyntaxErrors ? syntaxErrors : diagnostics;
  const program = main && !hasErrors(all) ? { main, transcripts: needed, strata } : undefined;
  return { program, transcripts, diagnostics: all, hasSyntaxErrors };
}

function transcriptOf(syntax: Syntax.Transcript, reporter: Reporter): Transcript {
  const { source } = reporter;
  const scope = declare(syntax, reporter);
  return {
    syntax,
    source,
    scope,
    locals: [...scope.values()].filter(({ origin }) => origin === 'rules'),
    rules: syntax.rules.map((rule) => ({ ...rule, source, scope })),
    needs: new Map(),
  };
}

function checkNames(transcripts: readonly Transcript[], diagnostics: Diagnostic[]): void {
  const seen = new Set<string>();
  for (const { syntax, source } of transcripts) {
    const { name } = syntax;
    if (seen.has(name.text))
      diagnostics.push(
        source.diagnose('error', name, {
          code: 'defined-twice',
          message: `Two transcripts are called ${name.text}.`,
        }),
      );
    seen.add(name.text);
  }
}

function findMain(
  { source }: Syntax.ParsedFile,
  transcripts: readonly Transcript[],
  name: string | undefined,
  diagnostics: Diagnostic[],
): Transcript | undefined {
  const main = transcripts.find((each) =>
    name === undefined ? each.source === source : each.syntax.name.text === name,
  );
  if (main) return main;
  const names = transcripts.map(({ syntax }) => syntax.name.text);
  const isWrongName = name !== undefined && names.length > 0;
  diagnostics.push({
    severity: 'error',
    file: source.name,
    code: 'no-transcript',
    message: isWrongName
      ? `There is no transcript ${shorten(name)}, only ${listed(names)}.`
      : 'This file has no transcript.',
    hint: isWrongName ? undefined : 'Start with transcript main; then declarations, begin, rules and end;',
  });
  return undefined;
}
