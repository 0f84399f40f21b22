/** Any collection, type of object or sub-collection as a table. It is read in the cursor's context, and leaves no effect. */
import type { DataObject } from '../books/object';
import { isPrimaryType } from '../books/schema';
import { collectionNamed } from '../runtime/collections/lookup';
import type { Frame } from '../runtime/frame';
import { StateField } from '../runtime/state-field';
import type { SessionInternals } from '../session/internals';
import { NOWHERE } from '../syntax/source';
import { compare } from '../values/compare';
import { decimal } from '../values/decimal';
import { foldText } from '../values/names';
import { isEmpty, isFigure, typeOf, type Value } from '../values/value';
import { datumOf, memberNames, memberReader, type MemberValue } from './members';
import { mistakeOf, dryRun } from './dry-run';
import { layersOf } from './display';

export interface BrowsableNames {
  readonly own: readonly string[];
  readonly types: readonly string[];
  readonly library: readonly string[];
}

/** A collection or type, and then the way down: at each step an object, by its position from 0, and its sub-collection. */
export interface TablePath {
  readonly source: string;
  readonly steps: readonly { readonly position: number; readonly list: string }[];
}

export interface DataColumn {
  readonly name: string;
  readonly kind: 'text' | 'figure' | 'list' | 'empty';
  /** The length of the longest text that was sampled. */
  readonly length: number;
}

export interface DataTable {
  readonly count: number;
  readonly columns: readonly DataColumn[];
  readonly problems: readonly string[];
  /** Differs whenever its rows may. */
  readonly revision: string;
}

export interface DataQuery {
  /** Keeps the objects that have this in some stored text. */
  readonly search: string;
  readonly sort?: { readonly name: string; readonly descending: boolean };
  readonly columns: readonly string[];
  readonly first: number;
  readonly count: number;
}

export interface DataRow {
  readonly position: number;
  readonly cells: readonly (MemberValue | undefined)[];
}

const SAMPLE = 60;

export function sourcesOf({ stack: { runtime } }: SessionInternals): BrowsableNames {
  const collections = runtime.program.names('collection').filter(({ optional }) => !optional);
  const names = (listed: readonly { readonly name: string }[]): string[] => listed.map(({ name }) => name);
  return {
    own: names(collections.filter(({ own }) => own)),
    types: names(runtime.books.store.types.allTypes).filter(isPrimaryType).sort(),
    library: names(collections.filter(({ own, name }) => !own && !name.startsWith('Std'))).sort(),
  };
}

function objectsAt({ source, steps }: TablePath, frame: Frame): readonly DataObject[] {
  return steps.reduce(
    (objects, { position, list }) => {
      const owner = objects[position];
      const member = owner && memberReader(list, frame)(owner);
      return Array.isArray(member) ? member : [];
    },
    collectionNamed(source, frame, NOWHERE)?.objects ?? [],
  );
}

function reading<T>(
  { stack }: SessionInternals,
  read: (frame: Frame) => T,
): [result: T | undefined, problems: string[]] {
  const { runtime } = stack;
  try {
    const [result, problems] = dryRun(runtime, () => read(stack.top?.frame ?? runtime.system.copy()));
    return [result, problems.map(({ message }) => message)];
  } catch (error) {
    return [undefined, [mistakeOf(error)]];
  }
}

function columnOf(name: string, sample: readonly DataObject[], frame: Frame): DataColumn {
  const read = memberReader(name, frame);
  const column: { -readonly [Key in keyof DataColumn]: DataColumn[Key] } = { name, kind: 'empty', length: 0 };
  for (const object of sample) {
    const datum = datumOf(() => {
      const member = read(object);
      if (Array.isArray(member)) column.kind = member.length > 0 ? 'list' : column.kind;
      else if (!isEmpty(member)) column.kind = isFigure(typeOf(member)) ? 'figure' : 'text';
      return member;
    }, frame);
    if (datum && 'mistake' in datum) column.kind = 'text';
    if (datum && 'text' in datum) column.length = Math.max(column.length, datum.text.length);
  }
  return column;
}

/** A number for each runtime and object that a revision mentions. */
const SERIALS = new StateField(() => new WeakMap<object, number>());

/** A collection that is gathered anew has new objects or another count, or else the books or the program differ. */
function revisionOf(objects: readonly DataObject[], frame: Frame): string {
  const { runtime } = frame;
  const serials = runtime.session.field(SERIALS);
  const marks = [runtime, ...objects.slice(0, 1), ...objects.slice(-1)].map((each) => {
    if (!serials.has(each)) serials.set(each, runtime.tracker.tick());
    return serials.get(each);
  });
  return JSON.stringify([marks, objects.length, runtime.books.revision, runtime.period(frame)]);
}

/** Its columns are inferred from objects spread evenly through it. It throws NotReady while its data is on the way. */
export function tableAt(internals: SessionInternals, path: TablePath): DataTable {
  const [table, problems] = reading(internals, (frame) => {
    const objects = objectsAt(path, frame);
    const stride = Math.ceil(objects.length / SAMPLE);
    const sample = objects.filter((_, at) => at % stride === 0);
    const columns = memberNames(sample, frame).map((name) => columnOf(name, sample, frame));
    return { count: objects.length, columns, revision: revisionOf(objects, frame) };
  });
  return { count: 0, columns: [], revision: '', ...table, problems };
}

function positionsOf(objects: readonly DataObject[], { search, sort }: DataQuery, frame: Frame): number[] {
  const wanted = foldText(search);
  const matches = (object: DataObject): boolean =>
    layersOf(object).some(({ members }) =>
      members.some((each) => typeof each === 'string' && foldText(each).includes(wanted)),
    );
  const kept = objects.flatMap((object, position) =>
    !wanted || matches(object) ? { object, position } : [],
  );
  if (!sort) return kept.map(({ position }) => position);
  const read = memberReader(sort.name, frame);
  const keyOf = (object: DataObject): Value => {
    const member = read(object);
    return Array.isArray(member) ? decimal(member.length) : member;
  };
  return kept
    .map(({ object, position }) => ({ position, key: keyOf(object) }))
    .sort((a, b) => (sort.descending ? -1 : 1) * compare(a.key, b.key))
    .map(({ position }) => position);
}

/** The order that the last table was put in, so that scrolling sorts nothing again. */
const LAST_ORDER = new StateField(() => ({ key: '', positions: [] as readonly number[] }));

/** Some rows, and how many match the search. */
export function rowsAt(
  internals: SessionInternals,
  path: TablePath,
  query: DataQuery,
): { count: number; rows: DataRow[] } {
  const [block] = reading(internals, (frame) => {
    const objects = objectsAt(path, frame);
    const key = JSON.stringify([path, query.search, query.sort, revisionOf(objects, frame)]);
    const order = frame.runtime.field(LAST_ORDER);
    if (order.key !== key) Object.assign(order, { key, positions: positionsOf(objects, query, frame) });
    const { positions } = order;
    const readers = query.columns.map((name) => memberReader(name, frame));
    const rows = positions.slice(query.first, query.first + query.count).flatMap((position) => {
      const object = objects[position];
      return object ? { position, cells: readers.map((read) => datumOf(() => read(object), frame)) } : [];
    });
    return { count: positions.length, rows };
  });
  return block ?? { count: 0, rows: [] };
}
