// The languages. The rest of Caiman reaches them only through the files in this folder.

import type { LanguageInfo } from '../seam/info';
import { info as rewrite } from './graph-rules/info';
import { info as rml } from './rml/info';
import { info as rsl } from './rsl/info';

/** The ids are stored in workspaces, sheets and links. */
export const LANGUAGES = { rml, rsl, rewrite } satisfies Record<string, LanguageInfo>;

export type LanguageId = keyof typeof LANGUAGES;

export const LANGUAGE_IDS = /* @__PURE__ */ Object.keys(LANGUAGES) as LanguageId[];
export const DEFAULT_LANGUAGE: LanguageId = 'rml';

export function isLanguage(id: unknown): id is LanguageId {
  return LANGUAGE_IDS.some((known) => known === id);
}

/** The language that a file's extension names, if any. */
export function languageOfFile(name: string): LanguageId | undefined {
  return LANGUAGE_IDS.find((id) => name.toLowerCase().endsWith(LANGUAGES[id].extension));
}

export function mainFileName(language: LanguageId): string {
  return `main${LANGUAGES[language].extension}`;
}
