/** Why a formula has its value. The formula is really run, so each part is seen in the context that it truly gets. */
import { Box } from '../report/boxes/box';
import type { FieldBox } from '../report/boxes/field';
import { compile } from '../runtime/compile';
import type { Frame } from '../runtime/frame';
import { MemberReader } from '../runtime/members';
import type { Formula } from '../runtime/records';
import type { Runtime } from '../runtime/runtime';
import { NotReady } from '../runtime/task';
import type { SessionInternals } from '../session/internals';
import type { Range } from '../syntax/source';
import { children, type Expr } from '../syntax/tree';
import type { Value } from '../values/value';
import { mistakeOf } from './dry-run';
import { displayValue, titleOf, sourceText, type DisplayValue } from './display';

/** One expression. With neither a value nor a mistake it was not needed, like the branch that an If does not take. */
export interface Explanation {
  readonly text: string;
  readonly range: Range;
  readonly value?: DisplayValue;
  readonly mistake?: string;
  /** Why it is empty, or which object it was read from if that is not the formula's own. */
  readonly note?: string;
  /** How often it was evaluated. The value is the first. */
  readonly times: number;
  readonly parts: readonly Explanation[];
}

/** What the first evaluation of an expression came to. */
interface Visit {
  readonly frame: Frame;
  readonly within: Map<Expr, Visit>;
  times: number;
  outcome?: { readonly value: Value } | { readonly error: unknown };
}

const MAX_PARTS = 400;
const MAX_DEPTH = 40;

const visitOf = (frame: Frame): Visit => ({ frame: frame.copy(), within: new Map(), times: 1 });

/** The formula that `@Name` or `@@Name` stands for in a frame. */
function bodyOf(expr: Expr, frame: Frame): Expr | undefined {
  if (expr.kind !== 'formula') return undefined;
  const [local, global] = [frame.localFormula(expr.key), frame.runtime.program.formula(expr.key, expr.range)];
  return (expr.system ? (global ?? local) : (local ?? global))?.expr;
}

/** Evaluates with closures compiled afresh, which record the first value of each subexpression. */
function trace(expr: Expr, frame: Frame): Visit | undefined {
  const { runtime } = frame;
  const root = visitOf(frame);
  let [current, depth]: [Visit | undefined, number] = [root, 0];
  const watched = (part: Expr | undefined): Formula => {
    const plain = runtime.formula(part);
    return (context) => {
      const outer = current;
      const known = part && outer?.within.get(part);
      if (known) known.times++;
      if (!part || !outer || known || depth >= MAX_DEPTH) return plain(context);
      const visit = visitOf(context);
      outer.within.set(part, visit);
      [current, depth] = [visit, depth + 1];
      try {
        const body = bodyOf(part, context);
        visit.outcome = { value: (body ? watched(body) : compile(part, watching))(context) };
        return visit.outcome.value;
      } catch (error) {
        visit.outcome = { error };
        throw error;
      } finally {
        [current, depth] = [outer, depth - 1];
      }
    };
  };
  const watching: Runtime = new Proxy(runtime, {
    get: (target, name): unknown => (name === 'formula' ? watched : Reflect.get(target, name)),
  });
  try {
    watched(expr)(frame);
  } catch {
    // The mistake is already recorded in the visit of the subexpression that raised it.
  }
  current = undefined;
  return root.within.get(expr);
}

function fieldOf(expr: Expr, { place }: Frame): FieldBox | undefined {
  return expr.kind === 'field' && place instanceof Box
    ? place.report.nearestField(place, expr.key)
    : undefined;
}

/** The usual reasons for a blank, which the language passes over in silence. */
function whyEmpty(expr: Expr, frame: Frame): string | undefined {
  if (expr.kind === 'field' && !fieldOf(expr, frame) && !frame.variable(expr.key))
    return 'No field or variable of this name is in reach.';
  if (expr.kind !== 'method' && expr.kind !== 'variable') return undefined;
  const { origin, steps } = expr.path;
  const [first] = steps;
  if (!first || origin.kind !== 'relative' || origin.up > 0) return undefined;
  if (expr.kind === 'variable')
    return frame.variable(first.key) ? undefined : 'No variable of this name is in reach.';
  const { object, secondary, runtime } = frame;
  if (!object) return 'There is no data object here.';
  const isKnown = [object, secondary].some(
    (each) => each && new MemberReader(first.key, runtime).read(each, frame) !== undefined,
  );
  return isKnown ? undefined : `${titleOf(object)} has no ${first.name}.`;
}

function whose(expr: Expr, { object }: Frame, home: Frame): string | undefined {
  const isElsewhere =
    expr.kind === 'method' && expr.path.origin.kind === 'relative' && object !== home.object;
  return isElsewhere && object ? `Of ${titleOf(object)}.` : undefined;
}

function failureOf(error: unknown): Pick<Explanation, 'mistake' | 'note'> {
  return error instanceof NotReady ? { note: error.message } : { mistake: mistakeOf(error) };
}

/** Call it within `dryRun`. A field that the formula reads is followed into its own formula. */
export function explain(formula: Expr, home: Frame, internals: SessionInternals): Explanation {
  const followed = new Set<unknown>([home.place]);
  let left = MAX_PARTS;

  function partsOf(expr: Expr, visit: Visit): Explanation[] {
    const field = fieldOf(expr, visit.frame);
    if (field && !followed.has(field)) {
      followed.add(field);
      const inner = field.runtime.attempt(undefined, () => field.formula);
      return inner ? [describe(inner, trace(inner, field.frame))] : [];
    }
    const body = bodyOf(expr, visit.frame);
    // A name in a slot, such as a collection's, has no value, and a constant shows its own.
    const isWorthShowing = (part: Expr): boolean =>
      part.kind === 'word' || part.kind === 'path'
        ? false
        : part.kind !== 'literal' || expr.kind === 'if' || !!body;
    return (body ? [body] : children(expr)).flatMap((part) =>
      part && isWorthShowing(part) && left > 0 ? describe(part, visit.within.get(part)) : [],
    );
  }

  function describe(expr: Expr, visit: Visit | undefined): Explanation {
    left--;
    const plain = { text: sourceText(internals, expr.range), range: expr.range, times: visit?.times ?? 0 };
    if (!visit?.outcome) return { ...plain, parts: [] };
    const { outcome, frame } = visit;
    const parts = partsOf(expr, visit);
    if ('error' in outcome) return { ...plain, ...failureOf(outcome.error), parts };
    const note = (outcome.value === null ? whyEmpty(expr, frame) : undefined) ?? whose(expr, frame, home);
    return { ...plain, value: displayValue(outcome.value, home), note, parts };
  }

  return describe(formula, trace(formula, home));
}
