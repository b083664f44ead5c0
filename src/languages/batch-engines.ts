// The engines of the command line and the library. They are all there at once, and have nothing that only the page needs.

import type { Engine } from '../seam/engine';
import type { LanguageId } from './index';
import { partOf } from './parts';

const FILES = import.meta.glob<{ engine: Engine }>('./*/batch-engine.ts', { eager: true });

export function batchEngineOf(id: LanguageId): Engine {
  return partOf(FILES, id).engine;
}
