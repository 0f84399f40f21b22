/** The fields that a line's Page Break puts at the end and the start of a sheet of columns. */
import { LINE_PAGE_BREAK } from '../attributes/paper';
import { FieldBox } from '../boxes/field';
import type { LineBox } from '../boxes/line';
import type { Canvas } from '../layout/canvas';
import { cellOf, contentOf, leavesOf } from '../layout/cells';
import type { CellView, LineView } from '../view';
import { pageBreakOf } from './page-breaks';

export type Side = 'closing' | 'opening';

interface ColumnBreaks {
  /** The room that each field takes. */
  readonly widths: Readonly<Record<Side, number>>;
  /** The field's cells from `x` on, with totals that stop before `next`, which is the first cell of the later sheet. */
  cells(side: Side, next: CellView, x: number): CellView[];
}

/** A line on paper whose columns continue on further sheets. */
export interface BandedLine extends LineView {
  readonly breaks?: ColumnBreaks;
  /** The column that each cell lies in, by the cell's index. */
  readonly columns?: readonly (number | undefined)[];
}

export function withColumnBreaks(view: LineView, line: LineBox, canvas: Canvas): BandedLine {
  const fields = line.fields.flatMap((field) => field.leaves);
  const banded = { ...view, columns: fields.map(({ column }) => column?.index) };
  if (!line.definition.has(LINE_PAGE_BREAK)) return banded;
  const written = pageBreakOf(line, LINE_PAGE_BREAK, 'field');

  function contents(side: Side, columns: number) {
    const field = written[side] && new FieldBox(line.report, line, written[side], line.frame);
    if (!field) return [];
    line.report.totals.carryAcross(field, columns);
    return leavesOf(field, canvas).map((leaf) => ({ leaf, content: contentOf(leaf, 0, canvas) }));
  }

  /** A field with no Width is as wide as its whole total needs. */
  const sizes = (side: Side) =>
    contents(side, line.columnCount).map(({ leaf, content }) => ({
      width: leaf.room.declared ?? content.wanted,
      around: leaf.room.before + leaf.room.after,
    }));
  const sized = { closing: sizes('closing'), opening: sizes('opening') };
  const widthOf = (side: Side): number =>
    sized[side].reduce((sum, { width, around }) => sum + width + around, 0);

  function cells(side: Side, next: CellView, start: number): CellView[] {
    let x = start;
    return contents(side, fields[next.index]?.column?.index ?? line.columnCount).map(
      ({ leaf, content }, at) => {
        const place = {
          index: next.index,
          x: x + leaf.room.before,
          width: sized[side][at]?.width ?? content.wanted,
        };
        x = place.x + place.width + leaf.room.after;
        return cellOf(content, place, canvas);
      },
    );
  }
  return {
    ...banded,
    breaks: { widths: { closing: widthOf('closing'), opening: widthOf('opening') }, cells },
  };
}
