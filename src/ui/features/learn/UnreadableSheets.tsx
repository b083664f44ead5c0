import { Download, Trash2 } from 'lucide-react';
import { SHEET_EXTENSION } from '../../../exercises/documents';
import { fieldOf } from '../../../workspace/storage/records';
import { Button } from '../../foundations/widgets/Button';
import { downloadAsStored } from '../../state/documents/downloads';
import { removeSheet, useCourse } from '../../state/documents/sheets';

/** Stored sheets that are damaged, or come from a later release. */
export function UnreadableSheets() {
  const unreadable = useCourse((course) => course.unreadable);
  if (unreadable.length === 0) return null;
  return (
    <section>
      <h3 className="section-title">Sheets that cannot be opened</h3>
      <ul className="workspace-list">
        {unreadable.map(({ role, id, document, problem }) => {
          const stored = fieldOf(document, 'title');
          const title = typeof stored === 'string' ? stored : 'Without a title';
          return (
            <li key={`${role} ${id}`}>
              <div className="workspace-entry">
                <strong className="clipped">{title}</strong>
                <span className="unreadable">{problem}</span>
              </div>
              <Button
                icon={Download}
                label={`Export ${title}`}
                onClick={() => downloadAsStored(title + SHEET_EXTENSION, document)}
              />
              <Button icon={Trash2} label={`Remove ${title}`} onClick={() => removeSheet(role, id, title)} />
            </li>
          );
        })}
      </ul>
    </section>
  );
}
