/** Measures parts for printing. Every row is measured first, so that columns have one width on all pages. */
import { SCROLL, VERTICAL } from '../attributes/looks';
import { PART_PAGE_BREAK } from '../attributes/paper';
import type { FormBox } from '../boxes/form';
import { LineBox } from '../boxes/line';
import type { PartBox } from '../boxes/part';
import { eachRow, type PartRow } from '../boxes/rows';
import { measurePicture } from '../images/picture';
import { LineLayout, type Widths } from '../layout/line';
import { arrange } from '../layout/panels';
import type { Measured } from '../layout/canvas';
import { panelOf } from '../layout/part-box';
import { wholeLayout } from '../layout/rows';
import type { LinesView, PartsView, PartView, RowView } from '../view';
import { withColumnBreaks } from './column-breaks';
import { lineFlow, type Flow, type FlowContext } from './flow';
import { contentHeight, TOLERANCE, outerHeight } from './heights';
import { breakRows, LinesFlow, type RowDrawer } from './lines-flow';
import { partsFlow } from './parts-flow';
import { hasRealHeight, rowFlow, within } from './real-heights';

/** A Full Width field asks the page for this much more than its least, before its text is narrowed instead. */
const FILLING_ROOM = 14;
/** Repeated columns shrink a page down to this scale, and beyond it continue on further sheets. */
const LEAST_SCALE = 0.7;

/** Text that sizes its own field gives way down to this, so that declared widths may hold. */
const NARROWEST_TEXT = 6;

function measureLines(part: PartBox, sheet: FlowContext): Measured<Flow<LinesView>> {
  const { canvas } = sheet;
  canvas.size.foresee(part);
  const { head, body, foot } = part.sections;
  const rows = [...eachRow(body)];
  const breaks = (['closing', 'opening'] as const).flatMap((which) => breakRows(part, which, []));
  const widths = new Map<string, number>();
  const layouts = [...eachRow(head), ...rows, ...eachRow(foot), ...breaks].map((row) =>
    row instanceof LineBox ? wholeLayout(row, widths, canvas) : measurePart(row, sheet),
  );
  const widest = { plain: 0, columns: 0, leading: 0, natural: 0 };
  for (const layout of layouts) {
    const isLine = layout instanceof LineLayout;
    const least = isLine ? layout.least : layout.natural;
    const kind = isLine && layout.hasColumns ? 'columns' : 'plain';
    widest[kind] = Math.max(widest[kind], least);
    widest.leading = Math.max(widest.leading, isLine ? layout.leadingWidth : 0);
    if (kind === 'plain')
      widest.natural = Math.max(widest.natural, Math.min(layout.natural, least + FILLING_ROOM));
  }
  const exactLines = sheet.isExact ? layouts.filter((each) => each instanceof LineLayout) : undefined;
  const { page } = part.report.printing;
  return {
    natural: Math.max(widest.natural, Math.min(widest.columns, canvas.viewport.width / LEAST_SCALE)),
    place(room) {
      const textWidth =
        exactLines?.reduce((least, line) => Math.min(least, line.textWidthIn(room + TOLERANCE)), Infinity) ??
        0;
      const holds = textWidth >= NARROWEST_TEXT;
      const settled: Widths = {
        get(widthKey) {
          const width = widths.get(widthKey);
          return width && holds ? Math.min(width, textWidth) : width;
        },
        set: (widthKey, width) => widths.has(widthKey) || widths.set(widthKey, width),
      };
      const hasBands = !holds && widest.columns > room + TOLERANCE && widest.leading < room * 0.75;
      const width = holds ? room : Math.max(room, widest.plain, widest.columns);
      let drawn = { page: 0, flows: new Map<PartRow, Flow<RowView>>() };
      const draw = (row: PartRow): Flow<RowView> => {
        if (!(row instanceof LineBox)) return measurePart(row, sheet).place(hasBands ? room : width);
        const layout = new LineLayout(row, settled, canvas);
        layout.measure(0, Infinity);
        const view = layout.place(hasBands && !layout.hasColumns ? room : width, 0, hasBands);
        return lineFlow(hasBands && layout.hasColumns ? withColumnBreaks(view, row, canvas) : view, sheet);
      };
      const drawer: RowDrawer = {
        width,
        pinnedWidth: hasBands ? Math.max(widest.leading, TOLERANCE) : 0,
        flow(row) {
          if (drawn.page !== page.value) drawn = { page: page.value, flows: new Map() };
          const flow = drawn.flows.get(row) ?? rowFlow(row, part, draw, sheet);
          drawn.flows.set(row, flow);
          return flow;
        },
      };
      return new LinesFlow(part, rows, drawer, sheet).from({ index: 0 });
    },
  };
}

