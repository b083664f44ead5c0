import { Keyboard, Scale } from 'lucide-react';
import { changeAppearance, THEMES, useAppearance } from '../foundations/appearance';
import { MenuItem, MenuSection } from '../foundations/widgets/Menu';
import { showDialog } from '../state/stores/panels';

/** The items of the settings menu. */
export function Settings() {
  const { theme, presenting } = useAppearance();
  return (
    <>
      <MenuSection title="Theme" />
      {THEMES.map((each) => (
        <MenuItem key={each} checked={each === theme} onSelect={() => changeAppearance({ theme: each })}>
          {each[0].toUpperCase() + each.slice(1)}
        </MenuItem>
      ))}
      <MenuSection />
      <MenuItem checked={presenting} onSelect={() => changeAppearance({ presenting: !presenting })}>
        Presentation size
      </MenuItem>
      <MenuItem icon={Keyboard} onSelect={() => showDialog('shortcuts')}>
        Keyboard shortcuts
      </MenuItem>
      {import.meta.env.PROD && (
        <MenuItem icon={Scale} onSelect={() => void open('licences.txt', '_blank', 'noopener')}>
          Licences
        </MenuItem>
      )}
    </>
  );
}
