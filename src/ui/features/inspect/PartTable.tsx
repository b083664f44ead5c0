import { useState, type ReactNode } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import type { TableSettings } from '../../../views/settings';
import { TableView } from '../table/TableView';

/** A table whose sorting and filters are not part of the workspace. */
export function PartTable({
  relation,
  tools,
}: {
  readonly relation: RelationInfo;
  readonly tools?: ReactNode;
}) {
  const [settings, setSettings] = useState<TableSettings>();
  return <TableView relation={relation} settings={settings} onChange={setSettings} tools={tools} />;
}
