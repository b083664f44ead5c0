// The parts of a language that load when they are first used.

import type { Engine } from '../seam/engine';
import type { LanguageService } from '../seam/service';
import type { Converter } from '../seam/usage';
import type { Example } from './example';
import { DEFAULT_LANGUAGE, type LanguageId } from './index';
import { partOf } from './parts';

// A language that has checks is given the part of the default language, in which they are written.
type EngineModule = { engine: Engine } | { engineWith(checks: Engine): Engine };
type ServiceModule =
  { createService(): LanguageService } | { serviceWith(checks: LanguageService): LanguageService };

export async function loadEngine(id: LanguageId): Promise<Engine> {
  const part = await partOf(import.meta.glob<EngineModule>('./*/engine.ts'), id)();
  return 'engine' in part ? part.engine : part.engineWith(await loadEngine(DEFAULT_LANGUAGE));
}

export async function loadService(id: LanguageId): Promise<LanguageService> {
  const part = await partOf(import.meta.glob<ServiceModule>('./*/services/index.ts'), id)();
  return 'createService' in part
    ? part.createService()
    : part.serviceWith(await loadService(DEFAULT_LANGUAGE));
}

/** Only for a language whose programs may be folders. */
export async function loadConverter(id: LanguageId): Promise<Converter> {
  return (await partOf(import.meta.glob<{ converter: Converter }>('./*/converter.ts'), id)()).converter;
}

/** Markdown, with a `##` heading for each section. */
export async function loadReference(id: LanguageId): Promise<string> {
  return (await partOf(import.meta.glob<{ default: string }>('./*/reference.ts'), id)()).default;
}

export async function loadExamples(id: LanguageId): Promise<readonly Example[]> {
  return (await partOf(import.meta.glob<{ EXAMPLES: Example[] }>('./*/examples/index.ts'), id)()).EXAMPLES;
}

/** What a first visit opens. It is one of the default language's examples. */
export async function loadWelcome(): Promise<Example> {
  return (await import('./rml/examples/welcome')).WELCOME;
}
