import { nameKey } from '../values/names';
import type { DataType, Unit, Value } from '../values/value';
import type { ChangeSet } from './changes/change-set';
import { History, type Transaction, type Update } from './changes/history';
import { basisWarning, type BasisWarning } from './comparison';
import { DraftWriter } from './editing/drafts';
import { BooksEditor, type Edit } from './editing/editor';
import { Numbering } from './editing/numbering';
import { defineAccountMethods } from './figures/account-methods';
import { defineDescriptiveMethods } from './figures/descriptive-methods';
import { Figures } from './figures/figures';
import { defineStockMethods } from './figures/stock/methods';
import type { StockObjects } from './figures/stock/objects';
import { VoucherTaxes } from './figures/gst/amounts';
import { defineTaxMethods } from './figures/gst/methods';
import { Gatherer, isTopLevel, type Query } from './gather';
import { Invoices } from './invoices/invoices';
import { defineLineMethods } from './invoices/line-methods';
import { defineEntryMethods } from './invoices/methods';
import { foldText } from '../values/names';
import { nameOf, numberOf, rootOf, textOf } from './members';
import type { DataObject, ObjectType, Period } from './object';
import type { Udfs } from './schema/object-types';
import type { StoredBooks } from './stored-books';
import { Units } from './units';
import { dayOfVoucher } from './voucher-list';

/** One company: its masters and vouchers, what is worked out from them, and the means to change them. */
export class Books {
  /** @internal */
  readonly figures: Figures;
  /** Narrows the stock of a master to a godown, a party or a voucher. */
  readonly stockObjects: StockObjects;
  readonly taxes: VoucherTaxes;
  /** @internal */
  readonly invoices: Invoices;
  private readonly units: Units;
  private readonly gatherer: Gatherer;
  private readonly drafts: DraftWriter;
  private readonly editor: BooksEditor;
  private readonly history: History;
  private basis: { readonly revision: number; readonly warning?: BasisWarning } | undefined;

  /** @internal Books come from `BooksReader`, `readBooks` and `demoBooks`. */
  constructor(readonly store: StoredBooks) {
    this.units = new Units(store);
    const figures = (this.figures = new Figures(store, this.units));
    defineAccountMethods(figures);
    defineStockMethods(figures);
    defineDescriptiveMethods(figures);
    this.taxes = new VoucherTaxes(store, this.units);
    defineTaxMethods(this.taxes);
    this.stockObjects = figures.stockObjects;
    this.gatherer = new Gatherer(figures);
    this.drafts = new DraftWriter(store, this.units);
    const numbering = new Numbering(store);
    this.invoices = new Invoices(store, figures.bills);
    defineLineMethods(this.invoices);
    defineEntryMethods(figures, this.invoices, this.taxes, numbering);
    this.editor = new BooksEditor(figures, numbering);
    this.history = new History(store, this.units, numbering);
  }

  get company(): DataObject {
    return this.store.company;
  }

  get name(): string {
    return nameOf(this.company);
  }

  /** The symbol of the base currency: the one that the company names, or else the oldest. */
  get currency(): string {
    const currencies = [...this.store.tableNamed('Currency').masters];
    const [oldest] = currencies.sort((a, b) => numberOf(a, 'masterid') - numberOf(b, 'masterid'));
    const symbol = textOf(this.company, 'currencyname') || (oldest ? nameOf(oldest) : '');
    // An export that is not in Unicode has a question mark for the rupee sign.
    return symbol === '' || symbol === '?' ? '₹' : symbol;
  }

  /** The whole financial years that cover every voucher. */
  get period(): Period {
    return this.store.period;
  }

  get lastVoucherDay(): number | undefined {
    const { last } = this.store.vouchers;
    return last && dayOfVoucher(last);
  }

  /** Why the figures may not be Tally's, if the exports stated closing figures. */
  get warnings(): BasisWarning[] {
    const { revision } = this;
    if (this.basis?.revision !== revision) this.basis = { revision, warning: basisWarning(this.store) };
    return this.basis.warning ? [this.basis.warning] : [];
  }

