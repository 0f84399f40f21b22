import type { DataObject } from '../../books/object';
import type { Task } from '../../runtime/task';
import { ValueError } from '../../values/error';
import type { Value } from '../../values/value';
import type { FieldBox } from '../boxes/field';
import type { Input } from '../input';
import type { OpenReport } from '../open-report';
import type { KeyBinding } from '../operation/bindings';
import { copyAround, type Focus } from '../operation/stops';
import { raise } from '../operation/events';
import { keystrokeOf } from '../operation/keystrokes';
import { destination } from '../operation/navigation';
import { confirm } from '../screens/dialog';
import { Acceptance } from './acceptance';
import { NO_CONFIRM, SUB_FORM, FIELD_TRIGGER } from './attributes';
import { notify, passes } from './checks';
import { stopAfter } from './next-stop';
import { Typing } from './typing';
import type { FormTransaction } from './transaction';
import { hasActions, runRowActions } from './table-actions';

const TABLE_MOVES: Readonly<Record<string, number>> = {
  Down: 1,
  Up: -1,
  PageDown: 15,
  PageUp: -15,
  End: Infinity,
  Home: -Infinity,
};

/** Turns the user's input on a form into writes to its transaction. */
export class FormEditor {
  readonly acceptance: Acceptance;
  /** What was being typed when a key of the program was pressed, for as long as that key runs. */
  interruptedText = '';
  private input: Typing | undefined;

  constructor(
    private readonly report: OpenReport,
    readonly form: FormTransaction,
  ) {
    this.acceptance = new Acceptance(report, this);
  }

  /** The input into the field that has the cursor. */
  get typing(): Typing | undefined {
    const field = this.report.cursor.focus?.field;
    const { input } = this;
    if (input?.field !== field)
      this.input = field && new Typing(field, input?.field.id === field.id ? input : undefined);
    return this.input;
  }

  /** Whether leaving the form would lose anything. */
  get hasInput(): boolean {
    const { fields, recalculation } = this.form;
    return this.typing?.isTouched === true || !fields.isUntouched || recalculation.hasChanges;
  }

  /** `from` is the field that has just been entered. Without one, anything may have changed. */
  recalculate(from?: FieldBox): void {
    this.form.recalculation.run(this.report.root, from);
  }

  restart(): void {
    this.input = undefined;
    this.form.restart();
  }

  /** A key of the program sees what is being typed, and untouched fields follow what it changes. */
  around(binding: KeyBinding): KeyBinding {
    return { ...binding, run: () => this.pressing(binding) };
  }

  *respond(input: Input): Task {
    const { report, typing } = this;
    const { focus } = report.cursor;
    const key = input.kind === 'key' ? keystrokeOf(input) : '';
    if (key === 'Escape') return yield* report.reject();
    if (!focus || !typing) return key === 'Enter' ? yield* this.finish() : undefined;
    const [table, move] = [typing.table, TABLE_MOVES[key]];
    if (input.kind === 'type') typing.type(input.text);
    else if (input.kind === 'edit') typing.replace(input.text);
    else if (key === 'Space') typing.type(' ');
    else if (key === 'Delete') typing.replace('');
    else if (table && move) typing.pick(table.cursor + move);
    else if (input.kind === 'choose' || key === 'Enter' || key === 'Tab') {
      if (input.kind === 'choose' && !table) return;
      if (input.kind === 'choose') typing.pick(input.index);
      yield* this.advance(focus);
    } else if (key !== 'Backspace' || !typing.erase()) {
      const way = key === 'Backspace' ? 'Left' : key;
      if (!destination(report, focus, way) || !(yield* this.leave())) return;
      report.settle();
      const to = destination(report, report.cursor.focus ?? focus, way);
      if (to) yield* report.moveTo(to);
    }
  }

  /** Takes what has been typed, if anything has. It returns false if that was refused. */
  *leave(): Task<boolean> {
    return this.typing?.isTouched ? yield* this.takeInput(false) : true;
  }

  /** Has the first Trigger whose condition holds supply the field's value. It returns false if the user backs out. */
  private *trigger(field: FieldBox): Task<boolean> {
    const { runtime, frame, definition } = field;
    const entry = definition.entries(FIELD_TRIGGER).find(({ args }) => runtime.holds(args[1], frame));
    if (!entry) return true;
    const answered = (value: Value): void => this.form.enter(field, field.typed(value));
    const opening = { mode: 'alter', role: 'variables', caller: frame } as const;
    const goOn = (accepted: Value): Task => this.goOnAfterEdit(accepted === true ? 0 : undefined);
    const isAnswered = (yield* this.report.openAbove(entry.args[0], opening, answered, { goOn })) === true;
    this.recalculate(field);
    return isAnswered;
  }

