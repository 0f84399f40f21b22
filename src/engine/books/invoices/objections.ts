/** What the entry screens refuse or warn of in a voucher. None holds of what the stored voucher already had. */
import { identityKey } from '../../values/compare';
import { toDecimal } from '../../values/convert';
import { absDecimal, addDecimals, subtractDecimals, ZERO, type Decimal } from '../../values/decimal';
import { isEmpty, type DataType } from '../../values/value';
import { invoiceItems, ledgerEntries } from '../entries';
import { dutyHeadOf } from '../figures/gst/charges';
import { supplyOf } from '../figures/gst/interstate';
import { namesNothing } from '../master-table';
import { moneyOf, nameOf, rootOf, textOf } from '../members';
import { DataObject, type Member } from '../object';
import type { StoredBooks } from '../stored-books';

const ledgerOf = (line: DataObject): string => textOf(line, 'ledgername');

const isBare = (line: DataObject): boolean =>
  !namesNothing(textOf(line, 'stockitemname')) &&
  ['actualqty', 'billedqty', 'amount'].every((key) => isEmpty(line.value(key)));

const hasNoValue = (voucher: DataObject): boolean =>
  [...invoiceItems(voucher), ...ledgerEntries(voucher)].every((line) => moneyOf(line, 'amount') === ZERO);

function hasOneLedger(voucher: DataObject): boolean {
  const names = ledgerEntries(voucher)
    .map(ledgerOf)
    .filter((name) => !namesNothing(name));
  return names.length > 1 && new Set(names).size === 1;
}

export function defineObjections(store: StoredBooks): void {
  const define = (
    type: string,
    name: string,
    read: (object: DataObject) => Member,
    dataType: DataType = 'logical',
  ) => store.types.compute(store.types.type(type), name, dataType, ({ original }) => read(original));

  /** Whether something holds of a draft, and did not of the voucher that it alters. */
  function isNewly(holds: (voucher: DataObject) => boolean, voucher: DataObject): boolean {
    const stored = store.originals.get(voucher);
    return holds(voucher) && !(stored && holds(stored));
  }

  /** The kind of supply that a line's tax is for. It is empty for cess, and for what is no tax. */
  function supplyTaxedBy(line: DataObject): string {
    const head = dutyHeadOf(store, line);
    if (!head || head === 'cess') return '';
    return head === 'igst' ? 'Interstate' : 'Local';
  }

  /** Where the place of supply is not known, IGST is not worked out, but may be keyed. */
  function hasWrongHead(line: DataObject): boolean {
    const [taxed, supply] = [supplyTaxedBy(line), supplyOf(store, rootOf(line))];
    if (supply === '') return taxed === 'Interstate' && moneyOf(line, 'amount') === ZERO;
    return taxed !== '' && taxed !== supply;
  }

  /** How much more of an item a draft bills than the voucher that it alters, on the lines that `partsOf` gives. */
  function extraQuantity(item: DataObject, partsOf: (item: DataObject) => readonly DataObject[]): Decimal {
    const billed = (voucher: DataObject | undefined): Decimal =>
      (voucher ? invoiceItems(voucher) : [])
        .filter((each) => textOf(each, 'stockitemname') === textOf(item, 'stockitemname'))
        .flatMap(partsOf)
        .map((each) => absDecimal(toDecimal(each.value('billedqty'))))
        .reduce(addDecimals, ZERO);
    return subtractDecimals(billed(rootOf(item)), billed(store.originals.get(rootOf(item))));
  }

  function extraAllocated(batch: DataObject, keys: readonly string[]): Decimal {
    const isAlike = (other: DataObject): boolean =>
      keys.every((key) => textOf(other, key) === textOf(batch, key));
    return extraQuantity(batch.owner ?? batch, (item) => item.list('batchallocations').filter(isAlike));
  }

  /** Whether a line has a fault that no stored line had with the same values under `keys`. */
  function isNewFault(
    line: DataObject,
    hasFault: (line: DataObject) => boolean,
    linesOf: (voucher: DataObject) => readonly DataObject[],
    keys: readonly string[],
  ): boolean {
    const isAlike = (other: DataObject): boolean =>
      keys.every((key) => identityKey(other.value(key)) === identityKey(line.value(key)));
    const hasIt = (voucher: DataObject): boolean =>
      linesOf(voucher).some((each) => isAlike(each) && hasFault(each));
    return hasFault(line) && isNewly(hasIt, rootOf(line));
  }

  define('Ledger Entry', 'StdHasWrongHead', (line) =>
    isNewFault(line, hasWrongHead, ledgerEntries, ['ledgername', 'amount']),
  );
  define('Ledger Entry', 'StdSupply', (line) => supplyOf(store, rootOf(line)), 'string');
  define(
    'Ledger',
    'StdSupplyTaxed',
    (ledger) => {
      const line = new DataObject(store.types.type('Ledger Entry'));
      line.set('LedgerName', nameOf(ledger));
      return supplyTaxedBy(line);
    },
    'string',
  );
  define('Inventory Entry', 'StdExtraQty', (item) => extraQuantity(item, (each) => [each]), 'number');
  define('Batch Allocation', 'StdExtraQty', (batch) => extraAllocated(batch, []), 'number');
  define(
    'Batch Allocation',
    'StdExtraOfBatch',
    (batch) => extraAllocated(batch, ['godownname', 'batchname']),
    'number',
  );
  define('Ledger Entry', 'StdIsOnlyLedger', (line) => isNewly(hasOneLedger, rootOf(line)));
  define('Inventory Entry', 'StdIsBare', (line) => isNewFault(line, isBare, invoiceItems, ['stockitemname']));
  define('Voucher', 'StdHasNoValue', (voucher) => isNewly(hasNoValue, voucher));
}
