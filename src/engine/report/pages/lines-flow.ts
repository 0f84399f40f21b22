/** The lines of a part on paper. Its headings repeat on each page, and its bottom lines close the last. */
import { FLOAT, COMMON_BORDER, SCROLL } from '../attributes/looks';
import { NEXT_PAGE, PART_PAGE_BREAK } from '../attributes/paper';
import type { Box } from '../boxes/box';
import { LineBox } from '../boxes/line';
import type { PartBox } from '../boxes/part';
import { eachRow, type PartRow } from '../boxes/rows';
import { commonRules } from '../layout/rows';
import type { LinesView, RowView } from '../view';
import { wordingOf, type Flow, type Placed, type FlowContext } from './flow';
import { TOLERANCE, outerHeight, rowsHeight } from './heights';
import { pageBreakOf } from './page-breaks';

/** Draws rows at the width that the part has been given. */
export interface RowDrawer {
  readonly width: number;
  readonly pinnedWidth: number;
  flow(row: PartRow): Flow<RowView>;
}

/** The progress through a part: the next row, and the remainder of that row if it was split. */
interface Position {
  readonly index: number;
  readonly begun?: Flow<RowView>;
}

interface Drawn {
  readonly row: PartRow;
  readonly view: RowView;
}

/** Headings or bottom lines that take more of a page than this run on as ordinary rows. */
const LARGEST_SHARE = 0.4;

const viewsOf = (drawn: readonly Drawn[]): RowView[] => drawn.map(({ view }) => view);

/** The rows of a part's closing or opening line, whose totals stop at the rows that are placed. */
export function breakRows(part: PartBox, which: 'closing' | 'opening', placed: Placed): PartRow[] {
  const written = pageBreakOf(part, PART_PAGE_BREAK, 'line')[which];
  if (!written) return [];
  const line = new LineBox(part.report, part, written, part.frame);
  part.report.totals.carry(line, new Map(placed));
  return [...eachRow(line.rows)];
}

export class LinesFlow {
  private readonly rows: readonly PartRow[];
  private readonly kept: { readonly head: boolean; readonly foot: boolean };

  constructor(
    private readonly part: PartBox,
    body: readonly PartRow[],
    private readonly drawer: RowDrawer,
    private readonly sheet: FlowContext,
  ) {
    const [head, foot] = [[...eachRow(part.sections.head)], [...eachRow(part.sections.foot)]];
    const isShort = (rows: PartRow[]): boolean =>
      rowsHeight(viewsOf(this.draw(rows))) <= sheet.room * LARGEST_SHARE;
    this.kept = { head: isShort(head), foot: isShort(foot) };
    this.rows = [...(this.kept.head ? [] : head), ...body, ...(this.kept.foot ? [] : foot)];
  }

  /** `before` holds what earlier pages have placed, and is absent on the part's first. */
  from(start: Position, before?: Placed): Flow<LinesView> {
    return (room, force, wait) => {
      const head = this.head(before);
      if (!before && !force && head.some(({ row }) => row.is(NEXT_PAGE))) return undefined;
      const left = room - rowsHeight(viewsOf(head));
      const foot = this.section('foot');
      const lastRoom = left - rowsHeight(viewsOf(foot));
      const last = this.fill(start, this.rows.length, lastRoom, false, force || !!before);
      const isAllHere = last.next.index === this.rows.length;
      const waits = wait === true && this.closesWithTotals;
      if (isAllHere && !waits && (force || lastRoom >= -TOLERANCE))
        return { view: this.view(head, last.views, foot), placed: this.placed(this.rows.length) };
      if (!force && !last.broken && !waits && this.keepsTogether) return undefined;

      const closingRoom =
        left - rowsHeight(viewsOf(this.draw(breakRows(this.part, 'closing', before ?? []))));
      let filled = this.fill(start, this.rows.length, closingRoom, force, force || !!before);
      // Bottom lines never stand alone on a page: the last row goes over with them.
      if (filled.next.index === this.rows.length && !waits && (filled.views.length > 1 || !force))
        filled = this.fill(start, this.rows.length - 1, closingRoom, force, force || !!before);
      const { views, next } = filled;
      if (views.length === 0 && !(waits && next.index === this.rows.length)) return undefined;
      const placed = this.placed(next.index + (next.begun ? 1 : 0));
      if (next.index === this.rows.length && foot.length === 0 && !waits)
        return { view: this.view(head, views, foot), placed };
      const closing = this.draw(breakRows(this.part, 'closing', placed));
      return {
        view: { ...this.view(head, views, closing), float: false },
        placed,
        rest: this.from(next, placed),
      };
    };
  }

