// The code for menus would be a sixth of the first screen's script. So a menu is a plain button until it is first
// opened, and that code loads then.

import { createElement, useState } from 'react';
import { notifyUnloaded } from '../state/notices';
import { Button } from './Button';
import type { ItemProps, MenuProps } from './MenuParts';

let parts: typeof import('./MenuParts');

export function Menu(props: MenuProps) {
  const [used, setUsed] = useState(false);
  if (used) return createElement(parts.OpenedMenu, props);
  const open = (): void =>
    void import('./MenuParts').then((loaded) => {
      parts = loaded;
      setUsed(true);
    }, notifyUnloaded);
  return (
    <Button
      icon={props.icon}
      label={props.label}
      aria-haspopup="menu"
      aria-expanded={false}
      onClick={open}
      onKeyDown={({ key }) => key === 'ArrowDown' && open()}
    />
  );
}

export function MenuItem(props: ItemProps) {
  return createElement(parts.Item, props);
}

export function MenuSection(props: { readonly title?: string }) {
  return createElement(parts.Section, props);
}
