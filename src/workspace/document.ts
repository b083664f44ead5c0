// A workspace as JSON: the one format of files, links and browser storage.

import * as v from 'valibot';
import { TABS, type Workspace } from './workspace';

const FORMAT_VERSION = 1;
export const FILE_EXTENSION = '.caiman.json';

/** What was read is not a document that this release can open. The message is for the person. */
export class DocumentError extends Error {}

/** A setting of the view that makes no sense is dropped, and the workspace opens all the same. */
const setting = <Schema extends v.GenericSchema>(schema: Schema) => v.fallback(v.optional(schema), undefined);
const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const strings = v.array(v.string());

const VIEW = v.object({
  tab: v.fallback(v.picklist(TABS), 'text'),
  relation: setting(v.string()),
  table: setting(
    v.object({ sortBy: setting(whole(0, 999)), descending: setting(v.boolean()), filters: setting(strings) }),
  ),
  graph: setting(
    v.object({
      layout: setting(v.picklist(['layered', 'force'])),
      columns: setting(v.array(whole(-1, 999))),
      overlays: setting(strings),
      metric: setting(v.string()),
      metricAs: setting(v.picklist(['size', 'colour'])),
      focus: setting(v.string()),
      depth: setting(whole(1, 99)),
      direction: setting(v.picklist(['out', 'in', 'both'])),
      expanded: setting(strings),
      cyclesOnly: setting(v.boolean()),
      hideImplied: setting(v.boolean()),
      pathTo: setting(v.string()),
      groupBy: setting(v.string()),
      open: setting(strings),
      whole: setting(v.boolean()),
    }),
  ),
  inspect: setting(v.picklist(['formula', 'steps', 'bdd'])),
  matrix: setting(v.object({ order: setting(v.picklist(['name', 'layers'])) })),
});

const FILE = { name: v.string(), header: v.optional(v.boolean()), sample: v.optional(v.boolean()) };
export const DATA = v.array(
  v.union([v.object({ ...FILE, text: v.string() }), v.object({ ...FILE, model: v.string() })]),
);

const WORKSPACE = v.object({
  name: v.string(),
  program: v.string(),
  library: v.string(),
  data: DATA,
  args: v.string(),
  view: v.fallback(VIEW, { tab: 'text' }),
});

export function toDocument<Content extends object>(format: string, content: Content): Content {
  return { format: `caiman-${format}`, version: FORMAT_VERSION, language: 'rml', ...content };
}

/** Checks the envelope, then the content. Older versions would be migrated between the two. */
export function fromDocument<Schema extends v.GenericSchema>(
  format: string,
  schema: Schema,
  document: unknown,
): v.InferOutput<Schema> {
  const envelope = v.safeParse(
    v.object({ format: v.literal(`caiman-${format}`), version: v.number(), language: v.string() }),
    document,
  );
  if (!envelope.success) throw new DocumentError(`It is not a Caiman ${format}.`);
  if (envelope.output.version > FORMAT_VERSION || envelope.output.language !== 'rml') {
    throw new DocumentError('It was made with a newer release of Caiman. Reload the page, and try again.');
  }
  const content = v.safeParse(schema, document);
  if (!content.success)
    throw new DocumentError(`Its field ${v.getDotPath(content.issues[0])} is missing or damaged.`);
  return content.output;
}

export function readWorkspace(document: unknown): Workspace {
  return fromDocument('workspace', WORKSPACE, document);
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

export function toFile(format: string, content: object): string {
  return `${JSON.stringify(toDocument(format, content), undefined, 2)}\n`;
}
