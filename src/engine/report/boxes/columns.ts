/** The columns that a line's repeated fields make. */
import type { DataObject } from '../../books/object';
import { gathered } from '../../runtime/collections/lookup';
import { VARIABLE_REPEAT } from '../../runtime/declarations';
import type { Frame } from '../../runtime/frame';
import { nameOf } from '../../runtime/members';
import { Scope } from '../../runtime/variable';
import { Fault } from '../../syntax/diagnostic';
import { toNumber } from '../../values/convert';
import type { Value } from '../../values/value';
import { REPEAT_FIELD, REPEAT_VARIABLES, SET_COUNT } from '../attributes/structure';
import { arrangeColumns, type ShownColumn, type ColumnValues } from '../column-edits';
import type { Box } from './box';

/** As many as a spreadsheet has. */
const MAX_COLUMNS = 16_384;

export interface Columns {
  readonly count: number;
  /** What the columns are made from, to tell whether they have changed. */
  readonly basis: unknown;
  frame(index: number): Frame;
}

/** The columns that a report's repeat variables make, and a scope for each. There are none if it repeats nothing. */
export interface ReportColumns {
  readonly columns: readonly ShownColumn[];
  /** Empty while the report has only its own values for a column. */
  readonly scopes: Scope[];
}

/** A scope that holds a column's values of the repeat variables. */
export function columnScope(values: ColumnValues, { frame, runtime }: Box): Scope {
  const scope = new Scope('column', frame.scope);
  for (const [key, start] of values) {
    const template = frame.variable(key)?.template;
    if (template) scope.variables.set(key, runtime.newVariable({ ...template, start }));
  }
  return scope;
}

/** A copy of a frame in which the repeat variables have one column's values. Its other variables stay. */
export function inColumn(frame: Frame, column: Scope): Frame {
  const inner = frame.copy();
  inner.scope = new Scope('column', frame.scope);
  for (const [key, variable] of column.variables) inner.scope.variables.set(key, variable);
  return inner;
}

export function reportColumns(root: Box): ReportColumns {
  const { definition, frame, runtime, report } = root;
  if (!definition.has(REPEAT_VARIABLES)) return { columns: [], scopes: [] };
  const automatic: Map<string, Value>[] = [];
  for (const { key, range } of definition.entries(REPEAT_VARIABLES)) {
    const [name, term] = runtime.definition('variable', key, range)?.last(VARIABLE_REPEAT)?.args ?? [];
    if (!frame.variable(key)) continue;
    gathered(name, frame).objects.forEach((object: DataObject, index) => {
      const value = term ? runtime.value(term, frame.at(object)) : nameOf(object, frame);
      (automatic[index] ??= new Map()).set(key, value);
    });
  }
  const columns = arrangeColumns(automatic, report.state.columnEdits.value, runtime.period(frame));
  const isPlain = columns.length === 1 && columns[0]?.values.size === 0;
  const scopeOf = ({ values }: ShownColumn): Scope => {
    const scope = columnScope(values, root);
    // For a value that it lacks, a column shares the report's variable.
    for (const { key } of definition.entries(REPEAT_VARIABLES)) {
      const variable = scope.find(key);
      if (variable) scope.variables.set(key, variable);
    }
    return scope;
  };
  return { columns, scopes: isPlain ? [] : columns.map(scopeOf) };
}

export function columnsOf(line: Box): Columns {
  const { definition, frame, runtime, report } = line;
  const entry = definition.last(REPEAT_FIELD);
  const make = (): Columns => {
    if (entry?.args[1]) {
      const { objects } = gathered(entry.args[1], frame);
      return {
        count: objects.length,
        basis: objects,
        frame: (index) => Object.assign(frame.at(objects[index] ?? null), { row: { objects, index } }),
      };
    }
    if (definition.has(SET_COUNT)) {
      const count = Math.max(0, Math.floor(toNumber(line.setting(SET_COUNT))));
      return { count, basis: count, frame: () => frame };
    }
    const scopes = report.columnScopes;
    return {
      count: scopes.length || 1,
      basis: scopes,
      frame: (index) => Object.assign(frame.copy(), { scope: scopes[index] ?? frame.scope }),
    };
  };
  const columns = runtime.attempt(entry?.range, () => {
    const made = make();
    if (made.count <= MAX_COLUMNS) return made;
    throw new Fault(
      'too-many-columns',
      `This makes ${made.count} columns, and a line can have at most ${MAX_COLUMNS}.`,
    );
  });
  return columns ?? { count: 0, basis: 0, frame: () => frame };
}
