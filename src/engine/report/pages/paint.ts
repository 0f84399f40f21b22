/** From one page of a form to its marks. Boxes are placed in characters and lines, and become points as they are drawn. */
import { pictureMarks } from '../images/picture-marks';
import type { MeasureText } from '../layout/canvas';
import { MM_PER_CHARACTER, MM_PER_LINE, PAPER_LEADING, PAPER_PADDING, pitchOf } from '../layout/units';
import { NORMAL_STYLE } from '../layout/palette';
import { outerWidth } from '../layout/part-box';
import type {
  Alignment,
  BoxView,
  CellView,
  LinesView,
  LineView,
  PartsView,
  PartView,
  RowView,
  VerticalAlignment,
} from '../view';
import { borderMarks, INK, strokeMarks } from './borders';
import type { FormPage } from './form-pages';
import { contentHeight, innerHeight, outerHeight, rowsHeight } from './heights';
import type { Mark, Page, Rectangle } from './marks';
import { POINTS_PER_MM } from './paper';

/** Text that is too long is narrowed this far, and then made smaller as well. It is never cut. */
const NARROWEST = 0.65;
/** How far the baseline lies below the middle of a line, as a share of the text's size. */
const DROP = 0.36;

const SHARES: Readonly<Record<Alignment | VerticalAlignment, number>> = {
  left: 0,
  justify: 0,
  top: 0,
  center: 0.5,
  right: 1,
  bottom: 1,
};
const ANCHORS = { left: 'start', justify: 'start', center: 'middle', right: 'end' } as const;

class Painter {
  readonly marks: Mark[] = [];
  /** They are drawn last, so that no neighbour's background covers them. */
  readonly rules: Mark[] = [];

  constructor(
    private readonly page: FormPage,
    private readonly measure: MeasureText,
  ) {}

  box({ background, border }: BoxView, area: Rectangle): void {
    if (background) this.marks.push({ kind: 'fill', areas: [this.points(area)], color: background });
    if (border) this.rules.push(...borderMarks(border, this.points(area)));
  }

  parts(parts: PartsView, area: Rectangle): void {
    const all = [...parts.leading, ...parts.trailing];
    if (!parts.vertical) {
      this.sideBySide(all, parts.leading.length, area);
      return;
    }
    const spare = Math.max(0, area.height - contentHeight(parts));
    const stretching = all.filter(({ stretch }) => stretch).length;
    let { y } = area;
    all.forEach((part, at) => {
      if (at === parts.leading.length && stretching === 0) y += spare;
      const height = innerHeight(part) + (part.stretch ? spare / stretching : 0);
      this.part(part, area.x + (area.width - outerWidth(part)) * SHARES[part.align], y, height);
      y += part.space.top + height + part.space.bottom;
    });
  }

  private sideBySide(parts: readonly PartView[], leading: number, area: Rectangle): void {
    const spare = Math.max(0, area.width - parts.reduce((total, part) => total + outerWidth(part), 0));
    let { x } = area;
    parts.forEach((part, at) => {
      if (at === leading) x += spare;
      const below = area.height - outerHeight(part);
      const fills = part.height === undefined && part.verticalAlign === 'top';
      this.part(
        part,
        x,
        area.y + below * SHARES[part.verticalAlign],
        innerHeight(part) + (fills ? below : 0),
      );
      x += outerWidth(part);
    });
  }

  private part(part: PartView, x: number, y: number, height: number): void {
    const { content, picture, space, width } = part;
    const area = { x: x + space.left, y: y + space.top, width, height };
    this.box(part, area);
    if (picture)
      for (const mark of pictureMarks(picture, this.points(area), part.align, INK)) this.marks.push(mark);
    else if (content.kind === 'parts') this.parts(content, area);
    else this.lines(content, area);
  }

