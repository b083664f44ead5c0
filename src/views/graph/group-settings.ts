import type { GroupSettings } from '../settings';

/** Without the settings that only the graph has. */
export function groupSettingsOf({
  groupBy,
  open,
  foldLoose,
  packagesAlone,
  withoutTypes,
}: GroupSettings): GroupSettings {
  return { groupBy, open, foldLoose, packagesAlone, withoutTypes };
}

/** The change that keeps the groups as they are. `open` are those that are open now, asked for or not. */
export function pinned(settings: GroupSettings, open: readonly string[]): GroupSettings {
  return { open, foldLoose: settings.foldLoose ?? settings.open === undefined };
}

/** The change that expands or collapses a group. */
export function toggled(settings: GroupSettings, open: readonly string[], group: string): GroupSettings {
  return pinned(settings, open.includes(group) ? open.filter((other) => other !== group) : [...open, group]);
}
