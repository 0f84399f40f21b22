/** Law 6 for the screens of voucher entry, and keyed invoices against figures that are worked out here. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { demoBooks, readBooks } from '../../src/engine';
import { numberOf } from '../../src/engine/books/members';
import { entry, list, tags, voucher } from '../../src/engine/books/testing';
import { objectToXml } from '../../src/engine/books/writer';
import { charge, GST, itemsOf, keying, line, money, postings, shopBooks, to } from '../entry/shop';
import { start } from '../project';
import { booksXml } from './books';
import { reasonIn } from './forms';
import { settings } from './harness';

function altering(books, stored) {
  const run = start(
    { 'a.tdl': '[Function: Open]\n Object: Voucher: ##Wanted\n 1: Alter: Voucher\n[Variable: Wanted]' },
    { books },
  );
  const open = (each) => {
    run.session.setVariable('Wanted', `ID:${numberOf(each, 'masterid')}`);
    run.session.call('Open');
  };
  if (stored) open(stored);
  return { ...run, open };
}

const saved = (books, { members, type }) =>
  books.store.vouchers.all.find((each) => each.get('masterid') === members[type.slots.get('masterid')]);

/** All that a voucher holds, but for what accepting may add: its narration, and a party that only a line named. */
const xmlOf = (books, each) =>
  objectToXml(books, books.draft(each)).replace(/\s*<(ALTERID|NARRATION|PARTYLEDGERNAME)>[^<]*<\/\1>/g, '');

describe('altering a voucher keeps all that was not keyed', () => {
  /** Gives it a new narration, after Enter through every field or else at once. */
  function narrateAll(books, vouchers, byEnter) {
    const run = altering(books);
    for (const each of vouchers) {
      const before = xmlOf(books, each);
      run.open(each);
      run.press(byEnter ? '@"VCH Narration" "Seen" Ctrl+A' : 'Ctrl+A');
      expect([reasonIn(run.view()), run.session.waiting]).toEqual([undefined, false]);
      expect(xmlOf(books, saved(books, each))).toBe(before);
    }
    expect(run.problems().filter((each) => /error/.test(each))).toEqual([]);
  }

  test('in the demo company', () => {
    const books = demoBooks(60);
    const kinds = new Map(
      books.store.vouchers.all.map((each) => [
        each.get('vouchertypename') + /\$/.test(objectToXml(books, each)),
        each,
      ]),
    );
    expect(kinds.size).toBeGreaterThan(6);
    narrateAll(books, [...books.store.vouchers.all], false);
    narrateAll(
      books,
      [...kinds.values()].map((each) => saved(books, each)),
      true,
    );
  });

  test('in generated books', () =>
    fc.assert(
      fc.property(booksXml, fc.boolean(), (xml, byEnter) => {
        const books = readBooks([['b.xml', xml]]);
        narrateAll(books, books.store.vouchers.all.slice(0, 12), byEnter);
      }),
      settings(3),
    ));

  const item = (STOCKITEMNAME, AMOUNT, inner = entry('Sales', AMOUNT, '', 'ACCOUNTINGALLOCATIONS')) =>
    list(
      'ALLINVENTORYENTRIES',
      { STOCKITEMNAME, RATE: '33.33/Nos', ACTUALQTY: '3 Nos', BILLEDQTY: '3 Nos', AMOUNT, ODDTAG: 'kept' },
      inner,
    );
  const shown = (name, amount, inner = '') => entry(name, amount, inner, 'LEDGERENTRIES');
  const bill = (NAME, BILLTYPE, AMOUNT) => list('BILLALLOCATIONS', { NAME, BILLTYPE, AMOUNT });
  const changed = (...inner) => {
    const books = shopBooks(voucher('Sales', '20240501', tags({ ISINVOICE: 'Yes' }), ...inner));
    const [stored] = books.store.vouchers.all;
    const run = altering(books, stored);
    run.press(`@"VCH Value" Enter ${to('VCH BilledQty', 6)} Ctrl+A`);
    expect(reasonIn(run.view())).toBeUndefined();
    return { after: saved(books, stored), xml: objectToXml(books, saved(books, stored)) };
  };

  test('when another line changes: odd roundings, unknown tags and a settled advance', () => {
    const bills = bill('A1', 'Agst Ref', -50) + bill('7', 'New Ref', -165);
    const { after, xml } = changed(
      item('Pen', 100),
      item('Ink', 100),
      shown('CGST', 15),
      shown('Asha', -215, bills),
    );
    expect(postings(after)).toBe('CGST 21, Sales 100, Sales 199.98, Asha -320.98');
    expect(xml.match(/kept/g)).toHaveLength(2);
    expect(after.list('ledgerentries')[1].list('billallocations').map(money)).toEqual([-50, -270.98]);
  });

  test('when a reply lists the sales ledger beside the items', () => {
    const { after } = changed(
      item('Pen', 100, ''),
      item('Ink', 100, ''),
      entry('Asha', -200),
      entry('Sales', 200),
    );
    expect(postings(after)).toBe('Asha -299.98, Sales 100, Sales 199.98');
  });

  test('when the invoice is in dollars', () => {
    const dollars = (sign, figure) => `${sign}$${figure / 50} @ ₹ 50/$ = ${sign}₹ ${figure}`;
    const { xml } = changed(
      item('Pen', dollars('', 100)),
      item('Ink', dollars('', 100)),
      shown('Asha', dollars('-', 200)),
    );
    expect(xml).toMatch(/Asha<[^]*-\$6\.00 @ 50\/\$ = -299\.98/);
  });
});

