import type { InputFile } from '../formats/input-file';
import type { DataFile } from './workspace';

/** How a file is to be read, as the person has chosen. */
export function choicesOf({
  header,
  group,
}: Pick<DataFile, 'header' | 'group'>): Pick<DataFile, 'header' | 'group'> {
  return { header, group };
}

export function inputFileOf<Content extends InputFile['content']>(
  file: DataFile,
  content: Content,
): InputFile & { readonly content: Content } {
  return { name: file.name, content, ...choicesOf(file) };
}