  /** Grows with every change. */
  get revision(): number {
    return this.history.revision;
  }

  get hasChanges(): boolean {
    return this.history.hasCommitted;
  }

  /** Whether the books may hold changes that are yet to be committed or rolled back. */
  get inTransaction(): boolean {
    return this.history.inTransaction;
  }

  /** A type of object, in any spelling and in the plural too. */
  type(name: string): ObjectType | undefined {
    return this.store.types.find(name);
  }

  /** A master by name or alias, a voucher by `ID:<MasterID>` or GUID, or the company by its name or none. */
  find(typeName: string, name: string): DataObject | undefined {
    const { store, company } = this;
    const type = this.type(typeName);
    if (type === company.type)
      return name === '' || foldText(name) === foldText(this.name) ? company : undefined;
    return type && (type === store.voucherType ? store.vouchers : store.tables.get(type))?.find(name);
  }

  /** Masters in name order, or vouchers of the period in date order. Undefined for a type that is not known. */
  gather(query: Query, period: () => Period): readonly DataObject[] | undefined {
    return this.gatherer.gather(query, period);
  }

  /** The only types whose objects decide what a query gathers. Undefined if it may depend on any. */
  typesRead(query: Query): readonly ObjectType[] | undefined {
    const { store } = this;
    const type = query.of === undefined ? this.type(query.type) : undefined;
    if (!type || type === store.voucherType || !store.keeps(type)) return undefined;
    const parents = query.childOf === undefined ? undefined : store.parentsOf(type);
    return parents ? [type, parents.type] : [type];
  }

  /** Whether a master is the one named `ancestorName`, or lies anywhere beneath it. */
  belongsTo(typeName: string, name: string, ancestorName: string): boolean {
    const { store } = this;
    const master = this.find(typeName, name);
    if (!master || master.type === store.voucherType) return false;
    const parents = store.parentsOf(master.type);
    if (this.find(typeName, ancestorName) === master) return true;
    return (
      parents !== undefined &&
      (isTopLevel(parents, ancestorName) || store.isWithin(master, parents.find(ancestorName)))
    );
  }

  /** Today's name of a predefined group, ledger or voucher type. */
  reservedName(typeName: string, original: string): string {
    const type = this.type(typeName);
    const table = type && this.store.tables.get(type);
    return table ? this.store.reservedName(table, original) : original;
  }

  unit(name: string): Unit | undefined {
    const master = this.store.units.find(name);
    return master && this.units.named(nameOf(master));
  }

  /** The unit of the item which an object belongs to, or that it names. */
  unitOf(object: DataObject): Unit {
    return this.units.ofItem(this.units.itemOf(object.original));
  }

  /** The units of several parts, led by that of the item which an object belongs to. */
  compoundUnits(object: DataObject | null): Unit[] {
    const { units } = this;
    const all = this.store.units.sorted.map((master) => units.named(nameOf(master)));
    return [units.ofItem(units.itemOf(object)), ...all].filter(({ parts }) => parts.length > 1);
  }

  dataType(type: ObjectType, methodKey: string): DataType | undefined {
    return this.store.types.dataType(type, methodKey);
  }

  /** Puts a program's UDFs in force, in place of any other's, so that they are assigned and exported as such. */
  useUdfs(udfs: Udfs): void {
    this.store.types.useUdfs(udfs);
  }

  /** A copy of a master, voucher or the company to change. Nothing changes in the books until it is saved. */
  draft(object: DataObject): DataObject {
    return this.drafts.copy(object);
  }

  /** A draft of a new master or voucher that is like another, but for its name or number. */
  duplicate(object: DataObject): DataObject {
    const draft = this.draft(object);
    this.store.originals.delete(draft);
    for (const name of [
      'Name',
      'LanguageName',
      'ReservedName',
      'VoucherNumber',
      'GUID',
      'MasterID',
      'AlterID',
    ])
      if (draft.type.slots.has(name.toLowerCase())) draft.set(name, undefined);
    return draft;
  }

