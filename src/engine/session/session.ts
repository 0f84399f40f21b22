import type { Books } from '../books/books';
import { demoBooks } from '../books/demo';
import { CATALOGUE } from '../catalogue';
import { download } from '../exchange/http/sending';
import type { Library } from '../program/library';
import { didYouMean } from '../program/suggest';
import type { FieldBox } from '../report/boxes/field';
import type { Input } from '../report/input';
import { OpenReport } from '../report/open-report';
import { isShowing } from '../report/screens/dialog';
import { drawScreen } from '../report/screens/drawing';
import { ScreenStack } from '../report/screens/screen-stack';
import { raiseSystemEvent } from '../report/screens/timers';
import { sumFurther } from '../report/totals';
import type { ScreenView, Viewport } from '../report/view';
import { gather } from '../runtime/collections/gather';
import { collectionNamed } from '../runtime/collections/lookup';
import { compile } from '../runtime/compile';
import type { Frame } from '../runtime/frame';
import type { Host } from '../runtime/host';
import { invoke } from '../runtime/procedures/call';
import type { Runtime } from '../runtime/runtime';
import { SessionState } from '../runtime/session-state';
import { listen, Refusals } from '../runtime/targets/outcomes';
import { NotReady, type Task } from '../runtime/task';
import { Fault, type LocatedProblem } from '../syntax/diagnostic';
import { SourceFile } from '../syntax/source';
import { nameKey } from '../values/names';
import { evaluate } from './evaluation';
import { GivenValues } from './given-values';
import type { SessionInternals } from './internals';
import { awaitDownload, diagnosticsOf, isSameSource, loadProgram, sourceOf, type Loaded } from './loading';
import { kindsFor, screenNamed } from './opening';
import { PeriodFollower } from './period-follower';
import type { ScreenName } from './screens';
import { declareSystemVariables, declareUdfs } from './system-variables';

export interface SessionOptions {
  readonly host: Host;
  /** The demo company by default. */
  readonly books?: Books;
  readonly library: Library;
  /** The most steps that one operation, such as a key press, may take. */
  readonly steps?: number;
  /** Runs the program as this remote user, who can read only what has been fetched. */
  readonly remoteUser?: string;
}

/** The name under which an evaluated expression's mistakes are placed. */
const EXPRESSION = '<expression>';

/** Runs one program on one company. No mistake of the program throws: each becomes one of the `diagnostics`. */
export class Session {
  private readonly state: SessionState;
  private readonly stack: ScreenStack;
  private readonly period: PeriodFollower;
  private readonly given: GivenValues;
  /** The program that runs, and the last that was tried. They differ while the source has errors. */
  private running: Loaded;
  private latest: Loaded;
  private hasLoaded = false;
  private hasBegun = false;
  private calls = 0;
  private expression = new SourceFile(EXPRESSION, '');
  private pending: FieldBox[] = [];

  constructor(readonly options: SessionOptions) {
    const { host, books = demoBooks(), steps, remoteUser } = options;
    const services = {
      catalogue: CATALOGUE,
      compile,
      gather,
      collectionNamed,
      download,
      replaceBooks: (other: Books) => this.replaceBooks(other),
    };
    this.running = this.latest = this.read([]);
    this.state = new SessionState(services, host, books, this.running.program, steps);
    this.state.remoteUser = remoteUser;
    this.stack = ScreenStack.of(this.state.runtime.system);
    this.given = new GivenValues(this.stack);
    this.period = new PeriodFollower(this.stack, this.given.overrides, books);
    this.enter(this.state.runtime);
  }

  /** Whether any program has loaded. */
  get loaded(): boolean {
    return this.hasLoaded;
  }

  get books(): Books {
    return this.state.books;
  }

  /** @internal */
  get internals(): SessionInternals {
    return {
      stack: this.stack,
      files: [...this.running.files.values()],
      source: (path) => sourceOf(this.running, path),
      operate: (work) => this.operate(work),
    };
  }

