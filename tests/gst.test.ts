import { expect, test } from 'vitest';
import { demoBooks } from '../src/engine';
import {
  entry,
  envelope,
  gather,
  ledger,
  list,
  master,
  read,
  tags,
  voucher,
} from '../src/engine/books/testing';
import { start } from './project';

const rates = (igst, more = '') => list('RATEDETAILS', { GSTRATEDUTYHEAD: 'IGST', GSTRATE: igst }) + more;
const details = (inner, members = {}) =>
  list('GSTDETAILS', { APPLICABLEFROM: '20170701', ...members }, list('STATEWISEDETAILS', {}, inner));
const item = (name, inner = '', members = {}) =>
  master('STOCKITEM', name, { BASEUNITS: 'Nos', ...members }, inner);
const line = (STOCKITEMNAME, AMOUNT, { to = 'Sales', inner = '', ...members } = {}) =>
  list(
    'ALLINVENTORYENTRIES',
    { STOCKITEMNAME, AMOUNT, BILLEDQTY: '2 Nos', ...members },
    entry(to, AMOUNT, '', 'ACCOUNTINGALLOCATIONS') + inner,
  );
const sale = (total, ...inner) =>
  voucher('Sales', '20250501', entry('Cash', -total, '', 'LEDGERENTRIES'), ...inner);

const MASTERS = [
  master('COMPANY', 'Firm', { STATENAME: 'Goa' }, details(rates(28))),
  master('UNIT', 'Nos', { ISSIMPLEUNIT: 'Yes' }),
  master('STOCKGROUP', 'Paper', {}, details(rates(12)) + details(rates(5), { APPLICABLEFROM: '20250922' })),
  master('GROUP', 'Taxed Sales', { PARENT: 'Sales Accounts' }, details(rates(3))),
  ledger('Sales', 'Sales Accounts'),
  ledger('Sales at 3', 'Taxed Sales'),
  item('Pen', details(rates(18))),
  item('Pad', '', { PARENT: 'Paper' }),
  item('Plain'),
];

/** A formula's value for each line of the vouchers, and the diagnostics. */
function ofLines(formula, objects, walk = 'AllInventoryEntries') {
  const program = `[Collection: All]\nType: Voucher\n[Collection: Lines]\nSource Collection: All\nWalk: ${walk}\nCompute: Told: "<" + ($$String:(${formula})) + ">"`;
  const run = start({ 'a.tdl': program, 'b.xml': envelope(...MASTERS, ...objects) }, { data: ['b.xml'] });
  const told = [...run.session.evaluate('$$FullList:Lines:$Told').matchAll(/<(.*?)>/g)].map(
    ([, text]) => text,
  );
  return [...told, ...run.problems()];
}

test('a line takes the rate of its item, stock group, ledger’s group or company, on its own date', () => {
  const lines = [
    line('Pen', 10),
    line('Pad', 10),
    line('Plain', 10, { to: 'Sales at 3' }),
    line('Plain', 10),
  ];
  const later = voucher('Sales', '20251001', entry('Cash', -10, '', 'LEDGERENTRIES'), line('Pad', 10));
  for (const formula of [
    '$IGSTRate',
    '$$GetGSTRate',
    '@@GSTItemRate',
    '2 * $$GetGSTRate:$StockItemName:"Central Tax"',
  ])
    expect(ofLines(formula, [sale(40, ...lines), later]), formula).toEqual(['18', '12', '3', '28', '5']);
});

test('an exempt or excluded item takes no rate from above, and details "as per" others state nothing', () => {
  const items = [
    item('Milk', details('', { TAXABILITY: 'Exempt' }), { PARENT: 'Paper' }),
    item('Petrol', '', { PARENT: 'Paper', GSTAPPLICABLE: '&#4; Not Applicable' }),
    item('Card', details(rates(40), { SRCOFGSTDETAILS: 'As per Company/Stock Group' }), { PARENT: 'Paper' }),
  ];
  const lines = ['Milk', 'Petrol', 'Card'].map((name) => line(name, 10));
  expect(ofLines('($$String:$IGSTRate) + " " + $InfGSTTaxability', [...items, sale(30, ...lines)])).toEqual([
    '0 Exempt',
    ' ',
    '12 Taxable',
  ]);
});

