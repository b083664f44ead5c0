// What package.json files say: which packages lie in the folder, and which files they offer.

import { bestPattern, folderOf, inside, join, matchesGlob, upwardFrom } from './paths';
import { objectIn, stringsIn, type Json, type ProjectFiles } from './project-files';

export interface Package {
  readonly folder: string;
  readonly manifest: Json;
}

const DEPENDENCY_LISTS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
const ENTRY_FIELDS = ['source', 'main', 'module', 'types', 'typings'];

export class Packages {
  private members: Promise<Package[]> | undefined;

  constructor(private readonly files: ProjectFiles) {}

  async at(folder: string): Promise<Package | undefined> {
    const manifest = await this.files.json(join(folder, 'package.json'));
    return manifest && { folder, manifest };
  }

  /** The packages that hold this folder, the nearest first. */
  async around(folder: string): Promise<Package[]> {
    return (await Promise.all(upwardFrom(folder).map((each) => this.at(each)))).filter(
      (each) => each !== undefined,
    );
  }

  /** The version range under which a package around `folder` depends on `name`, and that package. */
  async dependency(
    folder: string,
    name: string,
  ): Promise<{ readonly owner: Package; readonly range: string } | undefined> {
    for (const owner of await this.around(folder)) {
      const range = DEPENDENCY_LISTS.flatMap((list) => stringsIn(objectIn(owner.manifest[list])[name])).at(0);
      if (range !== undefined) return { owner, range };
    }
    return undefined;
  }

  /** The package of this name, if an import from `folder` means one that is not installed from a registry. */
  async named(name: string, folder: string): Promise<Package | undefined> {
    const around = await this.around(folder);
    const dependency = await this.dependency(folder, name);
    const linked = /^(?:file|link|portal):(.*)/.exec(dependency?.range ?? '');
    if (dependency && linked) return this.at(join(dependency.owner.folder, linked[1]));
    if (around.at(0)?.manifest.name === name && !dependency) return around[0];

    this.members ??= this.findAll();
    const candidates = (await this.members).filter(({ manifest }) => manifest.name === name);
    for (const root of candidates.length > 0 ? upwardFrom(folder) : []) {
      const globs = await this.workspaceGlobs(root);
      const member = candidates.find((candidate) => isListed(inside(root, candidate.folder), globs));
      if (member) return member;
    }
    return dependency?.range.startsWith('workspace:') ? candidates.at(0) : undefined;
  }

  private async findAll(): Promise<Package[]> {
    const manifests = [...this.files.own].filter((path) => /(^|\/)package\.json$/.test(path));
    return (await Promise.all(manifests.map((path) => this.at(folderOf(path))))).filter(
      (each) => each !== undefined,
    );
  }

  /** As npm, Yarn, Lerna and pnpm list them. */
  private async workspaceGlobs(root: string): Promise<string[]> {
    const workspaces = (await this.at(root))?.manifest.workspaces;
    const lerna = await this.files.json(join(root, 'lerna.json'));
    const yaml = (await this.files.text(join(root, 'pnpm-workspace.yaml'))) ?? '';
    const section = /^packages:(.*(?:\r?\n(?:[ \t#-].*)?)*)/m.exec(yaml)?.[1].replace(/#.*/g, '') ?? '';
    return [
      ...stringsIn(workspaces),
      ...stringsIn(objectIn(workspaces).packages),
      ...stringsIn(lerna?.packages),
      ...(section.match(/[^\s'",[\]]+/g) ?? []).filter((word) => word !== '-'),
    ];
  }
}

function isListed(folder: string | undefined, globs: readonly string[]): boolean {
  const last = globs.findLast(
    (glob) => folder !== undefined && matchesGlob(join('', glob.replace(/^!/, '')), folder),
  );
  return last !== undefined && !last.startsWith('!');
}

/** What `subpath` ("." or "./x") may mean in the package, the likeliest first. */
export function entriesOf({ manifest }: Package, subpath: string, conditions: readonly string[]): string[] {
  const { exports } = manifest;
  if (exports === undefined || exports === null)
    return subpath === '.'
      ? [...ENTRY_FIELDS.flatMap((field) => stringsIn(manifest[field])), './index']
      : [subpath];
  const hasSubpaths = Object.keys(objectIn(exports)).some((key) => key.startsWith('.'));
  return mappedBy(hasSubpaths ? exports : { '.': exports }, subpath, conditions);
}

/** The targets in an `exports` or `imports` map: those that the conditions choose, and then all the others. */
export function mappedBy(map: unknown, specifier: string, conditions: readonly string[]): string[] {
  const match = bestPattern(Object.entries(objectIn(map)), specifier);
  if (!match) return [];
  const targetsIn = (value: unknown, isChosen: (condition: string) => boolean): string[] => {
    if (typeof value === 'string') return [match.fill(value)];
    const inner = Array.isArray(value)
      ? (value as unknown[])
      : Object.entries(objectIn(value)).flatMap(([condition, each]) => (isChosen(condition) ? [each] : []));
    return inner.flatMap((each) => targetsIn(each, isChosen));
  };
  return [
    ...targetsIn(match.value, (condition) => conditions.includes(condition)),
    ...targetsIn(match.value, () => true),
  ];
}
