/** The content of a part that holds lines. */
import type { Runtime } from '../../runtime/runtime';
import { StateField } from '../../runtime/state-field';
import * as A from '../attributes/looks';
import { REPEAT_FIELD } from '../attributes/structure';
import { LineBox } from '../boxes/line';
import type { PartBox } from '../boxes/part';
import { eachRow, type PartRow, type Rows } from '../boxes/rows';
import type { CellView, LinesView, RowView } from '../view';
import type { Canvas, Measured } from './canvas';
import { fit, narrowestOf } from './fitting';
import { KeptLine, type Laid } from './kept-lines';
import { LineLayout, type Widths } from './line';
import { toText } from '../../values/convert';

const MAX_WINDOW_ROWS = 1000;
/** Columns this far beyond each side of the window are drawn too, so that scrolling does not show a gap. */
const OVERSCAN = 40;
const MEASURING_PASSES = 4;

const KEPT_LINES = new StateField((_: Runtime) => new WeakMap<LineBox, KeptLine>());

interface Item {
  readonly index: number;
  readonly layout: LineLayout | Measured<RowView>;
  readonly kept?: Laid;
}

function keptLine(line: LineBox, widths: Map<string, number>, canvas: Canvas): Laid | undefined {
  if (!line.report.form || !line.copy || canvas.measure || line.definition.has(REPEAT_FIELD))
    return undefined;
  const lines = line.runtime.field(KEPT_LINES);
  const kept = lines.get(line) ?? new KeptLine(line, widths, canvas);
  const laid = kept.on(canvas);
  if (laid) lines.set(line, kept);
  else lines.delete(line);
  return laid;
}

/** A line with every cell drawn. */
export function wholeLayout(line: LineBox, widths: Widths, canvas: Canvas): LineLayout {
  const layout = new LineLayout(line, widths, canvas);
  canvas.size.add(layout.size, line);
  layout.measure(0, Infinity);
  return layout;
}

