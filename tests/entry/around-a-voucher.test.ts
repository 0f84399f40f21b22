import { expect, test } from 'vitest';
import { ledger, list, tags } from '../../src/engine/books/testing';
import { keying, line, postings, shopBooks, to } from './shop';

const SALE = `${to('EI Consignee', 'Asha')} ${line('Pen', 4, 12.5)}`;
const shown = (run) => JSON.stringify(run.view());

test('Ctrl+Enter alters the voucher on display', () => {
  const run = keying();
  run.press(`${SALE} Ctrl+A Escape K Enter`);
  expect(shown(run)).toContain('"Alter"');
  run.press('Ctrl+Enter');
  expect(shown(run)).toContain('Voucher Alteration');
  run.press(`${to('VCH BilledQty', 6)} Ctrl+A`);
  expect(run.books.store.vouchers.all.map(postings)).toEqual(['Asha -75, Sales 75']);
  expect(run.screen()).toContain('6 Nos');
  expect(run.problems()).toEqual([]);
});

test('F11 opens the features over a voucher, which keeps what is keyed', () => {
  const run = keying(`
[System: UDF]
    Extra : Logical : 2001
[#Part: CMP AccFeat Left]
    Add : Lines : Extra
[Line: Extra]
    Fields : Extra
[Field: Extra]
    Use     : Logical Field
    Storage : Extra
[#Part: VCH Narration]
    Add : Lines : Extra Note
[Line: Extra Note]
    Fields    : Info Field
    Local     : Field : Info Field : Info : "Switched on"
    Invisible : NOT $Extra:Company:##SVCurrentCompany`);
  run.press(`${SALE} F11`);
  expect(run.screen()).toContain('Features of Shop');
  run.press(`${to('Extra', 'Yes')} Ctrl+A`);
  expect(run.screen()).toMatch(/Pen,4 Nos[^]*Switched on/);
  run.press('Ctrl+A');
  expect(postings(run.last())).toBe('Asha -50, Sales 50');
});

test.each(['F8', 'F5', 'F7'])('the bar of %s has one F12', (key) => {
  const run = keying();
  run.press(key);
  expect(shown(run).match(/"Configure"/g)).toHaveLength(1);
});

test("a keyed sale prints the consignee's state, the PIN code and the credit period", () => {
  const details = tags({ LEDSTATENAME: 'Kerala', PINCODE: 682001, BILLCREDITPERIOD: '45 Days' });
  const party = ledger('Bina', 'Sundry Debtors', '', details + list('ADDRESS', { ADDRESS: 'Fort Road' }));
  const run = keying('', shopBooks(party));
  run.press(`${to('EI Consignee', 'Bina')} ${line('Pen', 4, 12.5)} Ctrl+A Escape K Enter Alt+I`);
  expect(run.screen()).toMatch(/Consignee[^]*Kerala, Code[^]*Buyer \(Bill to\)/);
  expect(run.screen()).toContain('682001');
  expect(run.screen()).toContain('45 Days');
});

test.each([
  ['4110', true],
  ['41100a', true],
  ['411001', false],
])('the PIN code %s of an Indian ledger is refused: %s', (pin, isRefused) => {
  const run = keying();
  run.press(`Escape A "Ledger" Enter "Asha" Enter ${to('Country', 'India')} ${to('Pincode', pin)}`);
  expect(shown(run).includes('six digits')).toBe(isRefused);
});

test('a count names no batch for an item that has none', () => {
  const run = keying();
  run.press(`Ctrl+F7 ${to('VCH StockItem', 'Pen')} "7" Enter`);
  expect(run.screen()).not.toContain('Primary Batch');
  run.press('Ctrl+A');
  expect(run.xml()).toContain('<BATCHNAME>Primary Batch');
});
