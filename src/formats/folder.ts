// A folder of code in any language that is read, as RSF.

import { isCode, selectPaths } from '../code/selection';
import { extractJava } from './java/extract';
import { isJavaBinary } from './java/names';
import type { Extraction } from './model-writer';
import { extract, type ExtractOptions } from './sources/extract';
import type { SourceFolder } from './sources/project-files';

/** It is taken for Java if most of its code is. Throws an Error, whose message starts in lower case, if nothing can be read. */
export async function extractFolder(folder: SourceFolder, options: ExtractOptions = {}): Promise<Extraction> {
  const paths = [...selectPaths(folder.paths)];
  const classes = paths.filter((path) => path.endsWith('.class'));
  const javaSources = paths.filter((path) => /\.(java|kt|scala)$/.test(path)).length;
  const scripts = paths.filter(isCode).length;
  if (javaSources > scripts && classes.length === 0)
    throw new Error(
      'it holds Java sources. Open its build output: a jar, or a folder of class files such as target/classes',
    );
  // Beside class files, jars are most often libraries, or the same classes again.
  const binaries = classes.length > 0 ? classes : paths.filter(isJavaBinary);
  if (binaries.length > scripts)
    return extractJava({ ...folder, name: folder.name ?? 'classes', paths: binaries }, options.progress);
  if (scripts === 0)
    throw new Error(
      'it holds no JavaScript, TypeScript, Python or Java classes outside node_modules, and no data files',
    );
  return extract(folder, options);
}
