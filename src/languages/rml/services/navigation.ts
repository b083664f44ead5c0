import { locate } from '../../../seam/places';
import type { Place, Renaming } from '../../../seam/service';
import type { Occurrence } from '../check/symbols';
import { spell } from '../syntax/tokens';
import { analyse, occurrenceAt, type Analysis, type Document } from './analysis';

function placesOf(document: Document, offset: number): Occurrence[] {
  const symbol = occurrenceAt(document, offset)?.symbol;
  const places = document.occurrences.filter((occurrence) => occurrence.symbol === symbol);
  const fileOf = ({ source }: Occurrence): number =>
    document.files.findIndex((file) => file.source === source);
  return places.sort((a, b) => fileOf(a) - fileOf(b) || a.start - b.start);
}

export function referencesAt(document: Document, offset: number): Place[] {
  return placesOf(document, offset).map(locate);
}

/** The last definition above the cursor, or else the first. A free attribute is defined where it first stands. */
export function definitionAt(document: Document, offset: number): Place | undefined {
  const places = placesOf(document, offset);
  const definitions = places.filter(({ defines }) => defines);
  const above = definitions.findLast(
    ({ source, start }) => source === document.file.source && start <= offset,
  );
  const found = above ?? definitions.at(0) ?? places.find(({ kind }) => kind === 'attribute');
  return found && locate(found);
}

export function renameAt(document: Document, offset: number, written: string): Renaming {
  const places = placesOf(document, offset);
  if (places.length === 0) return { refusal: 'There is no name here to change.' };
  const [{ name, kind }] = places;
  const newName = written.trim().replace(/^'(.*)'$/, '$1');
  if (kind === 'relation' && document.schema.relations.some((relation) => relation.name === name)) {
    return { refusal: `${spell(name)} is named in the data. Change it there too.` };
  }
  if (kind === 'number' && (name === 'argCount' || name === 'exitStatus'))
    return { refusal: `${name} is predefined.` };
  if (!/^[^'\r\n]+$/.test(newName)) return { refusal: 'A name cannot be empty, or hold a single quote.' };

  const text = spell(newName);
  const edits = places.map((place) => ({ ...locate(place), text }));
  const texts = document.files.map(({ source }) => ({
    name: source.name,
    text: source.edited(edits.filter((_, i) => places[i].source === source)),
  }));
  const predefined =
    kind !== 'attribute' &&
    newName !== name &&
    document.program.variables.some((variable) => variable.name === newName);
  if (predefined || bindings(analyse(texts, document.schema)) !== bindings(document))
    return { refusal: `${text} already means something else here.` };
  return { edits };
}

/** Which occurrences name the same thing. A renaming must leave this as it is. */
function bindings({ occurrences }: Analysis): string {
  const numbers = new Map<unknown, number>();
  return occurrences
    .map(({ symbol, kind }) => kind + (numbers.get(symbol) ?? numbers.set(symbol, numbers.size).size - 1))
    .join();
}
