// Where a rule matches, for lighting it up, and why it does not.

import { edgeKey, type Marked } from '../../../seam/figure';
import { placeIn } from '../../../seam/places';
import type { Place } from '../../../seam/service';
import type { BlockedAction } from '../../../seam/simulator';
import { shorten } from '../../../text/source';
import type { Rewriter } from '../exploration/rewriter';
import type { Origin } from '../grammar/grammar';
import { recordLength, type RuleEvent } from '../matching/events';
import { Matcher } from '../matching/matcher';
import { unboundSlotOf } from '../rules/plan';
import { constantIn, slotsOf, type Constraint, type Level, type Rule, type Slot } from '../rules/rule';
import { DELETED, isValue, UNSET, type Vertex } from '../values/vertex';

type Given = ReadonlyMap<Slot, Vertex>;

export interface Match {
  readonly nodes: readonly Vertex[];
  readonly marked: Marked;
}

export function placeOf({ source, span }: Origin): Place | undefined {
  return span && placeIn(source, span);
}

/** The first match of the top level in which the slots have these images. */
function firstMatch({ context, system }: Rewriter, rule: Rule, given: Given): Match | undefined {
  const matcher = new Matcher(context, rule);
  matcher.pick = () => 0;
  const { binding } = matcher;
  for (const [slot, image] of given) binding[slot] = image;
  if (matcher.collectorFor([...given.keys()])().length === 0) return undefined;
  const { graph, start, vocabulary } = system;
  const [top] = rule.levels;
  const nodes = top.slots.filter((slot) => rule.slots[slot].kind === 'node').map((slot) => binding[slot]);
  const edges = top.constraints.flatMap((constraint) => {
    if (constraint.kind !== 'edge' || isValue(binding[constraint.to])) return [];
    const [from, to] = [constraint.from, constraint.to].map((slot) => binding[slot]);
    const label = context.setOf(constraint.test).labels.find((each) => graph.find(from, each, to) !== 0) ?? 0;
    return edgeKey({ from: start.nameOf(from), to: start.nameOf(to), text: vocabulary.labels.texts[label] });
  });
  return { nodes, marked: [...nodes.map((node) => start.nameOf(node)), ...edges] };
}

/** With the nodes that its quantifiers change. */
export function matchOf(rewriter: Rewriter, rule: Rule, event: RuleEvent): Match {
  const { levels, slots } = rule;
  const anchored: Vertex[] = [];
  for (let at = 0; at < event.length; at += recordLength(levels[event[at]]))
    levels[event[at]].anchor?.forEach(
      (slot, i) => slots[slot].kind === 'node' && anchored.push(event[at + 1 + i]),
    );
  const top = firstMatch(rewriter, rule, new Map(levels[0].anchor?.map((slot, i) => [slot, event[1 + i]])));
  const marked = [...anchored.map((node) => rewriter.system.start.nameOf(node)), ...(top?.marked ?? [])];
  return { nodes: [...new Set(anchored.length > 0 ? anchored : top?.nodes)], marked };
}

