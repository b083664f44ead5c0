import { ClipboardCopy, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RelationInfo } from '../../language/catalog';
import type { ExportFormat } from '../../views/export';
import type { TableSettings } from '../../views/settings';
import { views } from '../engine/questions';
import { messageOf, notify } from '../state/notices';
import { copyText } from '../widgets/clipboard';
import { download } from '../widgets/download';
import { Menu, MenuItem, MenuSection } from '../widgets/Menu';

interface ExportMenuProps {
  readonly relation: RelationInfo;
  readonly settings?: TableSettings | undefined;
  /** Items for the picture. */
  readonly children?: ReactNode;
}

export function ExportMenu({ relation, settings, children }: ExportMenuProps) {
  const save = (format: ExportFormat) => (): void => {
    views
      .export(relation, format, settings)
      .then(async ({ name, content }) =>
        format === 'markdown'
          ? copyText(await content.text(), 'the table as Markdown')
          : download(`${name}.${format}`, content),
      )
      .catch((error: unknown) =>
        notify({ topic: 'export', tone: 'error', text: `Nothing was exported. ${messageOf(error)}` }),
      );
  };
  return (
    <Menu icon={Download} label="Export">
      {children}
      <MenuSection title={settings?.filters?.some(Boolean) ? 'The filtered tuples' : 'All tuples'} />
      <MenuItem onSelect={save('rsf')}>RSF</MenuItem>
      <MenuItem onSelect={save('csv')}>CSV</MenuItem>
      <MenuItem onSelect={save('dot')}>DOT</MenuItem>
      <MenuItem icon={ClipboardCopy} onSelect={save('markdown')}>
        Copy as Markdown
      </MenuItem>
    </Menu>
  );
}
