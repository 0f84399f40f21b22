/** The last stages of a collection: Filter, Sort, Max and Search Key. */
import type { DataObject } from '../../books/object';
import type { Entry } from '../../program/attribute';
import type { Definition } from '../../program/definition';
import { itemsOf, type Expr } from '../../syntax/tree';
import { toLogical, toNumber, toText } from '../../values/convert';
import { nameKey } from '../../values/names';
import type { Value } from '../../values/value';
import { compileNamedFormula } from '../named-formulas';
import type { Frame } from '../frame';
import type { Formula } from '../records';
import type { Gathered } from '../dependencies';
import { Scope } from '../variable';
import * as A from './attributes';
import { Assignments } from './assignments';
import { sortedPositions } from './ordering';

/** The test that a slot names: a system formula by its name, or an expression written in place. */
export function filterFormula(expr: Expr, frame: Frame): Formula {
  const { runtime } = frame;
  if (expr.kind === 'word' || expr.kind === 'literal')
    return compileNamedFormula(runtime.key(expr, frame), true, expr.range, runtime);
  const formula = runtime.formula(expr);
  return (each) => {
    const value = formula(each);
    return typeof value === 'string' && value
      ? compileNamedFormula(nameKey(value), true, expr.range, runtime)(each)
      : value;
  };
}

/**
 * The filters of `definition`, each time after the Filter Vars of `declaring`. Undefined if it has none.
 * Where a program adds By to a library collection, the library's filters test the sources and not the summary.
 */
export function compileFilter(
  definition: Definition,
  declaring: readonly Definition[],
  frame: Frame,
  tested: 'sources' | 'results' = 'results',
): ((object: DataObject) => boolean) | undefined {
  const { budget, program } = frame.runtime;
  const isLibrary = ({ range }: Entry): boolean => program.isLibraryFile(range.file);
  const isSummary = !definition.entries(A.BY).every(isLibrary);
  // A filter of Tally's own that we lack has been warned of, and lets everything pass.
  const known = definition
    .entries(A.FILTER)
    .filter((entry) => (isSummary && isLibrary(entry)) === (tested === 'sources'))
    .filter(
      ({ key, range }) => frame.runtime.systemFormula(key, range) ?? !program.isTallyDefault('formula', key),
    );
  const tests = known.flatMap(({ args: [name] }) => (name ? filterFormula(name, frame) : []));
  if (tests.length === 0) return undefined;
  const each = frame.at(null);
  each.scope = new Scope('collection', frame.scope);
  each.requestor = frame.requestor ?? frame;
  const variables = new Assignments(declaring, A.FILTER_VAR, each);
  return (object) => {
    budget.spend(1);
    each.object = object;
    variables.run(each);
    return tests.every((test) => toLogical(test(each)));
  };
}

/** The name of a sort as users see it. It is a word, a string, or a formula such as `@@Default`. */
export function sortName({ args: [name] }: Entry, frame: Frame): string {
  const written = frame.runtime.text(name, frame);
  const formula = written.startsWith('@@')
    ? frame.runtime.systemFormula(nameKey(written.slice(2)), name?.range)
    : undefined;
  return formula ? frame.runtime.text(formula.expr, frame) : written.replace(/^@+/, '');
}

function sortKeys(definition: Definition, frame: Frame): readonly Expr[] {
  const sorts = definition.entries(A.SORT).map((entry) => ({ entry, key: nameKey(sortName(entry, frame)) }));
  const keys = new Set(sorts.map(({ key }) => key));
  const wanted = keys.size > 1 ? nameKey(toText(frame.variable('svsortmethod')?.value)) : '';
  const chosen = [wanted, 'default', ...keys].find((key) => keys.has(key));
  return sorts.filter(({ key }) => key === chosen).flatMap(({ entry }) => itemsOf(entry.args[1]));
}

function valuesOf(objects: readonly DataObject[], expr: Expr, frame: Frame): Value[] {
  const [formula, each] = [frame.runtime.formula(expr), frame.at(null)];
  frame.runtime.budget.spend(objects.length);
  return objects.map((object) => {
    each.object = object;
    return formula(each);
  });
}

function sorted(objects: readonly DataObject[], keys: readonly Expr[], frame: Frame): readonly DataObject[] {
  if (keys.length === 0 || objects.length < 2) return objects;
  const columns = keys.map((key) => {
    const reversed = key.kind === 'unary' && key.operator === '-';
    return { values: valuesOf(objects, reversed ? key.operand : key, frame), reversed };
  });
  const positions = sortedPositions(objects.length, columns);
  return objects.map((_, index) => objects[positions[index] as number] as DataObject);
}

export function arranged(kept: readonly DataObject[], definition: Definition, frame: Frame): Gathered {
  let objects = sorted(kept, sortKeys(definition, frame), frame);
  const max = toNumber(frame.runtime.value(definition.arg(A.MAX), frame));
  if (max >= 1 && max < objects.length) objects = objects.slice(0, max);

  const searchKey = definition.arg(A.SEARCH_KEY);
  if (!searchKey) return { objects };
  const keys = valuesOf(objects, searchKey, frame).map(toText);
  const index = new Map<string, DataObject>();
  keys.forEach((key, position) => {
    if (!index.has(key)) index.set(key, objects[position] as DataObject);
  });
  return { objects, keys, index };
}
