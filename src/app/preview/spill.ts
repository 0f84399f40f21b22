import { readsAsFigure, type CellView } from '../../engine/entry/view';

const isPlain = ({ state, editable, input, background }: CellView): boolean =>
  !state && !editable && !input && !background;

const isCaption = (cell: CellView): boolean =>
  cell.text !== '' &&
  isPlain(cell) &&
  !cell.wrapped &&
  cell.align !== 'center' &&
  !readsAsFigure(cell.value, cell.text);

const isRuled = (before: CellView, after: CellView): boolean =>
  [before.border?.right, after.border?.left].some((stroke) => stroke && stroke !== 'none');

/**
 * How far a cell's text may run on over the blank cells beside it, in characters. It runs away from the edge that it
 * is aligned to, crosses no border and none of the `stops`, and shares the room with text that comes the other way.
 */
export function spillOf(cells: readonly CellView[], at: number, stops: readonly number[]): number {
  const cell = cells[at];
  if (!cell || !isCaption(cell)) return 0;
  const step = cell.align === 'right' ? -1 : 1;
  const edgeOf = ({ x, width }: CellView): number => (step > 0 ? x + width : x);
  let [last, next] = [cell, cells[at + step]];
  for (let beyond = at + 2 * step; next && !next.text && isPlain(next); beyond += step) {
    if (step > 0 ? isRuled(last, next) : isRuled(next, last)) break;
    [last, next] = [next, cells[beyond]];
  }
  const isMet = next && isCaption(next) && (next.align === 'right') === step > 0;
  const blank = Math.abs(edgeOf(last) - edgeOf(cell)) / (isMet ? 2 : 1);
  const ahead = stops.map((x) => (x - edgeOf(cell)) * step).filter((gap) => gap > 0.01 - cell.width);
  return Math.max(0, Math.min(blank, ...ahead));
}
