// The envelope that all of Caiman's JSON formats share.

import * as v from 'valibot';
import { DEFAULT_LANGUAGE, isLanguage } from '../languages';

/** The version in which each format is written. */
const VERSIONS = { workspace: 2, sheet: 2, answers: 1, backup: 1 };

export type Format = keyof typeof VERSIONS;

/** What was read is not a document that this release can open. The message is for the person. */
export class DocumentError extends Error {}

export const FROM_NEWER_RELEASE =
  'It was made with a newer release of Caiman. Reload the page, and try again.';

/** `content` may name its `language`. */
export function toDocument<Content extends object>(format: Format, content: Content): Content {
  return { format: `caiman-${format}`, version: VERSIONS[format], language: DEFAULT_LANGUAGE, ...content };
}

/** `readers` has one schema for each version, from the first. Each gives the content in today's form. */
export function fromDocument<Content>(
  format: Format,
  readers: readonly v.GenericSchema<unknown, Content>[],
  document: unknown,
): Content {
  const envelope = v.safeParse(
    v.object({
      format: v.literal(`caiman-${format}`),
      version: v.pipe(v.number(), v.integer(), v.minValue(1)),
      language: v.string(),
    }),
    document,
  );
  if (!envelope.success) throw new DocumentError(`It is not a Caiman ${format}.`);
  const reader = readers.at(envelope.output.version - 1);
  if (!reader || !isLanguage(envelope.output.language)) throw new DocumentError(FROM_NEWER_RELEASE);
  const content = v.safeParse(reader, document);
  if (!content.success)
    throw new DocumentError(`Its field ${v.getDotPath(content.issues[0])} is missing or damaged.`);
  return content.output;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new DocumentError(`It is not valid JSON: ${(error as Error).message}.`);
  }
}

/** What a text says it is, if it starts as a document does. */
export function formatOf(text: string): string | undefined {
  return /"format"\s*:\s*"caiman-(\w+)"/.exec(
    text.trimStart().startsWith('{') ? text.slice(0, 500) : '',
  )?.[1];
}

export function toFile(format: Format, content: object): string {
  return `${JSON.stringify(toDocument(format, content), undefined, 2)}\n`;
}
