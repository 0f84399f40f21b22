import { retryUntilReady, waitUntilReady } from '../../runtime/deferred';
import type { Frame } from '../../runtime/frame';
import type { Runtime } from '../../runtime/runtime';
import { Scheduler } from '../../runtime/scheduler';
import type { SessionState } from '../../runtime/session-state';
import { StateField } from '../../runtime/state-field';
import type { Task } from '../../runtime/task';
import type { Cell } from '../../runtime/tracking';
import { Fault } from '../../syntax/diagnostic';
import type { Value } from '../../values/value';
import type { Input } from '../input';
import { press } from '../operation/bindings';
import type { Viewport } from '../view';
import type { Dialog } from './dialog';
import type { Screen } from './screen';
import { Timers } from './timers';

const MAX_SCREENS = 64;
const MAX_TRIGGERED_KEYS = 500;

/**
 * A caller that has more to do once a screen closes. An edit of the source stops its procedure. It then goes on
 * afresh in the new program if it can, and otherwise the user is told its name, such as `the function "Ask"`.
 */
export type Waiter = { readonly goOn: (result: Value) => Task } | { readonly name: string };

interface Opened {
  readonly id: number;
  readonly screen: Screen;
  /** Resumes what opened it. A screen that nothing opened cannot be closed. */
  readonly closed?: (result: Value) => void;
  readonly waiter?: Waiter;
}

/** The open screens and the box over them. It hands each input to the topmost. */
export class ScreenStack {
  private static readonly FIELD = new StateField((session: SessionState) => new ScreenStack(session));

  readonly scheduler: Scheduler;
  dialog: Dialog | undefined;
  /** Why the last input was refused, or what else the user must be told of it. */
  notice: string | undefined;
  /** The size that the screen last had. */
  viewport: Viewport = { width: 132, height: 40 };
  /** Set by Refresh TDL, for whoever loads the source to act on. */
  wantsReload = false;
  /** The files that Load TDL has added to the program, and with false those that Unload TDL has taken out. */
  readonly loads = new Map<string, boolean>();
  readonly timers = new Timers();
  /** The procedures that stand at a breakpoint. While there is one, the screen takes no input. */
  readonly paused = new Set<object>();
  /** The last operation ran out of steps. Drawing would only do so again, so it waits for the next. */
  exhausted = false;
  /** Set while Enter is pressed in search of a field. A form that comes to its end says so here, and is not accepted. */
  fieldSearch: { hasEnded: boolean } | undefined;
  /** How many inputs and calls have come from outside. */
  turns = 0;
  /** Inputs that came while a promise was outstanding, and keys that the program has triggered. */
  private queuedInputs: Input[] = [];
  /** How many keys the program has triggered since that queue was last empty. */
  private triggered = 0;
  private readonly opened: Cell<readonly Opened[]>;
  private lastId = 0;

  private constructor(private readonly session: SessionState) {
    this.scheduler = new Scheduler(session);
    this.opened = session.tracker.cell<readonly Opened[]>([]);
  }

  static of({ runtime }: Frame): ScreenStack {
    return runtime.session.field(ScreenStack.FIELD);
  }

  get runtime(): Runtime {
    return this.session.runtime;
  }

  /** Outermost first. */
  get screens(): Screen[] {
    return this.opened.value.map(({ screen }) => screen);
  }

  get top(): Screen | undefined {
    return this.opened.value.at(-1)?.screen;
  }

  get topId(): number {
    return this.opened.value.at(-1)?.id ?? 0;
  }

  /** Whether an edit of the source would stop something that waits at a screen or a box. */
  get hasWaiter(): boolean {
    return (
      this.dialog?.view.passing === false ||
      this.opened.value.some(({ waiter }) => waiter && 'name' in waiter)
    );
  }

  /** Closes everything, and abandons whatever was waiting. */
  clear(): void {
    this.abandonProcedures();
    this.closeAll();
  }

  push(screen: Screen, closed?: Opened['closed'], waiter?: Waiter): void {
    this.opened.value = [...this.opened.value, { id: ++this.lastId, screen, closed, waiter }];
    if (screen.start) this.scheduler.start(screen.start());
  }

  /** Puts a screen beneath all others. */
  underlay(screen: Screen): void {
    const above = this.opened.value;
    this.opened.value = [];
    this.push(screen);
    this.opened.value = [...this.opened.value, ...above];
  }

  /** Presses keys for the program, once what is running has ended or waits. */
  trigger(inputs: readonly Input[]): void {
    if ((this.triggered += inputs.length) <= MAX_TRIGGERED_KEYS)
      return void this.queuedInputs.push(...inputs);
    this.queuedInputs = [];
    throw new Fault(
      'too-many-keys',
      `More than ${MAX_TRIGGERED_KEYS} keys are triggered in a row.`,
      undefined,
      'One probably triggers itself.',
    );
  }

