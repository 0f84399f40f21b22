/** A screen as CSV: one record for each shown line, and one cell for each visible field. */
import type {
  CellView,
  DialogView,
  LineView,
  MenuView,
  PartsView,
  ReportView,
  RowView,
  ScreenView,
} from '../report/view';
import { isFigure, typeOf } from '../values/value';
import { typedText } from './typed-text';

const FORMULA = /^(\s*[=+\-@]|[\t\r])/;
/** A negative figure is a formula only if the name of its unit, which is the user's text, makes it one. */
const FORMULA_IN_FIGURE = /^-.*[=+(|!]/s;

const quoted = (text: string): string => (/[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** Text that a spreadsheet would take for a formula gets a leading apostrophe. */
export const withoutFormula = (text: string, isFigure = false): string =>
  (isFigure ? FORMULA_IN_FIGURE : FORMULA).test(text) ? `'${text}` : text;

const guarded = (text: string, isFigure = false): string => quoted(withoutFormula(text, isFigure));

function csvCell(cell: CellView): string {
  const typed = typedText(cell);
  return typed === undefined ? guarded(cell.bare ?? cell.text, isFigure(typeOf(cell.value))) : guarded(typed);
}

const isOfLibrary = ({ source }: LineView | CellView): boolean => source.file.startsWith('library/');

const hasAddedCell = (line: LineView): boolean => isOfLibrary(line) && !line.cells.every(isOfLibrary);

/** A library line that lacks a column which a program added, as a total does, gets a blank cell for it. */
function cellsUnder(heading: LineView, line: LineView): string[] {
  const cells = line.cells.map(csvCell);
  for (const [at, cell] of isOfLibrary(line) ? heading.cells.entries() : [])
    if (!isOfLibrary(cell) && cells.length < heading.cells.length) cells.splice(at, 0, '');
  return cells;
}

/** Parts that stand side by side follow one another. */
function* partRecords({ leading, trailing }: PartsView): Generator<string> {
  for (const part of [...leading, ...trailing]) yield* rowRecords(part);
}

function* rowRecords(row: RowView): Generator<string> {
  if (row.kind === 'line') {
    yield row.cells.map(csvCell).join(',');
  } else if (row.content.kind === 'parts') {
    yield* partRecords(row.content);
  } else {
    const { head, body, foot } = row.content;
    const heading = head.find((line) => line.kind === 'line' && hasAddedCell(line));
    for (const inner of [...head, ...body.rows, ...foot]) {
      if (heading?.kind !== 'line' || inner.kind !== 'line' || inner.depth > 0) yield* rowRecords(inner);
      else yield cellsUnder(heading, inner).join(',');
    }
  }
}

function contentRecords(content: ReportView | MenuView): string[] {
  return content.kind === 'menu'
    ? content.items.filter((item) => item.kind !== 'blank').map((item) => guarded(item.caption))
    : content.forms.flatMap((form) => [...partRecords(form.content)]);
}

function dialogRecords({ title, message, options }: DialogView): string[] {
  return [[title], [message], options.map((option) => option.label)]
    .map((cells) => cells.map((text) => guarded(text)).join(','))
    .filter(Boolean);
}

/** The records of a complete view, followed by those of a box that waits for an answer. */
export function toCsv({ content, dialog }: Pick<ScreenView, 'content' | 'dialog'>): string {
  const records = [...(content ? contentRecords(content) : []), ...(dialog ? dialogRecords(dialog) : [])];
  return records.map((record) => `${record}\n`).join('');
}
