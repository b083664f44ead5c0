// The tsconfig or jsconfig that governs a file, with all that it extends.

import { getOrMake } from '../../text/maps';
import { packageOf } from './model';
import type { Packages } from './packages';
import { folderOf, join, matchesGlob, upwardFrom } from './paths';
import { objectIn, stringsIn, type Json, type ProjectFiles } from './project-files';

/** Its paths are resolved. */
export interface CompilerSettings {
  readonly baseUrl?: string;
  /** Relative to `baseUrl`, or without one to `folder`. */
  readonly paths?: { readonly folder: string; readonly entries: readonly (readonly [string, string[]])[] };
  readonly rootDirs?: readonly string[];
  readonly rootDir?: string;
  readonly outDir?: string;
  readonly moduleSuffixes?: readonly string[];
  readonly customConditions?: readonly string[];
  readonly verbatimModuleSyntax?: boolean;
  readonly emitDecoratorMetadata?: boolean;
  readonly files?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

interface Project {
  readonly folder: string;
  readonly settings: CompilerSettings;
  readonly references: readonly string[];
}

const NAMES = ['tsconfig.json', 'jsconfig.json'];
const CONFIG_DIR = '${configDir}';

export class Tsconfigs {
  private readonly projects = new Map<string, Promise<Project | undefined>>();

  constructor(
    private readonly files: ProjectFiles,
    private readonly packages: Packages,
  ) {}

  /** As an editor chooses: of the nearest project that has the file, directly or by a reference. Failing that, of the nearest. */
  async settingsFor(file: string): Promise<CompilerSettings> {
    let nearest: Project | undefined;
    for (const path of upwardFrom(folderOf(file)).flatMap((folder) =>
      NAMES.map((name) => join(folder, name)),
    )) {
      const paths = new Set([path]);
      for (const each of paths) {
        const project = await this.project(each);
        if (project && includes(project, file)) return project.settings;
        // A project that only lists others has nothing to say.
        if (
          project &&
          !(project.references.length > 0 && project.settings.files?.length === 0 && !project.settings.paths)
        )
          nearest ??= project;
        for (const reference of project?.references ?? []) paths.add(reference);
      }
    }
    return nearest?.settings ?? {};
  }

  async settingsIn(folder: string): Promise<CompilerSettings | undefined> {
    return (await this.project(join(folder, NAMES[0])))?.settings;
  }

  private project(path: string): Promise<Project | undefined> {
    return getOrMake(this.projects, path, () => this.readProject(path));
  }

  private async readProject(path: string): Promise<Project | undefined> {
    const config = await this.files.json(path);
    if (!config) return undefined;
    const folder = folderOf(path);
    const references = [config.references].flat().flatMap((reference) => stringsIn(objectIn(reference).path));
    return {
      folder,
      settings: await this.inherited(path, folder, []),
      references: references.map((each) =>
        join(folder, each.endsWith('.json') ? each : `${each}/${NAMES[0]}`),
      ),
    };
  }

  private async inherited(
    path: string,
    projectFolder: string,
    seen: readonly string[],
  ): Promise<CompilerSettings> {
    const config = seen.includes(path) ? undefined : await this.files.json(path);
    if (!config) return {};
    let settings: CompilerSettings = {};
    for (const base of stringsIn(config.extends)) {
      const found = await this.findBase(folderOf(path), base);
      if (found !== undefined)
        settings = { ...settings, ...(await this.inherited(found, projectFolder, [...seen, path])) };
    }
    return { ...settings, ...ownSettings(config, folderOf(path), projectFolder) };
  }

  private async findBase(folder: string, base: string): Promise<string | undefined> {
    const name = packageOf(base);
    const member = base.startsWith('.') ? undefined : await this.packages.named(name, folder);
    const installed = upwardFrom(folder).map((each) => join(each, `node_modules/${base}`));
    const stems = base.startsWith('.')
      ? [join(folder, base)]
      : [...(member ? [join(member.folder, base.slice(name.length))] : []), ...installed];
    for (const path of stems.flatMap((stem) => [stem, `${stem}.json`, join(stem, NAMES[0])]))
      if (await this.files.json(path)) return path;
    return undefined;
  }
}

/** Just those that the file gives, so that they can be laid over inherited ones. */
function ownSettings(config: Json, folder: string, projectFolder: string): CompilerSettings {
  const options = objectIn(config.compilerOptions);
  const resolved = (path: string): string =>
    path.startsWith(CONFIG_DIR) ? join(projectFolder, path.slice(CONFIG_DIR.length)) : join(folder, path);
  const pathsIn = (value: unknown): string[] | undefined =>
    value === undefined ? undefined : stringsIn(value).map(resolved);
  const flagIn = (value: unknown): boolean | undefined => (typeof value === 'boolean' ? value : undefined);
  // A leading slash marks a target that is resolved already.
  const targetsIn = (value: unknown): string[] =>
    stringsIn(value).map((target) => (target.startsWith(CONFIG_DIR) ? `/${resolved(target)}` : target));
  const settings = {
    baseUrl: pathsIn(options.baseUrl)?.at(0),
    paths: options.paths && {
      folder,
      entries: Object.entries(objectIn(options.paths)).map(([key, value]) => [key, targetsIn(value)]),
    },
    rootDirs: pathsIn(options.rootDirs),
    rootDir: pathsIn(options.rootDir)?.at(0),
    outDir: pathsIn(options.outDir)?.at(0),
    moduleSuffixes: options.moduleSuffixes && stringsIn(options.moduleSuffixes),
    customConditions: options.customConditions && stringsIn(options.customConditions),
    verbatimModuleSyntax: flagIn(options.verbatimModuleSyntax),
    emitDecoratorMetadata: flagIn(options.emitDecoratorMetadata),
    files: pathsIn(config.files),
    include: pathsIn(config.include),
    exclude: pathsIn(config.exclude),
  };
  return Object.fromEntries(
    Object.entries(settings).filter(([, value]) => value !== undefined && value !== null),
  );
}

function includes({ folder, settings: { files, include, exclude = [] } }: Project, file: string): boolean {
  const covers = (glob: string): boolean => matchesGlob(glob, file) || matchesGlob(join(glob, '**/*'), file);
  if (files?.includes(file)) return true;
  return (include ?? (files ? [] : [folder])).some(covers) && !exclude.some(covers);
}
