import { useId, useRef, type CSSProperties, type ReactNode } from 'react';
import type { LinesView, PartView, RowView } from '../../engine/entry/view';
import { useTheme } from '../shell/theme';
import { strokeOf } from './Border';
import { Line } from './Line';
import { bodyHeight, CHAR_PX, rowHeight, rowsHeight, scrollsAcross } from './metrics';
import { Scrollbar } from './Scrollbar';
import { usePanning } from './use-panning';
import { usePartScroll } from './use-part-scroll';
import { useSize } from './use-size';

interface Props {
  readonly part: PartView;
  readonly lines: LinesView;
  /** Draws a part that stands among the rows, within an explosion. */
  readonly drawPart: (part: PartView) => ReactNode;
}

/** The lines of a part: a fixed head, a body of which only the visible rows exist, and a fixed foot. */
export function Lines({ part, lines, drawPart }: Props) {
  const { head, body, foot, column } = lines;
  const id = useId();
  const theme = useTheme();
  const whole = useRef<HTMLDivElement>(null);
  const bodyElement = useRef<HTMLDivElement>(null);
  const view = useSize(bodyElement).height;
  const scroll = usePartScroll(part, lines, view);
  usePanning(whole, scroll.scrollBy);

  const { track, drawnTop, drawnLeft } = scroll;
  const start = Math.floor(drawnTop);
  const end = track.advance(drawnTop, view);
  const visible = body.rows.slice(start - body.first, Math.ceil(end) - body.first);
  const offset = -Math.round((drawnTop - start) * track.height(start));
  const headPx = rowsHeight(head);

  const draw = (row: RowView) =>
    row.kind === 'line' ? (
      <Line
        key={row.index}
        line={row}
        part={part.id}
        left={drawnLeft}
        isFirst={row.index <= head.length}
        rules={lines.rules.map(({ x }) => x)}
        width={scrollsAcross(part) ? part.width : Infinity}
      />
    ) : (
      <div key={row.id} role="row" style={{ height: rowHeight(row) }}>
        <div role="gridcell" className="stack">
          {drawPart(row)}
        </div>
      </div>
    );

  function ruleTop(fromRow: number): number {
    if (fromRow <= head.length) return rowsHeight(head.slice(0, fromRow));
    const inFoot = fromRow - head.length - body.count;
    if (inFoot >= 0) return headPx + view + rowsHeight(foot.slice(0, inFoot));
    const above = visible.slice(0, Math.max(0, fromRow - head.length - start));
    return headPx + Math.max(0, Math.min(view, offset + rowsHeight(above)));
  }

  /** It slides beneath the pinned cells, and ends with the last row. */
  function placeOfColumn({ x, width }: { x: number; width: number }): CSSProperties {
    const left = Math.max(lines.pinnedWidth, x - drawnLeft);
    return {
      left: left * CHAR_PX,
      width: Math.max(0, x + width - drawnLeft - left) * CHAR_PX,
      height: headPx + view + rowsHeight(foot),
    };
  }

  return (
    <div ref={whole} className="lines" data-pans={scrollsAcross(part) && !column ? scroll.lane : undefined}>
      <div id={id} role="grid" aria-label={part.name} aria-rowcount={head.length + body.count + foot.length}>
        {head.map(draw)}
        <div
          ref={bodyElement}
          className="lines-body"
          data-listing={part.stretch || lines.cursorRow !== undefined || undefined}
          style={{ flex: `${lines.float ? 0 : 1} 1 ${bodyHeight(body)}px` }}
        >
          <div style={{ translate: `0 ${offset}px` }}>{visible.map(draw)}</div>
        </div>
        {foot.map(draw)}
        {column && <div className="chosen-column" style={placeOfColumn(column)} />}
        {lines.rules.map(({ x, fromRow, stroke, color, pinned }, at) => {
          const shown = pinned ? x : x - drawnLeft;
          if (!pinned && (shown < lines.pinnedWidth || shown > part.width)) return null;
          const place = { left: Math.round(shown * CHAR_PX) - 1, top: ruleTop(fromRow) };
          return (
            <div key={at} className="rule" style={{ ...place, borderLeft: strokeOf(stroke, color, theme) }} />
          );
        })}
        {drawnLeft > 0 && <div className="more" style={{ left: lines.pinnedWidth * CHAR_PX - 1 }} />}
        {drawnLeft < scroll.maxLeft - 0.01 && <div className="more" style={{ right: 0, rotate: '180deg' }} />}
      </div>
      {view > 0 && scroll.maxTop > 0.1 && (
        <Scrollbar
          vertical
          controls={id}
          position={scroll.top}
          max={scroll.maxTop}
          visible={body.count - scroll.maxTop}
          style={{ top: headPx, height: view }}
          onScroll={(top) => scroll.scrollTo({ top })}
        />
      )}
      {scrollsAcross(part) && (
        <Scrollbar
          vertical={false}
          controls={id}
          position={scroll.left}
          max={scroll.maxLeft}
          visible={part.width - lines.pinnedWidth}
          style={{ marginLeft: lines.pinnedWidth * CHAR_PX }}
          onScroll={(left) => scroll.scrollTo({ left })}
        />
      )}
    </div>
  );
}
