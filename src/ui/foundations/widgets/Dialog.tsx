import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { Button } from './Button';

interface DialogProps {
  readonly title: string;
  readonly size?: 'usual' | 'wide' | 'full';
  readonly onClose: () => void;
  readonly children: ReactNode;
}

export function Dialog({ title, size = 'usual', onClose, children }: DialogProps) {
  const [opener] = useState(() => document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="overlay" />
        <Radix.Content
          className={`dialog ${size}`}
          aria-describedby={undefined}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
          onEscapeKeyDown={(event) =>
            event.target instanceof HTMLElement && event.target.dataset.escapes && event.preventDefault()
          }
          onInteractOutside={(event) =>
            event.target instanceof Element && event.target.closest('.notices') && event.preventDefault()
          }
        >
          <Radix.Title className="dialog-title">{title}</Radix.Title>
          <div className="dialog-body">{children}</div>
          <Button className="dialog-close" icon={X} label="Close" onClick={onClose} />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
