// What a caller has passed to run(), checked: JavaScript callers have no types to do that.

import type { InputFile } from '../formats/input-file';
import {
  DEFAULT_LANGUAGE,
  isLanguage,
  LANGUAGE_IDS,
  LANGUAGES,
  mainFileName,
  type LanguageId,
} from '../languages';
import { FOLDER_LANGUAGE, usageOf } from '../languages/usages';
import type { ProgramSource } from '../seam/engine';
import { checkSettings, type Settings } from '../seam/options';
import { listed } from '../text/words';

interface Given extends Settings {
  readonly language?: string;
  readonly libraries?: readonly InputFile[];
}

/** Throws a TypeError if the program or a setting is not what its language takes. */
export function programFor(
  program: unknown,
  settings: Given,
): { language: LanguageId; source: ProgramSource } {
  const { language = isFileList(program) ? FOLDER_LANGUAGE : DEFAULT_LANGUAGE, libraries = [] } = settings;
  const folder = isLanguage(language) ? usageOf(language).folder : undefined;
  if (typeof program !== 'string' && !(folder && isFileList(program)))
    throw new TypeError('run() takes the text of a program, as a string, or the files of a grammar.');
  if (!isLanguage(language)) {
    const ids = LANGUAGE_IDS.map((id) => `"${id}"`);
    throw new TypeError(`The language must be ${listed(ids, 'or')}, not ${JSON.stringify(language)}.`);
  }
  checkSettings(usageOf(language).options, settings);
  refuseOptionsForCode(language, settings);
  if (typeof program === 'string')
    return {
      language,
      source: { program: [{ name: mainFileName(language), content: program }, ...libraries], settings },
    };
  const isWhole = program.length === 1 && !folder?.holds(program[0].name);
  return { language, source: { program, folder: isWhole ? undefined : '', settings } };
}

/** The default language would leave the code unread, and say nothing. */
function refuseOptionsForCode(language: LanguageId, settings: Settings): void {
  const isGiven = (key: string): boolean => [settings[key] ?? []].flat().length > 0;
  for (const other of LANGUAGE_IDS.filter((id) => language === DEFAULT_LANGUAGE && LANGUAGES[id].readsCode)) {
    const keys = usageOf(other).options.map(({ key }) => key);
    if (keys.some(isGiven)) throw new TypeError(`${listed(keys)} are for the language "${other}".`);
  }
}

function isFileList(program: unknown): program is readonly InputFile[] {
  return (
    Array.isArray(program) &&
    program.every(
      (file: Partial<InputFile> | undefined) => typeof file?.name === 'string' && file.content !== undefined,
    )
  );
}
