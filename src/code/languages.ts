export type ScriptLanguage = 'javascript' | 'typescript' | 'tsx';
export type CodeLanguage = ScriptLanguage | 'python' | 'java';

const EXTENSIONS: readonly (readonly [RegExp, CodeLanguage])[] = [
  [/\.([cm]?js|jsx)$/i, 'javascript'],
  [/\.[cm]?ts$/i, 'typescript'],
  [/\.tsx$/i, 'tsx'],
  [/\.pyi?$/i, 'python'],
  [/\.java$/i, 'java'],
];

export function languageOf(path: string): CodeLanguage | undefined {
  return EXTENSIONS.find(([extension]) => extension.test(path))?.[1];
}
