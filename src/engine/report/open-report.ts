import { nameOf } from '../books/members';
import { retryUntilReady } from '../runtime/deferred';
import type { Frame } from '../runtime/frame';
import type { Runtime } from '../runtime/runtime';
import type { Task } from '../runtime/task';
import type { Scope } from '../runtime/variable';
import type { Expr } from '../syntax/tree';
import type { Value } from '../values/value';
import { ALTER, DISPLAY } from './attributes/operation';
import type { Box } from './boxes/box';
import type { ReportBox } from './boxes/form';
import { CONFIRM_QUIT, CONTINUOUS, TABLE } from './forms/attributes';
import { FormEditor } from './forms/editor';
import { write } from './forms/objects';
import type { Input } from './input';
import { listedBindings, systemBindings, type KeyBinding, type KeyContext } from './operation/bindings';
import { ChoiceVariables } from './operation/choice';
import { Cursor } from './operation/cursor';
import { raise } from './operation/events';
import { keystrokeOf } from './operation/keystrokes';
import { lineScope, objectsIn, withParameters } from './operation/line-scopes';
import { click, destination, doubleClick, drillDown, stepAcrossColumns } from './operation/navigation';
import { refuses } from './operation/refusals';
import type { Focus } from './operation/stops';
import { periodRefusal } from './period';
import { applyStandingSettings } from './report-variables';
import type { ScreenState } from './screen-state';
import { confirm } from './screens/dialog';
import type { Screen } from './screens/screen';
import { ScreenStack, type Waiter } from './screens/screen-stack';
import { ReportTree, type Opening } from './tree';

/** Operates a report's tree: it has the cursor, answers keys and raises events. */
export class OpenReport implements Screen {
  readonly stack: ScreenStack;
  readonly cursor: Cursor;
  readonly choice = new ChoiceVariables();
  readonly editor: FormEditor | undefined;
  /** Set while the handlers of Form Reject run. */
  private rejecting = false;

  /** `answered` takes the value of a form's Output field, once the form is accepted. */
  constructor(
    readonly tree: ReportTree,
    readonly answered?: (value: Value) => void,
  ) {
    tree.screen = this;
    this.stack = ScreenStack.of(tree.opening.caller);
    this.cursor = new Cursor(tree);
    this.editor = tree.form && new FormEditor(this, tree.form);
  }

  /** What operates the report whose element a frame belongs to, or else the topmost. */
  static at(frame: Frame): OpenReport | undefined {
    const tree = ReportTree.at(frame);
    return tree && OpenReport.of(tree);
  }

  /** The same, for an action that makes no sense without one. */
  static around(frame: Frame): OpenReport {
    return OpenReport.of(ReportTree.around(frame));
  }

  /** A report that is off the screen gets one when a handler of its own first acts on it. */
  static of(tree: ReportTree): OpenReport {
    return tree.screen instanceof OpenReport ? tree.screen : new OpenReport(tree);
  }

  /** Opens the report that a slot names, and waits for it to close. */
  static *show(
    name: Expr | undefined,
    opening: Opening,
    answered?: (value: Value) => void,
    waiter?: Waiter,
  ): Task<Value> {
    const { caller } = opening;
    const { runtime } = caller;
    const written = yield* retryUntilReady(runtime, () => runtime.named('report', name, caller));
    if (!written) return false;
    return yield* ScreenStack.of(caller).show(
      () => new OpenReport(new ReportTree(written, opening), answered),
      waiter ?? (caller.call && { name: `the function "${caller.call.definition.name}"` }),
    );
  }

  get root(): ReportBox {
    return this.tree.root;
  }

  get state(): ScreenState {
    return this.tree.state;
  }

  get scope(): Scope {
    return this.tree.scope;
  }

  get name(): string {
    return this.tree.name;
  }

  get title(): string {
    return this.tree.title;
  }

  get beneath(): Screen['beneath'] {
    return this.tree.beneath;
  }

  get frame(): Frame {
    return this.choice.around(this.tree.focused.frame);
  }

  get position(): string {
    return this.tree.focused.id;
  }

  get takesText(): boolean {
    return this.editor !== undefined;
  }

  get bindings(): KeyBinding[] {
    const context = this.keyContext(this.tree.focused);
    const owners = new Set([...this.tree.focused.ancestry, ...this.root.children]);
    const listed = [...owners].flatMap(({ definition }) => listedBindings(definition, context));
    const all = [...listed, ...systemBindings('formKeys', context)];
    return all.map((binding) => this.editor?.around(binding) ?? binding);
  }

  keyContext(box: Box): KeyContext {
    return {
      frame: this.choice.around(box.frame),
      editing: this.editor !== undefined,
      refuses: (action) => refuses(this.tree, action),
      scoped: (frame, key) => {
        const scope = key ? lineScope(key) : undefined;
        return scope
          ? withParameters(frame, {
              objects: objectsIn(this.tree, scope),
              from: { report: this.tree, scope },
            })
          : frame;
      },
    };
  }

  openAbove(
    name: Expr | undefined,
    opening: Opening,
    answered?: (value: Value) => void,
    waiter?: Waiter,
  ): Task<Value> {
    return OpenReport.show(name, opening, answered, waiter);
  }

  *start(): Task {
    yield* raise(this.root, ['Load']);
    yield* retryUntilReady(this.stack.runtime, () => {
      this.takeTypedName();
      this.tree.form?.rows.offer(this.tree.parts);
      this.editor?.recalculate();
      this.settle();
    });
    yield* this.announce(undefined);
  }