  /** Whether a function started by `call` is waiting at a box or a report. */
  get waiting(): boolean {
    return this.calls > 0;
  }

  /**
   * Loads source files of the host's project, keeping the open screens. With errors it returns false, and the
   * last good program goes on running. It throws NotReady, and changes nothing, if it needs a part of the library
   * that has not come.
   */
  load(paths: readonly string[]): boolean {
    const loaded = (this.latest = this.read(paths));
    this.readClock();
    if (loaded.program.problems.hasErrors) return false;
    if (this.hasLoaded && isSameSource(loaded, this.running) && !this.running.program.problems.hasErrors) {
      this.latest = this.running;
      this.operate(() => this.state.dependencies.filesChanged(this.state.host.files));
    } else {
      this.start(loaded);
    }
    return (this.hasLoaded = true);
  }

  /** As `load`, once the parts of the library that it needs have come. It waits for nothing else. */
  async loadWhenReady(paths: readonly string[]): Promise<boolean> {
    for (;;) {
      try {
        return this.load(paths);
      } catch (error) {
        if (error instanceof NotReady) {
          await this.state.promises.next();
          this.work();
          continue;
        }
        if (!(error instanceof Fault)) throw error;
        this.latest.program.problems.add(error.problem);
        return false;
      }
    }
  }

  diagnostics(): LocatedProblem[] {
    const nowhere = { severity: 'warning', file: '', line: 0, column: 0, endLine: 0, endColumn: 0 } as const;
    const ofBooks = this.books.warnings.map((warning) => ({ ...warning, ...nowhere }));
    return [...ofBooks, ...diagnosticsOf(this.latest, this.expression)];
  }

  /** What can be opened. The first is what `open` takes by default: the project's first report, if it has one. */
  screens(): ScreenName[] {
    return this.running.screens;
  }

  /** @internal A text that changes when an edit makes `open` choose another kind of voucher for a report. */
  subjectOf(name: string): string {
    const { runtime, scheduler } = this.stack;
    // A standard report may not have been fetched yet.
    const kinds = scheduler.guard(() =>
      kindsFor(runtime.program.definition('report', nameKey(name)), runtime),
    );
    return kinds?.join() ?? '';
  }

  /** Closes everything, and opens one of the `screens`, perhaps on an object such as `Ledger: Cash`. */
  open(name = this.screens()[0]?.name ?? '', object?: string): void {
    const { stack } = this;
    const { overrides } = this.given;
    this.readClock();
    this.operate(() => {
      stack.clear();
      this.calls = 0;
      declareSystemVariables(stack.runtime, overrides);
      this.begin();
    });
    // What the handlers of Load Company ask for stays on top.
    this.operate(() => {
      const screen = screenNamed(name, object, stack, overrides);
      this.given.checkPeriod(screen.tree?.root.frame);
      stack.underlay(screen);
    });
  }

  /** Raises Close Company and System End, if `open` or `call` has raised their counterparts. */
  close(): void {
    if (!this.hasBegun) return;
    this.perform(function* ({ runtime }) {
      yield* raiseSystemEvent('Close Company', runtime);
      yield* raiseSystemEvent('System End', runtime);
    });
  }

  /**
   * Gives every open screen a period, as ISO dates. Any but the books' whole period also wins over the own period of
   * a report that opens later. One that ends before it starts is refused.
   */
  setPeriod(from: string, to: string): void {
    if (this.given.setPeriod(from, to)) this.operate(() => this.given.settle());
  }

  /** Gives a variable of the system or of a report its starting value. */
  setVariable(name: string, text: string): void {
    if (this.given.setVariable(name, text)) this.operate(() => this.given.settle());
  }

  /** The screen on top, with only the rows and columns that the viewport asks for. */
  view(viewport: Viewport): ScreenView {
    this.takeOutsideChanges();
    this.stack.viewport = viewport;
    const { view, pending } = drawScreen(this.stack, false);
    this.pending = pending;
    return view;
  }

