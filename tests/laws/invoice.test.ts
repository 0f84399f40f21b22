/** Law 3 on paper: an invoice's printed figures agree with one another, and with the voucher. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { demoBooks } from '../../src/engine';
import { entry, envelope, gather, ledger, list, master, tags, voucher } from '../../src/engine/books/testing';
import { printedVoucher } from '../output/vouchers';
import { start } from '../project';
import { settings } from './harness';

const figure = (text) => Number(text.replace('(-)', '-').replace(/[^\d.-]/g, ''));
const paise = (text) => Math.round(figure(text) * 100);
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
const isMoney = (text) => /^(?:[₹$] )?(?:\(-\))?(?:[₹$] )?[\d,]+\.\d\d$/.test(text);

/** Checks the table of items and charges on every page, and gives the total and the sums of the tax lines. */
function checkLines(pages) {
  const taxes = {};
  let [running, total] = [0, undefined];
  pages.forEach((page, index) => {
    const rows = page.map((line) => line.split('|'));
    const end = rows.findIndex(([first]) => first === 'Total' || first === 'Carried Over');
    const body = rows.slice(rows.findIndex(([first]) => first === 'Sl') + 2, end);
    if (index > 0)
      expect(body.shift().map((cell, at) => (at ? paise(cell) : cell))).toEqual(['Brought Forward', running]);
    for (const cells of body.filter((row) => isMoney(row.at(-1)))) {
      const amount = paise(cells.at(-1));
      if (cells.length === 1) expect(amount, 'the subtotal').toBe(running);
      else running += amount;
      const head = /\b([CSI]GST|Cess)$/.exec(cells[0])?.[1];
      if (head) taxes[head] = amount;
      if (!/^\d+$/.test(cells[0])) continue;
      const [quantity, rate, , ...rest] = cells.slice(
        cells.findIndex((cell, at) => at > 1 && /^[\d.]+ \w/.test(cell)),
      );
      const exact = parseFloat(quantity) * figure(rate) * (100 - (rest.length > 1 ? figure(rest[0]) : 0));
      expect(Math.abs(exact - amount), cells.join('|')).toBeLessThan(0.501);
    }
    total = paise(rows[end].at(-1));
    expect([rows[end][0], total]).toEqual([index < pages.length - 1 ? 'Carried Over' : 'Total', running]);
  });
  return { total, taxes };
}

function checkTaxTable(page, taxes) {
  const rows = page.map((line) => line.split('|'));
  const from = rows.findIndex(([first, second]) => first === 'HSN/SAC' && second === 'Taxable');
  const figures = rows
    .slice(from + 2, rows.findLastIndex(([first]) => first === 'Total') + 1)
    .map((cells) => cells.filter(isMoney).map(paise));
  const totals = figures.pop();
  const charged = Object.values(taxes);
  expect(totals.slice(1)).toEqual(charged.length > 0 ? [...charged, sum(charged)] : []);
  expect(sum(figures.map((row) => row[0]))).toBe(totals[0]);
  for (const row of figures.filter(({ length }) => length > 1))
    expect(sum(row.slice(1, -1))).toBe(row.at(-1));
  expect(sum(figures.flatMap((row) => row.slice(1, -1)))).toBe(sum(charged));
  expect(page.join()).not.toContain('Not at these rates');
}

async function check(run, name, payable) {
  const pages = await printedVoucher(run, name);
  const { total, taxes } = checkLines(pages);
  expect(total).toBe(payable);
  checkTaxTable(pages.at(-1), taxes);
  expect(run.problems()).toEqual([]);
  return pages.length;
}

test('the demo company’s invoices, orders and notes add up', async () => {
  const books = demoBooks();
  const run = start({}, { books });
  const invoices = gather(books, { type: 'Voucher' }).filter((each) => each.value('isinvoice'));
  const kindOf = (each) => `${each.value('vouchertypename')} ${each.value('countryofresidence')}`;
  const kinds = new Map(invoices.map((each) => [kindOf(each), each]));
  for (const each of [...kinds.values(), ...fc.sample(fc.constantFrom(...invoices), settings(2))]) {
    const owed = each.list('ledgerentries')[0].value('amount');
    const name = `${each.value('vouchertypename')} ${each.value('vouchernumber')}`;
    await check(run, name, Math.abs((owed.forex ?? owed).value) / 100);
  }
});

