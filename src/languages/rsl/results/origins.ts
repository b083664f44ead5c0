import { NO_CODE } from '../../../relation/universe';
import type { ValuePlace } from '../../../seam/catalog';
import { placeIn } from '../../../seam/places';
import type { Place } from '../../../seam/service';
import { shorten } from '../../../text/source';
import { occurrenceOf } from '../plans/tree-primitives';
import type { Machine } from '../run/machine';
import { NO_NODE, type Forest, type NodeId } from '../trees/forest';
import type { Frozen } from './freezing';

const CAPTION_LENGTH = 80;

/** Finds where in the sources a node or a tree stands, by its text. */
export function originsIn(
  { space, valueAt }: Frozen,
  { values }: Machine,
): (text: string) => ValuePlace | undefined {
  return (text) => {
    const code = space.universe.code(text);
    const node = code === NO_CODE ? NO_NODE : occurrenceOf(values, valueAt(code));
    if (node === NO_NODE) return undefined;
    const isNode = values.entry(valueAt(code)).kind === 'node';
    const caption = isNode ? firstLineOf(values.forest, node) : undefined;
    return { ...placeOf(values.forest, node), caption };
  };
}

function firstLineOf(forest: Forest, node: NodeId): string {
  const { start, end } = forest.span(node);
  const text = forest.fileOf(node).source.slice({ start, end: Math.min(end, start + CAPTION_LENGTH + 1) });
  const [line] = text.split(/[\r\n]/, 1);
  return line.length < text.length ? `${line.trimEnd()} …` : shorten(line, CAPTION_LENGTH);
}

export function placeOf(forest: Forest, node: NodeId): Place {
  return placeIn(forest.fileOf(node).source, forest.span(node));
}
