import { removing, storing, type ChangeSet } from '../changes/change-set';
import { ENTRY_LISTS, settleEntries } from '../entries';
import type { Figures } from '../figures/figures';
import { PRIMARY } from '../master-table';
import { copyInto, nameOf, rootOf, textOf } from '../members';
import { DataObject } from '../object';
import { isPrimaryType, isWorkedOut } from '../schema';
import { alignSides } from '../sides';
import type { StoredBooks } from '../stored-books';
import {
  checkNames,
  checkNumber,
  checkParent,
  checkRemoval,
  checkUnits,
  checkVoucher,
  resolveReferences,
} from './checks';
import type { Numbering } from './numbering';
import { keepStatedFigures } from './stated-figures';
import { completeValues, dropBlankRows, dropReplacedDetails, renameInLanguages } from './tidying';

const GONE = 'It is no longer in the books.';

const CHECK_OF_METHOD = new Map([
  ...['name', 'alias', 'onlyalias'].map((key) => [key, checkNames] as const),
  ['parent', checkParent],
  ...['baseunits', 'additionalunits', 'conversion'].map((key) => [key, checkUnits] as const),
]);

/** What is asked of the books: to save a draft, or to remove or cancel a stored object or its draft. */
export interface Edit {
  readonly action: 'save' | 'remove' | 'cancel';
  readonly object: DataObject;
}

/** Works out the change set of an edit, or why it is refused. It changes neither the books nor the draft. */
export class BooksEditor {
  private readonly store: StoredBooks;

  constructor(
    private readonly figures: Figures,
    private readonly numbering: Numbering,
  ) {
    this.store = figures.store;
  }

  /** The edited object's own change comes last in the set. */
  check({ action, object }: Edit): ChangeSet | string {
    if (action === 'remove') return this.whyKept(object) ?? { changes: [removing(this.storedAs(object))] };
    const objects = action === 'save' ? this.saved(rootOf(object.original)) : this.cancelled(object);
    if (typeof objects === 'string') return objects;
    return { changes: objects.map((each) => storing(this.store.types, each)) };
  }

  whyKept(object: DataObject): string | undefined {
    const { store } = this;
    const stored = this.storedAs(object);
    if (stored === store.company || stored.owner) return `A ${stored.type.name} cannot be deleted.`;
    if (!store.holds(stored)) return GONE;
    return stored.type === store.voucherType ? undefined : checkRemoval(store, stored);
  }

  /** Why a master's draft would be refused for what one of its methods holds, whatever the others do. */
  whyRefused(master: DataObject, key: string): string | undefined {
    const { store } = this;
    const check = store.tables.has(master.type) ? CHECK_OF_METHOD.get(key) : undefined;
    return check?.(store, master, store.originals.get(master));
  }

  private storedAs({ original }: DataObject): DataObject {
    return this.store.originals.get(original) ?? original;
  }

  private cancelled(object: DataObject): DataObject[] | string {
    const { store } = this;
    const stored = this.storedAs(object);
    if (stored.type !== store.voucherType) return 'Only a voucher can be cancelled.';
    if (!store.holds(stored)) return GONE;
    if (stored.get('iscancelled') === true) return 'The voucher is already cancelled.';
    const voucher = copyOf(stored);
    for (const name of [...ENTRY_LISTS, 'Amount']) voucher.set(name, undefined);
    voucher.set('IsCancelled', true);
    this.numbering.stamp(voucher);
    return [voucher];
  }

  /** The objects to store for a draft, as copies. */
  private saved(draft: DataObject): DataObject[] | string {
    const { store } = this;
    const original = store.holds(draft) ? draft : store.originals.get(draft);
    if (original && !store.holds(original)) return GONE;
    const { type } = draft;
    const isMaster =
      store.tables.has(type) || (isPrimaryType(type.name) && store.types.find(type.name) === type);
    if (!original && (!isMaster || isWorkedOut(type) || type === store.company.type))
      return `A ${type.name} cannot be created.`;

    const copy = copyOf(draft);
    dropBlankRows(copy);
    for (const name of ['MasterID', 'GUID', 'ReservedName']) {
      if (original || name !== 'GUID') copy.members[type.slot(name)] = original?.get(name.toLowerCase());
    }
    if (type === store.company.type) return nameOf(copy) === '' ? 'The company has no name.' : [copy];
    if (type !== store.voucherType) return this.completeMaster(copy, original) ?? [copy];
    return this.completeVoucher(copy, original) ?? [copy];
  }

  private completeVoucher(voucher: DataObject, original: DataObject | undefined): string | undefined {
    const { store } = this;
    for (const name of ['StdItemLedger', 'StdIsSingleEntry'])
      if (voucher.get(name.toLowerCase()) !== undefined) voucher.set(name, undefined);
    settleEntries(voucher);
    const refusal =
      resolveReferences(store, voucher, original) ??
      checkVoucher(store, voucher) ??
      checkNumber(store, voucher, original);
    if (refusal) return refusal;
    const guid = textOf(voucher, 'guid');
    if (!original && guid !== '' && store.vouchers.find(guid))
      return `A voucher with the GUID ${guid} already exists.`;
    completeValues(voucher, this.figures.units);
    alignSides(voucher);
    if (!original) this.numbering.number(voucher);
    this.numbering.stamp(voucher);
    return undefined;
  }

  private completeMaster(master: DataObject, original: DataObject | undefined): string | undefined {
    const { store } = this;
    master.set('Name', nameOf(master).trim());
    if (original) renameInLanguages(master, original);
    dropReplacedDetails(master, original);
    if (store.parentsOf(master.type) && !master.get('parent')) master.set('Parent', PRIMARY);
    const refusal =
      checkNames(store, master, original) ??
      resolveReferences(store, master, original) ??
      checkParent(store, master, original) ??
      checkUnits(store, master, original);
    if (refusal) return refusal;
    completeValues(master, this.figures.units);
    keepStatedFigures(this.figures, master, original);
    this.numbering.stamp(master);
    return undefined;
  }
}

const copyOf = (object: DataObject): DataObject => copyInto(new DataObject(object.type), object);
