import { create } from 'zustand';
import { MONO, paletteFor, SANS } from '../palette';

const systemDark = matchMedia('(prefers-color-scheme: dark)');

export const useAppearance = create(() => ({ dark: systemDark.matches, scale: 1 }));

function apply(): void {
  const { dark, scale } = useAppearance.getState();
  const { style } = document.documentElement;
  style.colorScheme = dark ? 'dark' : 'light';
  style.fontSize = `${scale * 100}%`;
  for (const [name, value] of Object.entries({ ...paletteFor(dark), sans: SANS, mono: MONO })) {
    style.setProperty(`--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`, value);
  }
}

systemDark.addEventListener('change', () => useAppearance.setState({ dark: systemDark.matches }));
useAppearance.subscribe(apply);
apply();
