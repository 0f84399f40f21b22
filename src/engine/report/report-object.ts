/** The data object that a report opens on. */
import type { DataObject } from '../books/object';
import type { Definition } from '../program/definition';
import type { Frame } from '../runtime/frame';
import { findObject } from '../runtime/paths';
import { Fault } from '../syntax/diagnostic';
import { REPORT_OBJECT } from './attributes/structure';
import { newObject, overlay } from './forms/objects';
import type { FormSubject } from './forms/transaction';
import type { Intent } from './intent';

/** The named object, else the caller's if it is of that type. A report opened by itself previews the first. */
function storedObject(definition: Definition, frame: Frame, { caller }: Intent): DataObject | null {
  const { runtime } = frame;
  const [written, name] = definition.last(REPORT_OBJECT)?.args ?? [];
  if (!written) return frame.object;
  const typeName = runtime.text(written, frame);
  const type = runtime.books.type(typeName);
  const described = type ? undefined : runtime.optional('object', written, frame);
  if (described) return newObject(runtime.program.lastingName(described), frame);
  const wanted = runtime.text(name, frame);
  if (wanted || !type) return findObject(typeName, wanted, frame, written.range);
  for (let object = frame.object; object; object = object.original.owner)
    if (object.original.type === type) return object;
  const isAlone = caller.scope.kind === 'system' && !caller.enclosure;
  const sole = runtime.books.find(typeName, '');
  return (
    sole ??
    (isAlone ? runtime.books.gather({ type: typeName }, () => runtime.period(frame))?.[0] : undefined) ??
    null
  );
}

/** `frame` has the caller's object. */
export function reportObject(definition: Definition, frame: Frame, opening: Intent): FormSubject {
  const { runtime } = frame;
  const { mode, role } = opening;
  const [written, name] = definition.last(REPORT_OBJECT)?.args ?? [];
  if (role === 'sub-form') return { object: frame.object };
  if (mode !== 'create' && mode !== 'alter') return { object: storedObject(definition, frame, opening) };
  const type = runtime.text(written, frame);
  if (!written || !runtime.books.type(type))
    return { object: written ? storedObject(definition, frame, opening) : overlay(frame.object) };
  if (mode === 'create') {
    const model = opening.duplicate ? storedObject(definition, frame, opening) : null;
    const draft = model
      ? runtime.books.duplicate(model)
      : runtime.books.create(type, runtime.text(name, frame));
    return { object: draft, draft };
  }
  const stored = storedObject(definition, frame, opening);
  if (!stored) {
    const wanted = runtime.text(name, frame);
    throw new Fault(
      'no-object',
      `There is no ${type}${wanted && ` named "${wanted}"`} to alter.`,
      (name ?? written).range,
    );
  }
  const draft = runtime.books.draft(stored);
  return { object: draft, draft };
}
