/** How the names of fonts are compared. */
import type { StyleView } from '../view';

export const fontKey = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** What a Style asks for. A name such as "Arial Bold" is a family with a weight. */
export interface WantedFont {
  readonly key: string;
  readonly familyKey: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

export function wantedBy(name: string, { bold, italic }: StyleView): WantedFont {
  const key = fontKey(name);
  const [, familyKey = key, heavy, slanted] = /^(.+?)(?:regular|(bold)?(italic|oblique)?)$/.exec(key) ?? [];
  return { key, familyKey, bold: bold || !!heavy, italic: italic || !!slanted };
}
