import { addDecimals, ZERO, type Decimal } from '../values/decimal';
import { flagOf, moneyOf } from './members';
import type { DataObject } from './object';
import { VOUCHER_TYPES } from './predefined';
import type { StoredBooks } from './stored-books';

// A voucher's entries lie in different lists in the accounting and invoice views, and from one release of
// Tally to the next. These functions read them wherever they are, and return the stored list where they can.

export const ENTRY_LISTS = [
  'AllLedgerEntries',
  'LedgerEntries',
  'AllInventoryEntries',
  'InventoryEntries',
  'InventoryEntriesIn',
  'InventoryEntriesOut',
];

const either = (first: readonly DataObject[], voucher: DataObject, key: string): readonly DataObject[] =>
  first.length > 0 ? first : voucher.list(key);

/** The ledger lines that a voucher shows, which in an item invoice leave out the sales or purchase ledger. */
export const ledgerEntries = (voucher: DataObject): readonly DataObject[] =>
  either(voucher.list('ledgerentries'), voucher, 'allledgerentries');

/** The item lines of an invoice. */
export const invoiceItems = (voucher: DataObject): readonly DataObject[] =>
  either(voucher.list('allinventoryentries'), voucher, 'inventoryentries');

/** Every posting: in an item invoice the party, then each item's ledger, then the taxes. */
export function allLedgerEntries(voucher: DataObject): readonly DataObject[] {
  const all = voucher.list('allledgerentries');
  if (all.length > 0) return all;
  const shown = voucher.list('ledgerentries');
  const items = invoiceItems(voucher);
  if (items.length === 0) return shown;
  const entries = shown.slice(0, 1);
  for (const item of items) for (const entry of item.list('accountingallocations')) entries.push(entry);
  for (let index = 1; index < shown.length; index++) entries.push(shown[index] as DataObject);
  return entries;
}

/** Every item line: of an invoice, of both sides of a stock journal, or under the ledger entries. */
export function inventoryEntries(voucher: DataObject): readonly DataObject[] {
  const items = invoiceItems(voucher);
  if (items.length > 0) return items;
  const entries = voucher.list('inventoryentriesout').concat(voucher.list('inventoryentriesin'));
  for (const entry of ledgerEntries(voucher)) {
    for (const item of entry.list('inventoryallocations')) entries.push(item);
  }
  return entries;
}

const sharesOf = (line: DataObject): DataObject[] =>
  line.list('categoryallocations').flatMap((category) => category.list('costcentreallocations'));

/** What a ledger entry allocates to cost centres. In an invoice that may be written on its item instead. */
export function costShares(entry: DataObject): DataObject[] {
  const own = sharesOf(entry);
  if (own.length > 0) return own;
  const isFirstAllocation = entry.owner?.list('accountingallocations')[0] === entry;
  return (entry.owner && isFirstAllocation ? [entry.owner] : entry.list('inventoryallocations')).flatMap(
    sharesOf,
  );
}

export const totalOf = (entries: readonly DataObject[]): Decimal =>
  entries.reduce((total, entry) => addDecimals(total, moneyOf(entry, 'amount')), ZERO);

/**
 * Programs that write invoices often put only the party and taxes in AllLedgerEntries. Where that is how the
 * voucher balances, they move to LedgerEntries, so that AllLedgerEntries is always complete.
 */
export function settleEntries(voucher: DataObject): void {
  const all = voucher.get('allledgerentries');
  const items = invoiceItems(voucher);
  if (!Array.isArray(all) || items.length === 0 || voucher.list('ledgerentries').length > 0) return;
  const allocated = totalOf(items.flatMap((item) => item.list('accountingallocations')));
  if (allocated === ZERO || addDecimals(totalOf(all), allocated) !== ZERO) return;
  voucher.set('LedgerEntries', all);
  voucher.set('AllLedgerEntries', undefined);
}

/** A reply may list the same postings twice. An edit must have only one list to change. */
export function dropRepeatedEntries(voucher: DataObject): void {
  if (voucher.list('allinventoryentries').length > 0) voucher.set('InventoryEntries', undefined);
  if (voucher.list('allledgerentries').length === 0) return;
  const shown = voucher.list('ledgerentries');
  const allocations = invoiceItems(voucher).flatMap((item) => item.list('accountingallocations'));
  const isInvoice = shown.length > 0 && allocations.length > 0;
  voucher.set(isInvoice ? 'AllLedgerEntries' : 'LedgerEntries', undefined);
}

export const isInForce = (voucher: DataObject): boolean =>
  !flagOf(voucher, 'iscancelled') && !flagOf(voucher, 'isoptional');

/** Whether a voucher is of a type that posts to ledgers, and so must balance. */
export const isAccounting = (store: StoredBooks, voucher: DataObject): boolean =>
  (VOUCHER_TYPES.get(store.baseType(voucher)) ?? 'both') === 'both';

export const changesLedgers = (store: StoredBooks, voucher: DataObject): boolean =>
  isInForce(voucher) && isAccounting(store, voucher);

export const changesStock = (store: StoredBooks, voucher: DataObject): boolean =>
  isInForce(voucher) && VOUCHER_TYPES.get(store.baseType(voucher)) !== 'neither';
