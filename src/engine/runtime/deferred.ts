/** Values that come later, and the means to retry what needed one. */
import { Fault } from '../syntax/diagnostic';
import type { Frame } from './frame';
import { unwrap, type Settled } from './promise-queue';
import type { Runtime } from './runtime';
import { StateField } from './state-field';
import { NotReady, type Task } from './task';
import type { Source, Tracker } from './tracking';

/** A value that comes later. Whatever reads it too soon is computed again once it has come. */
export class Deferred<T> {
  private readonly source: Source;
  private outcome: Settled<T> | undefined;
  private readonly waiting: (() => void)[] = [];

  constructor(
    tracker: Tracker,
    private readonly reason: string,
  ) {
    this.source = tracker.source();
  }

  static of<T>({ tracker, session }: Runtime, reason: string, promise: Promise<T>): Deferred<T> {
    const deferred = new Deferred<T>(tracker, reason);
    session.promises.run(reason, promise, (outcome) => deferred.settle(outcome));
    return deferred;
  }

  /** Throws NotReady until it has come, and after that any error that came in its place. */
  get value(): T {
    this.source.read();
    if (this.outcome) return unwrap(this.outcome);
    throw new NotReady(this.reason, (ready) => (this.outcome ? ready() : this.waiting.push(ready)));
  }

  settle(outcome: Settled<T>): void {
    this.outcome = outcome;
    this.source.changed();
    for (const ready of this.waiting.splice(0)) ready();
  }
}

/** Waits at a NotReady. Any other error is thrown on, as is this one within a formula. */
export function* waitUntilReady({ tracker: { undo } }: Runtime, error: unknown): Task {
  if (!(error instanceof NotReady) || undo.isWithinFormula) throw error;
  undo.end(0, error);
  yield error;
}

/** Runs `work` until it ends without NotReady. It runs again as a whole, so one with effects must read first. */
export function* retryUntilReady<T>(runtime: Runtime, work: () => T): Task<T> {
  for (;;) {
    runtime.tracker.undo.commit();
    try {
      return work();
    } catch (error) {
      yield* waitUntilReady(runtime, error);
    }
  }
}

/**
 * Stops a procedure until a promise settles, and throws what it rejects with. `begin` is not called within a
 * formula, which cannot wait. `reason` names what is awaited, such as "a reply from example.com".
 */
export function* awaiting<T>(frame: Frame, reason: string, begin: () => Promise<T>): Task<T> {
  let outcome!: Settled<T>;
  yield {
    reason,
    begin: (resume) =>
      frame.runtime.session.promises.run(reason, new Promise<T>((resolve) => resolve(begin())), (settled) => {
        outcome = settled;
        resume(null);
      }),
  };
  return unwrap(outcome);
}

/** `provide` is for a build that has the module at hand, and so never waits for it. */
type OnDemand<T> = ((frame: Frame) => T) & { provide(module: T): void };

/** Gives a heavy module, as in `onDemand('the SQL engine', () => import('./sql'))`. It is NotReady until it loads. */
export function onDemand<T extends object>(reason: string, load: () => Promise<T>): OnDemand<T> {
  let loaded: T | undefined;
  const begin = async (): Promise<T> => {
    try {
      return (loaded = await load());
    } catch (error) {
      const message = `Could not load ${reason}: ${error instanceof Error ? error.message : String(error)}`;
      throw new Fault('library-unavailable', message, undefined, 'Check the connection, and reload.');
    }
  };
  // A field of the runtime, so that a failed load is repeated after the next edit.
  const loading = new StateField((runtime: Runtime) => Deferred.of(runtime, reason, begin()));
  const get = ({ runtime }: Frame): T => loaded ?? runtime.field(loading).value;
  return Object.assign(get, { provide: (module: T) => void (loaded = module) });
}
