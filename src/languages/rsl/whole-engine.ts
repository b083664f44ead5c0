// RSL with all its parsers, for a caller that cannot wait for one to load.

import { parseScript } from '../../code/parsers/babel';
import { parseJava } from '../../code/parsers/java';
import { parsePython } from '../../code/parsers/python';
import { engineWith } from './engine-core';
import { grammarsOf } from './trees/grammars';

export const engine = engineWith(grammarsOf({ parseScript, parsePython, parseJava }));
