/** Columns that are too many for the paper continue on further sheets, beside the fields that lead their lines. */
import type { CellView, FormView, LinesView, PartsView, PartView, RowView } from '../view';
import type { BandedLine, Side } from './column-breaks';
import { TOLERANCE } from './heights';

const linesOf = ({ head, body, foot }: LinesView): BandedLine[] =>
  [...head, ...body.rows, ...foot].filter((row) => row.kind === 'line');

/** The room that is set aside for the fields of a page break. */
const breakWidth = (lines: LinesView, side: Side): number =>
  linesOf(lines).reduce((most, { breaks }) => Math.max(most, breaks?.widths[side] ?? 0), 0);

/** The stretches of a line that stay on one sheet: each column, or each of its cells if it is wider than `room`. */
function spansOf({ cells, columns = [] }: BandedLine, room: number): Pick<CellView, 'x' | 'width'>[] {
  const groups: CellView[][] = [];
  for (const cell of cells) {
    const [column, group] = [columns[cell.index], groups.at(-1)];
    if (group?.[0] && column !== undefined && column === columns[group[0].index]) group.push(cell);
    else groups.push([cell]);
  }
  return groups.flatMap((group) => {
    const [first, last] = [group[0], group.at(-1)];
    const span = first && last && { x: first.x, width: last.x + last.width - first.x };
    return span && span.width <= room ? span : group;
  });
}

/** Where each sheet's columns start. */
function cutsOf(content: LinesView, room: number): number[] {
  const { pinnedWidth } = content;
  const [cuts, lines] = [[pinnedWidth], linesOf(content)];
  const [closing, opening] = [breakWidth(content, 'closing'), breakWidth(content, 'opening')];
  const fullest = lines.reduce(
    (most, line) => (line.cells.length > (most?.cells.length ?? 0) ? line : most),
    lines[0],
  );
  const spans = fullest ? spansOf(fullest, room - pinnedWidth - opening - closing) : [];
  const end = spans.reduce((most, { x, width }) => Math.max(most, x + width), 0);
  for (const { x, width } of spans) {
    const start = cuts.at(-1) ?? 0;
    const last = start + room - pinnedWidth - (cuts.length > 1 ? opening : 0) + TOLERANCE;
    if (x > start + TOLERANCE && end > last && x + width > last - closing) cuts.push(x);
  }
  return cuts;
}

function countOf({ content, width }: PartView | FormView): number {
  if (content.kind === 'parts') return Math.max(1, ...[...content.leading, ...content.trailing].map(countOf));
  return content.pinnedWidth > 0 ? cutsOf(content, width).length : 1;
}

function linesOn(lines: LinesView, room: number, band: number): LinesView {
  const { head, body, foot, rules, pinnedWidth } = lines;
  if (pinnedWidth === 0) return lines;
  const [from = Infinity, to = Infinity] = cutsOf(lines, room).slice(band);
  const shift = pinnedWidth + (band > 0 ? breakWidth(lines, 'opening') : 0) - from;
  const moved = <T extends { x: number; pinned?: boolean }>(item: T, end: number): T[] => {
    if (item.pinned) return [item];
    return item.x >= from - TOLERANCE && item.x < end ? [{ ...item, x: item.x + shift }] : [];
  };
  const carried = ({ cells, breaks }: BandedLine, side: Side, cut: number, x: number): CellView[] => {
    const next = cells.find((cell) => cell.x > cut - TOLERANCE);
    return next && breaks ? breaks.cells(side, next, x) : [];
  };
  const rowOn = (row: RowView): RowView => {
    if (row.kind !== 'line' || row.cells.every(({ x, width }) => x + width <= room + TOLERANCE)) return row;
    const cells = [
      ...(band > 0 ? carried(row, 'opening', from, pinnedWidth) : []),
      ...row.cells.flatMap((cell) => moved(cell, to - TOLERANCE)),
      ...carried(row, 'closing', to, to + shift),
    ];
    return { ...row, cells: cells.sort((a, b) => a.x - b.x) };
  };
  return {
    ...lines,
    width: room,
    head: head.map(rowOn),
    body: { ...body, rows: body.rows.map(rowOn) },
    foot: foot.map(rowOn),
    rules: rules.flatMap((rule) => moved(rule, to + TOLERANCE)),
  };
}

function partsOn(parts: PartsView, band: number): PartsView {
  const partOn = (part: PartView): PartView => {
    const { content, width } = part;
    return {
      ...part,
      content: content.kind === 'parts' ? partsOn(content, band) : linesOn(content, width, band),
    };
  };
  return { ...parts, leading: parts.leading.map(partOn), trailing: parts.trailing.map(partOn) };
}

/** The sheets that one page takes, from left to right. */
export function bandsOf(form: FormView): FormView[] {
  const count = countOf(form);
  return count === 1
    ? [form]
    : Array.from({ length: count }, (_, band) => ({ ...form, content: partsOn(form.content, band) }));
}