const GOODS = [
  { name: 'Rice', hsn: 1006, gst: 5, cess: 0 },
  { name: 'Soap', hsn: 3401, gst: 18, cess: 0 },
  { name: 'Wash', hsn: 3401, gst: 18, cess: 0 },
  { name: 'Cola', hsn: 2202, gst: 28, cess: 12 },
];
const rateOf = (GSTRATEDUTYHEAD, GSTRATE) => list('RATEDETAILS', { GSTRATEDUTYHEAD, GSTRATE });
const MASTERS = [
  master('COMPANY', 'Firm', { STATENAME: 'Goa' }),
  master('UNIT', 'Nos'),
  ...GOODS.map(({ name, hsn, gst, cess }) => {
    const rates = list('STATEWISEDETAILS', {}, rateOf('IGST', gst) + rateOf('Cess', cess));
    return master('STOCKITEM', name, { BASEUNITS: 'Nos' }, list('GSTDETAILS', { HSNCODE: hsn }, rates));
  }),
  ledger('Mira', 'Sundry Debtors'),
  ledger('Sales', 'Sales Accounts'),
  ledger('Round Off', 'Indirect Expenses'),
  ...['CGST', 'SGST', 'IGST', 'Cess'].map((name) => ledger(name, 'Duties &amp; Taxes')),
];

const item = fc.record({
  goods: fc.constantFrom(...GOODS),
  count: fc.integer({ min: 1, max: 900 }),
  /** In tenths of a paisa. */
  price: fc.integer({ min: 1000, max: 9_000_000 }),
  discount: fc.constantFrom(0, 0, 2.5, 10),
});
const sale = fc.record({
  items: fc.oneof(
    fc.array(item, { minLength: 1, maxLength: 6 }),
    fc.array(item, { minLength: 25, maxLength: 50 }),
  ),
  isLocal: fc.boolean(),
  /** In paise. Each tax is rounded once, and not line by line. */
  step: fc.constantFrom(1, 100),
  isSimple: fc.boolean(),
});

function invoiceOf({ items, isLocal, step }) {
  const worth = ({ count, price, discount }) => Math.round((count * price * (100 - discount)) / 1000);
  const tax = (rate) =>
    Math.round(sum(items.map((each) => (worth(each) * rate(each.goods)) / 100)) / step) * step;
  const heads = isLocal ? ['CGST', 'SGST'] : ['IGST'];
  const taxes = [
    ...heads.map((head) => [head, tax(({ gst }) => gst / heads.length)]),
    ['Cess', tax(({ cess }) => cess)],
  ];
  const exact = sum([...items.map(worth), ...taxes.map(([, amount]) => amount)]);
  const payable = Math.round(exact / 100) * 100;
  const lines = items.map((each) =>
    list(
      'ALLINVENTORYENTRIES',
      {
        STOCKITEMNAME: each.goods.name,
        BILLEDQTY: `${each.count} Nos`,
        RATE: `${each.price / 1000}/Nos`,
        DISCOUNT: each.discount,
        AMOUNT: worth(each) / 100,
      },
      entry('Sales', worth(each) / 100, '', 'ACCOUNTINGALLOCATIONS'),
    ),
  );
  const charges = [['Mira', -payable], ...taxes, ['Round Off', payable - exact]]
    .filter(([, amount]) => amount !== 0)
    .map(([name, amount]) => entry(name, amount / 100, '', 'LEDGERENTRIES'));
  const head = tags({ VOUCHERNUMBER: 1, PARTYLEDGERNAME: 'Mira', PLACEOFSUPPLY: isLocal ? 'Goa' : 'Kerala' });
  return { payable, xml: envelope(...MASTERS, voucher('Sales', '20250501', head, ...lines, ...charges)) };
}

test('generated invoices add up, from page to page, in both formats', async () => {
  const lengths = new Set();
  await fc.assert(
    fc.asyncProperty(sale, async (each) => {
      const { xml, payable } = invoiceOf(each);
      const format = `[#Variable: SASimple]\nDefault: ${each.isSimple ? 'Yes' : 'No'}`;
      lengths.add(
        await check(start({ 'a.tdl': format, 'b.xml': xml }, { data: ['b.xml'] }), 'Sales 1', payable),
      );
    }),
    settings(6),
  );
  expect([...lengths]).toEqual(expect.arrayContaining([1, 2]));
});
