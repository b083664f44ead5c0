import type { InputFile } from '../formats/input-file';
import type { DataFile } from './workspace';

type Choices = Pick<DataFile, 'header' | 'group' | 'code'>;

/** How a file is to be read, as the person has chosen. */
export function choicesOf({ header, group, code }: Choices): Choices {
  return { header, group, code };
}

export function inputFileOf<Content extends InputFile['content']>(
  file: DataFile,
  content: Content,
): InputFile & { readonly content: Content } {
  return { name: file.name, content, ...choicesOf(file) };
}
