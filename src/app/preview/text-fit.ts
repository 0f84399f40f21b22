import type { CSSProperties } from 'react';
import type { StyleView } from '../../engine/entry/view';
import { cssFamily } from '../shell/font';
import { PX_PER_POINT } from './metrics';

const FAMILY = '"Inter Variable", "Devanagari Fallback", system-ui, sans-serif';
/** Tabular digits, which a canvas cannot measure, are a little wider than the zero that stands in for them. */
const TABULAR_MARGIN = 1.03;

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