  /** Opens a screen and waits until it closes. The result is Yes if it was a form, and was accepted. */
  *show(open: () => Screen, waiter?: Waiter): Task<Value> {
    if (this.opened.value.length >= MAX_SCREENS)
      throw new Fault(
        'too-deep',
        `More than ${MAX_SCREENS} reports are open.`,
        undefined,
        'One probably opens itself.',
      );
    // Nothing is made until the wait is granted, which within a formula it is not.
    yield { reason: 'a report', begin: (resume) => resume(null) };
    const screen = yield* retryUntilReady(this.runtime, open);
    return yield { reason: 'a report', begin: (closed) => this.push(screen, closed, waiter) };
  }

  /** Closes a screen and any above it. It returns false for one that nothing opened, which stays. */
  close(screen: Screen, result: Value = false): boolean {
    const all = this.opened.value;
    const at = all.findIndex((opened) => opened.screen === screen);
    if (!all[at]?.closed) return false;
    this.opened.value = all.slice(0, at);
    for (const opened of all.slice(at).reverse()) {
      opened.screen.dispose?.();
      opened.closed?.(opened.screen === screen ? result : false);
    }
    return true;
  }

  /** Puts a screen in the place of all that are open. */
  restart(open: () => Screen): void {
    this.closeAll();
    this.push(open());
  }

  /** Rebuilds the screens from the session's new program. The old one's procedures stop, and the user is told. */
  rebuild(): void {
    const { dialog } = this;
    this.abandonProcedures();
    if (dialog?.view.passing) this.dialog = dialog;
    else if (dialog) this.notice = stoppedByEdit('a question');
    const kept = this.opened.value.map(({ id, screen, closed, waiter }): Opened => {
      const afterEdit = (result: Value): void => {
        if (waiter && 'goOn' in waiter) this.scheduler.start(waiter.goOn(result));
        else if (waiter) this.notice = stoppedByEdit(waiter.name);
      };
      return { id, screen, waiter, closed: closed && afterEdit };
    });
    const [gone, notReady] = this.scheduler.watchingForNotReady(() =>
      kept.findIndex(({ screen }) => !screen.rebuild(this.runtime)),
    );
    if (notReady) throw notReady;
    for (const { screen } of gone < 0 ? [] : kept.splice(gone)) screen.dispose?.();
    this.opened.value = kept;
  }

  /** An input is queued while a promise is outstanding, so that a second press cannot overtake the first. */
  send(input: Input): void {
    if (this.session.promises.awaited) {
      this.queuedInputs.push(input);
      return;
    }
    if (this.paused.size > 0) {
      if (input.kind === 'tick') this.queuedInputs.push(input);
      else this.notice = 'A function is paused. Continue it in the debugger.';
      return;
    }
    this.turns++;
    this.runtime.logged.length = 0;
    const { dialog, top, scheduler } = this;
    if (input.kind === 'tick') return scheduler.start(this.timers.fire(this.runtime));
    this.notice = undefined;
    if (dialog) {
      const outcome = dialog.respond(input);
      if (outcome !== 'open') this.dialog = undefined;
      if (outcome !== 'passed') return;
    }
    if (input.kind === 'back') {
      const first = this.screens[Math.max(1, input.depth)];
      if (first) this.close(first);
    } else if (top) {
      scheduler.start(this.press(top, input), (fault) => {
        if (fault && !this.dialog?.view.message.includes(fault.message)) this.notice ??= fault.message;
      });
    }
  }

  /** Runs `work` and every procedure that can go on, within one budget of steps, and then the queued inputs. */
  operate(work: () => void): void {
    const { budget, promises } = this.session;
    budget.renew();
    this.exhausted = false;
    this.scheduler.run(work);
    budget.renew();
    this.exhausted = this.scheduler.guard(() => [this.top?.settle?.()]) === undefined;
    const input = promises.awaited || this.paused.size > 0 ? undefined : this.queuedInputs.shift();
    if (input) this.operate(() => this.send(input));
    else if (this.queuedInputs.length === 0) this.triggered = 0;
  }

  /** A key that meets NotReady is pressed again, unless it had already moved the cursor. */
  private *press(screen: Screen, input: Input): Task {
    for (;;) {
      const before = screen.position;
      try {
        return yield* press(screen, input);
      } catch (error) {
        yield* waitUntilReady(this.runtime, error);
        if (screen !== this.top || screen.position !== before) return;
      }
    }
  }

  private abandonProcedures(): void {
    this.scheduler.abandonAll();
    this.dialog = this.notice = undefined;
    this.queuedInputs = [];
    this.paused.clear();
  }

  private closeAll(): void {
    for (const screen of this.screens) screen.dispose?.();
    this.opened.value = [];
  }
}

const stoppedByEdit = (waiter: string): string =>
  `The source was edited while ${waiter} was waiting, so the rest did not run. Start it again.`;