  /** Lines that are wider than their part are narrowed to it. */
  private lines(lines: LinesView, area: Rectangle): void {
    const above = [...lines.head, ...lines.body.rows];
    const narrowing = Math.min(1, area.width / lines.width);
    const draw = (rows: readonly RowView[], top: number): void => {
      let y = top;
      for (const row of rows) {
        if (row.kind === 'part') this.part(row, area.x, y, innerHeight(row));
        else this.line(row, { ...area, y: y + row.spaceTop, height: row.height }, narrowing);
        y += outerHeight(row);
      }
    };
    draw(above, area.y);
    draw(lines.foot, area.y + (lines.float ? rowsHeight(above) : area.height - rowsHeight(lines.foot)));
    for (const { x, fromRow, stroke, color } of lines.rules) {
      const skipped = rowsHeight(above.slice(0, fromRow));
      const rule = this.points({
        x: area.x + x * narrowing,
        y: area.y + skipped,
        width: 0,
        height: area.height - skipped,
      });
      this.rules.push(...strokeMarks(stroke, [rule.x, rule.y], [rule.x, rule.y + rule.height], color));
    }
  }

  private line(line: LineView, area: Rectangle, narrowing: number): void {
    this.box(line, area);
    const tallest = line.cells.reduce((most, { wrapped }) => Math.max(most, wrapped?.length ?? 0), 0);
    for (const cell of line.cells) {
      const place = { ...area, x: area.x + cell.x * narrowing, width: cell.width * narrowing };
      this.box(cell, place);
      // Where any cell wraps, all start at the top.
      const pitch =
        tallest > 0 ? Math.min(pitchOf(cell.style) * PAPER_LEADING, area.height / tallest) : area.height;
      (cell.wrapped ?? [cell.text]).forEach((text, at) => {
        if (text.trim()) this.text(text, cell, { ...place, y: place.y + at * pitch, height: pitch });
      });
    }
  }

  text(
    text: string,
    { style, align, indent, color = INK }: Pick<CellView, 'style' | 'align' | 'indent' | 'color'>,
    area: Rectangle,
  ): void {
    const padding = Math.min(PAPER_PADDING, area.width / 8);
    const room = Math.max(area.width / 4, area.width - indent - 2 * padding);
    const { x, y, width, height } = this.points({
      ...area,
      x: area.x + area.width - padding - room,
      width: room,
    });
    const narrowing = room / this.measure(text, style);
    // Text that is made smaller keeps to the baseline of its neighbours.
    const full = style.size * this.page.scale;
    const size = full * Math.min(1, narrowing / NARROWEST);
    const { family, extent } = style.typeface ?? {};
    this.marks.push({
      kind: 'text',
      text: text.replace(/\p{Cc}/gu, ' '),
      x: x + width * SHARES[align],
      y: y + height / 2 + full * (extent ? (extent.above - extent.below) / 2 : DROP),
      anchor: ANCHORS[align],
      size,
      family,
      bold: style.bold,
      italic: style.italic,
      fit: narrowing < 1 ? width : undefined,
      color,
    });
  }

  private points({ x, y, width, height }: Rectangle): Rectangle {
    const { left, top, scale } = this.page;
    const [across, down] = [MM_PER_CHARACTER * scale * POINTS_PER_MM, MM_PER_LINE * scale * POINTS_PER_MM];
    return {
      x: left * POINTS_PER_MM + x * across,
      y: top * POINTS_PER_MM + y * down,
      width: width * across,
      height: height * down,
    };
  }
}

export function paint(page: FormPage, measure: MeasureText): Page {
  const { form, paper } = page;
  const { space, width } = form;
  const height = innerHeight(form);
  const painter = new Painter(page, measure);
  painter.box(form, {
    x: 0,
    y: 0,
    width: space.left + width + space.right,
    height: space.top + height + space.bottom,
  });
  painter.parts(form.content, { x: space.left, y: space.top, width, height });
  if (page.note) {
    const above = Math.min(1, page.top / (MM_PER_LINE * page.scale));
    const style = { ...NORMAL_STYLE, size: 8 / page.scale };
    painter.text(
      page.note,
      { style, align: 'left', indent: 0 },
      { x: space.left, y: -above, width, height: 1 },
    );
  }
  return {
    width: paper.width * POINTS_PER_MM,
    height: paper.height * POINTS_PER_MM,
    marks: [...painter.marks, ...painter.rules],
  };
}
