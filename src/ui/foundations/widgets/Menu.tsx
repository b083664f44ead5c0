// The code for menus would be a sixth of the first screen's script. So a menu is a plain button until it is first
// opened, and that code loads then.

import { createElement, useState, type ReactNode } from 'react';
import { notifyUnloaded } from '../notices';
import { Button } from './Button';
import type { ItemProps, MenuProps } from './MenuParts';

let parts: typeof import('./MenuParts');

export function Menu(props: MenuProps) {
  return <LoadingMenu {...props} load={() => Promise.resolve()} render={() => props.children} />;
}

interface LoadingMenuProps<Loaded> extends Omit<MenuProps, 'children'> {
  readonly load: () => Promise<Loaded>;
  readonly render: (loaded: Loaded) => ReactNode;
}

/** A menu whose items load with that code. */
export function LoadingMenu<Loaded>({ icon, label, text, load, render }: LoadingMenuProps<Loaded>) {
  const [used, setUsed] = useState<{ loaded: Loaded }>();
  if (used) return createElement(parts.OpenedMenu, { icon, label, text, children: render(used.loaded) });
  const open = (): void =>
    void Promise.all([import('./MenuParts'), load()]).then(([menuParts, loaded]) => {
      parts = menuParts;
      setUsed({ loaded });
    }, notifyUnloaded);
  return (
    <Button
      icon={icon}
      label={label}
      aria-haspopup="menu"
      aria-expanded={false}
      onClick={open}
      className="icon-last"
      onKeyDown={({ key }) => key === 'ArrowDown' && open()}
    >
      {text}
    </Button>
  );
}

export function MenuItem(props: ItemProps) {
  return createElement(parts.Item, props);
}

export function MenuSection(props: { readonly title?: string }) {
  return createElement(parts.Section, props);
}
