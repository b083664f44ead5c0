// RSL with all its parsers, for a caller that cannot wait for one to load.

import { engineWith } from './engine-core';
import { grammars as java } from './trees/grammars/java';
import { grammars as python } from './trees/grammars/python';
import { grammars as script } from './trees/grammars/script';

export const engine = engineWith({ ...script, ...python, ...java });
