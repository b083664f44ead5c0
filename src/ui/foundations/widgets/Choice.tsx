import type { ReactNode } from 'react';

export interface OneOfProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  /** The title of each value. */
  readonly options: readonly (readonly [Value, string])[];
  readonly onChange: (value: Value) => void;
}

interface ChoiceProps<Value extends string> extends OneOfProps<Value> {
  /** Leaves the label to screen readers. */
  readonly bare?: boolean;
}

export function Choice<Value extends string>({
  label,
  value,
  options,
  onChange,
  bare = false,
}: ChoiceProps<Value>): ReactNode {
  const select = (
    <select
      className="field"
      aria-label={label}
      title={label}
      value={value}
      onChange={({ target }) => onChange(target.value as Value)}
    >
      {options.map(([each, title]) => (
        <option key={each} value={each}>
          {title}
        </option>
      ))}
    </select>
  );
  return bare ? (
    select
  ) : (
    <label className="labelled">
      {label}
      {select}
    </label>
  );
}
