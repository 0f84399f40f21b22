/** Divides a form into pages, each of which is the form with only the rows that fall on it. */
import type { Value } from '../../values/value';
import * as A from '../attributes/looks';
import { FORM_PAGE_BREAK } from '../attributes/paper';
import { INVISIBLE } from '../attributes/structure';
import type { Box } from '../boxes/box';
import type { FormBox } from '../boxes/form';
import { PartBox } from '../boxes/part';
import type { PartRow } from '../boxes/rows';
import { alignment, Canvas, UNMARKED, type MeasureText } from '../layout/canvas';
import { NORMAL_STYLE } from '../layout/palette';
import { spaceOf } from '../layout/part-box';
import { isRealSize, MM_PER_CHARACTER, MM_PER_LINE, sizeOf } from '../layout/units';
import { hiddenLinesNote } from '../hidden-lines';
import { filterView } from '../line-filter';
import type { FormView, PartsView, PartView } from '../view';
import { linesIn, wordingOf, type Flow, type FlowContext } from './flow';
import { contentHeight, TOLERANCE, rowsHeight } from './heights';
import type { Size } from './marks';
import { measurePart, measureParts } from './measure';
import { pageBreakOf } from './page-breaks';
import type { Paper } from './paper';
import { hasRealHeight, within } from './real-heights';

/** One page of a form, and where on the paper it goes. */
export interface FormPage {
  readonly paper: Size;
  /** Of its top left corner, in millimetres. */
  readonly left: number;
  readonly top: number;
  /** Below 1 if the form is too wide for the paper. */
  readonly scale: number;
  readonly form: FormView;
  /** The report's filter and removals, which every page states in its top margin. */
  readonly note?: string;
}

const MARGIN_MM = 10;
/** A page costs this many steps, so that a flood of nearly empty ones comes to an end. */
const PAGE_STEPS = 200;

/** The usual margin, or less on small paper and around a form that declares its size in real units. */
function marginOf(side: number, size: Value, axis: 'across' | 'down'): number {
  const units = isRealSize(size) ? sizeOf(size, 0, axis) : undefined;
  const declared = (units ?? 0) * (axis === 'across' ? MM_PER_CHARACTER : MM_PER_LINE);
  return Math.max(0, Math.min(MARGIN_MM, side / 20, (side - declared) / 2));
}

const partsIn = (box: Box): PartBox[] =>
  box.children.filter((child) => child instanceof PartBox).flatMap((part) => [part, ...partsIn(part)]);

/** The content of each page. The closing part's room is set aside only once it is clear that another page follows. */
function* paginate(
  form: FormBox,
  content: Flow<PartsView>,
  width: number,
  sheet: FlowContext,
): Generator<{ content: PartsView; isLast: boolean }> {
  const { report, runtime, frame } = form;
  const { page } = report.printing;
  const placed = new Map<PartBox, number | PartRow>(partsIn(form).map((part) => [part, 0]));
  const breakParts = (which: 'closing' | 'opening'): PartView[] => {
    const written = pageBreakOf(form, FORM_PAGE_BREAK, 'part')[which];
    const part = written && new PartBox(report, form, written, frame);
    if (!part) return [];
    report.totals.carry(part, new Map(placed));
    const piece = part.is(INVISIBLE) ? undefined : measurePart(part, sheet).place(width)(sheet.room, true);
    return piece ? [{ ...piece.view, stretch: false }] : [];
  };
  for (let flow: Flow<PartsView> | undefined = content; flow; page.value++) {
    runtime.budget.spend(PAGE_STEPS, form.written.range);
    sheet.opening = new Set();
    const opening = flow === content ? [] : breakParts('opening');
    sheet.opening = new Set(opening.flatMap(linesIn).map(wordingOf));
    const room = sheet.room - rowsHeight(opening);
    let piece: ReturnType<typeof flow> = flow(room, true);
    const closingHeight = piece?.rest ? rowsHeight(breakParts('closing')) : 0;
    if (closingHeight > 0) piece = flow(room - closingHeight, true);
    if (!piece) return;
    for (const [part, reached] of piece.placed ?? []) placed.set(part, reached);
    sheet.opening = new Set();
    const { view, rest }: NonNullable<typeof piece> = piece;
    const trailing = [...view.trailing, ...(rest ? breakParts('closing') : [])];
    yield { content: { ...view, leading: [...opening, ...view.leading], trailing }, isLast: !rest };
    flow = rest;
  }
}

