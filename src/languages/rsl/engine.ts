// RSL behind the seam. A parser is loaded when there is a source file for it.

import { loadParsers } from '../../code/load-parsers';
import type { Engine } from '../../language/engine';
import { engineWith } from './engine-core';
import type { Grammars } from './trees/grammar';
import { grammarsOf } from './trees/grammars';

const loaded: Grammars = {};

export const engine: Engine = {
  ...engineWith(loaded),
  async preload({ code }) {
    Object.assign(loaded, grammarsOf(await loadParsers(code.map(({ name }) => name))));
  },
};
