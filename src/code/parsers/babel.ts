// JavaScript and TypeScript, by Babel.

import { parse, type ParserOptions, type ParserPlugin } from '@babel/parser';
import { isEngineLimit } from '../../text/recursion';
import type { ScriptLanguage } from '../languages';
import { TOO_DEEP, type ParsedScript, type SyntaxFault } from '../parser';

/** The usual one comes first. */
const DIALECTS: Record<ScriptLanguage, readonly ParserPlugin[][]> = {
  javascript: [
    ['jsx', 'decorators'],
    ['jsx', 'flow', 'decorators-legacy'],
    ['jsx', 'flow', 'decorators'],
  ],
  typescript: [
    ['typescript', 'decorators-legacy'],
    ['typescript', 'decorators'],
  ],
  tsx: [
    ['typescript', 'jsx', 'decorators-legacy'],
    ['typescript', 'jsx', 'decorators'],
  ],
};

/** Faults that leave the tree whole. A piece of code has them for want of its surroundings. */
const HARMLESS =
  /^(IllegalBreakContinue|VarRedeclaration|DeclarationMissingInitializer|InvalidPrivateFieldResolution|DuplicateExport|DuplicateDefaultExport|ParamDupe|Strict\w+|ImportOutsideModule|ImportMetaOutsideModule)$/;

/** Takes the first dialect in which the text has no fault. If there is none, the fault is that of the usual dialect. */
export function parseScript(text: string, language: ScriptLanguage, startLine = 1): ParsedScript {
  const [usual, ...others] = DIALECTS[language];
  const first = parseAs(text, usual, { startLine });
  if (!first.fault) return first;
  const retries = [
    // Babel takes a file for a module if it can go on past its faults, such as a variable called `package`.
    () => parseAs(text, usual, { startLine, sourceType: 'script' }),
    ...others.map((dialect) => () => parseAs(text, dialect, { startLine })),
  ];
  let { tree } = first;
  for (const retry of retries) {
    const result = retry();
    if (!result.fault) return result;
    tree ??= result.tree;
  }
  return { tree, fault: first.fault };
}

function parseAs(text: string, dialect: readonly ParserPlugin[], options: ParserOptions): ParsedScript {
  try {
    const { program: tree, errors } = parse(text, {
      sourceType: 'unambiguous',
      plugins: [...dialect, 'decoratorAutoAccessors', 'deprecatedImportAssert', 'exportDefaultFrom'],
      errorRecovery: true,
      attachComment: false,
      allowReturnOutsideFunction: true,
      allowImportExportEverywhere: true,
      allowSuperOutsideMethod: true,
      allowNewTargetOutsideFunction: true,
      allowUndeclaredExports: true,
      ...options,
    });
    const error = errors?.find(({ reasonCode }) => !HARMLESS.test(reasonCode));
    return error ? { tree, fault: faultOf(error) } : { tree };
  } catch (error) {
    return { fault: isEngineLimit(error) ? TOO_DEEP : faultOf(error) };
  }
}

function faultOf(error: unknown): SyntaxFault {
  const { pos = 0, message = 'Unexpected token' } = (error ?? {}) as { pos?: number; message?: string };
  return { offset: pos, reason: message.replace(/\.? \(\d+:\d+\)$/, '') };
}
