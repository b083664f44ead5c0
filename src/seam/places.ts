import type { Span } from '../text/diagnostic';
import type { Source } from '../text/source';
import type { Place } from './service';

export function placeIn(source: Source, span: Span): Place {
  return { file: source.name, range: source.range(span) };
}

/** Of something that knows its source, such as a statement or the occurrence of a name. */
export function locate(thing: Span & { readonly source: Source }): Place {
  return placeIn(thing.source, thing);
}

/** Whether a cursor at `offset` is in the span, or at one of its ends. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}
