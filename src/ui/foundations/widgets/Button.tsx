import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  readonly tone?: 'primary' | 'outlined' | 'quiet';
  /** The name of a button that shows only its icon. */
  readonly label?: string;
}

export function Button({
  icon: Icon,
  tone = 'quiet',
  label,
  className = '',
  children,
  ...rest
}: ButtonProps) {
  return (
    <button
      type="button"
      className={`button ${tone} ${children ? '' : 'square'} ${className}`}
      aria-label={label}
      title={label}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children && <span>{children}</span>}
    </button>
  );
}
