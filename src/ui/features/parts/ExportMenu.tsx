import { ClipboardCopy, Download } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import type { ExportFormat } from '../../../views/export';
import type { TableSettings } from '../../../views/settings';
import { Menu, MenuItem, MenuSection } from '../../foundations/widgets/Menu';
import { views } from '../../state/workers/questions';
import { saveTuples } from './save-tuples';

/** With the items of a graph, the menu is taller than a low window. */
const WITHIN_WINDOW: CSSProperties = {
  maxHeight: 'calc(var(--radix-dropdown-menu-content-available-height) - 0.5rem)',
  overflowY: 'auto',
};

interface ExportMenuProps {
  readonly relation: RelationInfo;
  readonly settings?: TableSettings | undefined;
  /** Items for the picture and what it shows. */
  readonly children?: ReactNode;
}

export function ExportMenu({ relation, settings, children }: ExportMenuProps) {
  const save = (format: ExportFormat) => (): void =>
    saveTuples(views.export(relation, format, settings), format);
  return (
    <Menu icon={Download} label="Export">
      <div style={WITHIN_WINDOW}>
        {children}
        <MenuSection title={settings?.filters?.some(Boolean) ? 'The filtered tuples' : 'All tuples'} />
        <MenuItem onSelect={save('rsf')}>RSF</MenuItem>
        <MenuItem onSelect={save('csv')}>CSV</MenuItem>
        <MenuItem onSelect={save('dot')}>DOT</MenuItem>
        <MenuItem icon={ClipboardCopy} onSelect={save('markdown')}>
          Copy as Markdown
        </MenuItem>
      </div>
    </Menu>
  );
}
