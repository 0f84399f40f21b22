import { rootOf } from '../../books/members';
import { onDemand } from '../../runtime/deferred';
import type { SessionState } from '../../runtime/session-state';
import { DRAFTS, type DraftMap, type Drafts, type Savepoint } from '../../runtime/targets/drafts';
import { identityKey } from '../../values/compare';
import { isEmpty } from '../../values/value';
import { INACTIVE, INFO, STORAGE } from '../attributes/structure';
import type { Box } from '../boxes/box';
import type { FieldBox } from '../boxes/field';
import { LineBox } from '../boxes/line';
import { PartBox } from '../boxes/part';
import { copyAround, withInner } from '../operation/stops';
import { RECALCULATE, SET_ALWAYS } from './attributes';
import { computed, type FieldValues } from './values';

export const voucherKeying = onDemand('voucher entry', () => import('../../books/invoices/keyed'));

/** A figure may depend on one further down, which a second pass takes in. Formulas that chase each other stop here. */
const MAX_PASSES = 5;

/** What a field's formula gave, and what its storage held, when it was last looked at. */
interface Basis {
  readonly result: unknown;
  readonly stored: unknown;
}

/** The fields that an entry on a repeated line can bear on: all but those of other copies. With no line, every field. */
function* fieldsFor(box: Box, lines: readonly Box[]): Generator<FieldBox> {
  if (box instanceof LineBox) {
    if (box.isDropped) return;
    yield* box.fields.flatMap(withInner);
    for (const part of box.explosions) yield* fieldsFor(part, lines);
  }
  for (const child of box.children) yield* fieldsFor(child, lines);
  const repetition = box instanceof PartBox ? box.repetition : undefined;
  if (!repetition) return;
  const isWhole = lines.length === 0 || box.is(RECALCULATE) || copyAround(box) !== undefined;
  const own = lines.map(copyAround).find((line) => line?.parent.id === box.id)?.copy?.index;
  if (isWhole) for (let at = 0; at < repetition.count; at++) yield* fieldsFor(repetition.line(at), lines);
  else if (own !== undefined && own < repetition.count) yield* fieldsFor(repetition.line(own), lines);
}

/** Every field, shown or not, since an invisible one stores its value too. */
export const fieldsOf = (root: Box): Generator<FieldBox> => fieldsFor(root, []);

/** Keeps the draft of a form marked Std Recalculate up to date while it is being keyed. */
export class Recalculation {
  /** Whether the draft has changed since the form opened. */
  hasChanges = false;
  private readonly drafts: Drafts;
  private readonly bases: DraftMap<string, Basis>;
  /** Records what is written to the drafts, from one completion of the voucher to the next. */
  private changes: Savepoint;
  private isOpen = false;

  constructor(
    session: SessionState,
    private readonly fields: FieldValues,
  ) {
    this.drafts = session.field(DRAFTS);
    this.bases = this.drafts.map();
    this.changes = this.drafts.savepoint();
  }

  /** Brings all that follows from the entries so far into the draft. `from` is where the last was made. */
  run(root: Box, from?: Box): void {
    if (!root.children.some((form) => form.is(RECALCULATE))) return this.close();
    const lines = copyAround(from) ? (from?.ancestry ?? []) : [];
    root.runtime.tracker.untracked(() => {
      this.fields.refreshBlankDefaults();
      this.complete(root);
      for (let pass = 0; pass < MAX_PASSES; pass++) {
        for (const field of fieldsFor(root, lines))
          field.runtime.attempt(field.written.range, () => this.follow(field, from));
        if (!this.complete(root)) break;
      }
    });
    this.isOpen = true;
  }

  close(): void {
    this.changes.release();
  }

  /** Has the books work out the rest of a voucher, and tells whether anything had been written. */
  private complete({ object, runtime, frame }: Box): boolean {
    const { changes } = this;
    const subject = object && rootOf(object.original);
    const hasChanged = changes.changed.some((each) => rootOf(each) === subject);
    if (subject?.type === runtime.books.store.voucherType) {
      // It is asked for even with nothing to do, so that any wait falls where the form opens.
      const { completeVoucher, Keying } = voucherKeying(frame);
      if (hasChanged)
        completeVoucher(new Keying(subject, changes, runtime.books.invoices, this.drafts.writer));
    }
    this.hasChanges ||= hasChanged && this.isOpen;
    changes.release();
    this.changes = this.drafts.savepoint();
    return hasChanged;
  }

  private follow(field: FieldBox, from: Box | undefined): void {
    const { definition, id } = field;
    if (!definition.has(STORAGE) || definition.has(INFO)) return;
    if (field.is(SET_ALWAYS)) return field.is(INACTIVE) ? undefined : this.fields.store(field);
    if (!field.is(RECALCULATE)) return;
    const value = field.formula && !field.is(INACTIVE) ? computed(field) : null;
    const [result, stored] = [identityKey(value), field.typed(field.stored)];
    const basis = this.bases.get(id);
    const isBlank = isEmpty(stored) && !isEmpty(value);
    let isDue = basis?.result !== result && field.formula !== undefined;
    if (!basis) isDue = isBlank && (this.isOpen || isNew(field));
    else if (basis.stored !== identityKey(stored)) {
      // What has just been put in the storage, by the user or in a sub-form, stands against the formula.
      isDue = isBlank && id !== from?.id;
      if (!isEmpty(stored)) this.fields.markEntered(field);
    }
    if (isDue) this.fields.put(field, value);
    const now = identityKey(field.typed(field.stored));
    if (!basis || basis.result !== result || basis.stored !== now)
      this.bases.remember(id, { result, stored: now });
  }
}

/** Whether a field lies on an object that the form has made, where a blank is not yet anyone's choice. */
function isNew({ report: { opening }, object }: FieldBox): boolean {
  return opening.mode === 'create' && (!opening.duplicate || !object?.owner);
}
