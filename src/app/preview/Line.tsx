import {
  memo,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  type ComponentProps,
  type MouseEvent,
} from 'react';
import type { CellView, LineView } from '../../engine/entry/view';
import { sendInput } from '../run/runner';
import { useFontsAdded } from '../shell/font';
import { useTheme } from '../shell/theme';
import { Border } from './Border';
import { Cell, isSame } from './Cell';
import { BackdropContext, backgroundFor, PALETTES } from './colours';
import { CHAR_PX, LINE_PX, rowHeight } from './metrics';
import { spillOf } from './spill';
import { wantTypeface } from './text-fit';

export const CURSOR_ID = 'preview-cursor';

type CellsProps = Omit<ComponentProps<typeof Cell>, 'cell' | 'hiddenLeft' | 'hiddenRight' | 'spill'> & {
  readonly rules: readonly number[];
  readonly cells: readonly CellView[];
  /** The stretch of the line that shows, in characters. */
  readonly from: number;
  readonly to: number;
};

const hidden = (overhang: number): number => (overhang > 0.01 ? overhang : 0);

function Cells({ cells, from, to, rules, ...shared }: CellsProps) {
  return cells.map(
    (cell, at) =>
      (cell.input !== undefined || (cell.x + cell.width > from && cell.x < to)) && (
        <Cell
          key={cell.index}
          cell={cell}
          hiddenLeft={hidden(from - cell.x)}
          hiddenRight={hidden(cell.x + cell.width - to)}
          spill={spillOf(cells, at, [from, ...rules, to])}
          {...shared}
        />
      ),
  );
}

interface Props {
  readonly line: LineView;
  readonly part: string;
  /** How far the part is scrolled across, in characters. */
  readonly left: number;
  /** How much of the part shows, if it scrolls across. Cells beyond that are left out. */
  readonly width: number;
  /** No row of its part's body comes before it. */
  readonly isFirst: boolean;
  /** Where rules run down its part. */
  readonly rules: readonly number[];
}

export const Line = memo(function Line({ line, part, left, width, isFirst, rules }: Props) {
  const theme = useTheme();
  const fontsAdded = useFontsAdded();
  const behind = useContext(BackdropContext);
  const { cells, cursor, selected, index } = line;
  const palette = PALETTES[theme];
  // In a form the cell that is being edited stands out, and its line does not.
  const current = cursor && !cells.some(({ input }) => input);
  const highlight = current ? palette[selected ? 'both' : 'cursor'] : selected ? palette.selected : undefined;
  const background = highlight ?? backgroundFor(line.background, theme);
  const pinnedPx = Math.max(0, ...cells.map(({ pinned, x, width }) => (pinned ? x + width : 0))) * CHAR_PX;
  const shared = {
    theme,
    fontsAdded,
    rules,
    backdrop: background ?? behind,
    highlighted: highlight !== undefined,
    atTop: cells.some(({ wrapped }) => wrapped && wrapped.length > 1),
  };

  const element = useRef<HTMLDivElement>(null);
  // A report opens at its top, even if the row on which the cursor starts is further down.
  const isAtStart = useRef(isFirst && current);
  useLayoutEffect(() => {
    if (!cursor) isAtStart.current = false;
    // The part follows its own cursor. This is for a form that is taller than the preview.
    if (cursor && !isAtStart.current)
      queueMicrotask(() => element.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
  }, [cursor]);

  useEffect(() => {
    for (const { style, text, input } of cells) if (text || input) wantTypeface(style);
  }, [cells]);

  function onClick(event: MouseEvent) {
    const cell = (event.target as Element).closest('[data-cell]')?.getAttribute('data-cell');
    if (event.detail !== 2)
      sendInput({ kind: 'click', part, row: index, cell: cell ? Number(cell) : undefined });
    else sendInput({ kind: 'double-click', part, row: index });
  }

  const [above, below] = [Math.round(line.spaceTop * LINE_PX), Math.round(line.spaceBottom * LINE_PX)];
  return (
    <div
      ref={element}
      role="row"
      className="line"
      data-part={part}
      id={cursor ? CURSOR_ID : undefined}
      aria-rowindex={index + 1}
      aria-selected={selected ?? false}
      aria-current={cursor}
      style={{ height: rowHeight(line) - above - below, margin: `${above}px 0 ${below}px`, background }}
      onClick={onClick}
    >
      <Cells {...shared} cells={cells.filter(({ pinned }) => pinned)} from={-Infinity} to={Infinity} />
      <div className="line-window" style={{ left: pinnedPx }}>
        <div style={{ translate: `${-pinnedPx - Math.round(left * CHAR_PX)}px` }}>
          <Cells
            {...shared}
            cells={cells.filter(({ pinned }) => !pinned)}
            from={left + pinnedPx / CHAR_PX}
            to={left + width}
          />
        </div>
      </div>
      <Border border={line.border} />
    </div>
  );
}, isSame);
