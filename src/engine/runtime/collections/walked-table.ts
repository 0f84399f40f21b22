/**
 * What a walk over many objects finds, kept as columns. Every summary of those objects that takes the same walk
 * shares the table, so each formula is evaluated for the objects only once.
 */
import type { DataObject } from '../../books/object';
import type { Definition } from '../../program/definition';
import type { Program } from '../../program/program';
import { descendants, type Expr } from '../../syntax/tree';
import { nameKey } from '../../values/names';
import type { Frame } from '../frame';
import { StateField } from '../state-field';
import type { Trace } from '../tracking';
import type { Column } from './column';
import { Gathering } from './gathering';
import { Scan } from './scan';

type Objects = readonly DataObject[];

/** The name under which an expression's column is kept: its tree, without places and spellings. */
export const columnName = (expr: Expr | undefined): string =>
  JSON.stringify(expr ?? null, function (this: { kind?: string; key?: string }, field, part: unknown) {
    if (field === 'range' || (field === 'name' && this.key && this.kind !== 'word')) return undefined;
    return typeof part === 'bigint' ? `${part}n` : part;
  });

/** Whether an expression reaches none of the program's functions, so that evaluating it has no effect. */
export function isPure(expr: Expr | undefined, program: Program, seen = new Set<string>()): boolean {
  return descendants(expr).every((part) => {
    if (part.kind === 'call') return !program.ownsCall(part.key, part.range);
    if (part.kind !== 'formula' || seen.has(part.key)) return true;
    const formula = part.system ? program.formula(part.key, part.range) : undefined;
    return formula !== undefined && isPure(formula.expr, program, seen.add(part.key));
  });
}

export interface WalkedTable {
  /** For each source, the row after its last. */
  readonly ends: Int32Array;
  /** By `columnName`. */
  readonly columns: ReadonlyMap<string, Column>;
  /** The walked object of each row, once someone has asked for those. */
  readonly objects: Objects | undefined;
}

export interface TableRequest {
  readonly collection: Definition;
  readonly path: readonly Expr[];
  readonly columns: readonly (Expr | undefined)[];
  readonly withObjects: boolean;
}

/** Each edit of a formula makes another column, so the oldest that are not in use are dropped. */
const MOST_COLUMNS = 16;

/** Tables by walk. They last as long as the list of sources does, which is until its collection is gathered again. */
const TABLES = new StateField(
  () => new WeakMap<Objects, Map<string, { table: WalkedTable; trace: Trace }>>(),
);

/** The table of a walk, with at least what is asked for. */
export function walkedTable(sources: Objects, request: TableRequest, requestor: Frame): WalkedTable {
  const { runtime } = requestor;
  const { dependencies } = runtime;
  const walk = request.path.map((step) => nameKey(runtime.text(step, requestor))).join();
  const kept = runtime.session.field(TABLES);
  const found = kept.get(sources)?.get(walk);
  const known = found?.trace.fresh ? found : undefined;
  const wanted = new Map(request.columns.map((expr) => [columnName(expr), expr]));
  const missing = new Map([...wanted].filter(([name]) => !known?.table.columns.has(name)));
  const lacksObjects = request.withObjects && !known?.table.objects;
  if (known && missing.size === 0 && !lacksObjects) {
    known.trace.replay();
    return known.table;
  }

  const [gathering, trace] = [new Gathering(requestor), runtime.tracker.trace()];
  const each = requestor.behind(gathering, request.collection).at(null);
  // This collection's local formulas must be asked for too, since another's could differ.
  each.enclosure = undefined;
  const scan = trace.run(() => {
    dependencies.books.all.read();
    dependencies.grammar.read();
    known?.trace.replay();
    return new Scan(sources, request.path, each).read([...missing.values()], lacksObjects);
  });
  const columns = new Map(known?.table.columns);
  [...missing.keys()].forEach((name, index) => columns.set(name, scan.columns[index] as Column));
  for (const name of columns.keys())
    if (columns.size > MOST_COLUMNS && !wanted.has(name)) columns.delete(name);
  const table = { ends: scan.ends, columns, objects: scan.objects ?? known?.table.objects };
  // A table that depends on its requestor, as a balance does on the period, is not cached.
  if (gathering.answers.size === 0) kept.set(sources, new Map(kept.get(sources)).set(walk, { table, trace }));
  return table;
}
