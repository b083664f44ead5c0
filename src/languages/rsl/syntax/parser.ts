import { replaceWith, Reporter, type Source } from '../../../text/source';
import type { Declaration, Name, ParsedFile, Rule, Transcript } from './ast';
import { TokenReader } from './reader';
import { readRule, readSemicolon } from './rules';

const DECLARING = ['rel', 'external', 'key', 'incremental'] as const;
const SECTION_WORDS: readonly string[] = [...DECLARING, 'transcript', 'begin', 'end'];

export const RESERVED_WORDS: readonly string[] = ['and', 'or', 'not', 'true'];

/** After a fault it goes on with the next rule or declaration, so the editor has a tree for any text. */
export function parse(source: Source): ParsedFile {
  const reporter = new Reporter(source);
  const transcripts = new Parser(new TokenReader(reporter)).file();
  const diagnostics = reporter.diagnostics.sort((a, b) => (a.range?.line ?? 0) - (b.range?.line ?? 0));
  return { source, transcripts, diagnostics };
}

class Parser {
  constructor(private readonly reader: TokenReader) {}

  file(): Transcript[] {
    const { reader } = this;
    const transcripts: Transcript[] = [];
    while (!reader.isAtEnd) {
      if (this.section === 'transcript') transcripts.push(this.transcript());
      else this.strayText();
    }
    return transcripts;
  }

  /** The keyword that starts a part here. The same word may also be a relation's name, or a value. */
  private get section(): string | undefined {
    const { text } = this.reader.current;
    return SECTION_WORDS.includes(text) && !this.isUsedAsName ? text : undefined;
  }

  private get isUsedAsName(): boolean {
    const { reader } = this;
    // A rule may start with a bracket.
    if (reader.sees('begin') && reader.sees('(', 1)) return reader.current.end === reader.peek(1).start;
    return ['(', ')', ']', ',', ':'].includes(reader.peek(1).text);
  }

  private get isAtBodyEnd(): boolean {
    return this.reader.isAtEnd || this.section === 'end' || this.section === 'transcript';
  }

  /** Rules outside a transcript are still read, for what else there is to say about them. */
  private strayText(): void {
    const { reader } = this;
    reader.reporter.error(reader.current, {
      code: 'outside-transcript',
      message: 'This stands outside any transcript.',
      hint: 'A program looks like this: transcript main; rel pet: [string]; begin true -> pet(rex); end;',
    });
    if (this.section) this.declarations();
    reader.accept('begin');
    this.rules();
    if (reader.accept('end')) reader.accept(';');
  }

  private transcript(): Transcript {
    const { reader } = this;
    const first = reader.next();
    const name = this.attempt(() => {
      const found = reader.name('the name of the transcript');
      readSemicolon(reader);
      return found;
    });
    const declarations = this.declarations();
    const bodyStart = reader.current.start;
    if (!reader.accept('begin')) this.missing('begin', 'before the rules');
    const rules = this.rules();
    if (!reader.accept('end')) this.missing('end;', 'after the rules');
    else this.attempt(() => readSemicolon(reader));
    return {
      name: name ?? { ...first, text: '' },
      declarations,
      bodyStart,
      rules,
      ...reader.spanFrom(first),
    };
  }

  private missing(text: string, where: string): void {
    const { reader } = this;
    reader.reporter.error(reader.current, {
      code: 'missing-keyword',
      message: `Expected ${text} ${where}.`,
      fixes: replaceWith(reader.gap, `\n${text}`, `Add ${text}`),
    });
  }

  private declarations(): Declaration[] {
    const { reader } = this;
    const declarations: Declaration[] = [];
    let keyword: Declaration['keyword'] | undefined;
    while (!this.isAtBodyEnd && this.section !== 'begin') {
      const declaring = DECLARING.find((each) => each === this.section);
      const startsRule = reader.sees('(', 1) || reader.sees('true') || reader.sees('not');
      if (!declaring && startsRule) break;
      if (declaring) reader.next();
      keyword = declaring ?? keyword;
      const declaration = this.attempt(() =>
        this.declaration(keyword ?? reader.expected('rel, external, key, incremental or begin')),
      );
      if (declaration) declarations.push(declaration);
    }
    return declarations;
  }

  private declaration(keyword: Declaration['keyword']): Declaration {
    const { reader } = this;
    const names = reader.separated(',', () => {
      if (this.section) reader.expected('the name of a relation');
      return reader.name('the name of a relation');
    });
    reader.expect(':', `a comma or a colon, as in ${names[0].text}: [string, string];`);

    let details: Name[];
    if (keyword === 'incremental') {
      details = [reader.name('replace or unify')];
    } else {
      const wanted = keyword === 'key' ? 'the number of a column' : 'a type';
      reader.expect('[', `[ and ${wanted}`);
      details = reader.listUpTo(']', () => reader.name(wanted), 'a comma or ]');
    }
    readSemicolon(reader);
    return { keyword, names, details, ...reader.spanFrom(names[0]) };
  }

  private rules(): Rule[] {
    const { reader } = this;
    const rules: Rule[] = [];
    while (!this.isAtBodyEnd) {
      const rule = this.attempt(() => {
        if (this.section)
          reader.fail(reader.next(), {
            code: 'late-declaration',
            message: 'Declarations stand before begin, and a transcript has one begin.',
          });
        return readRule(reader);
      });
      if (rule) rules.push(rule);
    }
    return rules;
  }

  /** After a fault, skips to the end of the rule or declaration. */
  private attempt<Result>(read: () => Result): Result | undefined {
    const { reader } = this;
    return reader.recovering<Result | undefined>(read, () => {
      while (!reader.isAtEnd && !this.section) if (/^[;.]$/.test(reader.next().text)) break;
      return undefined;
    });
  }
}