/** `measurePart` measures a row that is itself a part, as within an explosion. */
export function measureRows(
  part: PartBox,
  canvas: Canvas,
  measurePart: (row: PartBox, canvas: Canvas) => Measured<RowView>,
): Measured<LinesView> {
  const { viewport, complete, marking } = canvas;
  if (complete) canvas.size.foresee(part);
  const { head, body, foot } = part.sections;
  const window = viewport.windows?.[part.id];
  const cursorRow = marking.part === part.id && marking.row !== undefined ? marking.row - head.count : -1;
  const count = complete
    ? body.count
    : Math.min(MAX_WINDOW_ROWS, Math.ceil(window?.count ?? viewport.height + 1));
  const first = complete ? 0 : Math.max(0, Math.min(Math.floor(window?.first ?? 0), body.count - count));

  const widths = complete ? new Map<string, number>() : (part.screenWidths ??= new Map<string, number>());
  const layoutOf = (line: LineBox): LineLayout =>
    complete ? wholeLayout(line, widths, canvas) : new LineLayout(line, widths, canvas);
  const items = (
    rows: Rows,
    offset: number,
    from = 0,
    length = complete ? rows.count : MAX_WINDOW_ROWS,
  ): Item[] =>
    Array.from(eachRow(rows, from, from + length), (row, at) => {
      const index = offset + from + at;
      if (!(row instanceof LineBox)) return { index, layout: measurePart(row, canvas) };
      const kept =
        complete || (marking.part === part.id && marking.row === index)
          ? undefined
          : keptLine(row, widths, canvas);
      return { index, layout: kept?.layout ?? layoutOf(row), kept };
    });
  const sections = [
    items(head, 0),
    items(body, head.count, first, count),
    items(foot, head.count + body.count),
  ] as const;
  // Of the kept lines that take the same widths, one is measured and fitted for all.
  const models = new Map<string, LineLayout>();
  const layouts = sections.flat().flatMap(({ layout, kept }) => {
    if (!kept) return layout;
    return models.has(kept.outline) ? [] : (models.set(kept.outline, kept.layout).get(kept.outline) ?? []);
  });
  const lines = layouts.filter((layout) => layout instanceof LineLayout);

  const left = window?.left ?? 0;
  const [from, to] = [left - OVERSCAN, left + viewport.width + OVERSCAN];
  // Which columns are in the window depends on their widths, and their widths on what they hold.
  for (
    let pass = 0;
    !complete && pass < MEASURING_PASSES && lines.map((line) => line.measure(from, to)).includes(true);
    pass++
  );
  const widest = (measure: (layout: Item['layout']) => number): number =>
    layouts.reduce((most, layout) => Math.max(most, measure(layout)), 0);

  const squeezes = !/^(?:horizontal|both)$/i.test(toText(part.setting(A.SCROLL)));
  if (!complete) canvas.squeezer.add(() => lines.flatMap((line) => [...line.stretches()]));

  /** Narrower lines bring more columns into the window, whose figures may need more room. */
  function fitted(room: number): number {
    for (let pass = 1; ; pass++) {
      const width = fit(lines, room, squeezes);
      const isNarrowed = lines.some((line) => line.isNarrowed);
      if (!isNarrowed || !lines.map((line) => line.measure(from, to)).includes(true)) return width;
      canvas.squeezer.forget();
      if (pass === MEASURING_PASSES) return fit(lines, room, squeezes);
    }
  }

  return {
    natural: widest(({ natural }) => natural),
    least: () => narrowestOf(lines, squeezes),
    place(room) {
      const width = complete ? lines.reduce((most, { least }) => Math.max(most, least), room) : fitted(room);
      const leadingWidth = lines.reduce((most, line) => Math.max(most, line.leadingWidth), 0);
      const pinning = width > room && leadingWidth < room * 0.75;
      const columnWidths = models.size > 0 ? [...widths.values()].join() : '';
      const place = ({ layout, index, kept }: Item): RowView => {
        if (kept) return kept.place(width, index, models.get(kept.outline) ?? kept.layout, columnWidths);
        if (!(layout instanceof LineLayout)) return layout.place(complete ? width : room);
        const view = layout.place(width, index, pinning);
        return marking.part === part.id && marking.row === index ? { ...view, cursor: true } : view;
      };
      const [top, rows, bottom] = [sections[0].map(place), sections[1].map(place), sections[2].map(place)];
      return {
        kind: 'lines',
        head: top,
        body: { count: body.count, first, rows },
        foot: bottom,
        float: part.is(A.FLOAT),
        width,
        pinnedWidth: pinning ? leadingWidth : 0,
        rules: part.is(A.COMMON_BORDER)
          ? commonRules(
              Array.from(eachRow(head, 0, top.length), (row) => ({ row })),
              top,
              [...top, ...rows, ...bottom],
            )
          : [],
        column: lines.map((line) => line.placeOfColumn(marking.column, width)).find(Boolean),
        cursorRow: cursorRow >= 0 && cursorRow < body.count ? cursorRow : undefined,
      };
    },
  };
}

/** Every side border of a cell runs down the part, starting below any Sub Title that lies across it. */
export function commonRules(
  head: readonly { readonly row: PartRow }[],
  headViews: readonly RowView[],
  views: readonly RowView[],
): LinesView['rules'] {
  const barriers = headViews.map((view, index): CellView[] => {
    const row = head[index]?.row;
    return view.kind === 'line' && row instanceof LineBox ? LineLayout.subTitles(row, view) : [];
  });
  const rules = new Map<number, LinesView['rules'][number]>();
  for (const { border, x: left, width, pinned } of views.flatMap((view) =>
    view.kind === 'line' ? view.cells : [],
  )) {
    for (const [x, stroke] of [
      [left, border?.left],
      [left + width, border?.right],
    ] as const) {
      if (!stroke || stroke === 'none') continue;
      const fromRow =
        barriers.findLastIndex((cells) =>
          cells.some((cell) => cell.x < x - 0.01 && x + 0.01 < cell.x + cell.width),
        ) + 1;
      rules.set(Math.round(x * 100), { x, fromRow, stroke, color: border?.color, pinned });
    }
  }
  return [...rules.values()];
}
