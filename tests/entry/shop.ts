/** A small company to key vouchers in, and the means to read back what was saved. */
import { toCsv } from '../../src/engine';
import { allLedgerEntries, inventoryEntries } from '../../src/engine/books/entries';
import { ledger, list, load, master, tags } from '../../src/engine/books/testing';
import { objectToXml } from '../../src/engine/books/writer';
import { toFloat } from '../../src/engine/values/decimal';
import { linesOf } from '../laws/harness';
import { start } from '../project';

/** The GST rate of each item. */
export const GST = { Pen: 18, Ink: 12, Paper: 5 };

const gst = (GSTRATE) =>
  list(
    'GSTDETAILS',
    { APPLICABLEFROM: 20170701, TAXABILITY: 'Taxable' },
    list('STATEWISEDETAILS', {}, list('RATEDETAILS', { GSTRATEDUTYHEAD: 'IGST', GSTRATE })),
  );
const item = (name, inner = '') =>
  master('STOCKITEM', name, { BASEUNITS: 'Nos', OPENINGBALANCE: '100 Nos' }, gst(GST[name]) + inner);
const party = (name, group, more) => ledger(name, group, '', tags({ ISBILLWISEON: 'Yes', ...more }));
const duty = (name) => ledger(name, 'Duties &amp; Taxes', '', tags({ TAXTYPE: 'GST', GSTDUTYHEAD: name }));

const MASTERS = [
  master('COMPANY', 'Shop', { STATENAME: 'Goa', STARTINGFROM: 20240401 }),
  master('UNIT', 'Nos', { ISSIMPLEUNIT: 'Yes' }),
  master('VOUCHERTYPE', 'Counter Sale', { PARENT: 'Sales' }),
  item('Pen', list('STANDARDPRICELIST', { DATE: 20240401, RATE: '10.00/Nos' })),
  item('Ink'),
  item('Paper'),
  party('Asha', 'Sundry Debtors', { LEDSTATENAME: 'Goa', BILLCREDITPERIOD: '30 Days' }),
  party('Far Mart', 'Sundry Debtors', { LEDSTATENAME: 'Kerala' }),
  party('Mill', 'Sundry Creditors', { LEDSTATENAME: 'Goa' }),
  ledger('Sales', 'Sales Accounts'),
  ledger('Scrap Sales', 'Sales Accounts'),
  ledger('Purchases', 'Purchase Accounts'),
  ledger('Repairs', 'Direct Incomes', '', gst(18)),
  ledger('Freight', 'Indirect Incomes'),
  ledger('Round Off', 'Indirect Expenses', '', tags({ ROUNDINGMETHOD: 'Normal Rounding', ROUNDINGLIMIT: 1 })),
  ...['CGST', 'SGST', 'IGST'].map(duty),
];

export const shopBooks = (...more) => load(...MASTERS, ...more);

/** The Gateway, with Vouchers opened. */
export function keying(code = '', books = shopBooks()) {
  const run = start({ 'a.tdl': code }, { books });
  run.session.open('Gateway of Tally');
  run.press('V');
  const last = () => books.store.vouchers.all.toSorted((a, b) => a.get('alterid') - b.get('alterid')).at(-1);
  return {
    ...run,
    books,
    last,
    xml: () => objectToXml(books, last()).replace(/>\s+</g, '><'),
    screen: () => toCsv(run.session.completeView()),
    cursor: () => cursorIn(run.view({ width: 130, height: 40 })),
    value: (formula) => run.session.evaluate(formula),
  };
}

/** The name of the field that has the cursor. */
const cursorIn = ({ content }) =>
  content.forms
    .flatMap((form) => [...linesOf(form)])
    .flatMap(({ cells }) => cells)
    .find(({ input }) => input)?.name;

export const money = (object) => toFloat(object.get('amount')?.value ?? 0);

/** As `Asha -50, Sales 50`. */
export const postings = (voucher) =>
  allLedgerEntries(voucher)
    .map((each) => `${each.get('ledgername')} ${money(each)}`)
    .join(', ');

export const itemsOf = inventoryEntries;

export const to = (field, text) => `@"${field}" "${text}" Enter`;

/** The keys of one item line. */
export const line = (name, quantity, rate, discount) =>
  [
    to('VCH StockItem', name),
    to('VCH BilledQty', quantity),
    rate === undefined ? '' : to('VCH Rate', rate),
    discount ? to('VCH Discount', discount) : '',
    '@"VCH Value" Enter',
  ].join(' ');

/** The keys of one ledger line, which takes the amount on offer unless one is given. */
export const charge = (name, amount) =>
  `${to('EI AccDesc', name)} @"EI Value" ${amount === undefined ? '' : `"${amount}"`} Enter`;
