// A workspace as JSON: the one format of files, links and browser storage.

import * as v from 'valibot';
import { LANGUAGE_IDS } from '../languages';
import { INSPECT_MODES } from '../seam/info';
import { ANY_DEPTH, MOST_DEPTH, TABS, type ViewSettings } from '../views/settings';
import { fromDocument } from './document';
import type { Workspace } from './workspace';

export const FILE_EXTENSION = '.caiman.json';

/** A setting of the view that makes no sense is dropped, and the workspace opens all the same. */
const setting = <Schema extends v.GenericSchema>(schema: Schema) => v.fallback(v.optional(schema), undefined);
const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const strings = v.array(v.string());
const coordinate = v.pipe(v.number(), v.minValue(-1e7), v.maxValue(1e7));

const GRAPH = v.object({
  layout: setting(v.picklist(['layered', 'force'])),
  columns: setting(v.array(whole(-1, 999))),
  overlays: setting(strings),
  metric: setting(v.string()),
  metricAs: setting(v.picklist(['size', 'colour'])),
  focus: setting(v.string()),
  depth: setting(whole(ANY_DEPTH, MOST_DEPTH)),
  direction: setting(v.picklist(['out', 'in', 'both'])),
  expanded: setting(strings),
  cyclesOnly: setting(v.boolean()),
  hideImplied: setting(v.boolean()),
  pathTo: setting(v.string()),
  groupBy: setting(v.string()),
  open: setting(strings),
  foldLoose: setting(v.boolean()),
  packagesAlone: setting(v.boolean()),
  withoutTypes: setting(v.boolean()),
  cycleList: setting(v.boolean()),
  tangle: setting(v.string()),
  shortestCycle: setting(v.boolean()),
  whole: setting(v.boolean()),
});

const ARRANGEMENT = v.object({
  relation: v.string(),
  graph: GRAPH,
  zoom: v.pipe(v.number(), v.minValue(0.001), v.maxValue(100)),
  nodes: v.array(v.tuple([v.string(), coordinate, coordinate])),
  bends: v.array(v.tuple([v.string(), v.string(), v.array(v.tuple([coordinate, coordinate]))])),
});

const VIEW = v.object({
  tab: v.fallback(v.picklist(TABS), 'text'),
  relation: setting(v.string()),
  table: setting(
    v.object({ sortBy: setting(whole(0, 999)), descending: setting(v.boolean()), filters: setting(strings) }),
  ),
  graph: setting(GRAPH),
  arrangement: setting(ARRANGEMENT),
  path: setting(v.object({ moves: strings, descriptions: setting(strings), step: whole(0, 1e6) })),
  inspect: setting(v.picklist(INSPECT_MODES)),
  matrix: setting(v.object({ order: setting(v.picklist(['name', 'layers'])) })),
});

const FILE = {
  name: v.string(),
  header: v.optional(v.boolean()),
  group: v.optional(v.string()),
  sample: v.optional(v.boolean()),
  code: v.optional(v.boolean()),
  folder: v.optional(v.string()),
  path: v.optional(v.string()),
};
export const DATA = v.array(
  v.union([v.object({ ...FILE, text: v.string() }), v.object({ ...FILE, model: v.string() })]),
);

export const PROGRAM_FILES = v.array(v.object({ name: v.string(), text: v.string() }));

/** Version 1 had one library, as a text that was empty if there was none. */
export const LIBRARY_OF_VERSION_1 = v.pipe(
  v.string(),
  v.transform((text) => (text === '' ? [] : [{ name: 'library.rml', text }])),
);

const IN_ALL_VERSIONS = {
  name: v.string(),
  language: v.picklist(LANGUAGE_IDS),
  data: DATA,
  args: v.string(),
  view: v.fallback(VIEW, { tab: 'text' }),
};

const VERSION_1 = v.pipe(
  v.object({ ...IN_ALL_VERSIONS, program: v.string(), library: LIBRARY_OF_VERSION_1 }),
  v.transform(({ program, library, ...rest }) => ({
    ...rest,
    program: [{ name: 'main.rml', text: program }, ...library],
  })),
);

const VERSION_2 = v.object({
  ...IN_ALL_VERSIONS,
  program: v.pipe(
    PROGRAM_FILES,
    v.nonEmpty(),
    v.check((files) => new Set(files.map(({ name }) => name)).size === files.length),
  ),
});

export function readView(view: unknown): ViewSettings {
  return v.parse(IN_ALL_VERSIONS.view, view);
}

export function readWorkspace(document: unknown): Workspace {
  return fromDocument<Workspace>('workspace', [VERSION_1, VERSION_2], document);
}
