import { useContext, useLayoutEffect, useMemo } from 'react';
import type { LinesView, PartView } from '../../engine/entry/view';
import { CHAR_PX, LINE_PX, rowHeight } from './metrics';
import { RowTrack } from './row-track';
import { LaneContext, ScreenContext, scrollOf, scrollPart, useScrolls, wantWindow } from './scrolling';

/** Windows start at a multiple of this, with as much again to spare, so that most scrolling asks for nothing. */
const WINDOW_STEP = 8;

export interface PartScroll {
  readonly track: RowTrack;
  readonly lane: string;
  /** Where the user has scrolled to, and how far that can go: in rows down, in characters across. */
  readonly top: number;
  readonly left: number;
  readonly maxTop: number;
  readonly maxLeft: number;
  /** What can be drawn now, which trails the above while the engine is being asked. */
  readonly drawnTop: number;
  readonly drawnLeft: number;
  /** Both are in pixels. Returns whether there was anywhere to go. */
  readonly scrollBy: (across: number, down: number) => boolean;
  readonly scrollTo: (place: { top: number } | { left: number }) => void;
}

/** The least move across that shows the whole of the cell that has the cursor, or of the chosen column. */
function revealAcross(
  { head, body, foot, pinnedWidth, column }: LinesView,
  width: number,
  left: number,
): number {
  const line = [...head, ...body.rows, ...foot].find((row) => row.kind === 'line' && row.cursor);
  // Only the part that has the cursor moves its lane, so that no two pull against each other.
  if (line?.kind !== 'line') return left;
  const cell = column ?? line.cells.find(({ input, cursor, pinned }) => (input ?? cursor) && !pinned);
  return cell ? Math.min(cell.x - pinnedWidth, Math.max(left, cell.x + cell.width - width)) : left;
}

/** Owns a part's scroll position, follows its cursor and asks for its window. `view` is its body's height. */
export function usePartScroll(part: PartView, lines: LinesView, view: number): PartScroll {
  const { key, windows, inputs } = useContext(ScreenContext);
  const { body, cursorRow } = lines;
  const { id } = part;
  const scroll = useScrolls(({ scrolls }) => scrollOf(scrolls, key, id));
  const lane = useContext(LaneContext);
  const shared = useScrolls(({ scrolls }) => scrollOf(scrolls, key, lane));
  const track = useMemo(
    () => new RowTrack(body.count, body.first, body.rows.map(rowHeight), LINE_PX),
    [body],
  );

  const cursor = `${cursorRow ?? ''}:${inputs}`;
  const following = scroll.freedAt !== cursor;
  const maxTop = track.clamp(body.count, view);
  const maxLeft = Math.max(0, lines.width - part.width);
  const across = (left: number) => Math.max(0, Math.min(left, maxLeft));
  const followed =
    following && cursorRow !== undefined ? track.reveal(scroll.top, cursorRow, view) : scroll.top;
  const top = view > 0 ? track.clamp(followed, view) : scroll.top;
  const before = across(shared.left);
  const left = shared.freedAt === String(inputs) ? before : across(revealAcross(lines, part.width, before));

  useLayoutEffect(() => {
    if (Math.abs(top - scroll.top) > 1e-3) scrollPart(key, id, () => ({ top }));
  }, [key, id, top, scroll]);
  useLayoutEffect(() => {
    if (left !== before) scrollPart(key, lane, () => ({ left }));
  }, [key, lane, left, before]);

  const shortest = body.rows.some((row) => rowHeight(row) < LINE_PX) ? LINE_PX / 4 : LINE_PX;
  const count = Math.ceil(view / shortest) + 3 * WINDOW_STEP;
  const first = Math.max(0, (Math.floor(top / WINDOW_STEP) - 1) * WINDOW_STEP);
  const page = Math.max(1, Math.floor(track.advance(Math.floor(top), view)) - Math.floor(top));
  useLayoutEffect(
    () => wantWindow(key, id, { first, count, page, left }),
    [key, id, first, count, page, left],
  );

  const scrollTo: PartScroll['scrollTo'] = (place) => {
    if ('top' in place) scrollPart(key, id, () => ({ top: place.top, freedAt: cursor }));
    else scrollPart(key, lane, () => ({ left: place.left, freedAt: String(inputs) }));
  };

  return {
    track,
    lane,
    top,
    left,
    maxTop,
    maxLeft,
    drawnTop: track.drawable(top, view),
    drawnLeft: across(Object.hasOwn(windows, id) ? (windows[id]?.left ?? 0) : 0),
    scrollBy(acrossPx, downPx) {
      const { scrolls } = useScrolls.getState();
      const now = { top: scrollOf(scrolls, key, id).top, left: across(scrollOf(scrolls, key, lane).left) };
      const next = {
        top: track.clamp(track.advance(now.top, downPx), view),
        left: across(now.left + acrossPx / CHAR_PX),
      };
      if (Math.abs(next.top - now.top) < 1e-3 && next.left === now.left) return false;
      scrollTo({ top: next.top });
      if (next.left !== now.left) scrollTo({ left: next.left });
      return true;
    },
    scrollTo,
  };
}
