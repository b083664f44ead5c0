import { grouped } from '../../../text/words';

interface SliderProps {
  readonly label: string;
  /** From 1 to `of`. */
  readonly value: number;
  readonly of: number;
  readonly onChange: (value: number) => void;
}

export function Slider({ label, value, of, onChange }: SliderProps) {
  return (
    <label className="labelled slider">
      <span style={{ minWidth: `${label.length + 3 + 2 * grouped(of).length}ch` }}>
        {label} {grouped(value)} of {grouped(of)}
      </span>
      <input
        type="range"
        aria-label={label}
        min={1}
        max={of}
        value={value}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
    </label>
  );
}
