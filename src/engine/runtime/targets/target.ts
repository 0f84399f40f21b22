/** Statements never write to a stored object. They write to a draft of it, which is then saved whole. */
import { rootOf, walk } from '../../books/members';
import type { DataObject } from '../../books/object';
import { Fault } from '../../syntax/diagnostic';
import type { Frame } from '../frame';
import type { SessionState } from '../session-state';
import { StateField } from '../state-field';

/** Copying one object costs this many steps. */
const COPY_STEPS = 2;

/** What a draft that a statement opened was made from. */
interface Provenance {
  /** The draft's own object for each one within the stored original. */
  readonly counterparts?: ReadonlyMap<DataObject, DataObject>;
  /** Why it cannot be saved, if it stands in for an object that was not found. */
  readonly refusal?: string;
}

const PROVENANCES = new StateField((_: SessionState) => new WeakMap<DataObject, Provenance>());

export const provenances = ({ runtime }: Frame): WeakMap<DataObject, Provenance> =>
  runtime.session.field(PROVENANCES);

export const isStored = (object: DataObject, frame: Frame): boolean =>
  frame.runtime.books.store.holds(rootOf(object.original));

/** How many objects one is made of, itself included. */
export function sizeOf(object: DataObject): number {
  let size = 0;
  walk(object, () => size++);
  return size;
}

function pair(stored: DataObject, draft: DataObject, pairs: Map<DataObject, DataObject>, frame: Frame): void {
  pairs.set(stored, draft);
  for (const [key, slot] of stored.type.slots) {
    const list = stored.members[slot];
    if (!Array.isArray(list)) continue;
    // Where a file states one list under two names, a draft keeps one and computes the other.
    const copies =
      draft.members[slot] ?? draft.type.computed.get(key)?.(draft, () => frame.runtime.period(frame));
    if (!Array.isArray(copies) || copies.length !== list.length) continue;
    list.forEach((member, index) => pair(member, copies[index] as DataObject, pairs, frame));
  }
}

/** The object that stands for a stored one, or for a part of one, in a new draft. */
export function inNewDraft(object: DataObject, frame: Frame): DataObject {
  const { books, budget } = frame.runtime;
  const [draft, pairs] = [books.draft(object), new Map<DataObject, DataObject>()];
  pair(rootOf(object.original), draft, pairs, frame);
  budget.spend(pairs.size * COPY_STEPS);
  provenances(frame).set(draft, { counterparts: pairs });
  const counterpart = pairs.get(object.original);
  if (counterpart) return counterpart;
  throw new Fault(
    'not-editable',
    `This ${object.type.name} is worked out from the books, and cannot be changed.`,
  );
}

/** An object as it may be changed: itself if it is not stored, or else its like in the target's draft or a new one. */
export function changeable(object: DataObject, frame: Frame): DataObject {
  const pairs = frame.target ? provenances(frame).get(rootOf(frame.target))?.counterparts : undefined;
  return (
    pairs?.get(object.original) ?? (isStored(object, frame) ? inNewDraft(object, frame) : object.original)
  );
}

export function targetOf({ target }: Frame): DataObject {
  if (target) return target;
  throw new Fault(
    'no-target',
    'There is no target object here.',
    undefined,
    'Open one with New Object or Set Target.',
  );
}

/** The functions that have run Set Target. */
export const OWN_TARGETS = new StateField((_: SessionState) => new WeakSet<Frame>());

/**
 * The object whose member a statement means, where a form gave the function its target. That is the line being walked
 * if the member is such a line's, and otherwise the nearest of the target and its owners that has such a member.
 */
export function holderOf(key: string, frame: Frame): DataObject {
  const { requestor, runtime } = frame;
  const target = targetOf(frame);
  const has = ({ type }: DataObject): boolean =>
    type.slots.has(key) && runtime.books.store.types.field(type, key).common === true;
  let form = requestor;
  while (form?.scope.kind === 'function' && !runtime.session.field(OWN_TARGETS).has(form))
    form = form.requestor;
  const isGiven =
    form?.target && form.scope.kind !== 'function' && [form.target, form.object?.original].includes(target);
  if (!isGiven || runtime.session.field(OWN_TARGETS).has(frame)) return target;
  const walked = frame.object?.original;
  if (
    walked?.owner &&
    rootOf(walked) === rootOf(target) &&
    has(walked) &&
    (walked.type === target.type || !has(target))
  )
    return walked;
  for (let each: DataObject | null = target; each; each = each.owner) if (has(each)) return each;
  return target;
}
