import { Button } from './Button';
import type { OneOfProps } from './Choice';

/** A choice among two or three, all in view. */
export function Segments<Value extends string>({ label, value, options, onChange }: OneOfProps<Value>) {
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
