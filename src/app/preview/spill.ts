import { readsAsFigure, type CellView } from '../../engine/entry/view';

const isBlank = ({ text, state, editable, input, border, background }: CellView): boolean =>
  !text && !state && !editable && !input && !border && !background;

/**
 * How far a cell's text may run on over the blank cells beside it, in characters, within the stretch that shows.
 * It runs away from the edge that it is aligned to, and shares the room with text that comes the other way.
 */
export function spillOf(cells: readonly CellView[], at: number, from: number, to: number): number {
  const cell = cells[at];
  if (!cell?.text || cell.wrapped || cell.border || cell.background || cell.editable || cell.input) return 0;
  if (cell.align === 'center' || readsAsFigure(cell.value, cell.text)) return 0;
  const step = cell.align === 'right' ? -1 : 1;
  let [last, next] = [cell, cells[at + step]];
  for (let beyond = at + 2 * step; next && isBlank(next); beyond += step)
    [last, next] = [next, cells[beyond]];
  const room =
    step > 0 ? Math.min(to, last.x + last.width) - cell.x - cell.width : cell.x - Math.max(from, last.x);
  const isMet = next?.text && (next.align === 'right') === step > 0 && !readsAsFigure(next.value, next.text);
  return Math.max(0, isMet ? room / 2 : room);
}
