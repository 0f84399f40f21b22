import { isoDate, Session, type Books } from '../engine';
import { ON_DEMAND_LIBRARY } from '../engine/entry/on-demand';
import { nameKey, type LocatedProblem } from '../engine/entry/source';
import type { ScreenView } from '../engine/entry/view';
import type { WorkerHost } from './host';
import {
  isTdl,
  screenKey,
  type WorkerCommand,
  type DateRange,
  type PreviewState,
  type Post,
  type PreviewViewport,
} from './protocol';
import { WorkingCopy, type Basis } from './working-copy';

type SessionCommand = Exclude<WorkerCommand, { kind: 'books' | 'cancel-books' }>;

/** A session, and what the page has asked of it. */
interface Run {
  readonly session: Session;
  stale: boolean;
  /** The screen that the user chose, which is opened whenever the program has it. */
  chosen?: string;
  opened?: string;
  /** The `subjectOf` that screen when it was opened. */
  subject?: string;
  /** A period that waits for a program to load. */
  period?: DateRange;
  screen?: ScreenView;
}

/** Keeps a session in step with the page. Nothing here throws: a fault of the engine becomes a diagnostic. */
export class SessionDriver {
  private copy?: WorkingCopy;
  private run?: Run;
  private viewport: PreviewViewport = { width: 100, height: 30, windows: new Map() };
  private inputs = 0;
  private stopped = false;
  private fault?: LocatedProblem;

  constructor(
    private readonly host: WorkerHost,
    private readonly post: Post,
  ) {}

  get session(): Session {
    if (!this.run) throw new Error('No program is running.');
    return this.run.session;
  }

  setBooks(books: Books, basis: Basis): void {
    this.copy = new WorkingCopy(books, basis);
    this.run = undefined;
  }

  async apply(command: SessionCommand): Promise<void> {
    if (command.kind === 'viewport') this.viewport = command.viewport;
    else if (command.kind === 'stop') this.stopped = true;
    else await this.change(command).catch((error: unknown) => this.fail(error));
  }

  get hasWork(): boolean {
    return !this.fault && (this.copy?.hasWork === true || this.isComputing);
  }

  private get isComputing(): boolean {
    return this.run?.session.hasWork === true && !this.stopped;
  }

  /** Does a few milliseconds of saving or summing. Returns whether there is something new to show. */
  work(): boolean {
    const finished = this.guard(() => {
      const { copy } = this;
      // Compacting the journal is the least urgent, since its changes are stored already.
      if (!copy?.hasWork || (!copy.unsaved && this.isComputing)) return !this.run?.session.work();
      const write = copy.work();
      if (write) this.post({ kind: 'working-copy', ...write });
      return write !== undefined;
    });
    return finished ?? true;
  }

  previewState(serial: number): PreviewState {
    const { run } = this;
    this.guard(() => this.updateView());
    this.host.flush();
    // A program may have restored or selected a company.
    if (run && this.copy && run.session.books !== this.copy.books)
      this.copy = new WorkingCopy(run.session.books, 'new');
    const diagnostics = this.guard(() => run?.session.diagnostics()) ?? [];
    const unsaved = !this.fault && this.copy?.unsaved === true;
    return {
      serial,
      inputs: this.inputs,
      screen: run?.screen,
      windows: this.windowsOf(run?.screen) ?? {},
      stale: run?.stale === true || this.fault !== undefined,
      stopped: (this.stopped || this.fault !== undefined) && run?.screen?.pending === true,
      diagnostics: this.fault ? [this.fault, ...diagnostics] : diagnostics,
      screens: this.guard(() => (run?.session.loaded ? run.session.screens() : [])) ?? [],
      opened: run?.opened,
      unsaved,
      saving: unsaved && this.hasWork,
    };
  }

  private async change(command: Exclude<SessionCommand, { kind: 'viewport' | 'stop' }>): Promise<void> {
    this.fault = undefined;
    if (command.kind === 'reset') {
      this.run?.session.dispose();
      const session = new Session({
        host: this.host,
        books: this.copy?.books,
        library: ON_DEMAND_LIBRARY,
        steps: command.steps,
      });
      this.run = { session, stale: false };
      return;
    }
    const { run } = this;
    if (!run) return;
    const { session } = run;
    switch (command.kind) {
      case 'input':
        this.inputs++;
        if (!session.loaded) return;
        session.send(command.input);
        // The next key must apply to the screen that this one produces, however fast it follows.
        this.updateView();
        // After an earlier Stop, this key must not be left waiting for a reply that is never handled.
        if (run.screen?.awaited) this.stopped = false;
        return;
      case 'program':
        this.host.files.update(command.program);
        run.stale = !(await session.loadWhenReady(
          command.program.sources.map(({ path }) => path).filter(isTdl),
        ));
        break;
      case 'open':
        run.chosen = command.name;
        run.opened = undefined;
        break;
      case 'period': {
        const { from, to } = session.books.period;
        run.period = command.period ?? { from: isoDate(from), to: isoDate(to) };
      }
    }
    this.stopped = false;
    if (session.loaded) settle(run);
  }

  private updateView(): void {
    const { run } = this;
    if (!run?.session.loaded) return;
    const { width, height } = this.viewport;
    const windows = this.windowsOf(run.screen);
    run.screen = run.session.view({ width, height, windows });
    // Which screen is on top is known only afterwards, and each has windows of its own.
    const own = this.windowsOf(run.screen);
    if (own !== windows) run.screen = run.session.view({ width, height, windows: own });
  }

  private windowsOf(screen: ScreenView | undefined): PreviewState['windows'] | undefined {
    return screen && this.viewport.windows.get(screenKey(screen));
  }

  private guard<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.fail(error);
      return undefined;
    }
  }

  private fail(error: unknown): void {
    console.error(error);
    this.fault = {
      severity: 'error',
      code: 'internal-error',
      message: `TDL Studio failed while running this program: ${String(error)}`,
      hint: 'The fault is ours. Your work is saved, and the next edit runs the program again.',
      file: '',
      line: 0,
      column: 0,
      endLine: 0,
      endColumn: 0,
    };
  }
}

/** Applies the wanted period, and opens the wanted screen unless it is open already. */
function settle(run: Run): void {
  const { session, period, chosen } = run;
  run.period = undefined;
  if (period) session.setPeriod(period.from, period.to);
  const screens = session.screens();
  const target = screens.find(({ name }) => nameKey(name) === nameKey(chosen ?? '')) ?? screens[0];
  if (!target) return;
  const subject = session.subjectOf(target.name);
  if (nameKey(target.name) === nameKey(run.opened ?? '') && subject === run.subject) return;
  run.subject = subject;
  run.opened = target.name;
  session.open(target.name);
}
