// Holt's Tuple-Attribute format. Facts are read, and the scheme is passed over.

import type { DatasetBuilder } from './dataset';
import type { FileReport, Reading } from './reading';
import { Scanner } from './scanner';

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const SECTION = /(?:FACT|SCHEME)\s+(?:TUPLE|ATTRIBUTE)\s*:/y;
const END = /SCHEME\s+END\s*:/y;
const NEXT_FACTS = /^[ \t]*(?:FACT\s+(?:TUPLE|ATTRIBUTE)|SCHEME\s+END)\s*:/gm;
/** A comma is a part of a word, unless it ends it. */
const WORD = /,*[^\s"(){}=,]+(?:,+[^\s"(){}=,]+)*/y;
const SINGLE_QUOTED = /'(?:[^'\\\r\n]|\\.)*'(?![^\s(){}=,])/y;
const TUPLE_WORD = /[^\s"]\S*/y;

export function readTa({ reporter, data }: Reading): FileReport {
  const scanner = new Scanner(reporter.source.text, BLANK);
  for (let section = 'FACT TUPLE'; !scanner.isAtEnd && !scanner.match(END);) {
    const heading = scanner.match(SECTION);
    if (heading) {
      section = heading;
    } else if (section.startsWith('SCHEME')) {
      NEXT_FACTS.lastIndex = scanner.at;
      scanner.moveTo(NEXT_FACTS.exec(scanner.text)?.index ?? scanner.text.length);
    } else if (section.includes('TUPLE')) {
      const [relation, ...values] = [1, 2, 3].map(() =>
        word(scanner, 'a relation and two entities', TUPLE_WORD),
      );
      data.add(relation, values, relation === '$INSTANCE' ? ['entity', 'type'] : undefined);
    } else if (scanner.accept('(')) {
      const [relation, ...ends] = [1, 2, 3].map(() => word(scanner, 'a relation and two entities'));
      scanner.expect(')');
      // Some tools list an edge only here.
      data.add(relation, ends);
      attributes(scanner, data, `${relation}_`, ends);
    } else {
      attributes(scanner, data, '', [word(scanner, 'an entity')]);
    }
  }
  return { format: 'TA' };
}

function word(scanner: Scanner, what: string, pattern = WORD): string {
  const quoted = scanner.quoted() ?? scanner.match(SINGLE_QUOTED)?.slice(1, -1);
  return quoted?.replace(/\\(["'\\])/g, '$1') ?? scanner.match(pattern) ?? scanner.expected(what);
}

/** `{ name = value  name = (value value)  name { … }  name }`: one tuple for each value. */
function attributes(scanner: Scanner, data: DatasetBuilder, prefix: string, owner: readonly string[]): void {
  const columns = owner.length === 1 ? ['entity', 'value'] : ['from', 'to', 'value'];
  scanner.expect('{');
  while (!scanner.accept('}')) {
    const name = prefix + word(scanner, 'an attribute or }');
    const assigned = scanner.accept('=');
    if (scanner.sees('{')) scanner.nested(() => attributes(scanner, data, `${name}_`, owner));
    else for (const value of assigned ? values(scanner) : ['']) data.add(name, [...owner, value], columns);
    scanner.accept(',');
  }
}

function values(scanner: Scanner): string[] {
  if (!scanner.accept('(')) return [word(scanner, 'a value')];
  const list: string[][] = [];
  while (!scanner.accept(')')) {
    list.push(scanner.nested(() => values(scanner)));
    scanner.accept(',');
  }
  return list.flat();
}
