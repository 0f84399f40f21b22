/** Reports that are opened off the screen, to be printed, exported or mailed. */
import type { Definition } from '../program/definition';
import type { Purpose } from '../report/intent';
import { ReportTree } from '../report/tree';
import { raise } from '../report/operation/events';
import { linesOf, linesIn, parametersOf } from '../report/operation/line-scopes';
import { copyAround } from '../report/operation/stops';
import { copyVariable, type Overrides } from '../report/report-variables';
import { retryUntilReady } from '../runtime/deferred';
import { gathered } from '../runtime/collections/lookup';
import type { Frame } from '../runtime/frame';
import { nameOf } from '../runtime/members';
import type { Task } from '../runtime/task';
import { compileVariable } from '../runtime/variable-paths';
import type { Value } from '../values/value';
import { COPIES, EACH_OBJECT, PRINT_SET, PRINTED_REPORTS } from './attributes';
import { amongShown } from './shown-objects';

/** Makes a variable the report's own, so that what is set for the output does not reach the screen. */
function detach(key: string, { scope, root }: ReportTree): void {
  const variable = root.frame.variable(key);
  if (variable && !scope.variables.has(key)) copyVariable(key, variable, scope);
}

export function setForOutput(key: string, value: Value, report: ReportTree): void {
  detach(key, report);
  report.scope.variables.get(key)?.set(value);
}

function applyPrintSettings(report: ReportTree): void {
  const { root, opening } = report;
  const { definition, runtime, frame } = root;
  if (definition.has(COPIES) && !opening.overrides?.has('svprintcopies'))
    setForOutput('svprintcopies', root.setting(COPIES), report);
  for (const { args, range, key } of definition.entries(PRINT_SET)) {
    if (opening.overrides?.has(key)) continue;
    detach(key, report);
    runtime.attempt(range, () => compileVariable(args[0])(frame).set(runtime.value(args[1], frame)));
  }
}

/** Where a key's Scope names some lines of the very report that it prints, the others are left out. */
function keepScope(report: ReportTree, like: ReportTree): void {
  const from = parametersOf(report.opening.caller)?.from;
  if (from?.report !== like || !['current', 'selected', 'unselected'].includes(from.scope)) return;
  const kept = new Set(linesIn(like, from.scope).flatMap((line) => line.ancestry.map(({ id }) => id)));
  for (const part of like.parts) {
    const others = [...linesOf(part)].flatMap((line) => {
      const { copy, parent, id } = copyAround(line) ?? line;
      return parent === part && !kept.has(id) ? (copy?.repetition.identityNow(copy.index) ?? []) : [];
    });
    if (others.length > 0)
      report.state.hidden.remove(others.map((identity) => ({ part: part.id, identity })));
  }
}

/** The variables that the user gave the open report from outside, with the values that they have now. */
function presentOverrides(open: ReportTree | undefined, caller: Frame): Overrides | undefined {
  const overrides = open?.opening.overrides;
  return (
    overrides && new Map(Array.from(overrides, ([key, value]) => [key, caller.variable(key)?.value ?? value]))
  );
}

/** A report's definition is opened afresh. One that is on the screen is copied, as the user has left it. */
export function* openForOutput(
  source: Definition | ReportTree,
  purpose: Purpose,
  caller: Frame,
  given?: Overrides,
): Task<ReportTree> {
  const [like, written] = source instanceof ReportTree ? [source, source.root.written] : [undefined, source];
  const mode = purpose === 'print' || purpose === 'preview' ? 'print' : 'export';
  const overrides = given ?? presentOverrides(like ?? ReportTree.at(caller), caller);
  const report = yield* retryUntilReady(
    caller.runtime,
    () => new ReportTree(written, { mode, purpose, caller, like, overrides }),
  );
  if (like) yield* retryUntilReady(caller.runtime, () => keepScope(report, like));
  else yield* raise(report.root, ['Load']);
  yield* retryUntilReady(caller.runtime, () => applyPrintSettings(report));
  return report;
}

/** What goes on paper for a report: those that its forms name under Print, or else itself, in print mode. */
export function* onPaper(report: ReportTree): Task<ReportTree[]> {
  const { purpose = 'print' } = report.opening;
  const printed: ReportTree[] = [];
  for (const { definition, runtime, frame } of report.root.children) {
    for (const { args } of definition.entries(PRINTED_REPORTS)) {
      const written = runtime.named('report', args[0], frame);
      if (written && written !== report.root.written)
        printed.push(yield* openForOutput(written, purpose, frame));
    }
  }
  return (printed.length > 0 ? printed : [report]).map((like) =>
    like.mode === 'print'
      ? like
      : new ReportTree(like.root.written, { ...like.opening, mode: 'print', like }),
  );
}

/** The report once for each object of its Collection, or just itself. */
export function forEachObject(report: ReportTree): ReportTree[] {
  const { definition, runtime, frame, written } = report.root;
  const [collection, variable] = definition.last(EACH_OBJECT)?.args ?? [];
  if (!collection) return [report];
  const { objects } = amongShown(frame, (shown) => gathered(collection, shown));
  if (objects.length === 0)
    runtime.warn(
      'nothing-to-write',
      `The Collection of report "${written.name}" is empty, so there is no document.`,
      collection.range,
    );
  return objects.map((subject) => {
    const one = new ReportTree(written, { ...report.opening, like: report, subject });
    if (variable) setForOutput(runtime.key(variable, frame), nameOf(subject, frame), one);
    return one;
  });
}
