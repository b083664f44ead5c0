import { loadedParsers } from './load-parsers';
import { parseScript } from './parsers/babel';
import { parseJava } from './parsers/java';
import { parsePython } from './parsers/python';

/** For a caller that cannot wait for a parser to load. */
export function addAllParsers(): void {
  Object.assign(loadedParsers, { parseScript, parsePython, parseJava });
}
