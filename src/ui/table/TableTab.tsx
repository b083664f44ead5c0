import type { RelationInfo } from '../../session/catalog';
import { changeView, useWorkspace } from '../state/workspace';
import { TableView } from './TableView';

export default function TableTab({ relation }: { readonly relation: RelationInfo }) {
  const settings = useWorkspace((workspace) => workspace.view.table);
  return (
    <TableView
      relation={relation}
      settings={settings}
      onChange={(table) => changeView({ table, relation: relation.key })}
    />
  );
}
