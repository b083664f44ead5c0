// The text of a regular expression, parsed.

import type { Problem } from '../../../text/source';

export class PatternError extends Error {
  readonly problem: Problem;

  constructor(
    reason: string,
    /** Where in the pattern the fault lies. */
    readonly offset: number,
    hint?: string,
  ) {
    super(reason);
    this.problem = { code: 'bad-pattern', message: `This regular expression ${reason}.`, hint };
  }
}

export type Anchor = 'start' | 'end' | 'wordStart' | 'wordEnd' | 'wordEdge' | 'noWordEdge';

export type Pattern =
  /** One character of a set. `source` is the set as JavaScript writes it; `codePoint` is given if it has one member. */
  | { readonly kind: 'character'; readonly source: string; readonly codePoint?: number | undefined }
  | { readonly kind: 'anchor'; readonly anchor: Anchor }
  | { readonly kind: 'backReference'; readonly group: number }
  | { readonly kind: 'group'; readonly body: Pattern }
  | { readonly kind: 'sequence'; readonly parts: readonly Pattern[] }
  | { readonly kind: 'choice'; readonly options: readonly Pattern[] }
  | ({ readonly kind: 'repeat'; readonly body: Pattern } & Count);

interface Count {
  readonly least: number;
  readonly most: number;
}

export const WORD = '\\p{L}\\p{M}\\p{Nd}_';
const SPACE = ' \\t-\\r';

const CLASSES = new Map([
  ['alpha', '\\p{L}'],
  ['upper', '\\p{Lu}'],
  ['lower', '\\p{Ll}'],
  ['digit', '0-9'],
  ['xdigit', '0-9A-Fa-f'],
  ['alnum', '\\p{L}0-9'],
  ['space', SPACE],
  ['blank', ' \\t'],
  ['punct', '\\p{P}\\p{S}'],
  ['cntrl', '\\p{Cc}'],
  ['print', '\\P{Cc}'],
  ['graph', '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}'],
]);

const SETS = new Map([
  ['w', `[${WORD}]`],
  ['W', `[^${WORD}]`],
  ['s', `[${SPACE}]`],
  ['S', `[^${SPACE}]`],
]);

const ESCAPED_ANCHORS = new Map<string, Anchor>([
  ['<', 'wordStart'],
  ['>', 'wordEnd'],
  ['b', 'wordEdge'],
  ['B', 'noWordEdge'],
  ['`', 'start'],
  ["'", 'end'],
]);

const REPEAT_SIGNS = new Map<string, Count>([
  ['*', { least: 0, most: Infinity }],
  ['+', { least: 1, most: Infinity }],
  ['?', { least: 0, most: 1 }],
]);

const MOST_REPEATS = 32767;
const MOST_GROUPS_OPEN = 250;

/** Throws a PatternError. */
export function parsePattern(text: string): { pattern: Pattern; hasBackReference: boolean } {
  const parser = new PatternParser(text);
  return { pattern: parser.alternatives(0), hasBackReference: parser.hasBackReference };
}

class PatternParser {
  hasBackReference = false;
  private at = 0;
  private groups = 0;
  private readonly closed = new Set<number>();

  constructor(private readonly pattern: string) {}

  /** `depth` is the number of groups that are open. */
  alternatives(depth: number): Pattern {
    const sequences: Pattern[][] = [[]];
    while (this.at < this.pattern.length && !(depth > 0 && this.pattern[this.at] === ')')) {
      if (this.accept('|')) sequences.push([]);
      else sequences[sequences.length - 1].push(this.piece(depth));
    }
    const options = sequences.map((parts): Pattern => ({ kind: 'sequence', parts }));
    return options.length === 1 ? options[0] : { kind: 'choice', options };
  }

  private piece(depth: number): Pattern {
    const start = this.at;
    const char = this.take();
    if (char === '^' || char === '$') return { kind: 'anchor', anchor: char === '^' ? 'start' : 'end' };
    if ('*+?{'.includes(char)) {
      const hint =
        char === '*'
          ? 'Write .* for any text, or \\* for a star.'
          : `Write \\${char} for the character itself.`;
      throw new PatternError(`has nothing before ${char} to repeat`, start, hint);
    }
    const anchor = char === '\\' && ESCAPED_ANCHORS.get(this.pattern[this.at]);
    if (anchor) {
      this.at++;
      return { kind: 'anchor', anchor };
    }
    let result = this.atom(char, start, depth);
    for (let count = this.repeat(); count; count = this.repeat())
      result = { kind: 'repeat', body: result, ...count };
    return result;
  }

