/** The methods that the screens of accounting vouchers, bills, cost centres and stock journals read. */
import { subtractDecimals, ZERO, type Decimal } from '../../values/decimal';
import { amount, type Amount, type DataType } from '../../values/value';
import { allLedgerEntries, changesLedgers, invoiceItems, ledgerEntries, totalOf } from '../entries';
import { namesNothing } from '../master-table';
import { flagOf, moneyOf, rootOf, textOf } from '../members';
import type { DataObject, Member } from '../object';
import { sideOf } from '../sides';
import { accountLines, isCashOrBank, startsWithDebit } from './account-line';
import { above } from './bill-allocations';
import type { Invoices } from './invoices';

/** The methods in which a form states a stock line's place, which are not kept, each with the allocation's that it goes to. */
export const PLACES = [
  ['StdGodown', 'GodownName'],
  ['StdBatch', 'BatchName'],
] as const;

type Methods = Record<string, readonly [DataType | undefined, (object: DataObject) => Member]>;

/** Stated on the side of the line that `within` lies in. */
const sided = (value: Decimal, within: DataObject): Amount => amount(value, sideOf(within) === true);

export function defineLineMethods({ store, bills, costCentres }: Invoices): void {
  const define = (type: string, methods: Methods): void => {
    for (const [name, [dataType, read]] of Object.entries(methods))
      store.types.compute(store.types.type(type), name, dataType, ({ original }) => read(original));
  };

  /** What saving a draft would add to a ledger's balance. */
  function unsaved(voucher: DataObject, ledger: string): Amount {
    const posted = (each: DataObject | undefined): Decimal =>
      each && changesLedgers(store, each)
        ? totalOf(allLedgerEntries(each).filter((line) => textOf(line, 'ledgername') === ledger))
        : ZERO;
    return amount(
      store.holds(voucher) ? ZERO : subtractDecimals(posted(voucher), posted(store.originals.get(voucher))),
    );
  }
  const accountOf = (voucher: DataObject): string =>
    textOf(voucher, 'stdaccount') ||
    (accountLines(store, voucher).map((line) => textOf(line, 'ledgername'))[0] ?? '');

  define('Voucher', {
    StdDifference: ['amount', (voucher) => amount(totalOf(allLedgerEntries(voucher)))],
    StdHasItemList: ['logical', (voucher) => invoiceItems(voucher).length > 0],
    StdFitsSingleEntry: [
      'logical',
      (voucher) => {
        const [account, another] = accountLines(store, voucher);
        return (
          !!account && !another && isCashOrBank(store, account) && totalOf(ledgerEntries(voucher)) === ZERO
        );
      },
    ],
    // A form writes these two, and the voucher is saved without them.
    StdIsSingleEntry: ['logical', (voucher) => flagOf(voucher, 'stdissingleentry')],
    StdAccount: ['string', accountOf],
    StdAccountChange: ['amount', (voucher) => unsaved(voucher, accountOf(voucher))],
  });

  define('Ledger Entry', {
    StdSide: ['string', (line) => textOf(line, 'stdside') || (sideOf(line) ? 'Dr' : 'Cr')],
    StdIsParticular: [
      'logical',
      (line) => line.get('isdeemedpositive') !== !startsWithDebit(store, rootOf(line)),
    ],
    StdIsLastNamed: [
      'logical',
      (line) =>
        ledgerEntries(rootOf(line)).findLast((each) => !namesNothing(textOf(each, 'ledgername'))) === line,
    ],
    StdBalanceChange: ['amount', (line) => unsaved(rootOf(line), textOf(line, 'ledgername'))],
    StdKeepsBills: ['logical', (line) => bills.keepsBills(line)],
    StdUnbilled: [
      'amount',
      (line) => sided(subtractDecimals(moneyOf(line, 'amount'), totalOf(line.list('billallocations'))), line),
    ],
    StdHasCostCentres: ['logical', (line) => costCentres.apply(line)],
  });
  for (const type of ['Ledger Entry', 'Inventory Entry'])
    define(type, { StdUnallocated: ['amount', (line) => sided(costCentres.unallocated(line), line)] });

  define('Bill Allocation', {
    StdRest: ['amount', (bill) => sided(bills.rest(bill), bill)],
    StdOpenReferences: [undefined, (bill) => bills.pending(bill)],
    StdIsTaken: ['logical', (bill) => bills.isTaken(bill, textOf(bill, 'name'))],
    StdOfferedType: ['string', (bill) => bills.type(bill)],
    StdOfferedName: ['string', (bill) => bills.name(bill)],
    StdOfferedDue: ['duedate', (bill) => bills.due(bill)],
    StdOfferedAmount: ['amount', (bill) => sided(bills.amount(bill), bill)],
  });

  define('Category Allocation', {
    StdLeft: ['amount', (category) => sided(costCentres.left(category), category)],
  });
  define('Cost Centre Allocation', {
    StdRest: [
      'amount',
      (share) => {
        const line = share.owner?.owner;
        const whole = line ? moneyOf(line, 'amount') : ZERO;
        return sided(subtractDecimals(whole, totalOf(above(share, 'costcentreallocations'))), share);
      },
    ],
  });

  for (const [stated, kept] of PLACES) {
    const read = (line: DataObject): Member =>
      textOf(line, stated.toLowerCase()) ||
      (line.list('batchallocations')[0]?.value(kept.toLowerCase()) ?? '');
    define('Inventory Entry', { [stated]: ['string', read] });
  }
}
