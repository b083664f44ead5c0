import { DEFAULT_LANGUAGE, LANGUAGE_IDS, type LanguageId } from '../languages';
import type { Example } from '../languages/example';
import { loadExamples, loadWelcome } from '../languages/loading';
import { DocumentError } from './document';
import { createWorkspace, type Workspace } from './workspace';

/** The example that a first visit opens. */
export const WELCOME = 'welcome';

export interface GalleryEntry extends Example {
  readonly language: LanguageId;
}

export async function loadGallery(languages: readonly LanguageId[] = LANGUAGE_IDS): Promise<GalleryEntry[]> {
  const lists = languages.map(async (language) =>
    (await loadExamples(language)).map((example) => ({ ...example, language })),
  );
  return (await Promise.all(lists)).flat();
}

/** The other languages' examples are loaded only if the default language lacks this one. */
export async function loadExample(id: string): Promise<Workspace> {
  if (id === WELCOME) return exampleWorkspace({ ...(await loadWelcome()), language: DEFAULT_LANGUAGE });
  for (const languages of [[DEFAULT_LANGUAGE], LANGUAGE_IDS]) {
    const found = (await loadGallery(languages)).find((example) => example.id === id);
    if (found) return exampleWorkspace(found);
  }
  throw new DocumentError('It names an example that does not exist.');
}

export function exampleWorkspace({
  language,
  title,
  program,
  libraries = [],
  data,
  args = '',
  view,
}: GalleryEntry): Workspace {
  const plain = createWorkspace(title, program, '', language);
  const file = data && 'model' in data ? { name: `${data.model}.rsf`, model: data.model } : data;
  return {
    ...plain,
    program: [...plain.program, ...libraries],
    data: file ? [{ ...file, sample: true }] : plain.data,
    args,
    view,
  };
}
