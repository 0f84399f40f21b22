/** Which lines an action works on, and how their objects reach the report or function that it starts. */
import type { DataObject } from '../../books/object';
import type { Frame } from '../../runtime/frame';
import { Scope, type Template } from '../../runtime/variable';
import { Fault } from '../../syntax/diagnostic';
import { LineBox } from '../boxes/line';
import type { PartBox } from '../boxes/part';
import { eachRow } from '../boxes/rows';
import type { ReportTree } from '../tree';
import { copyAround, isSelectable } from './stops';

export type LineScope = 'current' | 'all' | 'selected' | 'unselected' | 'report' | 'none';

const SCOPES = new Map<string, LineScope>([
  ['line', 'current'],
  ['lines', 'current'],
  ['currentline', 'current'],
  ['currentlines', 'current'],
  ['alllines', 'all'],
  ['selectedlines', 'selected'],
  ['unselectedlines', 'unselected'],
  ['selected', 'selected'],
  ['unselected', 'unselected'],
  ['report', 'report'],
  ['none', 'none'],
]);

export function lineScope(key: string): LineScope {
  const scope = SCOPES.get(key);
  if (scope) return scope;
  const hint = 'Choose from Current Line, All Lines, Selected Lines, Unselected Lines and Report.';
  throw new Fault('unknown-keyword', `"${key}" is not a scope.`, undefined, hint);
}

/** The repeated and the selectable lines of a part. */
export function* linesOf(part: PartBox): Generator<LineBox> {
  for (const row of eachRow(part.knownRows)) {
    if (row instanceof LineBox && (copyAround(row) ?? isSelectable(row))) yield row;
  }
}

/** A part whose own rows are being gathered from the answer is left out. */
export function linesIn(report: ReportTree, scope: LineScope): LineBox[] {
  const { selected } = report.state;
  if (scope === 'report' || scope === 'none' || (scope === 'selected' && selected.isEmpty)) return [];
  const parts = report.parts.filter((part) => !part.gathering);
  if (scope === 'current') {
    const focus = report.focus;
    const line =
      focus && parts.includes(focus.part) ? focus.line : parts.find((part) => part.currentLine)?.currentLine;
    return line ? [line] : [];
  }
  const lines = parts.flatMap((part) => [...linesOf(part)]);
  return scope === 'all' ? lines : lines.filter((line) => selected.has(line) === (scope === 'selected'));
}

export function objectsIn(report: ReportTree, scope: LineScope): DataObject[] {
  return (scope === 'report' ? [report.root] : linesIn(report, scope)).flatMap(({ object }) => object ?? []);
}

/** What a key with a Scope, or a request, hands to whatever it starts. */
export interface Parameters {
  readonly objects: readonly DataObject[];
  readonly from?: { readonly report: ReportTree; readonly scope: LineScope };
}

/**
 * They travel as a variable, under a key that no program can spell. So they reach every callee, and the cache of
 * collections tells one set from another.
 */
const KEY = 'parameter collection';

interface ParameterTemplate extends Template {
  readonly parameters?: Parameters;
}

export function withParameters(frame: Frame, parameters: Parameters): Frame {
  const { runtime } = frame;
  const template: ParameterTemplate = { name: KEY, start: String(runtime.tracker.tick()), parameters };
  const inner = frame.copy();
  inner.scope = new Scope('column', frame.scope);
  inner.scope.variables.set(KEY, runtime.newVariable(template));
  return inner;
}

export function parametersOf(frame: Frame): Parameters | undefined {
  // Looking up a variable that is not there waits for the names that Tally knows, and only a formula can wait.
  if (!frame.gathering && !frame.scope.find(KEY)) return undefined;
  const template: ParameterTemplate | undefined = frame.variable(KEY)?.template;
  return template?.parameters;
}

/** The Scope of the key that is running. With none, the selected lines if any are shown, or else the cursor's. */
export function scopeFor(report: ReportTree, frame: Frame): LineScope {
  const from = parametersOf(frame)?.from;
  if (from?.report === report) return from.scope;
  return linesIn(report, 'selected').length > 0 ? 'selected' : 'current';
}
