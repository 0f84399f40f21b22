/** Breakpoints and stepping. A pause is one more thing that a procedure can wait at. */
import { STATEMENT } from '../program/attribute';
import { nest, type Nested } from '../runtime/procedures/blocks';
import type { Activation, Frame } from '../runtime/frame';
import type { Stepper } from '../runtime/host';
import type { Task } from '../runtime/task';
import type { SessionInternals } from '../session/internals';
import type { Range } from '../syntax/source';
import { membersOf, type NamedMemberValue } from './members';
import { dryRun } from './dry-run';
import { titleOf } from './display';
import { scopesOf, type ScopeView } from './variables';

/** Lines count from 1. */
export interface Breakpoint {
  readonly file: string;
  readonly line: number;
}

/** `idle` is on no statement. `passed` was reached within a formula, which cannot wait. */
export type BreakpointStatus = 'set' | 'idle' | 'passed';

/** `stop` returns from every function in the stack, without running another statement. */
export type Resumption = 'continue' | 'over' | 'into' | 'out' | 'stop';

export interface CallView {
  readonly name: string;
  /** The statement that it has come to. */
  readonly range: Range;
  readonly line: number;
}

/** What one call in the stack can see. */
export interface CallScopes {
  readonly scopes: readonly ScopeView[];
  readonly object?: { readonly title: string; readonly members: readonly NamedMemberValue[] };
}

interface Pause {
  /** Innermost first. */
  readonly frames: readonly Frame[];
  readonly resume: () => void;
}

const stackOf = (frame: Frame): Frame[] => (frame.call ? [frame, ...stackOf(frame.call.caller)] : []);
const flatten = (statements: readonly Nested[]): Range[] =>
  statements.flatMap(({ action, body, alternative = [] }) => [
    action.range,
    ...flatten([...body, ...alternative]),
  ]);

export class Debugger implements Stepper {
  private breakpoints: readonly Breakpoint[] = [];
  private hits = new WeakMap<Range, readonly Breakpoint[]>();
  private readonly reached = new WeakMap<Activation, Range>();
  /** By runtime, so an edit or a restart forgets them. */
  private readonly passed = new WeakMap<object, Set<string>>();
  private pauses: Pause[] = [];
  /** A step in progress ends at the first statement whose frame this accepts. */
  private endsStep: ((frame: Frame) => boolean) | undefined;

  /** `internals` gives the session that is being debugged. Others on the same host run unhindered. */
  constructor(private readonly internals: () => SessionInternals) {}

  /** Whether it has to be the host's stepper. */
  get isNeeded(): boolean {
    return this.breakpoints.length > 0 || this.endsStep !== undefined || this.pause !== undefined;
  }

  /** The calls that are paused, innermost first. */
  get stack(): CallView[] {
    return (this.pause?.frames ?? []).flatMap(({ call }) => {
      const range = call && (this.reached.get(call) ?? call.definition.range);
      return range ? { name: call.definition.name, range, line: this.linesOf(range)[0] } : [];
    });
  }

  setBreakpoints(breakpoints: readonly Breakpoint[]): void {
    [this.breakpoints, this.hits] = [breakpoints, new WeakMap()];
  }

  /** The state of each breakpoint, in their order. */
  statuses(): BreakpointStatus[] {
    const { runtime } = this.internals().stack;
    const { program, session } = runtime;
    const files = new Set(this.breakpoints.map(({ file }) => file));
    const statements = program.ownNames('function').flatMap(({ key }) => {
      const definition = program.definition('function', key);
      if (!definition?.entries(STATEMENT).some(({ range }) => files.has(range.file))) return [];
      return runtime.attempt(undefined, () => flatten(nest(definition, session.catalogue.actions))) ?? [];
    });
    const live = new Set(statements.flatMap((range) => this.breakpointsOn(range)));
    return this.breakpoints.map((breakpoint) => {
      if (!live.has(breakpoint)) return 'idle';
      return this.passed.get(runtime)?.has(JSON.stringify(breakpoint)) ? 'passed' : 'set';
    });
  }

  /** The context of a paused call; 0 is the innermost. */
  frame(level: number): Frame | undefined {
    return this.pause?.frames[level];
  }

  reach(level: number): CallScopes | undefined {
    const frame = this.frame(level);
    if (!frame) return undefined;
    const { object, runtime } = frame;
    return dryRun(runtime, () => ({
      scopes: scopesOf(frame),
      object: object ? { title: titleOf(object), members: membersOf(object, frame) } : undefined,
    }))[0];
  }

  resume(how: Resumption): void {
    const { pause } = this;
    if (!pause) return;
    const calls = pause.frames.flatMap(({ call }) => call ?? []);
    const ends = new Set<Activation | undefined>(how === 'out' ? calls.slice(1) : calls);
    if (how === 'stop') for (const call of calls) call.flow = 'return';
    else if (how === 'into') this.endsStep = (frame) => stackOf(frame).some(({ call }) => ends.has(call));
    else if (how !== 'continue') this.endsStep = ({ call }) => ends.has(call);
    const internals = this.internals();
    internals.stack.paused.delete(pause);
    internals.operate(pause.resume);
  }

  *before(statement: Range, frame: Frame): Task {
    const { call, runtime } = frame;
    if (!call) return;
    this.reached.set(call, statement);
    let hits = this.hits.get(statement);
    if (!hits) this.hits.set(statement, (hits = this.breakpointsOn(statement)));
    if (hits.length === 0 && !this.endsStep?.(frame)) return;
    const { stack } = this.internals();
    if (runtime !== stack.runtime || runtime.tracker.undo.isDryRun) return;
    if (call.inFormula || runtime.tracker.undo.isWithinFormula) {
      const passed = this.passed.get(runtime) ?? new Set();
      for (const hit of hits) this.passed.set(runtime, passed.add(JSON.stringify(hit)));
      return;
    }
    this.endsStep = undefined;
    yield {
      reason: 'a breakpoint',
      begin: (resume) => {
        const pause = { frames: stackOf(frame), resume: () => resume(null) };
        this.pauses.push(pause);
        stack.paused.add(pause);
      },
    };
  }

  /** The stack forgets a pause whose procedure it has dropped, as after an edit. */
  private get pause(): Pause | undefined {
    const { paused } = this.internals().stack;
    this.pauses = this.pauses.filter((pause) => paused.has(pause));
    return this.pauses[0];
  }

  private linesOf({ file, from, to }: Range): [first: number, last: number] {
    const source = this.internals().source(file);
    return source ? [source.position(from).line, source.position(to).line] : [0, 0];
  }

  private breakpointsOn(statement: Range): Breakpoint[] {
    const [first, last] = this.linesOf(statement);
    return this.breakpoints.filter(
      ({ file, line }) => file === statement.file && first <= line && line <= last,
    );
  }
}
