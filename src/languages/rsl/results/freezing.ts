// Puts a run's values in the order of their texts, which output and views need.

import { needsQuotes } from '../../../formats/dataset';
import { Relation } from '../../../relation/relation';
import { sortRows } from '../../../relation/rows';
import { Space } from '../../../relation/space';
import { sortByCodePoint, Universe, type Code } from '../../../relation/universe';
import type { Machine } from '../run/machine';
import type { Store } from '../tables/store';
import { textOf } from '../values/text';
import type { Value, Values } from '../values/values';

/** Tuples of values, one after another. */
export interface Cells {
  readonly arity: number;
  readonly count: number;
  readonly cells: Int32Array;
}

export interface Frozen {
  readonly space: Space;
  readonly relations: readonly Relation[];
  /** A value that has this code's text: a tree or a node, if one has. */
  readonly valueAt: (code: Code) => Value;
}

/** In the page, a list or a tree is cut off after this many characters. */
const SHOWN_LENGTH = 500;

export function fullText(values: Values, value: Value): string {
  return textOf(values, value);
}

/** Values that are cut off are told apart by their numbers. */
export function shownText(values: Values, value: Value): string {
  const { kind } = values.entry(value);
  const text = textOf(values, value, kind === 'list' || kind === 'tree' ? SHOWN_LENGTH : Infinity);
  return kind !== 'string' && text.endsWith('…') ? `${text} #${value}` : text;
}

export function freezeStores(machine: Machine, stores: readonly Store[], show: typeof fullText): Frozen {
  const { values } = machine;
  if (values.count > values.data.size)
    return freeze(
      machine,
      stores.map((store) => ({ arity: store.arity, count: store.count, cells: store.cells() })),
      show,
    );
  // All values are the data's, which are in order, so a huge relation need not be listed.
  const space = machine.space();
  return { space, relations: stores.map((store) => store.relationIn(space)), valueAt: (code) => code };
}

/** Spoils the cells. */
export function freeze(
  { values, meter, setup }: Machine,
  lists: readonly Cells[],
  show: typeof fullText,
): Frozen {
  const texts = new Array<string | undefined>(values.count);
  const byText = new Map<string, Value>();
  let bytes = 0;
  for (const { cells } of lists) {
    for (const value of cells) {
      if (texts[value] !== undefined) continue;
      const text = show(values, value);
      texts[value] = text;
      if (!byText.has(text) || values.entry(value).kind !== 'string') byText.set(text, value);
      bytes += text.length;
      meter.claim(text.length);
    }
  }
  meter.claim(-bytes);

  const sorted = sortByCodePoint([...byText.keys()]);
  const codeOfText = new Map(sorted.map((text, code) => [text, code]));
  const codes = Int32Array.from(texts, (text) => codeOfText.get(text ?? '') ?? 0);
  const space = new Space(
    new Universe(
      sorted,
      Uint8Array.from(sorted, (text) => Number(needsQuotes(text))),
    ),
    setup.options,
  );
  const relations = lists.map(({ arity, count, cells }) => {
    for (let at = 0; at < cells.length; at++) cells[at] = codes[cells[at]];
    return Relation.fromRows(space, sortRows(arity, count, cells, space.bits));
  });
  return { space, relations, valueAt: (code) => byText.get(sorted[code]) ?? 0 };
}