  settle(): void {
    for (const { definition, frame } of this.root.children) applyStandingSettings(definition, frame);
    this.tree.form?.rows.offer(this.tree.parts);
    this.warnOfReversedPeriod();
    this.cursor.settle();
    this.choice.follow(this.cursor.focus);
  }

  *moveTo(focus: Focus): Task {
    const before = this.cursor.focus;
    this.cursor.put(focus);
    this.choice.follow(focus);
    yield* this.announce(before);
  }

  *respond(input: Input): Task {
    if (input.kind === 'click') return yield* click(this, input);
    if (input.kind === 'double-click') return yield* doubleClick(this, input);
    if (this.editor) return yield* this.editor.respond(input);
    const [key, { focus }] = [keystrokeOf(input), this.cursor];
    if (key === 'Escape') return yield* this.reject();
    if (!focus) return;
    if (stepAcrossColumns(this, key)) return;
    const to = destination(this, focus, key);
    if (to) yield* this.moveTo(to);
    else if (key === 'Ctrl+Enter' || (key === 'Enter' && !(yield* drillDown(this, focus, DISPLAY))))
      yield* drillDown(this, focus, ALTER);
  }

  /** Closes it without saving. A handler of Form Reject takes the place of that, and must ask for it again. */
  *reject(): Task {
    if (!this.rejecting) {
      if (!(yield* this.mayDropInput())) return;
      this.rejecting = true;
      try {
        let handled = false;
        for (const form of this.root.children)
          handled = (yield* raise(form, ['Form Reject', 'Reject'])) || handled;
        if (handled) return;
      } finally {
        this.rejecting = false;
      }
    }
    this.tree.form?.rollback();
    this.close(false);
  }

  *mayDropInput(): Task<boolean> {
    const asks = this.editor?.hasInput && this.root.children.some((form) => form.is(CONFIRM_QUIT));
    return !asks || (yield* confirm(this.stack, 'Quit?'));
  }

  /** Ends a form that has been accepted. */
  *finish(): Task {
    const { mode, duplicate, caller } = this.tree.opening;
    const picker = this.picker;
    if (mode === 'create' && !duplicate && !caller.call && !picker && this.root.is(CONTINUOUS))
      return yield* this.restart();
    const name = this.root.object ? nameOf(this.root.object) : '';
    if (name !== '') picker?.typing?.replace(name);
    this.close(true);
  }

  /** Starts a form again on a new draft. The variables that have been set stay. */
  *restart(): Task {
    this.editor?.restart();
    this.cursor.put(undefined);
    this.tree.rebuild();
    yield* this.start();
  }

  /** A form that nothing opened starts afresh, since there is nothing to go back to. */
  close(accepted: boolean): void {
    const { stack, root, tree } = this;
    if (stack.close(this, accepted) || !this.editor || stack.screens[0] !== this) return;
    stack.restart(
      () => new OpenReport(new ReportTree(root.written, { ...tree.opening, caller: stack.runtime.system })),
    );
  }

  rebuild(runtime: Runtime): boolean {
    const written = runtime.program.definition('report', this.root.written.key, this.root.written.range);
    if (!written) return false;
    this.editor?.acceptance.interrupt();
    this.tree.form?.fields.refreshDefaults();
    this.rejecting = false;
    const before = this.root;
    this.stack.scheduler.guard(() => {
      this.tree.rebuild(written, runtime);
      this.editor?.recalculate();
      this.settle();
    });
    return this.root !== before;
  }

  dispose(): void {
    this.editor?.acceptance.close();
    this.tree.form?.close();
  }

  /** The form whose field has opened this one, by a key such as Alt+C, to create a master that its table lacks. */
  private get picker(): FormEditor | undefined {
    const { mode, caller, role } = this.tree.opening;
    const opener = mode === 'create' && !role ? ReportTree.of(caller)?.screen : undefined;
    const editor = opener instanceof OpenReport ? opener.editor : undefined;
    return editor?.typing?.field.definition.has(TABLE) ? editor : undefined;
  }

  private takeTypedName(): void {
    const [text, { object, runtime }] = [this.picker?.interruptedText, this.root];
    if (text && object && nameOf(object) === '' && runtime.books.store.tables.has(object.type))
      write(object, 'Name', text, runtime);
  }

  /** What the user gives is refused where it is given, so only the program can have set such a period. */
  private warnOfReversedPeriod(): void {
    const { runtime, frame, written } = this.root;
    const refusal = this.editor ? undefined : periodRefusal(runtime.period(frame));
    if (refusal) runtime.warn('reversed-period', (this.stack.notice = refusal), written.range);
  }

  /** Raises Focus on each element that the cursor has newly entered, outermost first. */
  private *announce(before: Focus | undefined): Task {
    const held = new Set((before?.field ?? before?.line)?.ancestry.map(({ id }) => id));
    const { focus } = this.cursor;
    if (!focus) return;
    for (const box of this.tree.focused.ancestry.reverse()) {
      if (held.has(box.id)) continue;
      // A part's handler runs for the line that the cursor has come to, so that `$$Line` tells which.
      const frame = box.frame.copy();
      if (box.written.type === 'part') frame.place = focus.line;
      yield* raise(box, ['Focus'], frame);
    }
  }
}
