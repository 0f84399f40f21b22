/** The side that a voucher starts on, and its cash or bank line. */
import { ledgerEntries } from '../entries';
import { textOf } from '../members';
import type { DataObject } from '../object';
import type { StoredBooks } from '../stored-books';

const STARTS_WITH_CREDIT = new Set(['Receipt', 'Contra', 'Purchase', 'Credit Note']);
const MONEY_GROUPS = ['Cash-in-Hand', 'Bank Accounts', 'Bank OD A/c'];

/** The side of a voucher's first line, and in single entry of all its particulars. */
export const startsWithDebit = (store: StoredBooks, voucher: DataObject): boolean =>
  !STARTS_WITH_CREDIT.has(store.baseType(voucher));

/** In single entry, the lines on the other side from the particulars. There is one, once the account is chosen. */
export const accountLines = (store: StoredBooks, voucher: DataObject): DataObject[] =>
  ledgerEntries(voucher).filter((line) => line.get('isdeemedpositive') === !startsWithDebit(store, voucher));

export function isUnder(store: StoredBooks, line: DataObject, groups: readonly string[]): boolean {
  const ledger = store.ledgers.named(textOf(line, 'ledgername'));
  return !!ledger && groups.some((group) => store.isWithin(ledger, store.groups.reserved(group)));
}

export const isCashOrBank = (store: StoredBooks, line: DataObject): boolean =>
  isUnder(store, line, MONEY_GROUPS);
