import type { RelationGroup, RelationInfo } from '../../../seam/catalog';
import { counted } from '../../../text/words';

const GROUPS: readonly (readonly [RelationGroup, string])[] = [
  ['query', 'Console'],
  ['printed', 'Printed'],
  ['variable', 'Variables at the end'],
  ['input', 'Data'],
];

interface PickerProps {
  readonly label: string;
  readonly relations: readonly RelationInfo[];
  readonly value: string | undefined;
  /** What choosing none is called, where that is allowed. */
  readonly none?: string;
  readonly onChange: (key: string | undefined) => void;
}

export function RelationPicker({ label, relations, value, none, onChange }: PickerProps) {
  return (
    <select
      className="field picker"
      aria-label={label}
      value={value ?? ''}
      onChange={(event) => onChange(event.target.value || undefined)}
    >
      {none && <option value="">{none}</option>}
      {GROUPS.map(([group, title]) => {
        const members = relations.filter((relation) => relation.group === group);
        return (
          members.length > 0 && (
            <optgroup key={group} label={title}>
              {members.map((relation) => (
                <option key={relation.key} value={relation.key}>
                  {describe(relation)}
                </option>
              ))}
            </optgroup>
          )
        );
      })}
    </select>
  );
}

function describe({ name, columns, count, group, line }: RelationInfo): string {
  const unnamed = columns.length > 0 && columns.every((column) => /^\d+$/.test(column));
  const shape = unnamed ? ` · ${counted(columns.length, 'column')}` : ` (${columns.join(', ')})`;
  return `${name}${shape} · ${counted(count, 'tuple')}${group === 'printed' ? ` · line ${line}` : ''}`;
}
