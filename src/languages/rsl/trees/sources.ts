import { languageOf } from '../../../code/languages';
import { TOO_DEEP, type SyntaxFault } from '../../../code/parser';
import type { InputFile } from '../../../formats/input-file';
import { openSource } from '../../../formats/load';
import type { Diagnostic } from '../../../text/diagnostic';
import { isEngineLimit } from '../../../text/recursion';
import type { Source } from '../../../text/source';
import { Forest } from './forest';
import type { Grammar, Grammars, SyntaxNode } from './grammar';

export interface ParsedSources {
  readonly forest: Forest;
  /** Of all files, those with faults too. */
  readonly grammars: readonly Grammar[];
  /** A warning for each file that is left out. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The page runs program after program on the same files. */
const parsed = new WeakMap<readonly InputFile[], ParsedSources>();

export function parseSources(files: readonly InputFile[], grammars: Grammars): ParsedSources {
  const known = parsed.get(files);
  if (known) return known;
  const forest = new Forest();
  const used = new Set<Grammar>();
  const diagnostics: Diagnostic[] = [];
  for (const file of files) {
    const faults: Diagnostic[] = [];
    const source = openSource(file, faults);
    const language = languageOf(file.name);
    const grammar = language && grammars[language];
    if (grammar) used.add(grammar);
    const result = grammar && faults.length === 0 ? parseSafely(grammar, source.text) : undefined;
    if (grammar && result && 'label' in result) forest.add(source, grammar, result);
    else diagnostics.push(leftOut(source, faults.at(0) ?? (result as SyntaxFault | undefined)));
  }
  const result = { forest, grammars: [...used], diagnostics };
  parsed.set(files, result);
  return result;
}

export function parseSafely(grammar: Grammar, text: string): SyntaxNode | SyntaxFault {
  try {
    return grammar.parse(text);
  } catch (error) {
    if (!isEngineLimit(error)) throw error;
    return TOO_DEEP;
  }
}

function leftOut(source: Source, fault: Diagnostic | SyntaxFault | undefined): Diagnostic {
  const code = 'source-left-out';
  if (fault && 'offset' in fault) {
    const at = Math.min(fault.offset, source.text.length);
    const message = `This file has a syntax error, and is left out: ${fault.reason}.`;
    return source.diagnose('warning', { start: at, end: at }, { code, message });
  }
  const reason = fault?.message ?? 'Its name is not that of a JavaScript, TypeScript, Python or Java file.';
  return { severity: 'warning', code, file: source.name, message: `This file is left out. ${reason}` };
}
