/** The methods that the screens of voucher entry read. */
import { toPaise } from '../../values/amount';
import { toDecimal, toText } from '../../values/convert';
import { addDecimals, decimal, negateDecimal, ONE, roundDecimal, scaleDecimal } from '../../values/decimal';
import { subtractDecimals, ZERO, type Decimal, type Rounding } from '../../values/decimal';
import { amount, type DataType } from '../../values/value';
import type { Numbering } from '../editing/numbering';
import { invoiceItems, totalOf } from '../entries';
import type { Figures } from '../figures/figures';
import type { VoucherTaxes } from '../figures/gst/amounts';
import { dutyHeadOf } from '../figures/gst/charges';
import { dateOf, numberOf, rootOf, textOf, valueOf } from '../members';
import { DataObject, type Member } from '../object';
import type { Invoices } from './invoices';
import { defineObjections } from './objections';

const ROUNDINGS = new Map<string, Rounding>([
  ['Normal Rounding', 'nearest'],
  ['Upward Rounding', 'up'],
  ['Downward Rounding', 'down'],
]);

/** The sales or purchase ledger of an invoice's first item. */
export const itemLedgerOf = (voucher: DataObject): string =>
  toText(
    invoiceItems(voucher)
      .find((item) => item.list('accountingallocations').length > 0)
      ?.list('accountingallocations')[0]
      ?.value('ledgername'),
  );

/** Rounds a figure as a ledger says, if it does. Up and down are meant of the figure on the invoice's own side. */
function rounded(value: Decimal, ledger: DataObject, isDebit: boolean): Decimal | undefined {
  const rounding = ROUNDINGS.get(textOf(ledger, 'roundingmethod') || textOf(ledger, 'roundtype'));
  const step = toDecimal(ledger.value('roundinglimit') ?? ledger.value('roundlimit')) || ONE;
  const sided = (each: Decimal): Decimal => (isDebit ? negateDecimal(each) : each);
  return rounding && sided(roundDecimal(sided(value), step, rounding));
}

const percentOf = (line: DataObject, ledger: DataObject): Decimal =>
  toDecimal(line.list('basicrateofinvoicetax')[0]?.value('basicrateofinvoicetax') ?? null) ||
  toDecimal(ledger.value('rateoftaxcalculation'));

/** Whether a ledger line has an amount due, even if that comes to nothing. */
function isCalculated(line: DataObject, { store }: Invoices): boolean {
  const ledger = store.ledgers.named(textOf(line, 'ledgername'));
  if (!ledger) return false;
  const rounds = rounded(ZERO, ledger, false) !== undefined;
  return rounds || percentOf(line, ledger) !== ZERO || dutyHeadOf(store, line) !== undefined;
}

/** What a ledger line comes to: its GST, its percentage of the lines above, or what rounds the rest. */
function amountDue(line: DataObject, invoices: Invoices, taxes: VoucherTaxes): Member {
  const [voucher, { store }] = [rootOf(line), invoices];
  const ledger = store.ledgers.named(textOf(line, 'ledgername'));
  if (!ledger) return null;
  const isDebit = invoices.debitsParty(voucher) === false;
  const lines = invoices.keyedLines(voucher);
  const withItems = (some: readonly DataObject[]): Decimal =>
    addDecimals(totalOf(invoiceItems(voucher)), totalOf(some));
  const head = dutyHeadOf(store, line);
  const rate = percentOf(line, ledger);
  if (!head && rate === ZERO) {
    const rest = withItems(lines.filter((each) => each !== line));
    const whole = rounded(rest, ledger, isDebit);
    return whole === undefined ? null : amount(subtractDecimals(whole, rest), isDebit);
  }
  const above = lines.slice(0, lines.indexOf(line));
  const due = head
    ? taxes.dueOn(voucher, head, rate)
    : toPaise(scaleDecimal(withItems(above), rate, decimal(100)));
  return amount(rounded(due, ledger, isDebit) ?? due, isDebit);
}

export function defineEntryMethods(
  { store, registers, units }: Figures,
  invoices: Invoices,
  taxes: VoucherTaxes,
  numbering: Numbering,
): void {
  const define = (type: string, name: string, dataType: DataType, read: (object: DataObject) => Member) =>
    store.types.compute(store.types.type(type), name, dataType, ({ original }) => read(original));

  defineObjections(store);

  const nextNumbers = new Map<string, string>();
  store.onChange(() => nextNumbers.clear());

  define('Voucher', 'StdIsInvoiceView', 'logical', (voucher) => invoices.isInvoice(voucher));
  define('Voucher', 'StdHasOneUnit', 'logical', (voucher) => {
    const names = invoiceItems(voucher).flatMap(
      (item) => valueOf(item, 'billedqty', 'quantity')?.unit.name ?? [],
    );
    return names.every((name) => name === names[0]);
  });
  define('Voucher', 'StdNextNumber', 'string', (voucher) => {
    const next = new DataObject(voucher.type);
    for (const name of ['VoucherTypeName', 'Date']) next.set(name, voucher.get(name.toLowerCase()));
    const key = `${dateOf(next, 'date')} ${textOf(next, 'vouchertypename')}`;
    if (!nextNumbers.has(key)) {
      numbering.number(next);
      nextNumbers.set(key, textOf(next, 'vouchernumber'));
    }
    return nextNumbers.get(key) ?? '';
  });
  // A form writes this one, and the voucher is saved without it.
  define(
    'Voucher',
    'StdItemLedger',
    'string',
    (voucher) => textOf(voucher, 'stditemledger') || itemLedgerOf(voucher),
  );
  define('Voucher Type', 'StdLastItemLedger', 'string', (type) => {
    let last: DataObject | undefined;
    for (const each of registers.voucherTypes.entries(type).toReversed())
      if ((!last || numberOf(each, 'masterid') > numberOf(last, 'masterid')) && itemLedgerOf(each))
        last = each;
    return last ? itemLedgerOf(last) : '';
  });
  define(
    'Ledger Entry',
    'StdIsParty',
    'logical',
    (line) => invoices.derivedLines(rootOf(line)).party === line,
  );
  define(
    'Inventory Entry',
    'StdHasUnits',
    'logical',
    (line) => line.get('billedqty') !== undefined || units.ofItem(units.itemOf(line)).name !== '',
  );
  define('Ledger Entry', 'StdIsKeyed', 'logical', (line) => invoices.keyedLines(rootOf(line)).includes(line));
  define('Ledger Entry', 'StdIsCalculated', 'logical', (line) => isCalculated(line, invoices));
  define('Ledger Entry', 'StdAmountDue', 'amount', (line) => amountDue(line, invoices, taxes));

  for (const name of ['BaseUnits', 'AdditionalUnits'])
    define(
      'Inventory Entry',
      name,
      'string',
      (line) => units.itemOf(line)?.value(name.toLowerCase()) ?? null,
    );

  // An allocation states a rate or a discount only where it is not its line's.
  for (const [name, dataType] of [
    ['Rate', 'rate'],
    ['Discount', 'number'],
  ] as const) {
    const key = name.toLowerCase();
    define(
      'Batch Allocation',
      `Batch${name}`,
      dataType,
      (batch) => batch.value(`batch${key}`) ?? batch.owner?.value(key) ?? null,
    );
    define('Inventory Entry', `Batch${name}`, dataType, (line) => line.value(key));
  }
}
