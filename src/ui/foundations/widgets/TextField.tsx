interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  /** With it, the text may have several lines. */
  readonly rows?: number;
  readonly code?: boolean;
  readonly onChange: (value: string) => void;
}

export function TextField({ label, rows, code = false, onChange, ...rest }: TextFieldProps) {
  const Input = rows ? 'textarea' : 'input';
  return (
    <label>
      {label}
      <Input
        {...rest}
        aria-label={label}
        className={`field ${code ? 'mono' : ''}`}
        rows={rows}
        spellCheck={!code}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}
