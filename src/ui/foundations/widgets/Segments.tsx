import { Button } from './Button';

interface SegmentsProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  /** The title of each value. */
  readonly options: readonly (readonly [Value, string])[];
  readonly onChange: (value: Value) => void;
}

/** A choice among two or three, all in view. */
export function Segments<Value extends string>({ label, value, options, onChange }: SegmentsProps<Value>) {
  return (
    <div className="segments" role="group" aria-label={label}>
      {options.map(([each, title]) => (
        <Button key={each} aria-pressed={each === value} onClick={() => onChange(each)}>
          {title}
        </Button>
      ))}
    </div>
  );
}
