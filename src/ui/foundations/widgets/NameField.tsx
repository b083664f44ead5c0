import { useEffect, useRef } from 'react';

interface NameFieldProps {
  readonly label: string;
  readonly name: string;
  /** Gets the new name, or nothing if it stays. */
  readonly onDone: (name?: string) => void;
}

/** Edits a name in place: Enter or leaving accepts, Escape does not. */
export function NameField({ label, name, onDone }: NameFieldProps) {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    // A menu that is closing takes the focus back first.
    const timer = setTimeout(() => field.current?.select(), 30);
    return () => clearTimeout(timer);
  }, []);
  const accept = (typed: string): void =>
    onDone(typed.trim() === '' || typed === name ? undefined : typed.trim());
  return (
    <input
      ref={field}
      className="field name-field"
      aria-label={label}
      defaultValue={name}
      data-escapes
      onBlur={(event) => accept(event.target.value)}
      onKeyDown={(event) => {
        if (event.key === 'Escape') event.currentTarget.value = name;
        if (event.key === 'Enter' || event.key === 'Escape') event.currentTarget.blur();
      }}
    />
  );
}