/** Where a form lies across the paper, and its parts measured for that. */
function measureAcross(form: FormBox, paper: Paper, height: number, measure: MeasureText) {
  const written = form.is(A.FULL_WIDTH) ? null : form.setting(A.WIDTH);
  const isExact = isRealSize(written) || paper.isRoll === true;
  const margin = marginOf(paper.width, written, 'across');
  const canvas = new Canvas(
    { width: (paper.width - 2 * margin) / MM_PER_CHARACTER, height },
    UNMARKED,
    false,
    Infinity,
    measure,
  );
  const sheet: FlowContext = { canvas, isExact, room: height, opening: new Set() };
  const parts = measureParts(form, true, sheet);
  const space = spaceOf(form, canvas);
  const declared = sizeOf(written, canvas.viewport.width, 'across');
  const needed = isExact ? 0 : parts.natural + space.left + space.right;
  const outer = Math.max(declared ?? canvas.viewport.width, needed);
  // Parts and fields in real units may take the margins of a form that has no width, before they are scaled.
  const mayWiden = !declared && canvas.hasRealWidths && outer * MM_PER_CHARACTER <= paper.width + TOLERANCE;
  const room = mayWiden ? outer : canvas.viewport.width;
  const scale = Math.min(1, room / outer);
  if (isExact && scale < 1 - TOLERANCE) {
    const message = `Form "${form.written.name}" is wider than the paper, so it is printed at ${Math.floor(scale * 100)}% of its size.`;
    form.runtime.warn(
      'page-scaled',
      message,
      form.definition.arg(A.WIDTH)?.range,
      'Set SVPaperSize or SVPrintOrientation.',
    );
  }
  const align = alignment(form.setting(A.HORIZONTAL_ALIGN)) ?? 'center';
  const spare = (room - outer * scale) * MM_PER_CHARACTER;
  const left =
    (paper.width - room * MM_PER_CHARACTER) / 2 +
    (align === 'center' ? spare / 2 : align === 'right' ? spare : 0);
  return { sheet, parts, space, scale, align, left, width: Math.max(1, outer - space.left - space.right) };
}

export function formPages(form: FormBox, paper: Paper, measure: MeasureText): FormPage[] {
  const top = marginOf(
    paper.isRoll ? paper.width : paper.height,
    paper.isRoll ? null : form.setting(A.HEIGHT),
    'down',
  );
  const whole = (paper.height - 2 * top) / MM_PER_LINE;
  const { sheet, parts, space, scale, align, left, width } = measureAcross(form, paper, whole, measure);
  const { canvas } = sheet;
  const asked = form.is(A.FULL_HEIGHT) ? whole : canvas.down(form, A.HEIGHT);
  const tall = paper.isRoll && !hasRealHeight(form) ? undefined : asked;
  // A form that asks for the whole page gets all of it at any scale.
  const height = tall !== undefined && tall < whole - TOLERANCE ? tall : whole / scale;
  sheet.room = Math.max(1, height - space.top - space.bottom);
  const isOneLabel = hasRealHeight(form) && !partsIn(form).some(({ definition }) => definition.has(A.SCROLL));
  const flow = isOneLabel ? within(sheet.room, parts.place(width)) : parts.place(width);
  const { root, state } = form.report;
  const note = hiddenLinesNote({ filter: filterView(root), removed: state.hidden.removedCount });
  // Measuring it loads any font that it needs.
  if (note) measure(note, NORMAL_STYLE, form.written.range);
  return Array.from(paginate(form, flow, width, sheet), ({ content, isLast }) => {
    const used = contentHeight(content);
    if (used > sheet.room + TOLERANCE) {
      const message = `The headings, page breaks and spacing of form "${form.written.name}" run over the end of a page.`;
      form.runtime.warn(
        'page-overflow',
        message,
        form.written.range,
        'Make them shorter, or use larger paper.',
      );
    }
    const view = { ...canvas.box(form), width, space, align, verticalAlign: 'top', content } as const;
    const filled = isLast && tall === undefined ? used : Math.max(used, sheet.room);
    const cut = 2 * top + (space.top + filled + space.bottom) * scale * MM_PER_LINE;
    return {
      paper: paper.isRoll ? { width: paper.width, height: cut } : paper,
      left,
      top,
      scale,
      note,
      form: { ...view, height: filled },
    };
  });
}
