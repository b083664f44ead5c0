import { PatternError, WORD, type Anchor, type Pattern } from './syntax';

const AFTER_WORD = `(?<=[${WORD}])`;
const BEFORE_WORD = `(?=[${WORD}])`;
const NOT_AFTER_WORD = `(?<![${WORD}])`;
const NOT_BEFORE_WORD = `(?![${WORD}])`;

const ANCHORS: Record<Anchor, string> = {
  start: '^',
  end: '$',
  wordStart: NOT_AFTER_WORD + BEFORE_WORD,
  wordEnd: AFTER_WORD + NOT_BEFORE_WORD,
  wordEdge: `(?:${NOT_AFTER_WORD}${BEFORE_WORD}|${AFTER_WORD}${NOT_BEFORE_WORD})`,
  noWordEdge: `(?:${AFTER_WORD}${BEFORE_WORD}|${NOT_AFTER_WORD}${NOT_BEFORE_WORD})`,
};

/** The pattern as a JavaScript regular expression. */
export function toRegExp(pattern: Pattern): RegExp {
  try {
    const expression = new RegExp(sourceOf(pattern), 'su');
    expression.test(''); // Engines compile on first use.
    return expression;
  } catch {
    throw new PatternError('is too large', 0);
  }
}

function sourceOf(pattern: Pattern): string {
  switch (pattern.kind) {
    case 'character':
      return pattern.source;
    case 'anchor':
      return ANCHORS[pattern.anchor];
    case 'backReference':
      return `(?:\\${pattern.group})`;
    case 'group':
      return `(${sourceOf(pattern.body)})`;
    case 'sequence':
      return pattern.parts.map(sourceOf).join('');
    case 'choice':
      return pattern.options.map(sourceOf).join('|');
    case 'repeat':
      return `(?:${sourceOf(pattern.body)}){${pattern.least},${pattern.most === Infinity ? '' : pattern.most}}`;
  }
}
