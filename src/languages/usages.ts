import type { Usage } from '../seam/usage';
import { LANGUAGE_IDS, LANGUAGES, type LanguageId } from './index';
import { partOf } from './parts';

const FILES = import.meta.glob<{ usage: Usage }>('./*/usage.ts', { eager: true });

export function usageOf(id: LanguageId): Usage {
  return partOf(FILES, id).usage;
}

/** The language of a program that is a folder of this name. `has` tells whether a file is in it. */
export function languageOfFolder(
  name: string,
  has: (file: string) => boolean = () => false,
): LanguageId | undefined {
  const bare = name.replace(/[\\/]+$/, '').toLowerCase();
  return LANGUAGE_IDS.find((id) => {
    const { folder } = usageOf(id);
    return folder && (bare.endsWith(folder.ending) || has(folder.marker));
  });
}

/** The language of a program that comes as a ZIP, or as files without a name for their folder. */
export const FOLDER_LANGUAGE = LANGUAGE_IDS.find((id) => usageOf(id).folder);

/** The name of a program's file, folder or ZIP without the endings that say so. */
export function programNameOf(name: string, id: LanguageId): string {
  const endings = ['.zip', LANGUAGES[id].extension, usageOf(id).folder?.ending ?? '.zip'];
  return endings.reduce(
    (rest, ending) => (rest.toLowerCase().endsWith(ending) ? rest.slice(0, -ending.length) : rest),
    name,
  );
}
