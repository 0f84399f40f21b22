/** Content that is divided among pages. A flow has no side effects, so it can be run again with another height. */
import type { PartBox } from '../boxes/part';
import type { PartRow } from '../boxes/rows';
import type { Canvas } from '../layout/canvas';
import type { CellView, LineView, RowView } from '../view';
import { TOLERANCE, outerHeight } from './heights';

/** How far each part has got, as in `Printed`. */
export type Placed = readonly (readonly [PartBox, number | PartRow])[];

/** What goes on this page, and what is left for the next. */
export interface Piece<View> {
  readonly view: View;
  readonly rest?: Flow<View>;
  readonly placed?: Placed;
  /** The height that a scrolling part has declared, which it takes as far as its siblings leave room. */
  readonly wanted?: number;
}

/**
 * Returns as much as fits in `room` lines, or nothing if it should start on the next page. With `force` the page is
 * still empty, and it must return something. With `wait` a part beside it goes on to the next page, so its totals
 * should wait for that page too.
 */
export type Flow<View> = (room: number, force: boolean, wait?: boolean) => Piece<View> | undefined;

/** What the flows of one form share. */
export interface FlowContext {
  readonly canvas: Canvas;
  /** The form's width is in real units, so text gives way before any declared width does. */
  readonly isExact: boolean;
  /** The lines that a whole page has. */
  room: number;
  /** The wording of the lines that the form's opening part has put on this page. */
  opening: ReadonlySet<string>;
}

/** A line's text, used to detect a heading that a page break also shows. */
export const wordingOf = (row: RowView): string =>
  row.kind === 'line' ? row.cells.flatMap(({ text }) => text || []).join('\t') : row.id;

/** The lines of a row, however deep they lie in parts. */
export function linesIn(row: RowView): RowView[] {
  if (row.kind === 'line') return [row];
  const { content } = row;
  const inner =
    content.kind === 'parts'
      ? [content.leading, content.trailing]
      : [content.head, content.body.rows, content.foot];
  return inner.flat().flatMap(linesIn);
}

const textLines = ({ wrapped, text }: CellView): readonly string[] => wrapped ?? [text];

function slice(line: LineView, from: number, to: number, pitch: number): LineView {
  const cells = line.cells.map((cell) => ({ ...cell, wrapped: textLines(cell).slice(from, to) }));
  return { ...line, cells, height: (to - from) * pitch };
}

/** A line without as much of the space beneath it as would run over the end of the page. */
export function clipped(line: LineView, room: number): LineView {
  const over = outerHeight(line) - room;
  return over > 0 ? { ...line, spaceBottom: Math.max(0, line.spaceBottom - over) } : line;
}

/** A line moves whole to the next page, unless its wrapped text takes more than half of one. */
export function lineFlow(line: LineView, sheet: FlowContext): Flow<LineView> {
  return (room, force) => {
    const height = outerHeight(line);
    if (height - line.spaceBottom <= room + TOLERANCE) return { view: clipped(line, room) };
    if (!force && height <= sheet.room / 2) return undefined;
    const count = line.cells.reduce((most, cell) => Math.max(most, textLines(cell).length), 1);
    const pitch = Math.min(line.height / count, sheet.room);
    const fitting = Math.min(
      count,
      Math.max(Number(force), Math.floor((room - line.spaceTop + TOLERANCE) / pitch)),
    );
    if (fitting === 0) return undefined;
    const spaceTop = Math.max(0, Math.min(line.spaceTop, room - pitch));
    const view = { ...slice(line, 0, fitting, Math.min(pitch, Math.max(1, room))), spaceTop, spaceBottom: 0 };
    if (fitting === count) return { view };
    return { view, rest: lineFlow({ ...slice(line, fitting, count, pitch), spaceTop: 0 }, sheet) };
  };
}
