import { Check } from 'lucide-react';
import { LANGUAGE_IDS, LANGUAGES, type LanguageId } from '../../languages';
import { loadGallery } from '../../workspace/examples';
import { openExample } from '../documents/navigation';
import { notifyUnloaded } from '../state/notices';
import { useWorkspace } from '../state/workspace';
import { MenuItem, MenuSection } from '../widgets/Menu';

const PURPOSES: Readonly<Record<LanguageId, string>> = {
  rml: 'Logic over relations',
  rsl: 'Rules over source code',
  rewrite: 'Rewriting, step by step',
};

/** A program is not translated: another language opens its first example, and the present workspace stays saved. */
export function LanguageMenu() {
  const present = useWorkspace((workspace) => workspace.language);
  const open = (language: LanguageId): void =>
    void loadGallery([language])
      .then(([first]) => openExample(first.id))
      .catch(notifyUnloaded);
  return (
    <>
      <MenuSection title="Open an example in" />
      {LANGUAGE_IDS.map((language) => (
        <MenuItem
          key={language}
          {...(language === present && { icon: Check })}
          onSelect={() => open(language)}
        >
          {LANGUAGES[language].title} <span className="muted">{PURPOSES[language]}</span>
        </MenuItem>
      ))}
    </>
  );
}
