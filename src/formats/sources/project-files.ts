// The files of a source folder, and as far as they can be reached, those around it.

import { selectPaths } from '../../code/selection';
import { getOrMake } from '../../text/maps';
import { decodeText } from '../decode';
import { inside, join } from './paths';

export interface SourceFolder {
  readonly name?: string;
  /** Of all files, from the folder down, with / between the parts. */
  readonly paths: readonly string[];
  read(path: string): Uint8Array | Promise<Uint8Array>;
  /** Where there is a file system: the configuration of a project may lie above the folder. */
  readonly surroundings?: Surroundings;
}

export interface Surroundings {
  /** The folder's own path. This and the others are from the root of the file system. */
  readonly folder: string;
  isFile(path: string): boolean;
  read(path: string): Uint8Array;
}

export type Json = Readonly<Partial<Record<string, unknown>>>;

/** All of its paths are from the root of the surroundings, or from the folder if there are none. */
export class ProjectFiles {
  readonly root: string;
  /** Those of the folder, without dependencies and what was built. */
  readonly own: ReadonlySet<string>;
  /** Configuration files that are not JSON. */
  readonly damaged = new Set<string>();
  private readonly documents = new Map<string, Promise<Json | undefined>>();

  constructor(private readonly folder: SourceFolder) {
    this.root = folder.surroundings?.folder ?? '';
    this.own = new Set([...selectPaths(folder.paths)].map((path) => join(this.root, path)));
  }

  /** Whether an import may lead there: to one of the folder's own files, or to any outside it. */
  has(path: string): boolean {
    return (
      this.own.has(path) ||
      (inside(this.root, path) === undefined && (this.folder.surroundings?.isFile(path) ?? false))
    );
  }

  /** Undefined if there is no such file, or it is not text. */
  async text(path: string): Promise<string | undefined> {
    const { surroundings } = this.folder;
    const isOwn = this.own.has(path);
    if (!isOwn && !surroundings?.isFile(path)) return undefined;
    const bytes = isOwn ? await this.folder.read(inside(this.root, path) ?? path) : surroundings?.read(path);
    const decoded = bytes && decodeText(path, bytes);
    return decoded?.error ? undefined : decoded?.text;
  }

  /** JSON with comments and trailing commas. */
  json(path: string): Promise<Json | undefined> {
    return getOrMake(this.documents, path, () =>
      this.text(path).then((text) => (text === undefined ? undefined : this.parse(path, text))),
    );
  }

  private parse(path: string, text: string): Json {
    const withoutComments = text.replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, '$1');
    try {
      return objectIn(
        JSON.parse(withoutComments.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g, '$1').trim() || '{}'),
      );
    } catch {
      this.damaged.add(path);
      return {};
    }
  }
}

export function objectIn(value: unknown): Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Json) : {};
}

/** A string, or the strings of a list. */
export function stringsIn(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === 'string');
}
