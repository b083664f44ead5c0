// POSIX extended regular expressions, with GNU's escapes, translated to JavaScript's.

import type { Problem } from '../../text/source';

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

const WORD = '\\p{L}\\p{M}\\p{Nd}_';
const [AFTER_WORD, BEFORE_WORD] = [`(?<=[${WORD}])`, `(?=[${WORD}])`];
const [NOT_AFTER_WORD, NOT_BEFORE_WORD] = [`(?<![${WORD}])`, `(?![${WORD}])`];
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

const ANCHORS = new Map([
  ['<', NOT_AFTER_WORD + BEFORE_WORD],
  ['>', AFTER_WORD + NOT_BEFORE_WORD],
  ['b', `(?:${NOT_AFTER_WORD}${BEFORE_WORD}|${AFTER_WORD}${NOT_BEFORE_WORD})`],
  ['B', `(?:${AFTER_WORD}${BEFORE_WORD}|${NOT_AFTER_WORD}${NOT_BEFORE_WORD})`],
  ['`', '^'],
  ["'", '$'],
]);

const MOST_REPEATS = 32767;
const MOST_GROUPS_OPEN = 250;

/** A test for whether `pattern` matches anywhere in a string. Throws a PatternError. */
export function compilePattern(pattern: string): RegExp {
  const source = new Translator(pattern).alternatives(0);
  try {
    const expression = new RegExp(source, 'su');
    expression.test(''); // Engines compile on first use.
    return expression;
  } catch {
    throw new PatternError('is too large', 0);
  }
}

class Translator {
  private at = 0;
  private groups = 0;
  private readonly closed = new Set<number>();

  constructor(private readonly pattern: string) {}

  alternatives(depth: number): string {
    let result = '';
    while (this.at < this.pattern.length && !(depth > 0 && this.pattern[this.at] === ')')) {
      result += this.accept('|') ? '|' : this.piece(depth);
    }
    return result;
  }

  private piece(depth: number): string {
    const start = this.at;
    const char = this.take();
    if (char === '^' || char === '$') return char;
    if ('*+?{'.includes(char)) {
      const hint =
        char === '*'
          ? 'Write .* for any text, or \\* for a star.'
          : `Write \\${char} for the character itself.`;
      throw new PatternError(`has nothing before ${char} to repeat`, start, hint);
    }
    const anchor = char === '\\' && ANCHORS.get(this.pattern[this.at]);
    if (anchor) {
      this.at++;
      return anchor;
    }
    let result = this.atom(char, start, depth);
    // JavaScript reads a second repeat as "lazy" or refuses it, so each but the last gets brackets.
    for (let repeat = this.repeat(), first = true; repeat; repeat = this.repeat(), first = false) {
      result = first ? result + repeat : `(?:${result})${repeat}`;
    }
    return result;
  }

  private atom(char: string, start: number, depth: number): string {
    if (char === '.') return char;
    if (char === '[') return this.bracket(start);
    if (char === '\\') return this.escape(start);
    if (char !== '(') return literal(char);
    if (depth >= MOST_GROUPS_OPEN) throw new PatternError('is nested too deeply', start);
    const group = ++this.groups;
    const inside = this.alternatives(depth + 1);
    if (!this.accept(')'))
      throw new PatternError('has a ( that is never closed', start, 'Write \\( for the character itself.');
    this.closed.add(group);
    return `(${inside})`;
  }

  private escape(start: number): string {
    if (this.at === this.pattern.length)
      throw new PatternError('ends in a lone backslash', start, 'Write \\\\ for a backslash.');
    const char = this.take();
    if (!/[1-9]/.test(char)) return SETS.get(char) ?? literal(char);
    if (!this.closed.has(Number(char)))
      throw new PatternError(`has no finished group ${char} before \\${char}`, start);
    return `(?:\\${char})`;
  }

  private repeat(): string | undefined {
    const start = this.at;
    const char = this.pattern[start];
    if (char === '*' || char === '+' || char === '?') return this.take();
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
    return `{${Number(least)}${comma}${most}}`;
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

function literal(char: string): string {
  return /\w/.test(char) ? char : `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`;
}