  private atom(char: string, start: number, depth: number): Pattern {
    if (char === '.') return { kind: 'character', source: char };
    if (char === '[') return { kind: 'character', source: this.bracket(start) };
    if (char === '\\') return this.escape(start);
    if (char !== '(') return character(char);
    if (depth >= MOST_GROUPS_OPEN) throw new PatternError('is nested too deeply', start);
    const group = ++this.groups;
    const body = this.alternatives(depth + 1);
    if (!this.accept(')'))
      throw new PatternError('has a ( that is never closed', start, 'Write \\( for the character itself.');
    this.closed.add(group);
    return { kind: 'group', body };
  }

  private escape(start: number): Pattern {
    if (this.at === this.pattern.length)
      throw new PatternError('ends in a lone backslash', start, 'Write \\\\ for a backslash.');
    const char = this.take();
    const source = SETS.get(char);
    if (source) return { kind: 'character', source };
    if (!/[1-9]/.test(char)) return character(char);
    if (!this.closed.has(Number(char)))
      throw new PatternError(`has no finished group ${char} before \\${char}`, start);
    this.hasBackReference = true;
    return { kind: 'backReference', group: Number(char) };
  }

  private repeat(): Count | undefined {
    const start = this.at;
    const char = this.pattern[start];
    if (REPEAT_SIGNS.has(char)) return REPEAT_SIGNS.get(this.take());
    if (char !== '{') return undefined;
    const match = /^\{(?=[\d,])(\d*)(,?)(\d*)\}/.exec(this.pattern.slice(start));
    if (!match)
      throw new PatternError(
        'has a { that starts no count such as {2} or {1,3}',
        start,
        'Write \\{ for the character itself.',
      );
    const [whole, least, comma, most] = match;
    if (
      Math.max(Number(least), Number(most)) > MOST_REPEATS ||
      (most !== '' && Number(most) < Number(least))
    ) {
      throw new PatternError(`has the impossible count ${whole}`, start);
    }
    this.at += whole.length;
    if (comma === '') return { least: Number(least), most: Number(least) };
    return { least: Number(least), most: most === '' ? Infinity : Number(most) };
  }

  /** In a bracket a backslash is an ordinary character, and so is a ] that comes first. */
  private bracket(start: number): string {
    let result = this.accept('^') ? '[^' : '[';
    for (let first = true; first || !this.accept(']'); first = false) {
      const from = this.at;
      const name = /^\[:(.*?):\]/.exec(this.pattern.slice(from, from + 20));
      if (name) {
        const members = CLASSES.get(name[1]);
        if (!members)
          throw new PatternError(
            `has the unknown class ${name[0]}`,
            from,
            `Known are ${[...CLASSES.keys()].join(', ')}.`,
          );
        result += members;
        this.at += name[0].length;
        continue;
      }
      const low = this.member(start);
      const isRange = this.pattern[this.at] === '-' && this.pattern[this.at + 1] !== ']' && this.accept('-');
      const high = isRange ? this.member(start) : low;
      if ((high.codePointAt(0) ?? 0) < (low.codePointAt(0) ?? 0)) {
        throw new PatternError(`has the range ${low}-${high}, which runs backwards`, from);
      }
      result += isRange ? `${literal(low)}-${literal(high)}` : literal(low);
    }
    return `${result}]`;
  }

  private member(bracketStart: number): string {
    if (this.at >= this.pattern.length) {
      throw new PatternError(
        'has a [ that is never closed',
        bracketStart,
        'Write \\[ for the character itself.',
      );
    }
    const collating = /^\[([.=])(.)\1\]/su.exec(this.pattern.slice(this.at, this.at + 6));
    if (!collating) return this.take();
    this.at += collating[0].length;
    return collating[2];
  }

  private take(): string {
    const char = String.fromCodePoint(this.pattern.codePointAt(this.at) ?? 0);
    this.at += char.length;
    return char;
  }

  private accept(char: string): boolean {
    if (this.pattern[this.at] !== char) return false;
    this.at++;
    return true;
  }
}

function character(char: string): Pattern {
  return { kind: 'character', source: literal(char), codePoint: char.codePointAt(0) };
}

/** The character as a JavaScript pattern. */
function literal(char: string): string {
  return /\w/.test(char) ? char : `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`;
}