test('a keyed invoice has the figures that its lines come to', () => {
  const lines = fc.array(
    fc.record({
      name: fc.constantFrom(...Object.keys(GST)),
      count: fc.integer({ min: 1, max: 999 }),
      paise: fc.integer({ min: 1, max: 999_999 }),
      discount: fc.constantFrom(0, 0, 2.5, 10, 33),
    }),
    { minLength: 1, maxLength: 4 },
  );
  const kinds = fc.constantFrom(
    { key: 'F8', party: 'Asha', sign: 1, heads: ['CGST', 'SGST'] },
    { key: 'F8', party: 'Far Mart', sign: 1, heads: ['IGST'] },
    { key: 'F9', party: 'Mill', sign: -1, heads: ['CGST', 'SGST'] },
    { key: 'Alt+F6', party: 'Far Mart', sign: -1, heads: ['IGST'] },
    { key: 'Alt+F5', party: 'Mill', sign: 1, heads: ['CGST', 'SGST'] },
  );
  const sum = (figures) => figures.reduce((a, b) => a + b, 0);
  const inPaise = (object) => Math.round(money(object) * 100);
  const run = keying();
  fc.assert(
    fc.property(
      kinds,
      lines,
      fc.integer({ min: 0, max: 9999 }),
      ({ key, party, sign, heads }, items, freight) => {
        run.press(
          [
            key,
            to('EI Consignee', party),
            ...items.map(({ name, count, paise, discount }) => line(name, count, paise / 100, discount)),
            charge('Freight', freight / 100),
            ...[...heads, 'Round Off'].map((name) => charge(name)),
            'Ctrl+A',
          ].join(' '),
        );
        const values = items.map(({ count, paise, discount }) =>
          Math.round((count * paise * (1000 - discount * 10)) / 1000),
        );
        const tax = sum(
          items.map(({ name }, at) => Math.round((values[at] * GST[name]) / (100 * heads.length))),
        );
        const exact = sum(values) + freight + tax * heads.length;
        const owed = Math.round(exact / 100) * 100;
        const [own, ...charges] = run.last().list('ledgerentries');
        const signed = (figures) => figures.map((each) => sign * each + 0);

        expect(reasonIn(run.view())).toBeUndefined();
        expect([own, ...own.list('billallocations')].map(inPaise)).toEqual(signed([-owed, -owed]));
        expect(charges.map(inPaise)).toEqual(signed([freight, ...heads.map(() => tax), owed - exact]));
        for (const within of ['batchallocations', 'accountingallocations'])
          expect(
            itemsOf(run.last())
              .flatMap((each) => each.list(within))
              .map(inPaise),
          ).toEqual(signed(values));
        expect(itemsOf(run.last()).map(inPaise)).toEqual(signed(values));
      },
    ),
    settings(12),
  );
  expect(run.problems()).toEqual([]);
});