  /** Whether it is one side of a statement, which ends in a total or carries one. */
  private get closesWithTotals(): boolean {
    const { definition, sections } = this.part;
    return (
      definition.has(PART_PAGE_BREAK) || (definition.has(SCROLL) && this.kept.foot && sections.foot.count > 0)
    );
  }

  /** A few fixed lines, such as an address or a signature, are not divided. */
  private get keepsTogether(): boolean {
    const { part, rows, sheet } = this;
    if (part.repetition ?? part.definition.has(SCROLL)) return false;
    return rowsHeight(viewsOf(this.draw(rows))) <= sheet.room * LARGEST_SHARE;
  }

  private draw(rows: readonly PartRow[]): Drawn[] {
    return rows.flatMap((row) => {
      const view = this.drawer.flow(row)(Infinity, true)?.view;
      return view ? { row, view } : [];
    });
  }

  /** They are looked up for each page, since they may depend on its number. */
  private section(which: 'head' | 'foot'): Drawn[] {
    return this.kept[which] ? this.draw([...eachRow(this.part.sections[which])]) : [];
  }

  /** A heading that a page break already shows is not shown twice. */
  private head(before: Placed | undefined): Drawn[] {
    const opening = before ? this.draw(breakRows(this.part, 'opening', before)) : [];
    const shown = new Set([...this.sheet.opening, ...viewsOf(opening).map(wordingOf)]);
    shown.delete('');
    return [...this.section('head').filter(({ view }) => !shown.has(wordingOf(view))), ...opening];
  }

  /** Rows up to `end`, while they fit and until Next Page has `broken` them off. `isTop` is the top of a page. */
  private fill(
    start: Position,
    end: number,
    room: number,
    force: boolean,
    isTop: boolean,
  ): { views: RowView[]; next: Position; broken?: boolean } {
    const views: RowView[] = [];
    let [left, begun] = [room, start.begun];
    for (let { index } = start; index < end; index++, begun = undefined) {
      const row = this.rows[index] as PartRow;
      const isFirst = views.length === 0;
      const mayBreak = !isFirst || !(isTop || this.part.repetition);
      if (mayBreak && this.startsPage(index, views.length + 1, left))
        return { views, next: { index }, broken: true };
      const piece = (begun ?? this.drawer.flow(row))(left, force && isFirst);
      if (!piece) return { views, next: { index, begun } };
      views.push(piece.view);
      if (piece.rest) return { views, next: { index, begun: piece.rest } };
      left -= outerHeight(piece.view);
    }
    return { views, next: { index: Math.max(end, start.index) } };
  }

  /** Whether the row, or a line of which it is the first row, says Next Page. */
  private startsPage(index: number, number: number, room: number): boolean {
    const { rows, part } = this;
    const earlier = new Set<Box>(rows[index - 1]?.ancestry);
    const line = rows[index]?.ancestry.findLast(
      (box): box is LineBox => box instanceof LineBox && !earlier.has(box) && box.definition.has(NEXT_PAGE),
    );
    if (!line) return false;
    const fit = (count: number): boolean =>
      rowsHeight(viewsOf(this.draw(rows.slice(index, index + Math.min(count, Math.ceil(room) * 2))))) <=
      room + TOLERANCE;
    const { printing } = part.report;
    printing.placing = { number, fits: () => fit(line.rows.count), isLast: () => !fit(2) };
    try {
      return line.is(NEXT_PAGE);
    } finally {
      printing.placing = undefined;
    }
  }

  /** The last row before `end` that counts in a total. Among repeated lines, no other line does. */
  private placed(end: number): Placed {
    const { part, rows } = this;
    if (end >= rows.length) return [[part, Infinity]];
    const counts = (row: PartRow): boolean =>
      !part.repetition ||
      row.ancestry.some((box) => box.parent === part && box instanceof LineBox && box.copy);
    for (let index = end - 1; index >= 0; index--) {
      const row = rows[index] as PartRow;
      if (counts(row)) return [[part, row]];
    }
    return [[part, 0]];
  }

  private view(head: readonly Drawn[], rows: readonly RowView[], foot: readonly Drawn[]): LinesView {
    const { part, drawer } = this;
    const [top, bottom] = [viewsOf(head), viewsOf(foot)];
    return {
      kind: 'lines',
      head: top,
      body: { count: rows.length, first: 0, rows },
      foot: bottom,
      float: part.is(FLOAT),
      width: drawer.width,
      pinnedWidth: drawer.pinnedWidth,
      rules: part.is(COMMON_BORDER) ? commonRules(head, top, [...top, ...rows, ...bottom]) : [],
    };
  }
}
