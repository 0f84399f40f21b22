import { memo } from 'react';
import { readsAsFigure, type CellView } from '../../engine/entry/view';
import type { Theme } from '../shell/theme';
import { Border } from './Border';
import { backgroundFor, inkFor, PALETTES } from './colours';
import { CHAR_PX, LINE_PX, PX_PER_POINT } from './metrics';
import { fontOf, shortened, squeezeToFit } from './text-fit';

/** Whether two pieces of plain data are equal throughout. Each preview state brings new objects, mostly for the same cells. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSame(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

const PADDING_PX = 4;
/** Text is narrowed this far, and then ends in an ellipsis. */
const NARROWEST_TEXT = 0.85;
/** A figure is narrowed this far, and then shows as ### rather than lose a digit. */
const NARROWEST_FIGURE = 0.55;

/** Less room than this shows nothing. */
const SLIVER_PX = 8;

const ORIGINS = { left: 'left', justify: 'left', center: 'center', right: 'right' } as const;
const JUSTIFY = { left: 'flex-start', justify: 'flex-start', center: 'center', right: 'flex-end' } as const;

interface Props {
  readonly cell: CellView;
  readonly theme: Theme;
  readonly backdrop: string;
  /** Its line has the cursor or is selected, which hides the cell's own background. */
  readonly highlighted: boolean;
  /** Some cell of its line wraps, so all start at the top. */
  readonly atTop: boolean;
  /** How many characters of it have scrolled out of sight on each side. Its text keeps to the rest. */
  readonly hiddenLeft: number;
  readonly hiddenRight: number;
  /** How many characters of blank room beside it its text may take. */
  readonly spill: number;
  /** When this changes, the text is measured again. */
  readonly fontsAdded: number;
}

export const Cell = memo(function Cell(props: Props) {
  const { cell, theme, backdrop, highlighted, atTop, hiddenLeft, hiddenRight, spill } = props;
  const { style, align, state, text } = cell;
  const background = highlighted ? undefined : backgroundFor(cell.background, theme);
  const padding = Math.min(PADDING_PX, cell.width);
  const [before, after] = [Math.max(cell.indent, hiddenLeft) * CHAR_PX, hiddenRight * CHAR_PX];
  const room = (cell.width + spill) * CHAR_PX - before - after - 2 * padding;
  const isPartlyHidden = hiddenLeft + hiddenRight > 0;
  const figure = !cell.wrapped && readsAsFigure(cell.value, text);
  // The font's tabular hyphen is as wide as a digit, which pulls a date apart.
  const tabular = figure && !style.typeface && !/\w-\w/.test(text);
  const lines = cell.wrapped ?? [text];
  const needed = Math.min(1, ...lines.map((line) => squeezeToFit(line, style, room, tabular)));
  const cut = needed < (figure && !isPartlyHidden ? NARROWEST_FIGURE : NARROWEST_TEXT);
  const squeeze = cut ? (figure ? 1 : NARROWEST_TEXT) : needed;
  let shown = lines;
  if (cut && room < SLIVER_PX) shown = [];
  else if (cut && figure) shown = [isPartlyHidden ? '…' : '###'];
  else if (cut) shown = lines.map((line) => shortened(line, style, room / squeeze));
  const hint = state === 'failed' ? 'This could not be worked out. See Problems.' : cell.tooltip;

  return (
    <div
      role="gridcell"
      className={cut && !figure ? 'cell cut' : 'cell'}
      aria-colindex={cell.index + 1}
      aria-busy={state === 'pending' || undefined}
      aria-label={cut ? text : undefined}
      data-cell={cell.index}
      data-state={state}
      aria-current={cell.cursor}
      data-use={
        cell.input ? 'editing' : cell.editable ? 'editable' : cell.clickable ? 'clickable' : undefined
      }
      title={[cut && text, hint].filter(Boolean).join('\n') || undefined}
      style={{
        ...fontOf(style),
        fontVariantNumeric: tabular ? 'tabular-nums' : undefined,
        left: cell.x * CHAR_PX,
        width: cell.width * CHAR_PX,
        padding: `0 ${padding + after}px 0 ${padding + before}px`,
        lineHeight: `${Math.max(LINE_PX, style.size * PX_PER_POINT * 1.3)}px`,
        alignItems: atTop ? 'flex-start' : undefined,
        justifyContent: JUSTIFY[align],
        color: inkFor(cell.color ?? PALETTES[theme].ink, background ?? backdrop),
        background,
      }}
    >
      {text && (
        <span
          style={{
            maxWidth: figure ? undefined : room / squeeze,
            textAlign: ORIGINS[align],
            transformOrigin: ORIGINS[align],
            transform: squeeze < 1 ? `scaleX(${squeeze})` : undefined,
          }}
        >
          {shown.join('\n')}
        </span>
      )}
      <Border border={cell.border} />
    </div>
  );
}, isSame);
