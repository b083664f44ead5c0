import { Check } from 'lucide-react';
import { LANGUAGE_IDS, LANGUAGES, type LanguageId } from '../../../languages';
import { usageOf } from '../../../languages/usages';
import { loadGallery } from '../../../workspace/examples';
import { notifyUnloaded } from '../../foundations/notices';
import { MenuItem } from '../../foundations/widgets/Menu';
import { ANSWER_PREFIX } from '../../state/documents/answer-ids';
import { openExample, openStored } from '../../state/documents/navigation';
import { autosaver, findWorkspace } from '../../state/documents/saving';
import { useWorkspace } from '../../state/stores/workspace';

export function LanguageMenu() {
  const present = useWorkspace((workspace) => workspace.language);
  return LANGUAGE_IDS.map((language) => (
    <MenuItem
      key={language}
      {...(language === present && { icon: Check })}
      onSelect={() => language !== present && void switchTo(language).catch(notifyUnloaded)}
    >
      {LANGUAGES[language].title} <span className="muted">{usageOf(language).purpose}</span>
    </MenuItem>
  ));
}

/** A program is not translated. This opens the workspace that was last changed in that language, or else its first example. */
async function switchTo(language: LanguageId): Promise<void> {
  const { summaries } = await autosaver.list();
  const last = summaries.find(
    (summary) => summary.language === language && !summary.id.startsWith(ANSWER_PREFIX),
  );
  const found = last && (await findWorkspace(last.id).catch(() => undefined));
  if (found) return openStored(found);
  const [first] = await loadGallery([language]);
  return openExample(first.id);
}
