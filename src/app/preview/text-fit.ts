import type { CSSProperties } from 'react';
import type { StyleView } from '../../engine/entry/view';
import { cssFamily } from '../shell/font';
import { PX_PER_POINT } from './metrics';

const FAMILY = '"Inter Variable", "Devanagari Fallback", system-ui, sans-serif';
/** Tabular digits, which a canvas cannot measure, are a little wider than the zero that stands in for them. */
const TABULAR_MARGIN = 1.03;

/** No cell shows more characters than this. */
const LONGEST_SHOWN = 500;

const canvas = document.createElement('canvas').getContext('2d');

export function fontOf({ typeface, size, bold, italic }: StyleView) {
  return {
    fontFamily: typeface ? `${cssFamily(typeface.family)}, ${FAMILY}` : FAMILY,
    fontSize: size * PX_PER_POINT,
    fontWeight: bold ? 620 : 400,
    fontStyle: italic ? 'italic' : 'normal',
  } satisfies CSSProperties;
}

/** Starts to load the face of a style that names a font. Until it comes, or if it cannot, the usual font stands in. */
export function wantTypeface({ typeface, bold, italic }: StyleView): void {
  if (!typeface) return;
  import('../print/fonts')
    .then(({ loadFace }) => loadFace({ family: typeface.family, bold, italic }))
    .catch(() => undefined);
}

/** Text that is too long for its room. An ellipsis never falls within a number: the whole number goes instead. */
export function shortened(text: string, style: StyleView, room: number): string {
  const fits = (shown: string): boolean => squeezeToFit(shown, style, room, false) === 1;
  if (fits(text)) return text;
  const numbers = Array.from(text.slice(0, LONGEST_SHOWN).matchAll(/\d[\d.,]*\d/g));
  const divided = numbers.find(({ index, 0: number }) => !fits(`${text.slice(0, index + number.length)}…`));
  return divided ? `${text.slice(0, divided.index).trimEnd()}…` : text;
}

/** By how much text must be narrowed to fit so many pixels: 1 if it fits already. */
export function squeezeToFit(text: string, style: StyleView, room: number, tabular: boolean): number {
  const { fontStyle, fontWeight, fontSize, fontFamily } = fontOf(style);
  if (!canvas || (!style.typeface && text.length * fontSize * (tabular ? 0.68 : 1) <= room)) return 1;
  canvas.font = `${fontStyle} ${fontWeight} ${fontSize}px ${fontFamily}`;
  const width = tabular
    ? canvas.measureText(text.replace(/[\d-]/g, '0')).width * TABULAR_MARGIN
    : canvas.measureText(text).width + 0.5;
  return Math.min(1, Math.max(room, 1) / width);
}
