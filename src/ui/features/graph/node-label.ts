import { isQualified } from '../../../text/short-names';
import { grouped } from '../../../text/words';
import type { PictureNode } from '../../../views/graph/picture';
import type { Change } from './placed-picture';

const LONGEST_LABEL = 34;

/** Shapes tell the unary overlays apart where colour cannot. */
export const MARKS = ['◆', '●', '▲', '■', '✖', '★'];

/** All that is written in a node: its signs, its label, the size of its group, and its number. */
export function nodeLabel({
  label,
  members,
  marks,
  metric,
  change,
}: PictureNode & { change?: Change }): string {
  return [
    change && (change === 'added' ? '+' : '−'),
    ...marks.map((layer) => MARKS[(layer - 1) % MARKS.length]),
    shortLabel(label),
    members && `(${grouped(members)})`,
    metric !== undefined && `· ${metric}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A path keeps its end, and any other name its start. */
export function shortLabel(label: string): string {
  const line = label.replace(/\s/g, ' ');
  if (line.length <= LONGEST_LABEL) return line;
  return isQualified(line) ? `…${line.slice(1 - LONGEST_LABEL)}` : `${line.slice(0, LONGEST_LABEL - 1)}…`;
}
