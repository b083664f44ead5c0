import type { Fold } from '../../../seam/service';
import type { Analysis } from './analysis';
import { isSymbol } from './tokens';

/** Blocks and long comments. A block's closing brace stays in sight. */
export function folds({ source, tokens }: Analysis): Fold[] {
  const found: Fold[] = [];
  const openLines: number[] = [];
  for (const token of tokens) {
    const { line, endLine } = source.range(token);
    if (token.kind === 'comment') found.push({ line, endLine });
    if (isSymbol(token, '{')) openLines.push(line);
    if (isSymbol(token, '}')) found.push({ line: openLines.pop() ?? line, endLine: line - 1 });
  }
  return found.filter(({ line, endLine }) => endLine > line).sort((a, b) => a.line - b.line);
}
