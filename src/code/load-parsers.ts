import { languageOf, type CodeLanguage } from './languages';
import type { Parsers } from './parser';

const babel = () => import('./parsers/babel');

const LOADERS: Record<CodeLanguage, () => Promise<Parsers>> = {
  javascript: babel,
  typescript: babel,
  tsx: babel,
  python: () => import('./parsers/python'),
  java: () => import('./parsers/java'),
};

/** Only those that these files need. A caller that cannot wait imports from `parsers/` itself. */
export async function loadParsers(paths: readonly string[]): Promise<Parsers> {
  const languages = new Set(paths.flatMap((path) => languageOf(path) ?? []));
  const modules = await Promise.all([...languages].map((language) => LOADERS[language]()));
  return modules.reduce((all, module) => ({ ...all, ...module }), {});
}
