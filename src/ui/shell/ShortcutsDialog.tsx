import { Dialog } from '../foundations/widgets/Dialog';
import { closeDialog } from '../state/stores/panels';
import { useLanguage } from '../state/stores/workspace';
import { IS_APPLE, MODIFIER, SHORTCUTS } from './shortcuts';

const BREAKPOINT = 'Breakpoint';

const SECTIONS: Record<string, readonly (readonly string[])[]> = {
  Anywhere: SHORTCUTS.map(({ key, modified, shifted, does }) => [
    does,
    [modified && MODIFIER, shifted && 'Shift', key].filter(Boolean).join('+'),
  ]),
  'In the editor': [
    ['Leave the editor', 'Esc, then Tab'],
    ['Complete', 'Ctrl+Space'],
    ['Quick fix', `${MODIFIER}+.`],
    ['Next problem', 'F8'],
    [BREAKPOINT, 'F9'],
    ['Go to definition', 'F12'],
    ['Find references', 'Shift+F12'],
    ['Rename', 'F2'],
    ['Outline', `${MODIFIER}+Shift+O`],
    ['Format', /Linux/.test(navigator.userAgent) ? 'Ctrl+Shift+I' : `Shift+${IS_APPLE ? '⌥' : 'Alt'}+F`],
    ['Comment out', `${MODIFIER}+/`],
    ['Find', `${MODIFIER}+F`],
  ],
};

export default function ShortcutsDialog() {
  const hasSteps = useLanguage().inspectModes.includes('steps');
  return (
    <Dialog title="Keyboard shortcuts" onClose={closeDialog}>
      <div className="shortcut-sections">
        {Object.entries(SECTIONS).map(([title, rows]) => (
          <section key={title}>
            <h3 className="section-title">{title}</h3>
            <dl className="shortcuts">
              {rows
                .filter(([does]) => hasSteps || does !== BREAKPOINT)
                .map(([does, keys]) => (
                  <div key={does}>
                    <dt>{does}</dt>
                    <dd>
                      <kbd>{keys}</kbd>
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