test('what the line records comes first, and a ledger that disagrees is warned of', () => {
  const to = 'Sales at 3';
  const recorded = [line('Pen', 10, { inner: rates(9) }), line('Pen', 10, { to, GSTSOURCETYPE: 'Group' })];
  expect(ofLines('$IGSTRate', [sale(20, ...recorded)])).toEqual(['9', '3']);
  expect(ofLines('$IGSTRate', [sale(10, line('Pen', 10, { to }))])).toEqual([
    '18',
    expect.stringContaining('18% of the stock item "Pen", and not the 3% of the group "Taxed Sales"'),
  ]);
});

test('a classification gives the rate, and a slab goes by the price of one', () => {
  const slab = (TOITEMRATE, rate) => list('GSTSLABRATES', { TOITEMRATE }, rates(rate));
  const objects = [
    master('GSTCLASSIFICATION', 'Shoes', {}, details(slab(1000, 5) + slab(0, 18), { HSNCODE: '6403' })),
    item('Boot', details('', { HSNMASTERNAME: 'Shoes' })),
    sale(4002, line('Boot', 2000), line('Boot', 2002)),
  ];
  expect(ofLines('$HSNCode + " " + $$String:$IGSTRate', objects)).toEqual(['6403 5', '6403 18']);
});

test('the tax on a line follows the place of supply, with its share of freight and any cess', () => {
  const cess = list('RATEDETAILS', { GSTRATEDUTYHEAD: 'Cess', GSTRATE: 1, GSTRATEPERUNIT: 4 });
  const objects = [
    item('Cola', details(rates(28, cess))),
    ledger('Freight', 'Indirect Incomes', '', tags({ APPROPRIATEFOR: 'GST' })),
    sale(440, line('Pen', 300), line('Cola', 100), entry('Freight', 40, '', 'LEDGERENTRIES')),
    sale(100.05, tags({ PLACEOFSUPPLY: 'Kerala' }), line('Pen', 100.05)),
  ];
  const taxes = ['GSTAssblValue', 'ComputedCGST', 'ApprSGST', 'ComputedIGST', 'ComputedCess']
    .map((name) => `($$String:($$Number:$${name}))`)
    .join(' + " " + ');
  expect(ofLines(taxes, objects)).toEqual(['330 29.7 29.7 0 0', '110 15.4 15.4 0 9.1', '100.05 0 0 18.01 0']);
});

test('a service ledger is taxed by its own rate, and a party by none', () => {
  const fees = ledger('Fees', 'Direct Incomes', '', details(rates(18)));
  const bill = voucher('Sales', '20250501', entry('Cash', -500), entry('Fees', 500));
  expect(ofLines('$ComputedCGST', [fees, bill], 'AllLedgerEntries')).toEqual(['', '45.00']);
});

test('$$GetGSTRate takes a master and a date, and warns of anything else', () => {
  const { session, problems } = start({ 'b.xml': envelope(...MASTERS) }, { data: ['b.xml'] });
  const on = (day) => session.evaluate(`$$GetGSTRate:($$Date:"${day}"):"Pad"`);
  expect([on('21-Sep-2025'), on('22-Sep-2025'), session.evaluate('$$GetGSTRate:"Pda"')]).toEqual([
    '12',
    '5',
    '',
  ]);
  expect(problems()).toEqual([expect.stringContaining('"Pda", which is no duty head')]);
});

test('the lines of each demo invoice bear the tax that it charges', () => {
  const books = demoBooks();
  const invoices = gather(books, { type: 'Voucher' }).filter((each) => each.value('isinvoice'));
  const total = (objects, name) =>
    objects.reduce((sum, each) => sum + (read(books, each, name)?.value ?? 0), 0);
  expect(invoices.length).toBeGreaterThan(200);
  for (const invoice of invoices) {
    for (const head of ['CGST', 'SGST', 'IGST']) {
      const charged = invoice.list('ledgerentries').filter((each) => each.value('ledgername').endsWith(head));
      expect(total(invoice.list('allinventoryentries'), `Computed${head}`)).toBe(total(charged, 'Amount'));
    }
  }
});

const charge = (name, amount) => entry(name, amount, '', 'LEDGERENTRIES');

