import type { DataObject } from '../../books/object';
import type { DraftMap, Drafts } from '../../runtime/targets/drafts';
import type { Variable } from '../../runtime/variable';
import { compileVariable } from '../../runtime/variable-paths';
import { descendants } from '../../syntax/tree';
import { identityKey } from '../../values/compare';
import { isEmpty, type Value } from '../../values/value';
import { STORAGE } from '../attributes/structure';
import type { FormFields } from '../boxes/context';
import type { FieldBox } from '../boxes/field';
import { MODIFIES, SET_ALWAYS } from './attributes';
import { isWritable, write } from './objects';

/** What a form knows of one field. */
interface FieldState {
  /** The user gave the value. Otherwise it is what the field's formula gave when the field was first evaluated. */
  readonly isEntered: boolean;
  /** Absent once the value is in the field's storage, which is then the only place that has it. */
  readonly value?: Value;
  /** Under Set Always, what the formula gave when the value was entered. */
  readonly basis?: unknown;
  readonly picked?: DataObject;
}

/** The storage of a field, if that lies in a draft. */
function draftStorage({ storage, runtime }: FieldBox): FieldBox['storage'] {
  return storage && isWritable(storage.object, runtime) ? storage : undefined;
}

/** A formula that tidies what is typed, such as `$$Upper:$$Value`, always has the last word. */
const readsItself = (field: FieldBox): boolean =>
  descendants(field.formula).some(
    (expr) =>
      (expr.kind === 'call' && expr.key === 'value') ||
      (expr.kind === 'field' && expr.key === field.written.key),
  );

export const computed = (field: FieldBox): Value =>
  field.typed(field.runtime.value(field.formula, field.frame));

/** Writes a field's value to the variable that it Modifies. `willChange` is told of that first. */
export function modify(field: FieldBox, willChange?: (variable: Variable) => void): void {
  const { definition, runtime, frame } = field;
  const [name, , other] = definition.last(MODIFIES)?.args ?? [];
  if (!name) return;
  const variable = compileVariable(name)(frame);
  willChange?.(variable);
  variable.set(other ? runtime.value(other, frame) : field.value);
}

/** The values of a form's fields. They are kept by field id, so they outlive edits of the source. */
export class FieldValues implements FormFields {
  private readonly states: DraftMap<string, FieldState>;

  constructor(drafts: Drafts) {
    this.states = drafts.map();
  }

  get isUntouched(): boolean {
    return !this.states.entries.some(([, { isEntered }]) => isEntered);
  }

  isEntered(field: FieldBox): boolean {
    return this.states.get(field.id)?.isEntered ?? false;
  }

  picked(field: FieldBox): DataObject | undefined {
    return this.states.get(field.id)?.picked;
  }

  entered(field: FieldBox): Value {
    const state = this.states.get(field.id);
    if (state?.isEntered && state.value !== undefined) return state.value;
    const variable = field.storage ? undefined : field.definition.arg(MODIFIES);
    return field.typed(variable ? compileVariable(variable)(field.frame).value : field.stored);
  }

  /** Under Set Always, what was entered stands until the formula's result changes. Otherwise it stands for good. */
  valueOf(field: FieldBox): Value {
    const state = this.states.get(field.id);
    if (!field.formula) return this.entered(field);
    if (field.is(SET_ALWAYS)) {
      const value = computed(field);
      return state?.isEntered && state.basis === identityKey(value) ? this.entered(field) : value;
    }
    if (state?.isEntered || !isEmpty(field.stored)) return this.entered(field);
    if (state?.value !== undefined) return state.value;
    const value = field.runtime.tracker.untracked(() => computed(field));
    this.states.remember(field.id, { ...state, isEntered: false, value });
    return value;
  }

  pick(field: FieldBox, picked: DataObject): void {
    this.states.set(field.id, { isEntered: false, ...this.states.get(field.id), picked });
  }

  /** Gives a field a value and leaves its storage as it is, so that a check can compare the two. */
  propose(field: FieldBox, value: Value): void {
    this.record(field, value);
  }

  /** Gives a field and its storage a value. One that the storage cannot take is a ValueError. */
  enter(field: FieldBox, value: Value): void {
    const { runtime, definition } = field;
    const storage = draftStorage(field);
    if (storage) write(storage.object, storage.name, value, runtime);
    else if (field.storage) {
      const message = 'This object is not the one being altered, so what is entered here is not saved to it.';
      runtime.warn(
        'unsupported-storage',
        message,
        definition.arg(STORAGE)?.range,
        'Save it from On Form Accept.',
      );
    }
    this.record(field, storage ? undefined : value);
    this.store(field);
    if (runtime.holds(definition.arg(MODIFIES, 1), field.frame, false)) modify(field);
  }

  /** Writes a field's value to its storage, if that differs. */
  store(field: FieldBox): void {
    const storage = draftStorage(field);
    if (storage && identityKey(field.value) !== identityKey(field.typed(field.stored)))
      write(storage.object, storage.name, field.value, field.runtime);
  }

  /** Writes a value to a field's storage, as its formula's and not as the user's. */
  put(field: FieldBox, value: Value): void {
    const storage = draftStorage(field);
    if (storage) write(storage.object, storage.name, value, field.runtime);
  }

  /** Notes that a field's storage has been given a value in some other way. */
  markEntered(field: FieldBox): void {
    if (!this.isEntered(field)) this.record(field, undefined);
  }

  /** Has every field that the user has not touched take its formula's present value. */
  refreshDefaults(): void {
    for (const [id, { isEntered }] of this.states.entries) if (!isEntered) this.states.set(id, undefined);
  }

  /** The same for those that came out blank, as one does that reads the party or the item before that is keyed. */
  refreshBlankDefaults(): void {
    for (const [id, { isEntered, value }] of this.states.entries)
      if (!isEntered && value !== undefined && isEmpty(value)) this.states.set(id, undefined);
  }

  clear(): void {
    for (const [id] of this.states.entries) this.states.set(id, undefined);
  }

  private record(field: FieldBox, value: Value | undefined): void {
    const follows = field.formula && field.is(SET_ALWAYS) && !readsItself(field);
    const basis = follows ? identityKey(computed(field)) : undefined;
    this.states.set(field.id, { isEntered: true, value, basis, picked: this.picked(field) });
  }
}
