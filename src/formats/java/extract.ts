// Jars, wars and class files, as RSF.

import { counted, formatBytes } from '../../text/words';
import { ModelWriter, type Extraction, type ProgressListener } from '../model-writer';
import { unzip } from '../zip';
import { readClassFile, type JavaClass } from './class-file';
import { JAVA_COLUMNS, type JavaRelation } from './model';
import { isJavaArchive } from './names';

const MOST_INFLATED_BYTES = 2 ** 30;
/** What describes a module, and the copies of classes for later versions of Java. */
const LEFT_OUT = /(^|\/)module-info\.class$|^META-INF\/versions\//;

export interface JavaInput {
  /** The archive of the classes that are in no other. */
  readonly name: string;
  /** Of class files and archives. */
  readonly paths: readonly string[];
  read(path: string): Uint8Array | Promise<Uint8Array>;
}

/** Throws an Error for an archive that is damaged or too large, and if there is no class at all. */
export async function extractJava(input: JavaInput, progress?: ProgressListener): Promise<Extraction> {
  const model = new ModelWriter(Object.keys(JAVA_COLUMNS) as JavaRelation[]);
  const classes: JavaClass[] = [];
  const unpack = unpacker((path) => model.add('Unread', path));
  for (const [done, path] of input.paths.entries()) {
    progress?.(done, input.paths.length);
    const bytes = await input.read(path);
    const archive = isJavaArchive(path) ? path.slice(path.lastIndexOf('/') + 1) : input.name;
    for (const [entry, content] of Object.entries(
      isJavaArchive(path) ? unpack(path, bytes) : { [path]: bytes },
    )) {
      if (LEFT_OUT.test(entry)) continue;
      const found = readClassFile(content);
      if (!found) {
        model.add('Unparsed', entry);
        continue;
      }
      classes.push(found);
      model.add('Archive', archive);
      model.add('InArchive', found.name, archive);
    }
  }
  if (classes.length === 0) throw new Error('it holds no class file that can be read');

  const known = new Set(classes.map(({ name }) => name));
  for (const each of classes) addClass(each, known, model);
  const parts = [
    `${counted(known.size, 'class', 'classes')} with ${counted(model.count('Depends'), 'dependency', 'dependencies')}`,
    ...(model.count('Unparsed') > 0
      ? [`${counted(model.count('Unparsed'), 'class file')} that could not be parsed`]
      : []),
    ...(model.count('Unread') > 0
      ? [`${counted(model.count('Unread'), 'archive')} inside another, not read`]
      : []),
  ];
  const summary = `${parts.join(', ')}.`;
  return { kind: 'java', rsf: model.toRsf(summary), files: [], summary };
}

/** Gives the class files of an archive. The limit holds for all of its calls together. */
function unpacker(
  onInnerArchive: (path: string) => void,
): (path: string, archive: Uint8Array) => Record<string, Uint8Array> {
  let inflated = 0;
  return (path, archive) => {
    const entries = (take: (name: string, size: number) => boolean): Record<string, Uint8Array> => {
      try {
        return unzip(archive, take);
      } catch (error) {
        throw new Error(`${path} is damaged, or is no archive`, { cause: error });
      }
    };
    // The sizes are added up before anything is inflated.
    entries((name, size) => {
      if (name.endsWith('.class')) inflated += size;
      if (isJavaArchive(name)) onInnerArchive(name);
      return false;
    });
    if (inflated > MOST_INFLATED_BYTES)
      throw new Error(`its classes would inflate to more than ${formatBytes(MOST_INFLATED_BYTES)}`);
    return entries((name) => name.endsWith('.class'));
  };
}

function addClass(
  { name, isInterface, parents, contained, called, needed }: JavaClass,
  known: ReadonlySet<string>,
  { add }: ModelWriter<JavaRelation>,
): void {
  add('Class', name);
  if (isInterface) add('Interface', name);
  const outer = name.replace(/(?<=[^.$])\$[^.]+$/, '');
  if (outer !== name && known.has(outer)) add('Encloses', outer, name);
  for (let member = name; member.includes('.'); member = member.slice(0, member.lastIndexOf('.'))) {
    add('Package', member.slice(0, member.lastIndexOf('.')));
    add('Contains', member.slice(0, member.lastIndexOf('.')), member);
  }
  for (const target of needed) add('Depends', name, target);
  for (const target of called) if (known.has(target) && target !== name) add('CALL', name, target);
  for (const target of contained) if (known.has(target) && target !== name) add('CONTAINMENT', name, target);
  for (const target of parents) if (known.has(target)) add('INHERITANCE', name, target);
}
