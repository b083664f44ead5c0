import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { Button } from './Button';

export interface MenuProps {
  readonly icon: LucideIcon;
  readonly label: string;
  /** Shown before the icon. */
  readonly text?: string | undefined;
  readonly children: ReactNode;
}

export function OpenedMenu({ icon, label, text, children }: MenuProps) {
  return (
    <DropdownMenu.Root modal={false} defaultOpen>
      <DropdownMenu.Trigger asChild>
        <Button icon={icon} label={label} className="icon-last">
          {text}
        </Button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content className="menu" align="end" sideOffset={4} collisionPadding={8}>
        {children}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}

export interface ItemProps {
  readonly icon?: LucideIcon;
  /** Makes it a switch. */
  readonly checked?: boolean;
  readonly onSelect: () => void;
  readonly children: ReactNode;
}

export function Item({ icon: Icon, checked, onSelect, children }: ItemProps) {
  return checked === undefined ? (
    <DropdownMenu.Item className="menu-item" onSelect={onSelect}>
      <span className="menu-icon">{Icon && <Icon aria-hidden />}</span>
      {children}
    </DropdownMenu.Item>
  ) : (
    <DropdownMenu.CheckboxItem className="menu-item" checked={checked} onSelect={onSelect}>
      <span className="menu-icon">{checked && <Check aria-hidden />}</span>
      {children}
    </DropdownMenu.CheckboxItem>
  );
}

export function Section({ title }: { readonly title?: string }) {
  return title ? (
    <DropdownMenu.Label className="menu-label">{title}</DropdownMenu.Label>
  ) : (
    <DropdownMenu.Separator className="menu-rule" />
  );
}
