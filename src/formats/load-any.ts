import { detectFormat } from './detect';
import type { InputFile } from './input-file';
import { loadData, type LoadedData } from './load';

/** Reads files of any format. The readers for others than RSF are loaded only if they may be needed. */
export async function loadAnyData(files: readonly InputFile[]): Promise<LoadedData> {
  const allRsf = files.every(
    ({ name, content, code }) =>
      code || (typeof content === 'string' && detectFormat(name, content) === 'rsf'),
  );
  return loadData(files, allRsf ? undefined : (await import('./readers')).readOtherFormat);
}