test('a ledger line that is spread over the items has no rate, however it is asked for', () => {
  const freight = ledger(
    'Freight',
    'Indirect Incomes',
    '',
    tags({ APPROPRIATEFOR: 'GST' }) + details(rates(12)),
  );
  const objects = [freight, sale(11, line('Pen', 10), charge('Freight', 1))];
  for (const formula of ['$$GetGSTRate', '$IGSTRate'])
    expect(ofLines(formula, objects, 'LedgerEntries')).toEqual(['', '']);
});

test('the shares of freight add up to it, over items or else over services', () => {
  const objects = [
    ledger('Freight', 'Indirect Incomes', '', tags({ APPROPRIATEFOR: 'GST' })),
    ledger('Fees', 'Direct Incomes', '', details(rates(18))),
    sale(31, line('Pen', 10), line('Pen', 10), line('Pen', 10), charge('Freight', 1)),
    sale(105, charge('Fees', 100), charge('Freight', 5)),
  ];
  expect(ofLines('$GSTAssblValue', objects)).toEqual(['10.33', '10.34', '10.33']);
  expect(ofLines('$GSTAssblValue', objects, 'LedgerEntries').filter(Boolean)).toEqual(['105.00']);
});

test('slabs and cess for each unit count in the first part of a compound unit', () => {
  const cess = list('RATEDETAILS', { GSTRATEDUTYHEAD: 'Cess', GSTRATEPERUNIT: 4 });
  const slab = (TOITEMRATE, rate) => list('GSTSLABRATES', { TOITEMRATE }, rates(rate, cess));
  const objects = [
    master('UNIT', 'Box', { ISSIMPLEUNIT: 'Yes' }),
    master('UNIT', 'Box of 12 Nos', { BASEUNITS: 'Box', ADDITIONALUNITS: 'Nos', CONVERSION: 12 }),
    item('Sock', details(slab(1000, 5) + slab(0, 18)), { BASEUNITS: 'Box of 12 Nos' }),
    sale(7200, line('Sock', 3600, { BILLEDQTY: '3 Box' }), line('Sock', 3600, { BILLEDQTY: '48 Nos' })),
  ];
  expect(ofLines('($$String:$IGSTRate) + " " + $$String:$ComputedCess', objects)).toEqual([
    '18 12.00',
    '5 16.00',
  ]);
});

test('a party that moves is in the state of its mailing details on the voucher’s date', () => {
  const mailing = (APPLICABLEFROM, STATE) => list('LEDMAILINGDETAILS', { APPLICABLEFROM, STATE });
  const on = (day) =>
    voucher('Sales', day, tags({ PARTYLEDGERNAME: 'Mira' }), charge('Mira', -10), line('Pen', 10));
  const mira = ledger(
    'Mira',
    'Sundry Debtors',
    '',
    mailing('20250401', 'Goa') + mailing('20250601', 'Kerala'),
  );
  expect(ofLines('$GSTDerivedLocationType', [mira, on('20250531'), on('20250601')])).toEqual([
    'Local',
    'Interstate',
  ]);
});

test('the company says from a date whether the ledger or the item is asked first', () => {
  const order = (APPLICABLEFROM, GSTSOURCEPRIORITY) =>
    list('GSTSOURCEDETAILS', { APPLICABLEFROM, GSTSOURCEPRIORITY });
  const on = (day) => voucher('Sales', day, charge('Cash', -10), line('Pen', 10, { to: 'Sales at 3' }));
  const company = master(
    'COMPANY',
    'Firm',
    {},
    order('20250401', 'Ledger') + order('20250601', 'Stock Item'),
  );
  expect(ofLines('$IGSTRate', [company, on('20250501'), on('20250601')])).toEqual(['3', '18']);
});

test('the apportioned tax adds up to the tax lines, unless they differ by more than rounding', () => {
  const taxed = (tax) =>
    sale(20.1 + tax, line('Pen', 10.05), line('Pen', 10.05), charge('Output IGST 18%', tax));
  const objects = [ledger('Output IGST 18%', 'Duties &amp; Taxes'), taxed(3.61), taxed(4), taxed(9)];
  expect(ofLines('$ApprIGST', objects)).toEqual(['1.80', '1.81', '2.00', '2.00', '1.81', '1.81']);
  expect(ofLines('$ApprCGST', objects).join('')).toBe('');
});
