/** The field that a form's Control objects to. */
import { descendants, type Expr } from '../../syntax/tree';
import type { Box } from '../boxes/box';
import type { Cursor } from '../operation/cursor';
import type { Focus } from '../operation/stops';
import { CONTROL } from './attributes';

/** The keys of what a formula reads: fields, methods of its object, and methods within its lists. It goes by way of any named formulas. */
function namesIn(
  formula: Expr | undefined,
  { runtime, frame }: Box,
): Record<'fields' | 'methods' | 'within', Set<string>> {
  const names = { fields: new Set<string>(), methods: new Set<string>(), within: new Set<string>() };
  const formulas = new Set([formula]);
  for (const each of formulas) {
    for (const expr of descendants(each)) {
      if (expr.kind === 'field') names.fields.add(expr.key);
      else if (expr.kind === 'method' && expr.path.origin.kind === 'relative')
        names[expr.path.steps.length > 1 ? 'within' : 'methods'].add(expr.path.steps.at(-1)?.key ?? '');
      else if (expr.kind === 'formula')
        formulas.add((frame.localFormula(expr.key) ?? runtime.systemFormula(expr.key, expr.range))?.expr);
    }
  }
  return names;
}

/**
 * The first stop that the failing condition reads: as `#Field`, or as the method that it stores. Failing that, a bare
 * method is taken to be read of a list's lines, as in a total.
 */
export function causeOfControl(form: Box, cursor: Cursor): Focus | undefined {
  const { definition, runtime, frame } = form;
  const failing = definition.entries(CONTROL).find(({ args }) => runtime.holds(args[1], frame));
  if (!failing) return undefined;
  const { fields, methods, within } = namesIn(failing.args[1], form);
  let inList: Focus | undefined;
  for (const focus of cursor.everyStop()) {
    const storage = focus.field?.storage;
    const isStored =
      storage !== undefined && (storage.object === form.object ? methods : within).has(storage.key);
    if (isStored || fields.has(focus.field?.written.key ?? '')) return focus;
    if (storage && methods.has(storage.key)) inList ??= focus;
  }
  return inList;
}
