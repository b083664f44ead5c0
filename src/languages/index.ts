// The languages, and the only way to them from the rest of the page.
//
// Each part of a language has a table of its own, so that the page and each worker bundle only the parts that they use.

import type { InputFile } from '../formats/input-file';
import type { Engine } from '../language/engine';
import type { LanguageInfo } from '../language/info';
import type { LanguageService } from '../language/service';
import type { Example } from './example';
import { info as rewrite } from './rewrite/info';
import { info as rml } from './rml/info';
import { info as rsl } from './rsl/info';

/** The ids are stored in workspaces, sheets and links. */
export const LANGUAGES = { rml, rsl, rewrite } satisfies Record<string, LanguageInfo>;

export type LanguageId = keyof typeof LANGUAGES;

export const LANGUAGE_IDS = /* @__PURE__ */ Object.keys(LANGUAGES) as LanguageId[];
export const DEFAULT_LANGUAGE: LanguageId = 'rml';

type Loaders<Part> = Record<LanguageId, () => Promise<Part>>;

export const ENGINES: Loaders<Engine> = {
  rml: async () => (await import('./rml/engine')).engine,
  rsl: async () => (await import('./rsl/engine')).engine,
  rewrite: async () => (await import('./rewrite/engine')).engineWith(await ENGINES.rml()),
};

export const SERVICES: Loaders<LanguageService> = {
  rml: async () => (await import('./rml/services/service')).createService(),
  rsl: async () => (await import('./rsl/services/service')).createService(),
  rewrite: async () => (await import('./rewrite/page/service')).serviceWith(await SERVICES.rml()),
};

/** Markdown, with a `##` heading for each section. */
export const REFERENCES: Loaders<string> = {
  rml: async () => (await import('../../docs/language.md?raw')).default,
  rsl: async () => (await import('../../docs/rsl.md?raw')).default,
  rewrite: async () => (await import('../../docs/graph-rules.md?raw')).default,
};

export const EXAMPLES: Loaders<readonly Example[]> = {
  rml: async () => (await import('./rml/examples')).EXAMPLES,
  rsl: async () => (await import('./rsl/examples')).EXAMPLES,
  rewrite: async () => (await import('./rewrite/examples')).EXAMPLES,
};

/** A Groove grammar as a text of graph rules. It is given as the files of its folder, or as one ZIP. */
export async function grammarAsText(name: string, files: readonly InputFile[]): Promise<string | undefined> {
  return (await import('./rewrite/page/opening')).grammarAsText(name, files);
}

/** What a first visit opens. It is one of the default language's examples. */
export async function loadWelcome(): Promise<Example> {
  return (await import('./rml/examples/welcome')).WELCOME;
}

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
