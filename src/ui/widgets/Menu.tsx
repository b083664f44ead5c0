// Menus are a sixth of the first screen's script, so until one is opened it is just a button.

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
