/** Accepting a form: its checks, its handlers, and the save. */
import { placed } from '../../runtime/budget';
import type { Task } from '../../runtime/task';
import { compileVariable } from '../../runtime/variable-paths';
import { Fault } from '../../syntax/diagnostic';
import { decimal } from '../../values/decimal';
import { INFO } from '../attributes/structure';
import type { Box } from '../boxes/box';
import type { FieldBox } from '../boxes/field';
import { LineBox } from '../boxes/line';
import type { OpenReport } from '../open-report';
import { raise } from '../operation/events';
import { flash, isShowing } from '../screens/dialog';
import { query } from '../screens/query-boxes';
import { AcceptAttempt } from './attempt';
import { CONTROL_EX, FORM_OUTPUT, RECALCULATE } from './attributes';
import { causeOfControl } from './cause';
import { isControlled, notify, passes } from './checks';
import type { FormEditor } from './editor';
import { fieldsOf } from './recalculation';
import { modify } from './values';

const NOT_SAVED = 'Not saved';

function isPeriodOrdered({ runtime, frame }: Box): boolean {
  const { from, to } = runtime.period(frame);
  return from <= to;
}

export class Acceptance {
  /** How many times the form has not been accepted. */
  timesRefused = 0;
  /** Whether the form is being accepted: from its fields' checks until it is saved or refused. */
  isUnderWay = false;
  /** Set from the fields' checks until the handlers of Form Accept have ended. */
  private running: AcceptAttempt | undefined;
  /** The form whose Control has just objected. */
  private refusing: Box | undefined;

  constructor(
    private readonly report: OpenReport,
    private readonly editor: FormEditor,
  ) {}

  /** Accepts the form and closes it, or else says why not. Within a handler it is only the form's own save. */
  *accept(): Task {
    const { report, editor } = this;
    if (this.running) {
      this.save();
      return;
    }
    let isAccepted;
    try {
      this.isUnderWay = yield* editor.leave();
      isAccepted = this.isUnderWay && (yield* this.checkFields()) && (yield* this.attempt());
    } catch (error) {
      this.end(false);
      const fault = placed(error, undefined);
      if (fault instanceof Fault) flash(report.stack, NOT_SAVED, fault.message);
      throw fault;
    }
    this.end(isAccepted);
    if (isAccepted) yield* report.finish();
    else yield* this.refuse();
  }

  /** A voucher's form is too long for a message alone to say where the fault is. */
  private *refuse(): Task {
    const { report, refusing } = this;
    this.timesRefused++;
    this.refusing = undefined;
    if (!refusing?.is(RECALCULATE)) return;
    report.settle();
    const cause = causeOfControl(refusing, report.cursor);
    if (cause) yield* report.moveTo(cause);
  }

  /** Takes back an attempt whose handlers an edit of the source has dropped. The form is still there to accept. */
  interrupt(): void {
    if (!this.running) return;
    this.end(false);
    this.report.stack.notice =
      'The source was edited while the form was being accepted, so nothing is saved yet.';
  }

  /** Ends an attempt whose form is closed under it. The user may have been told of its saves, so they stay. */
  close(): void {
    const { running } = this;
    if (running?.refusals.message === undefined) running?.commit();
    else running.rollback();
  }

  private end(isAccepted: boolean): void {
    if (isAccepted) this.running?.commit();
    else this.running?.rollback();
    this.running = undefined;
    this.isUnderWay = false;
  }

  /** Does all that accepting changes, and tells whether that is to stay. */
  private *attempt(): Task<boolean> {
    const { root, stack, tree } = this.report;
    const { form } = this.editor;
    const attempt = (this.running = new AcceptAttempt(stack.runtime.session, form));
    // While a handler waits, the screen is drawn without the dropped lines, and the cursor may leave one.
    const { cursor } = tree.state;
    const place = cursor.value;
    attempt.onRollback(() => (cursor.value = place));
    form.rows.trim(tree.parts);
    const fields = [...fieldsOf(root)].filter(({ definition }) => !definition.has(INFO));
    for (const field of fields) form.fields.store(field);
    form.recalculation.run(root);
    if (!(yield* this.checkForms())) return false;
    const wasOrdered = isPeriodOrdered(root);
    for (const field of fields) modify(field, attempt.protect);
    if (wasOrdered && !isPeriodOrdered(root)) {
      flash(stack, 'Error', 'The period cannot end before it starts.');
      return false;
    }
    let isHandled = false;
    for (const box of root.children) isHandled = (yield* raise(box, ['Form Accept', 'Accept'])) || isHandled;
    if (!isHandled) this.save();
    const refusal = attempt.refusals.message;
    if (refusal === undefined) {
      this.handBack(fields);
      return true;
    }
    stack.notice = undefined;
    if (!isShowing(stack, refusal)) flash(stack, NOT_SAVED, refusal);
    return false;
  }

  /** The cursor goes to the first field that objects. Lines that end a list are not looked at. */
  private *checkFields(): Task<boolean> {
    const { report, editor } = this;
    editor.recalculate();
    for (const focus of report.cursor.everyStop()) {
      const isDropped = focus.line.ancestry.some(
        (box) => box instanceof LineBox && box.copy && editor.form.rows.isSpare(box),
      );
      if (!focus.field || isDropped || passes(focus.field)) continue;
      yield* report.moveTo(focus);
      return false;
    }
    return true;
  }

  private *checkForms(): Task<boolean> {
    const forms = this.report.root.children;
    this.refusing = forms.find(isControlled);
    if (this.refusing) return false;
    for (const { definition, runtime, frame } of forms) {
      for (const {
        args: [name, condition, variable],
      } of definition.entries(CONTROL_EX)) {
        const box = runtime.holds(condition, frame) && runtime.named('querybox', name, frame);
        if (!box) continue;
        const answer = yield* query(box, frame);
        if (!variable) return false;
        compileVariable(variable)(frame).set(decimal(answer));
      }
    }
    forms.forEach(notify);
    return true;
  }

  /** Commits the form's drafts, once, unless something has been refused already. */
  private save(): void {
    const { running: attempt, editor } = this;
    if (!attempt || attempt.isSaved) return;
    const { stack, scope, tree } = this.report;
    const { refusals } = attempt;
    if (refusals.message === undefined) refusals.note({ refusal: editor.form.commit() });
    stack.runtime.lastResult.value = attempt.isSaved = refusals.message === undefined;
    if (!attempt.isSaved || tree.opening.role !== 'variables') return;
    for (const [key, variable] of scope.variables) {
      const outer = scope.outer?.find(key);
      if (!outer) continue;
      attempt.protect(outer);
      outer.copyFrom(variable);
    }
  }

  /** Gives the Output field's value to whatever opened the form by Trigger. */
  private handBack(fields: readonly FieldBox[]): void {
    const { root, answered } = this.report;
    const output = root.children[0]?.definition.last(FORM_OUTPUT)?.key;
    answered?.(fields.findLast(({ written }) => !output || written.key === output)?.value ?? null);
  }
}
