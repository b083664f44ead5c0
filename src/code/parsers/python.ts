import grammarBytes from 'tree-sitter-python/tree-sitter-python.wasm?bytes';
import type { ConcreteParser } from '../parser';
import { parserFor } from './concrete';

const parse = parserFor(grammarBytes, 'tree_sitter_python');

/** The grammar knows no lone carriage return. */
export const parsePython: ConcreteParser = (text, convert) => parse(text.replace(/\r(?!\n)/g, '\n'), convert);
