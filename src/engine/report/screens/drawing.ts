/** The stack as plain data. */
import { hasOptions } from '../../program/variants';
import { constantText, type Expr } from '../../syntax/tree';
import { isoDate } from '../../values/calendar';
import { KEYS, KEYSTROKE } from '../attributes/operation';
import type { FieldBox } from '../boxes/field';
import { takesPassword } from '../forms/passwords';
import { OpenReport } from '../open-report';
import { buttonViews, listedBindings } from '../operation/bindings';
import { chosenColumn } from '../operation/chosen-column';
import { keystroke, LEFT_CLICK } from '../operation/keystrokes';
import { isEditable } from '../operation/stops';
import type { ScreenStack } from './screen-stack';
import { OpenMenu } from './menu';
import type { ScreenView } from '../view';
import type { Marking } from '../layout/canvas';
import { drawReport, outlineOf } from '../layout/report';

/** Rules out a key that plainly has another stroke, so that the keys of every row need not be bound. */
function mayBeClick(name: Expr | undefined, { runtime, frame }: FieldBox): boolean {
  const button = runtime.attempt(name?.range, () => runtime.optional('button', name, frame));
  const stroke = button && !hasOptions(button) ? constantText(button.arg(KEYSTROKE)) : undefined;
  return stroke === undefined || keystroke(stroke) === LEFT_CLICK;
}

const isClickable = (field: FieldBox, report: OpenReport): boolean =>
  field.ancestry.some(
    (box) =>
      (box.written.type === 'field' || box.written.type === 'line') &&
      box.definition.entries(KEYS).some(({ args }) => mayBeClick(args[0], field)) &&
      listedBindings(box.definition, report.keyContext(field)).some(
        ({ key, inactive }) => key === LEFT_CLICK && !inactive,
      ),
  );

function markingOf(report: OpenReport): Marking {
  const {
    cursor: { focus },
    editor,
  } = report;
  return {
    part: focus?.part.id,
    row: focus?.row,
    column: editor ? undefined : chosenColumn(report.tree),
    cell(field) {
      const hasCursor = focus?.field?.written === field.written && focus.field.id === field.id;
      const marks = {
        cursor: (hasCursor && !editor && focus.fields.length > 1) || undefined,
        editable: isEditable(field) || undefined,
        secret: takesPassword(field) || undefined,
        clickable: isClickable(field, report) || undefined,
        input: hasCursor ? editor?.typing?.view : undefined,
      };
      return Object.values(marks).some(Boolean) ? marks : undefined;
    },
  };
}

export function drawScreen(stack: ScreenStack, complete: boolean): { view: ScreenView; pending: FieldBox[] } {
  const { top, runtime, viewport } = stack;
  const report = top instanceof OpenReport ? top : undefined;
  const attempt = <T>(draw: () => T): T | undefined => {
    runtime.budget.renew();
    return stack.scheduler.guard(draw);
  };
  const drawn =
    report && !stack.exhausted
      ? attempt(() => drawReport(report.tree, viewport, complete, markingOf(report)))
      : undefined;
  if (report && !drawn && !complete) stack.exhausted = true;
  const { from, to } =
    attempt(() => runtime.period(report?.root.frame ?? runtime.system)) ?? runtime.books.period;
  const pending = drawn?.pending ?? [];
  const { awaited } = runtime.session.promises;
  const view: ScreenView = {
    id: stack.topId,
    trail: stack.screens.map((screen) => attempt(() => screen.title) ?? screen.name),
    company: runtime.books.name,
    period: { from: isoDate(from), to: isoDate(to) },
    content:
      drawn?.view ?? attempt(() => (top instanceof OpenMenu ? top.view : report && outlineOf(report.tree))),
    buttons: attempt(() => buttonViews(top?.bindings ?? [])) ?? [],
    table: attempt(() => report?.editor?.typing?.table?.view),
    dialog: stack.dialog?.view,
    notice: stack.notice,
    timerDue: stack.dialog ? undefined : stack.timers.due,
    pending: pending.length > 0 || awaited !== undefined,
    awaited,
  };
  return { view, pending };
}