/** The rule has no match with these inputs. Its demands are added one by one, until one is too many. */
export function obstacleTo(
  rewriter: Rewriter,
  rule: Rule,
  inputs: readonly Vertex[],
): Omit<BlockedAction, 'name' | 'rule'> {
  if (inputs.includes(DELETED)) return { reason: 'A node that it is given has been deleted.', match: [] };
  const [top] = rule.levels;
  const passed = rule.parameters.flatMap(({ slot }, i) =>
    (inputs.at(i) ?? UNSET) === UNSET ? [] : [[slot, inputs[i]] as const],
  );
  if (passed.some(([slot, image]) => (constantIn(rule.slots[slot]) ?? image) !== image))
    return { reason: 'It takes another value.', match: [] };
  const given: Given = new Map(passed.filter(([slot]) => constantIn(rule.slots[slot]) === undefined));
  const partOf = (constraints: readonly Constraint[], sublevels: readonly Level[] = []): Rule => {
    const used = [
      ...given.keys(),
      ...constraints.flatMap(slotsOf),
      ...(sublevels.length > 0 ? top.slots : []),
    ];
    const slots = [...new Set(used)].filter((slot) => constantIn(rule.slots[slot]) === undefined);
    return { ...rule, levels: rule.levels.with(0, { ...top, slots, constraints, sublevels, anchor: [] }) };
  };
  const isComplete = (part: Rule): boolean => unboundSlotOf(part, [...given.keys()]) === undefined;
  const blame = (
    reason: string,
    origin: Origin,
    match: Match | undefined,
  ): Omit<BlockedAction, 'name' | 'rule'> => ({
    ...{ reason, code: demandAt(origin), place: placeOf(origin) },
    match: match?.marked ?? [],
  });

  const waiting = top.constraints.toSorted((a, b) => rankOf(a) - rankOf(b));
  const kept: Constraint[] = [];
  let match = firstMatch(rewriter, partOf(kept), given);
  for (;;) {
    const next = waiting.find((each) => !kept.includes(each) && isComplete(partOf([...kept, each])));
    if (!next) break;
    const further = firstMatch(rewriter, partOf([...kept, next]), given);
    if (!further && next.kind === 'forbidden') {
      const present = partOf([...kept, ...next.patterns.flatMap(({ constraints }) => constraints)]);
      return blame(
        'Blocked by',
        next.origin,
        (isComplete(present) ? firstMatch(rewriter, present, given) : undefined) ?? match,
      );
    }
    if (!further) {
      const reason = REASONS[next.kind] ?? 'Not true';
      const isElsewhere =
        reason === MISSING && isComplete(partOf([next])) && firstMatch(rewriter, partOf([next]), given);
      return blame(isElsewhere ? 'Missing where the rest matches' : reason, next.origin, match);
    }
    kept.push(next);
    match = further;
  }
  const failing = top.sublevels.find(
    (level) => isComplete(partOf(kept, [level])) && !firstMatch(rewriter, partOf(kept, [level]), given),
  );
  const origin = (failing ?? waiting.find((each) => !kept.includes(each)))?.origin;
  return origin
    ? blame(failing ? 'No match' : 'Not true', origin, match)
    : { reason: 'The graph has too few nodes.', match: [] };
}

const MISSING = 'Missing';

const REASONS: Partial<Record<Constraint['kind'], string>> = {
  edge: MISSING,
  path: MISSING,
  bare: 'It would leave loose edges',
  mergeable: 'The types do not fit',
};

/** Types come first, so that the blame falls on what changes. */
function rankOf(constraint: Constraint): number {
  if (constraint.kind === 'edge') return constraint.test.kind === 'type' ? 0 : 1;
  return constraint.kind === 'forbidden' ? 3 : 2;
}

/** A statement without what it creates, and without the roles that the reason has taken the place of. */
function demandAt(origin: Origin): string | undefined {
  return statementAt(origin)
    ?.replace(/^(del|not|cnew|if)\s+/, '')
    .replace(/\[([^\]"']*)\]/g, (_, inside: string) => {
      const traits = inside.split(/,(?![^(]*\))/).map((trait) => trait.trim().replace(/^del\s+/, ''));
      const tested = traits.filter((trait) => !/^new\s/.test(trait));
      return tested.length > 0 ? `[${tested.join(', ')}]` : '';
    });
}

function statementAt({ source: { text }, span }: Origin): string | undefined {
  if (!span) return undefined;
  const start = Math.max(...[';', '{', '\n'].map((sign) => text.lastIndexOf(sign, span.start - 1))) + 1;
  return shorten(
    (
      text.slice(start, span.end) + (/^[^;{}\n]*/.exec(text.slice(span.end, span.end + 200))?.[0] ?? '')
    ).trim(),
    90,
  );
}
