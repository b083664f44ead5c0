// What dependency-cruiser and madge write as JSON, as the relations of a source folder.

import { unreadable, type FileReport, type Reading } from './reading';
import { addFile, COLUMNS, packageOf, type Add } from './sources/model';

interface Cruised {
  readonly source: string;
  readonly coreModule?: boolean;
  readonly couldNotResolve?: boolean;
  readonly dependencies: readonly {
    readonly resolved: string;
    readonly module?: string;
    readonly coreModule?: boolean;
    readonly couldNotResolve?: boolean;
    readonly dynamic?: boolean;
    readonly typeOnly?: boolean;
    readonly moduleSystem?: string;
    readonly dependencyTypes?: unknown;
  }[];
}

export function readJson({ reporter, data }: Reading): FileReport {
  const json = parse(reporter.source.text);
  const add: Add = (relation, ...values) => data.add(relation, values, COLUMNS[relation]);
  const modules = isObject(json) ? json.modules : undefined;
  if (Array.isArray(modules) && modules.every(isCruised)) {
    for (const module of modules) addCruised(module, add);
    return { format: 'dependency-cruiser JSON' };
  }
  const entries = isObject(json) ? Object.entries(json) : undefined;
  const odd = entries?.find(
    ([, targets]) => !Array.isArray(targets) || targets.some((target) => typeof target !== 'string'),
  );
  if (!entries || odd) {
    const at = odd ? Math.max(0, reporter.source.text.indexOf(JSON.stringify(odd[0]))) : 0;
    throw unreadable(
      at,
      'This JSON is from neither dependency-cruiser nor madge.',
      'Expected is { "modules": [ … ] }, or { "file": ["imported file", …], … }.',
    );
  }
  for (const [file, targets] of entries as [string, string[]][]) {
    for (const path of [file, ...targets]) addFile(path, add);
    for (const target of targets) add('Imports', file, target);
  }
  return { format: 'madge JSON' };
}

function addCruised({ source, coreModule, couldNotResolve, dependencies }: Cruised, add: Add): void {
  if (coreModule || couldNotResolve || source.includes('node_modules/')) return;
  addFile(source, add);
  for (const dependency of dependencies) {
    const { resolved } = dependency;
    const types: unknown[] = Array.isArray(dependency.dependencyTypes) ? dependency.dependencyTypes : [];
    if (dependency.couldNotResolve) {
      add('Unresolved', source, resolved);
    } else if (dependency.coreModule || resolved.includes('node_modules/')) {
      add('UsesPackage', source, packageOf(resolved.replace(/^.*node_modules\//s, '')));
    } else {
      add('Imports', source, resolved);
      if (dependency.dynamic) add('DynamicImport', source, resolved);
      if (dependency.typeOnly || types.includes('type-only')) add('TypeImport', source, resolved);
      if (dependency.moduleSystem === 'cjs') add('Requires', source, resolved);
      if (types.includes('export')) add('ReExports', source, resolved);
    }
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // Engines give the place as an offset, as a line, as a quotation, or not at all.
    const { message } = error as Error;
    const [position, line, quoted] = [/position (\d+)/, /line (\d+)/, /"(.+)"(?:\.\.\.)? is not valid/s].map(
      (pattern) => pattern.exec(message)?.[1],
    );
    const byQuotation = quoted ? text.indexOf(quoted) + (quoted.length >> 1) : text.trimEnd().length;
    const byLine = line ? text.split('\n', Number(line) - 1).join('\n').length + 1 : undefined;
    const at = position ? Number(position) : (byLine ?? byQuotation);
    throw unreadable(
      Math.max(0, Math.min(at, text.length)),
      `This is not valid JSON: ${message.replace(/\s+/g, ' ')}.`,
    );
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isCruised(module: unknown): module is Cruised {
  return (
    isObject(module) &&
    typeof module.source === 'string' &&
    Array.isArray(module.dependencies) &&
    module.dependencies.every((dependency) => isObject(dependency) && typeof dependency.resolved === 'string')
  );
}
