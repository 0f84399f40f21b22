/** Fits a part's lines to its width on a screen. Text gives way first, and only then does the part scroll. */
import type { LineLayout } from './line';

/** A Full Width field gives way to this before any other field does, and to the narrowest after all have. */
const FILLING = { usual: 20, readable: 13, narrowest: 11, tightest: 8 };
/** Lines that are wider than this many rooms even at their tightest scroll anyway, and so keep their text readable. */
const WIDEST_TIGHTENED = 1.25;
/** Where columns scroll, the share of the part that a Full Width field keeps, and that all pinned fields may take. */
const PINNED = { filling: 0.3, all: 0.45 };

const most = (lines: readonly LineLayout[], measure: (line: LineLayout) => number): number =>
  lines.reduce((sofar, line) => Math.max(sofar, measure(line)), 0);

/** The width that lines need if they are not to scroll, by default with names that can still be read. */
export const narrowestOf = (
  lines: readonly LineLayout[],
  squeezes: boolean,
  filling = FILLING.readable,
): number => most(lines, (line) => line.widthWith(filling) - (squeezes ? line.spareAt(0) : 0));

const tightestOf = (line: LineLayout): number => line.widthWith(FILLING.tightest) - line.spareAt(1);

/** Narrows lines that are too wide even when squeezed, just as far as they need. */
function tighten(lines: readonly LineLayout[], room: number): number {
  const tightness = most(lines, (line) => {
    const squeezed = narrowestOf([line], true, FILLING.narrowest);
    return squeezed > room ? Math.min(1, (squeezed - room) / Math.max(0, squeezed - tightestOf(line))) : 0;
  });
  const filling = FILLING.narrowest - tightness * (FILLING.narrowest - FILLING.tightest);
  for (const line of lines) line.narrow({ filling, fields: 1, columns: 1, tightness });
  return Math.max(room, most(lines, tightestOf));
}

/** Narrows all the lines by one measure, which keeps their columns in line. Returns the width to place them at. */
export function fit(lines: readonly LineLayout[], room: number, squeezes: boolean): number {
  if (most(lines, (line) => line.widthWith(Infinity)) <= room) {
    for (const line of lines) line.narrow(undefined);
    return room;
  }
  const fits = narrowestOf(lines, squeezes, FILLING.narrowest) <= room;
  if (!fits && squeezes && most(lines, tightestOf) <= room * WIDEST_TIGHTENED) return tighten(lines, room);
  const pans = !fits && lines.some(({ hasColumns }) => hasColumns);
  const wanted = (line: LineLayout): number => {
    const excess = line.widthWith(FILLING.usual) - room;
    const spare = excess > 0 ? line.spareAt(0) : 0;
    return spare > 0 ? Math.min(1, excess / spare) : 0;
  };
  const filling = fits ? FILLING.usual : Math.max(FILLING.narrowest, room * PINNED.filling);
  const share = squeezes && !pans ? most(lines, wanted) : 0;
  for (const line of lines) line.narrow({ filling, fields: share, columns: share });
  const pinsTooMuch = (): boolean =>
    pans && most(lines, ({ leadingWidth }) => leadingWidth) > room * PINNED.all;
  if (pinsTooMuch()) for (const line of lines) line.narrow({ filling, fields: 1, columns: 0 });
  if (squeezes && pinsTooMuch())
    for (const line of lines)
      line.narrow({ filling: Math.min(filling, FILLING.readable), fields: 1, columns: 0, tightness: 1 });
  return fits
    ? room
    : Math.max(
        room,
        most(lines, ({ natural }) => natural),
      );
}