export function measureParts(
  box: FormBox | PartBox,
  vertical: boolean,
  sheet: FlowContext,
): Measured<Flow<PartsView>> {
  const parts = arrange(box, vertical, (part) => measurePart(part, sheet));
  return { natural: parts.natural, place: (room) => partsFlow(parts.place(room), sheet) };
}

/** A part that scrolls holds no more than its declared height on each page. Any other grows to hold its lines. */
function partFlow(
  part: PartBox,
  inner: Flow<LinesView | PartsView>,
  frame: (content: LinesView | PartsView) => PartView,
  sheet: FlowContext,
): Flow<PartView> {
  return (room, force, wait) => {
    const { space, height: declared } = frame({ kind: 'parts', vertical: true, leading: [], trailing: [] });
    const left = room - space.top - space.bottom;
    const scrolls = part.definition.has(SCROLL);
    const limit = scrolls ? Math.min(left, declared ?? left) : left;
    if (
      !force &&
      !scrolls &&
      declared !== undefined &&
      declared > left + TOLERANCE &&
      declared <= sheet.room / 2
    )
      return undefined;
    const held = declared && !scrolls && hasRealHeight(part) ? within(declared, inner) : inner;
    const piece = held(limit, force, wait) ?? (limit < left ? inner(left, false, wait) : undefined);
    if (!piece) return undefined;
    const { rest, placed } = piece;
    const view = frame(piece.view);
    const height =
      declared && !scrolls ? Math.max(contentHeight(piece.view), Math.min(declared, left)) : undefined;
    return {
      view: { ...view, height, stretch: view.stretch || (!!rest && declared === undefined) },
      placed,
      wanted: scrolls ? declared : undefined,
      rest: rest && partFlow(part, rest, frame, sheet),
    };
  };
}

/** A picture is not divided. One that is taller than a page is made smaller. */
function pictureFlow(view: PartView, sheet: FlowContext): Flow<PartView> {
  return (room, force) => {
    if (outerHeight(view) <= room + TOLERANCE) return { view };
    const mayShrink = force || (outerHeight(view) > sheet.room && room > sheet.room / 2);
    return mayShrink
      ? { view: { ...view, height: Math.max(1, room - view.space.top - view.space.bottom) } }
      : undefined;
  };
}

export function measurePart(part: PartBox, sheet: FlowContext): Measured<Flow<PartView>> {
  const picture = measurePicture(part, sheet.canvas);
  if (picture) return { ...picture, place: (room) => pictureFlow(picture.place(room), sheet) };
  if (part.holdsParts && part.definition.has(PART_PAGE_BREAK)) {
    const message = `Part "${part.written.name}" holds parts, so its Page Break has no effect.`;
    const hint = 'Put it on the part that holds the lines, or on the form.';
    part.runtime.warn('unsupported-page-break', message, part.definition.last(PART_PAGE_BREAK)?.range, hint);
  }
  const inner = part.holdsParts ? measureParts(part, part.is(VERTICAL), sheet) : measureLines(part, sheet);
  const panel = panelOf(part, inner.natural, sheet.canvas);
  return {
    natural: panel.natural,
    fixed: panel.fixed,
    place: (room) =>
      partFlow(part, inner.place(panel.inside(room)), (content) => panel.around(content, room), sheet),
  };
}
