import {
  ask,
  Debugger,
  frameAt,
  rowsAt,
  sourcesOf,
  tableAt,
  inspect,
  addressesAt,
  type Breakpoint,
  type Resumption,
  type BoxSelection,
  type DataQuery,
  type TablePath,
  type Drawn,
} from '../engine/entry/insight';
import type { ServiceContext } from './service-context';

/**
 * The debugger, and the console, which evaluates in the paused frame. The host holds the debugger, so it survives a
 * restart.
 */
export const debugService = (context: ServiceContext) => {
  const stepper = new Debugger(() => context.session.internals);
  return {
    /** Sets the breakpoints, and returns their status and that of any paused function. */
    follow(breakpoints: readonly Breakpoint[], level: number) {
      stepper.setBreakpoints(breakpoints);
      context.host.stepper = stepper.isNeeded ? stepper : undefined;
      return { statuses: stepper.statuses(), stack: stepper.stack, reach: stepper.reach(level) };
    },

    resume(how: Resumption): void {
      stepper.resume(how);
      context.refresh();
    },

    async evaluate(text: string, level: number, selection?: BoxSelection) {
      const { session } = context;
      const { internals } = session;
      try {
        return await session.whole(() =>
          ask(internals, text, stepper.frame(level) ?? frameAt(internals, selection)),
        );
      } finally {
        context.refresh();
      }
    },
  };
};

/** The Data panel's tables. A collection from outside is waited for. */
export const dataService = (context: ServiceContext) => ({
  sources: () => context.session.whole(() => sourcesOf(context.session.internals)),
  table: (path: TablePath) => context.session.whole(() => tableAt(context.session.internals, path)),
  rows: (path: TablePath, query: DataQuery) =>
    context.session.whole(() => rowsAt(context.session.internals, path, query)),
});

/** What Design mode asks about the report on top. */
export const designService = (context: ServiceContext) => ({
  inspect: (selection: BoxSelection) => inspect(context.session.internals, selection),

  addressesAt(file: string, offset: number, drawn: readonly Drawn[]) {
    const { internals } = context.session;
    return internals.stack.scheduler.guard(() => addressesAt(internals, file, offset, drawn)) ?? [];
  },
});

/** The figures that the host's profiler keeps of every run. */
export const profileService = (context: ServiceContext) => ({
  read: () => context.host.meter.figures(context.session.internals.stack.runtime),
  clear: () => context.host.meter.clear(context.session.internals.stack.runtime),
});
