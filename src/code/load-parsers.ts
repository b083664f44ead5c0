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

/** All that have been loaded so far. */
export const loadedParsers: Parsers = {};

/** Loads only those that these files need. */
export async function loadParsers(paths: readonly string[]): Promise<Parsers> {
  const languages = new Set(paths.flatMap((path) => languageOf(path) ?? []));
  const modules = await Promise.all([...languages].map((language) => LOADERS[language]()));
  const parsers = modules.reduce((all, module) => ({ ...all, ...module }), {});
  Object.assign(loadedParsers, parsers);
  return parsers;
}
