import grammarBytes from 'tree-sitter-java/tree-sitter-java.wasm?bytes';
import { parserFor } from './concrete';

export const parseJava = parserFor(grammarBytes, 'tree_sitter_java');