  /** A draft of a new master or voucher. */
  create(typeName: string, name?: string): DataObject {
    return this.drafts.create(typeName, name);
  }

  /** @internal A writer of drafts that calls `willChange` with each object before it changes that. */
  draftWriter(willChange: (object: DataObject) => void): DraftWriter {
    return new DraftWriter(this.store, this.units, willChange);
  }

  /** Adds a member to a draft's sub-collection, at an index from 0 or else at the end. */
  append(parent: DataObject, listName: string, at?: number): DataObject {
    return this.drafts.append(parent, listName, at);
  }

  /** Sets a method of a draft, or of an object within one. A value that does not convert is a ValueError. */
  assign(object: DataObject, methodName: string, value: Value): void {
    this.drafts.assign(object, methodName, value);
  }

  /** The change set of an edit, or why it is refused. It changes nothing, and is good until the next change. */
  check(edit: Edit): ChangeSet | string {
    return this.editor.check(edit);
  }

  /** Applies a set and publishes it. The books change in no other way. */
  apply(set: ChangeSet): void {
    this.history.apply(set);
  }

  /** Calls `subscriber` after each change. It returns the means to stop. */
  subscribe(subscriber: (update: Update) => void): () => void {
    return this.history.subscribe(subscriber);
  }

  /** Every change until the transaction ends belongs to it, and shows at once. Transactions nest. */
  begin(): Transaction {
    return this.history.begin();
  }

  /** Has the changes of an open transaction stored now. A rollback still takes them back. */
  flush(): void {
    this.history.flush();
  }

  /** Makes all the edits or none, each seeing those before it. Returns the first refusal, if there is one. */
  edit(edits: readonly Edit[]): string | undefined {
    const transaction = this.begin();
    try {
      for (const edit of edits) {
        const refusal = this.make(edit);
        if (refusal !== undefined) return refusal;
      }
      transaction.commit();
      return undefined;
    } finally {
      transaction.rollback();
    }
  }

  /** Saves a draft, whole or not at all. Returns why it was refused, if it was. */
  save(draft: DataObject): string | undefined {
    return this.make({ action: 'save', object: draft });
  }

  /** Removes a voucher, or a master that nothing uses. Returns why it was refused, if it was. */
  remove(object: DataObject): string | undefined {
    return this.make({ action: 'remove', object });
  }

  /** Why `remove` would refuse an object, if it would. */
  whyKept(object: DataObject): string | undefined {
    return this.editor.whyKept(object);
  }

  /** Why `save` would refuse a master's draft for giving one of its methods a value, if it would. */
  whyRefused(draft: DataObject, methodName: string, value: Value): string | undefined {
    const trial = this.draft(draft);
    this.assign(trial, methodName, value);
    return this.editor.whyRefused(trial, nameKey(methodName));
  }

  /** Cancels a voucher, which keeps its number and loses its entries. Returns why it was refused, if it was. */
  cancel(voucher: DataObject): string | undefined {
    return this.make({ action: 'cancel', object: voucher });
  }

  private make(edit: Edit): string | undefined {
    const set = this.check(edit);
    if (typeof set === 'string') return set;
    this.apply(set);
    const draft = rootOf(edit.object.original);
    const stored = this.store.withId(draft.type, set.changes.at(-1)?.id ?? 0);
    if (edit.action === 'save' && stored && stored !== draft) this.link(draft, stored);
    return undefined;
  }

  /** Links a saved draft to the stored object, so that saving it again alters that object. */
  private link(draft: DataObject, stored: DataObject): void {
    const { originals } = this.store;
    if (!originals.has(draft)) this.history.onRollback(() => originals.delete(draft));
    originals.set(draft, stored);
    for (const name of ['MasterID', 'GUID', 'VoucherNumber']) {
      const [before, after] = [draft.get(name.toLowerCase()), stored.get(name.toLowerCase())];
      if (after === undefined || after === before) continue;
      draft.set(name, after);
      this.history.onRollback(() => draft.set(name, before));
    }
  }
}