  /** The screen on top, with every row, column and total. */
  completeView(): ScreenView {
    this.takeOutsideChanges();
    return drawScreen(this.stack, true).view;
  }

  /** Whether `work` has something to do now. */
  get hasWork(): boolean {
    return this.pending.length > 0 || this.state.promises.hasDeliveries;
  }

  /** Delivers the promises that have settled, or sums pending totals for a few milliseconds. It returns whether there is more to do. */
  work(): boolean {
    const { promises } = this.state;
    if (promises.hasDeliveries) {
      this.pending = [];
      this.operate(() => promises.deliver());
    }
    const [field] = this.pending;
    if (field && !this.stack.scheduler.guard(() => sumFurther(field))) this.pending.shift();
    return this.hasWork;
  }

  /** Resolves once no reply, library or other promise is outstanding, and all that waited for one has gone on. */
  async idle(): Promise<void> {
    while (this.state.promises.awaited) {
      await this.state.promises.next();
      this.work();
    }
  }

  /** The result of `read`, such as a view or an evaluation, once it needs nothing that is still to come. */
  async whole<T>(read: () => T): Promise<T> {
    for (;;) {
      await this.idle();
      let result: T | undefined;
      try {
        result = read();
      } catch (error) {
        if (!(error instanceof NotReady)) throw error;
        this.operate(() => undefined);
        if (this.state.promises.awaited) continue;
        throw new Fault('cannot-wait', error.message);
      }
      if (!this.state.promises.awaited) return result;
    }
  }

  send(input: Input): void {
    this.readClock();
    this.operate(() => this.stack.send(input));
  }

  /** The texts of some rows of the table that is showing. */
  tableRows(first: number, count: number): string[][] {
    const { top, runtime } = this.stack;
    runtime.budget.renew();
    return (
      this.stack.scheduler.guard(() =>
        top instanceof OpenReport ? top.editor?.typing?.table?.texts(first, count) : [],
      ) ?? []
    );
  }

  /** An expression's value as a field shows it, or a Select query's rows, in the context of the cursor. Undefined means a mistake, or that it needs what is not ready: see `whole`. */
  evaluate(expression: string): string | undefined {
    let text: string | undefined;
    this.readClock();
    this.expression = new SourceFile(EXPRESSION, expression);
    this.operate(() => {
      if (!this.stack.top) this.given.checkPeriod();
      text = evaluate(this.expression, this.stack);
    });
    return text;
  }

  /** Runs a function until it ends or waits. `send` answers what it waits at. */
  call(name: string): void {
    if (!this.hasBegun) this.operate(() => this.begin());
    this.perform((frame) => {
      if (!this.stack.top) this.given.checkPeriod();
      const { program } = frame.runtime;
      const definition = program.definition('function', nameKey(name));
      if (definition) return invoke(definition, [], frame, true);
      const hint = didYouMean(
        name,
        program.names('function').map((each) => each.name),
      );
      throw new Fault('unknown-function', `There is no function named "${name}".`, undefined, hint);
    });
  }

  /** @internal Runs a procedure in the context of the cursor, as `call` does. `ended` is not called after a mistake. */
  perform<T>(work: (frame: Frame) => Task<T>, ended?: (result: T) => void): void {
    const { stack } = this;
    function* procedure(): Task {
      const result = yield* work(stack.top?.frame ?? stack.runtime.system.copy());
      ended?.(result);
    }
    this.readClock();
    this.calls++;
    stack.turns++;
    this.operate(() => stack.scheduler.start(procedure(), () => this.calls--));
  }

