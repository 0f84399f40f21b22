/** Calling the program's own functions. */
import { rootOf } from '../../books/members';
import type { Definition } from '../../program/definition';
import { Fault } from '../../syntax/diagnostic';
import { constantText } from '../../syntax/tree';
import { convert } from '../../values/convert';
import { dataTypeNamed, emptyOf, type Value } from '../../values/value';
import { placed } from '../budget';
import { declare, VARIABLE } from '../declarations';
import type { Activation, Frame } from '../frame';
import { findObject } from '../paths';
import type { Body, Formula, Site } from '../records';
import type { Runtime } from '../runtime';
import { StateField } from '../state-field';
import type { Task } from '../task';
import { Scope, type Variable } from '../variable';
import { FUNCTION_OBJECT, PARAMETER, RETURNS, STATIC_VARIABLE } from './attributes';
import { nest } from './blocks';
import { compileBody } from './perform';
import { endBars } from './progress';
import { watchdog } from './watchdog';

/** Setting up a call costs about as much as this many statements, and one more for each variable. */
const CALL_STEPS = 4;
/** Calls that are nested deeper than this are taken for recursion, and timed together. */
const USUAL_DEPTH = 16;

function watchRecursion(runtime: Runtime, caller: Frame): void {
  if (!caller.scope.within('function')) runtime.recursionWatchdog = undefined;
  if (runtime.budget.depth >= USUAL_DEPTH) (runtime.recursionWatchdog ??= watchdog(runtime))();
}

/** Each function's compiled statements and static variables. */
const PROCEDURES = new StateField(
  () => new Map<Definition, { body: Body; statics: Map<string, Variable> }>(),
);

function enter(
  definition: Definition,
  args: readonly (Value | undefined)[],
  caller: Frame,
  statics: Map<string, Variable>,
): Frame {
  const { runtime } = caller;
  const frame = caller.within(definition);
  frame.scope = new Scope('function', caller.scope);
  frame.requestor = caller;
  // Called from a row of a form, a function writes to that row.
  const row = caller.scope.kind === 'function' || !caller.target ? undefined : caller.object?.original;
  if (row && rootOf(row) === caller.target) frame.target = row;
  const parameters = definition.entries(PARAMETER);
  if (args.length > parameters.length) {
    throw new Fault(
      'too-many-arguments',
      `"${definition.name}" takes ${parameters.length} arguments, and is given ${args.length}.`,
    );
  }
  parameters.forEach((entry, index) => {
    const [name, type, fallback] = entry.args;
    const given = args[index];
    if (given === undefined && !fallback) {
      throw new Fault(
        'missing-argument',
        `"${definition.name}" needs a value for ${constantText(name) ?? 'a parameter'}.`,
      );
    }
    const variable = declare(given === undefined ? entry : { ...entry, args: [name, type] }, frame);
    if (given !== undefined) variable.set(given);
  });
  const [type, name] = definition.last(FUNCTION_OBJECT)?.args ?? [];
  if (type && name)
    frame.object = findObject(runtime.text(type, frame), runtime.text(name, frame), frame, type.range);
  for (const entry of definition.entries(VARIABLE)) declare(entry, frame);
  for (const entry of definition.entries(STATIC_VARIABLE)) {
    const variable = statics.get(entry.key) ?? declare(entry, frame, 0);
    statics.set(entry.key, variable);
    frame.scope.variables.set(entry.key, variable);
  }
  return frame;
}

/** Runs a function. One that is called as an action refreshes fields as it goes; one in a formula does not. */
export function* invoke(
  definition: Definition,
  args: readonly (Value | undefined)[],
  caller: Frame,
  asAction: boolean,
): Task<Value> {
  const { runtime } = caller;
  const procedures = runtime.field(PROCEDURES);
  let procedure = procedures.get(definition);
  if (!procedure) {
    const body = compileBody(nest(definition, runtime.session.catalogue.actions), runtime);
    procedures.set(definition, (procedure = { body, statics: new Map() }));
  }
  const call: Activation = {
    definition,
    caller,
    result: null,
    passes: [],
    eager: asAction && (caller.call?.eager ?? true),
    inFormula: !asAction || (caller.call?.inFormula ?? false),
  };
  const bars = runtime.progressBars.length;
  runtime.budget.spend(
    CALL_STEPS + definition.entries(PARAMETER).length + definition.entries(VARIABLE).length,
  );
  watchRecursion(runtime, caller);
  const depth = runtime.budget.depth;
  runtime.budget.enter(definition.name, definition.range);
  let isComplete = false;
  try {
    const frame = enter(definition, args, caller, procedure.statics);
    frame.call = call;
    const task = procedure.body(frame);
    yield* runtime.session.host.meter?.running(definition, runtime, task) ?? task;
    isComplete = true;
  } catch (error) {
    if (!call.inFormula) runtime.lastResult.value = false;
    throw placed(error, undefined, definition.name);
  } finally {
    runtime.budget.depth = depth;
    // A function may start a bar for its caller, but none outlasts the outermost.
    if (caller.scope.kind !== 'function') endBars(runtime, bars);
    call.endings?.forEach((end) => end(isComplete));
  }
  const type = dataTypeNamed(constantText(definition.arg(RETURNS)) ?? '');
  return type ? (convert(call.result, type) ?? emptyOf(type)) : call.result;
}

/** A call of a function within a formula, which has to run to its end without waiting. */
export function compileEvaluation(key: string, { runtime, args, range }: Site): Formula {
  const formulas = args.map((arg) => arg && runtime.formula(arg));
  return (frame) => {
    const definition = runtime.definition('function', key, range);
    if (!definition) return null;
    const task = invoke(
      definition,
      formulas.map((formula) => formula?.(frame)),
      frame,
      false,
    );
    return runtime.tracker.undo.withinFormula(runtime.tracker.tick(), () => runThrough(task));
  };
}

function runThrough(task: Task<Value>): Value {
  let step = task.next(null);
  while (!step.done) {
    const message = `A function in a formula cannot wait at ${step.value.reason}.`;
    step = task.throw(new Fault('cannot-wait', message, undefined, 'Run it with the Call action.'));
  }
  return step.value;
}
