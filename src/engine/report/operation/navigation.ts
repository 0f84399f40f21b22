/** What the cursor keys, Enter and the mouse do on a report. */
import type { Attribute } from '../../program/attribute';
import type { Task } from '../../runtime/task';
import * as A from '../attributes/operation';
import { inColumn } from '../boxes/columns';
import { LineBox } from '../boxes/line';
import type { Input } from '../input';
import type { OpenReport } from '../open-report';
import { listedBindings, press } from './bindings';
import { chosenColumn, columnBeside, hasReportColumns } from './chosen-column';
import { atStop, type Direction } from './cursor';
import { LEFT_CLICK } from './keystrokes';
import { nesting, withInner, type Focus } from './stops';

/** Where a cursor key leads; undefined if it is no such key, or leads nowhere. */
export function destination(report: OpenReport, from: Focus, key: string): Focus | undefined {
  const { cursor, stack, editor } = report;
  const direction: Direction = /Up|Left|Home|Shift/.test(key) ? -1 : 1;
  const inColumn = (to: Focus | undefined): Focus | undefined => to && atStop(to, from.stop);
  switch (key.replace(/^Ctrl\+(?=Home|End)/, '')) {
    case 'Up':
    case 'Down':
      return inColumn(cursor.lineAfter(from, direction));
    case 'Home':
    case 'End':
      return inColumn(cursor.nearest(from.part, direction > 0 ? Infinity : 0, direction));
    case 'PageUp':
    case 'PageDown': {
      const { head, foot } = from.part.sections;
      const page =
        stack.viewport.windows?.[from.part.id]?.page ?? stack.viewport.height - head.count - foot.count;
      return inColumn(
        cursor.nearest(from.part, from.row + direction * Math.max(1, Math.floor(page)), direction),
      );
    }
    case 'Left':
    case 'Right':
    case 'Tab':
    case 'Shift+Tab':
      if (editor) return cursor.fieldAfter(from, direction);
      if (!key.includes('Tab') && from.fields[from.stop + direction])
        return atStop(from, from.stop + direction);
      return cursor.partAfter(from, direction, 0, true);
    default:
      return undefined;
  }
}

/** Chooses one of the report's columns, or none. The cursor goes there if it can rest on a cell of it. */
export function* chooseColumn(report: OpenReport, index: number | undefined): Task {
  const { cursor, state } = report;
  cursor.settle();
  const { focus } = cursor;
  const stop = focus?.fields.findIndex(({ column }) => index !== undefined && column?.index === index) ?? -1;
  state.column.value = stop < 0 ? index : undefined;
  if (focus && stop >= 0 && focus.field?.column?.index !== index) yield* report.moveTo(atStop(focus, stop));
}

/** Left and Right step through the report's columns. It returns whether the key has done so. */
export function stepAcrossColumns({ tree, state }: OpenReport, key: string): boolean {
  const next = key === 'Left' || key === 'Right' ? columnBeside(tree, key === 'Left' ? -1 : 1) : undefined;
  if (next !== undefined) state.column.value = next < 0 ? undefined : next;
  return next !== undefined;
}

/** Opens the first report that the line's fields offer under an attribute, and tells whether there was one. */
export function* drillDown(report: OpenReport, from: Focus, attribute: Attribute): Task<boolean> {
  const { runtime } = from.line;
  const fields = [
    ...(from.field ? nesting(from.field) : []),
    ...nesting(from.line).flatMap((line) => line.fields.flatMap(withInner)),
  ];
  for (const field of fields) {
    const entry = field.definition.entries(attribute).find(({ args }) => runtime.holds(args[1], field.frame));
    if (!entry) continue;
    const mode = attribute === A.ALTER ? 'alter' : 'display';
    // A field that stands before the columns opens the chosen one, as a field within it would.
    const chosen = !field.column && hasReportColumns(from.line) ? chosenColumn(report.tree) : undefined;
    const column = chosen === undefined ? undefined : report.tree.columnScopes[chosen];
    const caller = report.choice.around(column ? inColumn(field.frame, column) : field.frame);
    yield* report.openAbove(entry.args[0], { mode, caller });
    return true;
  }
  return false;
}

/** Moves the cursor to what was clicked, if it can rest there, and then runs the innermost Left Click key. */
export function* click(report: OpenReport, { part: id, row, cell }: Input & { kind: 'click' }): Task {
  const part = report.cursor.parts.find((each) => each.id === id);
  const line = part?.sections.all.at(row);
  if (!part || !(line instanceof LineBox)) return;
  const field = cell === undefined ? undefined : line.fields.flatMap((each) => each.leaves)[cell];
  const found = report.cursor.seek(part, row, 1);
  if (found?.row === row) {
    const to = atStop(found, field ? found.fields.indexOf(field) : 0);
    const isThere = to.field !== undefined && to.field === report.cursor.focus?.field;
    if (!isThere && report.editor && !(yield* report.editor.leave())) return;
    yield* report.moveTo(to);
  }
  if (!report.editor && hasReportColumns(line)) yield* chooseColumn(report, field?.column?.index);
  const context = report.keyContext(field ?? line);
  const binding = (field ?? line).ancestry
    .flatMap(({ definition }) => listedBindings(definition, context))
    .find(({ key, inactive }) => key === LEFT_CLICK && !inactive);
  if (binding) yield* binding.run();
}

/** Presses Enter, unless the row takes no cursor, where Enter would act on another line. */
export function* doubleClick(report: OpenReport, { part, row }: Input & { kind: 'double-click' }): Task {
  const { focus } = report.cursor;
  if (focus?.part.id === part && focus.row === row) yield* press(report, { kind: 'key', key: 'Enter' });
}
