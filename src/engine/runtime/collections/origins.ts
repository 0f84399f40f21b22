/** The objects that a collection starts from, before any walk or filter. */
import { namesNothing } from '../../books/master-table';
import type { MasterTable } from '../../books/master-table';
import { nameOf } from '../../books/members';
import { DataObject, ObjectType } from '../../books/object';
import { mastersInOrder } from '../../books/identity';
import type { Definition } from '../../program/definition';
import { didYouMean } from '../../program/suggest';
import { Fault } from '../../syntax/diagnostic';
import type { Range } from '../../syntax/source';
import type { Expr } from '../../syntax/tree';
import { toText } from '../../values/convert';
import { foldText, nameKey } from '../../values/names';
import { OBJECT_STEPS } from '../budget';
import type { Frame } from '../frame';
import { unknownType } from '../paths';
import type { Runtime } from '../runtime';
import * as A from './attributes';
import { gathered, ownList } from './lookup';
import { periodObjects } from './periods';
import { inLoop } from './loops';
import type { Query } from '../../books/gather';

type Objects = readonly DataObject[];

const LISTED = new ObjectType('Listed Name');
LISTED.slot('Name');

export function originObjects(definition: Definition, frame: Frame): Objects {
  const { runtime } = frame;
  const sources = definition.entries(A.SOURCE_COLLECTION);
  const parts: Objects[] = [
    ...sources.map(({ key, args }) =>
      key === 'default'
        ? [frame.object].filter((object) => object !== null)
        : gathered(args[0], frame).objects,
    ),
    sources.length > 0 ? [] : stored(definition, frame),
    outside(definition, frame),
    ...definition.entries(A.UNION).map(({ args }) => united(args, frame)),
    definition.entries(A.OBJECTS).flatMap(({ args }) => {
      const object = runtime.named('object', args[0], frame);
      return object ? new DataObject(new ObjectType(runtime.program.lastingName(object))) : [];
    }),
    definition
      .entries(A.LIST_NAME)
      .map(({ args }) => new DataObject(LISTED, null, [runtime.value(args[0], frame)])),
  ].filter((objects) => objects.length > 0);
  runtime.budget.spend(parts.reduce((count, objects) => count + objects.length, 0) >> 2);
  return parts.length === 1 ? (parts[0] ?? []) : parts.flat();
}

function stored(definition: Definition, frame: Frame): Objects {
  const { runtime } = frame;
  const [written, owner] = definition.last(A.TYPE)?.args ?? [];
  if (!written) return [];
  const type = runtime.text(written, frame);
  if (nameKey(type) === 'period') return periodObjects(definition.arg(A.PERIODICITY), frame);
  if (/^masters?$/.test(nameKey(type))) return mastersInOrder(runtime.books.store);

  const parent = definition.arg(A.CHILD_OF);
  const of = owner && runtime.text(owner, frame);
  const query = {
    type,
    of,
    childOf: parent && toText(runtime.value(parent, frame)),
    belongsTo: runtime.holds(definition.arg(A.BELONGS_TO), frame, false),
    cleared: runtime.holds(definition.arg(A.CLEARED), frame, false),
  };
  // With no owner named, `Type: Address: Ledger` means that of the ledger in context.
  const isOwn = !runtime.program.catalogue.isPrimaryType(type) && (!parent || isBeingEdited(query, frame));
  const objects =
    (isOwn ? ownList(nameKey(type), frame)?.objects : undefined) ?? runtime.gather(query, frame);
  if (objects?.length === 0 && parent && !isOwn) checkParent(query, parent.range, frame.runtime);
  if (objects) return objects;
  if (runtime.program.grammar.isSubCollection(type)) return [];

  // A type that is near none of ours may be one of Tally's that we lack.
  const fault = unknownType(type, written.range);
  if (fault.problem.hint && !runtime.program.catalogue.isObjectType(type)) throw fault;
  const message = `Objects of type "${of ? `${type} : ${of}` : type}" are not supported, so the collection is empty.`;
  runtime.warn('unsupported-type', message, written.range);
  return [];
}

/** The mistake of naming a master that none of these tables has. */
export function unknownMaster(name: string, kind: string, tables: readonly MasterTable[]): Fault {
  const hint = didYouMean(
    name,
    tables.flatMap(({ sorted }) => sorted.map(nameOf)),
  );
  return new Fault('unknown-master', `There is no ${kind.toLowerCase()} named "${name}".`, undefined, hint);
}

/** Child Of a master that is not in the books gives no objects, which would read as a master without any. */
function checkParent({ of, childOf = '' }: Query, range: Range, runtime: Runtime): void {
  if (namesNothing(childOf) || foldText(childOf) === 'primary') return;
  const { store } = runtime.session.books;
  const types = of ? [of] : ['Company', ...Array.from(store.tables.keys(), ({ name }) => name)];
  if (types.some((type) => runtime.find(type, childOf))) return;
  const tables = [...store.tables.values()].filter(({ type }) => !of || type === store.types.find(of));
  const { code, message, hint } = unknownMaster(childOf, of ?? 'master', tables).problem;
  runtime.warn(code, message, range, hint);
}

/** Whether the owner that a query names is the one in context, as a draft whose changes the books do not have yet. */
function isBeingEdited({ type, of, childOf = '' }: Query, frame: Frame): boolean {
  if (!of || !frame.runtime.program.system.udfs.has(nameKey(type))) return false;
  const { books, dependencies } = frame.runtime;
  const [owner, original] = [
    books.find(of, childOf),
    frame.object && books.store.originals.get(frame.object.original),
  ];
  if (!original || original !== owner) return false;
  dependencies.edits.read();
  return true;
}

function outside(definition: Definition, frame: Frame): Objects {
  const [kind, identity] = definition.last(A.DATA_SOURCE)?.args ?? [];
  const { runtime } = frame;
  const { dataSources } = runtime.session.catalogue;
  if (!kind) {
    const implied = [...dataSources.values()].find(({ impliedBy }) => impliedBy && definition.has(impliedBy));
    return implied?.objects(undefined, frame, definition) ?? [];
  }
  const source = dataSources.get(runtime.key(kind, frame));
  // A data source may hand over stored objects, as those of a report's lines are.
  runtime.dependencies.books.all.read();
  if (source) return source.objects(identity, frame, definition);
  runtime.warn(
    'unsupported-data-source',
    unsupportedSource(runtime.text(kind, frame)),
    kind.range,
    SOURCE_HINT,
  );
  return [];
}

export const SOURCE_HINT = 'Use an XML, JSON, CSV or Excel file of the project, or an HTTP service.';

export const unsupportedSource = (name: string): string =>
  `The data source "${name}" is not supported, so the collection is empty.`;

function united([name, loop, condition]: readonly (Expr | undefined)[], frame: Frame): Objects {
  const { runtime } = frame;
  const each = loop ? gathered(loop, frame).objects.map((object) => frame.at(object)) : [frame];
  const parts = each
    .filter((inner) => runtime.holds(condition, inner))
    .map((inner) => {
      const { objects } = gathered(name, inner);
      if (!loop) return objects;
      runtime.budget.spend(objects.length * 2 * OBJECT_STEPS);
      return inLoop(objects, inner);
    });
  return parts.length === 1 ? (parts[0] ?? []) : parts.flat();
}
