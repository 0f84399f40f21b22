/** The objects that a form writes to: drafts of the books' objects, and objects of its own that are never stored. */
import { rootOf } from '../../books/members';
import { DataObject, ObjectType } from '../../books/object';
import type { Frame } from '../../runtime/frame';
import type { Runtime } from '../../runtime/runtime';
import { DRAFTS } from '../../runtime/targets/drafts';
import { constantText } from '../../syntax/tree';
import { nameKey } from '../../values/names';
import { dataTypeNamed, type DataType, type Value } from '../../values/value';
import { OBJECT_COLLECTION, OBJECT_STORAGE } from './attributes';

/** The type of an object that the books know nothing of. */
class OwnType extends ObjectType {}

const isOwn = ({ type }: DataObject): boolean => type instanceof OwnType;

/** An object that reads as another does, until something is written over it. */
export const overlay = (object: DataObject | null): DataObject =>
  new DataObject(new OwnType(object?.type.name ?? 'Form'), null, [], object);

/** An empty object of a type that the books or an Object definition describes. */
export function newObject(typeName: string, { runtime }: Frame, owner: DataObject | null = null): DataObject {
  if (!owner && runtime.program.catalogue.isPrimaryType(typeName)) return runtime.books.create(typeName);
  const definition = runtime.definition('object', nameKey(typeName));
  const type = new OwnType(definition ? runtime.program.lastingName(definition) : typeName);
  for (const attribute of [OBJECT_STORAGE, OBJECT_COLLECTION]) {
    for (const { args, key } of definition?.entries(attribute) ?? []) type.slot(constantText(args[0]) ?? key);
  }
  return new DataObject(type, owner);
}

export function isWritable(object: DataObject, { books }: Runtime): boolean {
  const root = rootOf(object.original);
  return isOwn(object) || (books.type(root.type.name) === root.type && !books.store.holds(root));
}

/** The data type that a UDF, an Object's Storage or the books give a method. */
export function storedType(object: DataObject, key: string, runtime: Runtime): DataType | undefined {
  const udf = runtime.program.system.udfs.get(key)?.type;
  if (udf && udf !== 'aggregate') return udf;
  const declared = runtime
    .definition('object', object.type.key)
    ?.entries(OBJECT_STORAGE)
    .findLast((entry) => entry.key === key);
  return declared
    ? dataTypeNamed(constantText(declared.args[1]) ?? '')
    : runtime.books.dataType(object.original.type, key);
}

export function write(object: DataObject, method: string, value: Value, { session }: Runtime): void {
  const drafts = session.field(DRAFTS);
  if (isOwn(object)) drafts.put(object, method, value);
  else drafts.assign(object, method, value);
}

/** Adds an empty object to a sub-collection that holds `present` so far. */
export function append(
  holder: DataObject,
  list: string,
  present: readonly DataObject[],
  frame: Frame,
): DataObject {
  const { runtime } = frame;
  const drafts = runtime.session.field(DRAFTS);
  if (!isOwn(holder)) return drafts.append(holder, list);
  const declared = runtime
    .definition('object', holder.type.key)
    ?.entries(OBJECT_COLLECTION)
    .findLast(({ key }) => key === nameKey(list));
  const added = newObject(constantText(declared?.args[1]) ?? list, frame, holder);
  drafts.put(holder, list, [...present, added]);
  return added;
}