  /** Goes on as a remote user, or with no name as a local one. It tells whether that is a change. */
  setRemoteUser(name: string | undefined): boolean {
    if (name === this.state.remoteUser) return false;
    this.state.remoteUser = name;
    this.state.dependencies.books.reset();
    const fresh = this.read(this.running.paths);
    if (!fresh.program.problems.hasErrors) this.latest = fresh;
    this.start(fresh.program.problems.hasErrors ? this.running : fresh);
    return true;
  }

  /** Abandons what is under way and stops following the books, which would otherwise keep the session in memory for as long as they last. */
  dispose(): void {
    this.stack.clear();
    this.period.dispose();
    this.state.dependencies.books.dispose();
  }

  /** Another session on the same books, as a request has, may have changed them. */
  private takeOutsideChanges(): void {
    if (this.period.isDue) this.operate(() => undefined);
  }

  /** The clock moves between the user's operations, so that drawing or a reply never makes a result stale. */
  private readClock(): void {
    this.state.dependencies.clockMoved(this.state.host.now());
  }

  private read(paths: readonly string[]): Loaded {
    const loads = this.hasLoaded ? [...this.stack.loads] : [];
    const wanted = [...new Map([...paths.map((path) => [path, true] as const), ...loads])].flatMap(
      ([path, is]) => (is ? path : []),
    );
    const { library, host } = this.options;
    const loaded = loadProgram(
      library,
      host.files,
      wanted,
      (name) => this.books.type(name) !== undefined,
      (download) => awaitDownload(download, this.state.runtime),
    );
    return { ...loaded, paths };
  }

  private begin(): void {
    const { stack } = this;
    this.hasBegun = true;
    stack.timers.clear();
    for (const event of ['System Start', 'Load Company'] as const)
      stack.scheduler.start(raiseSystemEvent(event, stack.runtime));
  }

  private start(loaded: Loaded): void {
    [this.running, this.calls, this.pending] = [loaded, 0, []];
    this.enter(this.state.load(loaded.program));
  }

  /** Declares a program's variables, and puts it under the open screens. */
  private enter(runtime: Runtime): void {
    const { stack } = this;
    runtime.refresh = () => {
      for (const screen of stack.screens) screen.tree?.refresh();
    };
    stack.operate(() => {
      declareUdfs(runtime);
      declareSystemVariables(runtime, this.given.overrides);
      stack.rebuild();
    });
  }

  /** Puts other books under the running program. Its open reports find their objects afresh. */
  private replaceBooks(books: Books): void {
    const { runtime, screens } = this.stack;
    this.period.follow(books);
    this.state.books = books;
    runtime.dependencies.books.reset(books);
    this.state.collections.clear();
    runtime.system.variable('svcurrentcompany')?.settle();
    declareSystemVariables(runtime, this.given.overrides);
    for (const screen of screens) if (screen instanceof OpenReport && !screen.editor) screen.rebuild(runtime);
  }

  private operate(work: () => void): void {
    const { stack } = this;
    withChangeNotices(stack, () => stack.operate(work));
    if (this.period.isUnsettled) stack.operate(() => this.period.settle());
    if (!stack.wantsReload || this.waiting || stack.dialog?.view.passing === false) return;
    const { paths } = this.running;
    const [fresh, notReady] = stack.scheduler.watchingForNotReady(() =>
      stack.scheduler.guard(() => this.read(paths)),
    );
    stack.wantsReload = notReady !== undefined;
    if (fresh && !isSameSource(fresh, this.running)) this.load(paths);
  }
}

/** Runs an operation, and then gives notice of the changes that were refused. */
function withChangeNotices(stack: ScreenStack, operation: () => void): void {
  const { session } = stack.runtime;
  const { books } = session;
  const refusals = new Refusals();
  const stop = listen(session, (outcome) => refusals.note(outcome));
  try {
    operation();
    // A handler of Form Accept may be waiting at a box that says "Saved", and the page may be closed there.
    books.flush();
  } finally {
    stop();
  }
  const { message } = refusals;
  if (message !== undefined && !isShowing(stack, message)) stack.notice ??= message;
}
