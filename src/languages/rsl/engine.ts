// RSL behind the seam. A parser is loaded when there is a source file for it.

import type { Engine } from '../../language/engine';
import { engineWith } from './engine-core';
import { grammarIdOf, type GrammarId, type Grammars } from './trees/grammar';

const script = () => import('./trees/grammars/script');

const LOADERS: Record<GrammarId, () => Promise<{ grammars: Grammars }>> = {
  javascript: script,
  typescript: script,
  tsx: script,
  python: () => import('./trees/grammars/python'),
  java: () => import('./trees/grammars/java'),
};

const loaded: Grammars = {};

export const engine: Engine = {
  ...engineWith(loaded),
  async preload({ code }) {
    const ids = new Set(code.flatMap(({ name }) => grammarIdOf(name) ?? []));
    for (const { grammars } of await Promise.all([...ids].map((id) => LOADERS[id]())))
      Object.assign(loaded, grammars);
  },
};
