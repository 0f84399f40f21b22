import { createElement, memo } from 'react';
import { shapeOf, type Mark, type Page } from '../../engine/entry/view';
import { cssFamily } from '../shell/font';
import './print.css';

/** `fonts` are those that follow a text's own. */
export function Marks({
  marks,
  fonts = 'sans-serif',
}: {
  readonly marks: readonly Mark[];
  readonly fonts?: string;
}) {
  return marks.map((mark, key) => {
    const { tag, attributes, text } = shapeOf(mark);
    const fontFamily = mark.kind === 'text' && mark.family ? `${cssFamily(mark.family)},${fonts}` : undefined;
    return createElement(tag, { ...attributes, fontFamily, key }, text);
  });
}

/** One printed page. It fills the box that it is put in. */
export const PageDrawing = memo(function PageDrawing({
  page,
  fonts,
}: {
  readonly page: Page;
  readonly fonts: string;
}) {
  return (
    <svg className="page-drawing" viewBox={`0 0 ${page.width} ${page.height}`} fontFamily={fonts}>
      <Marks marks={page.marks} fonts={fonts} />
    </svg>
  );
});
