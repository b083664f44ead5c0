// The search for one edge, from whichever of its ends are bound.

import type { EdgeConstraint, Slot, SlotInfo } from '../rules/rule';
import type { LabelSet, MatchContext, Search } from './context';

/** Two more cells at the end of a binding, for a label and a vertex that are only to be compared. */
export const SPARE_SLOTS = 2;

interface Scan {
  readonly context: MatchContext;
  readonly binding: Int32Array;
  readonly set: LabelSet;
  readonly from: Slot;
  readonly label: Slot;
  readonly to: Slot;
  readonly target: SlotInfo;
}

export function edgeSearch(
  context: MatchContext,
  slots: readonly SlotInfo[],
  binding: Int32Array,
  { from, to, test, label }: EdgeConstraint,
  binds: readonly Slot[],
  then: Search,
): Search {
  const { graph } = context;
  const set = context.setOf(test);
  const spareLabel = slots.length;
  const spareVertex = slots.length + 1;
  const bindsLabel = label !== undefined && binds.includes(label);
  const scan = { context, binding, set, from, to, label: bindsLabel ? label : spareLabel, target: slots[to] };
  const next: Search =
    label === undefined || bindsLabel ? then : () => binding[spareLabel] === binding[label] && then();

  const toSpare = { ...scan, to: spareVertex };
  const ifSame: Search = () => binding[spareVertex] === binding[to] && next();
  if (binds.includes(from)) {
    if (from === to) return anywhere(toSpare, ifSame);
    return binds.includes(to) ? anywhere(scan, next) : backwards(scan, next);
  }
  if (binds.includes(to)) return slots[to].kind === 'value' ? amongOwn(scan, next) : forwards(scan, next);
  if (label === undefined && set.labels.length === 1) {
    const [only] = set.labels;
    return () => graph.find(binding[from], only, binding[to]) !== 0 && next();
  }
  return from === to || slots[to].kind === 'value' ? amongOwn(toSpare, ifSame) : forwards(toSpare, ifSame);
}

function anywhere({ context, binding, set, from, label, to, target }: Scan, next: Search): Search {
  const { graph } = context;
  const fits = context.fitOf(target);
  return () => {
    for (const each of set.labels) {
      const { cells, length } = graph.byLabel[each];
      for (let i = 0; i < length; i++) {
        const vertex = graph.target[cells[i]];
        if (!fits(vertex)) continue;
        binding[from] = graph.source[cells[i]];
        binding[label] = each;
        binding[to] = vertex;
        if (next()) return true;
      }
    }
    return false;
  };
}

function amongOwn({ context, binding, set: { has }, from, label, to, target }: Scan, next: Search): Search {
  const { graph } = context;
  const fits = context.fitOf(target);
  return () => {
    const { nextOut, label: labels, target: targets } = graph;
    for (let edge = graph.firstOwn[binding[from]]; edge !== 0; edge = nextOut[edge]) {
      if (has[labels[edge]] === 0 || !fits(targets[edge])) continue;
      binding[label] = labels[edge];
      binding[to] = targets[edge];
      if (next()) return true;
    }
    return false;
  };
}

function forwards(scan: Scan, next: Search): Search {
  const { context, binding, from, label, to } = scan;
  const { graph } = context;
  const { has } = scan.set;
  const loops = amongOwn(scan, next);
  return () => {
    const { nextOut, label: labels, target } = graph;
    for (let edge = graph.firstLink[binding[from]]; edge !== 0; edge = nextOut[edge]) {
      if (has[labels[edge]] === 0) continue;
      binding[label] = labels[edge];
      binding[to] = target[edge];
      if (next()) return true;
    }
    return loops();
  };
}

function backwards(scan: Scan, next: Search): Search {
  const { context, binding, from, label, to } = scan;
  const { graph } = context;
  const { has } = scan.set;
  const loops = scan.target.kind === 'node' ? amongOwn({ ...scan, from: to, to: from }, next) : undefined;
  return () => {
    const { nextIn, label: labels, source } = graph;
    for (let edge = graph.firstInto(binding[to]); edge !== 0; edge = nextIn[edge]) {
      if (has[labels[edge]] === 0) continue;
      binding[label] = labels[edge];
      binding[from] = source[edge];
      if (next()) return true;
    }
    return loops !== undefined && loops();
  };
}
