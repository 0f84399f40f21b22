import { create } from 'zustand';
import { afterFirstScreen } from '../run/state';
import { preferences } from './preferences';

/** How many fonts have taken the place of the system's. Each changes the width of text. */
export const useFontsAdded = create<number>(() => 0);

export const fontAdded = (): void => useFontsAdded.setState((count) => count + 1, true);

/** The name under which the page knows one of the engine's families. It needs no quotes. */
export const cssFamily = (family: string): string => `tdl-${family.replace(' ', '-')}`;

async function load(): Promise<void> {
  await import('@fontsource-variable/inter/wght.css');
  await document.fonts.load('13px "Inter Variable"');
  preferences.font.set('fetched');
  fontAdded();
}

/** On a first visit the report comes before the font. Without the font, the system's does as well. */
export function loadFont(): void {
  const start = () => void load().catch(() => undefined);
  if (preferences.font.get()) start();
  else afterFirstScreen(start);
}