  private *pressing(binding: KeyBinding): Task {
    // A key such as Form Reject must work even while the text would be refused.
    const { stack } = this.report;
    this.interruptedText = this.typing?.typed ?? '';
    if (!(yield* this.leave())) stack.notice = stack.dialog = undefined;
    const { timesRefused } = this.acceptance;
    const { books } = stack.runtime.session;
    const [savepoint, { revision }] = [this.form.savepoint(), books];
    try {
      yield* binding.run();
    } catch (error) {
      // A key that fails leaves the form as it was, unless it has saved something, which the drafts then match.
      if (books.revision === revision) savepoint.rollback();
      throw error;
    } finally {
      savepoint.release();
      this.interruptedText = '';
    }
    if (!stack.screens.includes(this.report)) return;
    this.recalculate();
    if (this.acceptance.timesRefused === timesRefused) this.form.fields.refreshDefaults();
  }

  /** Moves the typed text into the form, if it passes the field's checks. `entering` takes a table's row too. */
  private *takeInput(entering: boolean): Task<boolean> {
    const { typing, form, report } = this;
    if (!typing) return true;
    const { field } = typing;
    const read = typing.read(entering);
    if ('refusal' in read) {
      report.stack.notice = read.refusal;
      return false;
    }
    const { value, chosen } = read;
    if (chosen && (yield* this.actOn(chosen.object, field))) return false;
    const isNew = typing.isTouched || chosen !== undefined;
    const take = (): boolean => {
      if (chosen) form.fields.pick(field, chosen.object);
      if (isNew) form.fields.propose(field, value);
      if (!passes(field)) return false;
      if (isNew) form.enter(field, value);
      else form.fields.store(field);
      return true;
    };
    try {
      if (!form.attempt(take)) {
        typing.startOver();
        return false;
      }
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      report.stack.notice = error.message;
      return false;
    }
    this.input = undefined;
    notify(field);
    yield* raise(field, ['Accept']);
    this.recalculate(field);
    return true;
  }

  /** Runs what picking a table's row sets off in place of giving a value, and tells whether there was anything. */
  private *actOn(row: DataObject, field: FieldBox): Task<boolean> {
    const { form } = this;
    const acts = form.attempt(() => {
      form.fields.pick(field, row);
      return hasActions(row, field);
    });
    if (!acts) return false;
    yield* runRowActions(row, field);
    this.input = undefined;
    return true;
  }

  /** Enter: takes the field, opens its sub-forms, and goes on to the next field, a new line or the end. */
  private *advance(from: Focus): Task {
    const { field } = from;
    if (field && (yield* this.takeInput(true)) && (yield* this.trigger(field)))
      yield* this.passField(from, field, 0);
  }

  /** Finishes an Enter whose Trigger or sub-form was open during an edit of the source. Undefined stays on the field. */
  private *goOnAfterEdit(firstSubForm: number | undefined): Task {
    const { focus } = this.report.cursor;
    this.recalculate();
    if (focus?.field && firstSubForm !== undefined) yield* this.passField(focus, focus.field, firstSubForm);
  }

  /** Opens a field's sub-forms from one on, and then leaves it. */
  private *passField(from: Focus, field: FieldBox, firstSubForm: number): Task {
    const { report } = this;
    const { definition, runtime, frame } = field;
    const opening = { mode: report.tree.mode, caller: frame, role: 'sub-form' } as const;
    for (const [at, { args }] of definition.entries(SUB_FORM).entries()) {
      if (at < firstSubForm || !runtime.holds(args[1], frame)) continue;
      yield* report.openAbove(args[0], opening, undefined, { goOn: () => this.goOnAfterEdit(at + 1) });
      this.recalculate(field);
    }
    report.settle();
    const next = stopAfter(report.cursor.focus ?? from, report, this.form.rows);
    if (next?.line.id !== from.line.id && next?.field && copyAround(next.line)) this.recalculate(next.field);
    yield* next ? report.moveTo(next) : this.finish();
  }

  private *finish(): Task {
    const {
      root,
      stack,
      tree: { opening },
    } = this.report;
    const isOverForm = opening.role !== undefined && stack.screens.at(-2)?.takesText === true;
    if (stack.fieldSearch && !isOverForm) return void (stack.fieldSearch.hasEnded = true);
    const asks = opening.role !== 'sub-form' && !root.children.some((form) => form.is(NO_CONFIRM));
    if (!asks || (yield* confirm(stack, 'Accept?'))) yield* this.acceptance.accept();
  }
}
