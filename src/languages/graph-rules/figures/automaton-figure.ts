// A procedure of a control program as its automaton.

import type { Figure, FigureEdge, FigureNode } from '../../../seam/figure';
import { shorten } from '../../../text/source';
import { isCallSite } from '../control/activations';
import { waysFrom, type Guard } from '../control/automaton';
import type { Position } from '../control/positions';
import type { Block, Term } from '../control/terms';

const MOST_PLACES = 80;

/** As it is written, on one line. */
export function codeOf({ origin: { source, span } }: Term): string {
  return span
    ? shorten(
        source
          .slice(span)
          .replace(/\/\/.*/g, '')
          .replace(/\s+/g, ' '),
        60,
      )
    : '';
}

/** An edge is a call, with the conditions that must have failed in brackets. A place lists the variables that it holds. */
export function automatonFigure(title: string, start: Position): Figure {
  const places = new Set([start]);
  const nodes: FigureNode[] = [];
  const edges: FigureEdge[] = [];
  const idOf = (position: Position): string => String([...places].indexOf(position));
  for (const position of places) {
    const ways = waysFrom(position);
    const end = ways.find(({ to }) => !isCallSite(to));
    const held = position.live.map((variable) => position.procedure.variables[variable]).join(', ');
    const lines = [
      position === start ? 'start' : idOf(position),
      held,
      end && `${guardText(end.guards)}end`,
    ].flatMap((text) => (text ? { text } : []));
    nodes.push({ id: idOf(position), lines, shape: end ? 'final' : 'round' });
    for (const { to, guards } of ways) {
      if (!isCallSite(to) || (!places.has(to.rest) && places.size === MOST_PLACES)) continue;
      places.add(to.rest);
      const call = to.head.args.some(Boolean) ? codeOf(to.head) : to.head.callee.name;
      edges.push({
        from: idOf(position),
        to: idOf(to.rest),
        text: guardText(guards) + call + assignmentsAt(to.rest),
      });
    }
  }
  return {
    title,
    nodes,
    edges,
    remark: places.size === MOST_PLACES ? `Only the first ${MOST_PLACES} places are drawn.` : undefined,
  };
}

function assignmentsAt({ head, rest }: Position): string {
  return head.kind === 'assignment' ? `; ${codeOf(head)}${assignmentsAt(rest)}` : '';
}

function guardText(guards: readonly Guard[]): string {
  const parts = guards.flatMap(({ at: { head }, holds }) => {
    const first = 'condition' in head ? firstTermsOf(head.condition) : [];
    return first.flatMap((term) => {
      if (term.kind === 'test') return holds ? codeOf(term) : `not (${codeOf(term)})`;
      return holds || term.kind !== 'call' ? [] : `no ${term.callee.name}`;
    });
  });
  return parts.length > 0 ? `[${shorten([...new Set(parts)].join(', '), 70)}] ` : '';
}

function firstTermsOf(block: Block): Term[] {
  return block.slice(0, 1).flatMap((term) => {
    if (term.kind === 'choice') return term.branches.flatMap(firstTermsOf);
    if (term.kind === 'if') return [...firstTermsOf(term.condition), ...firstTermsOf(term.otherwise)];
    return term.kind === 'atomic' ? firstTermsOf(term.body) : term;
  });
}
