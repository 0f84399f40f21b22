import { expect, test } from 'vitest';
import { demoBooks } from '../../src/engine';
import { charge, keying, line, postings, to } from './shop';

const [ASHA, FAR] = ['Asha', 'Far Mart'].map((name) => to('EI Consignee', name));
const PEN = `${ASHA} ${to('VCH StockItem', 'Pen')} ${to('VCH BilledQty', 4)}`;
const OPEN =
  '[Function: Open]\n Object: Voucher: "ID:" + $$String:($$CollectionField:$MasterID:1:Kept)\n 1: Alter: Voucher\n[Collection: Kept]\n Type: Voucher';

const said = (run) => run.view().dialog?.message;

test.each([
  [`${FAR} ${line('Pen', 4)} ${to('EI AccDesc', 'CGST')}`, /^CGST does not apply.*IGST/, 'EI AccDesc'],
  [`${ASHA} ${line('Pen', 4)} ${to('EI AccDesc', 'IGST')}`, /^IGST does not apply.*SGST/, 'EI AccDesc'],
  ['F2 "1-1-2020" Enter', /before the books begin, on 1-Apr-2024/, 'SVCurrentDate'],
  ['Left Left Left "31-3-2024" Enter', /before the books begin/, 'Plain VCH Date'],
  [`${ASHA} ${to('VCH StockItem', 'Ink')} Ctrl+A`, /Ink needs a quantity or an amount/, 'VCH Value'],
  [`${PEN} ${to('VCH Rate', -5)}`, /rate cannot be negative/, 'VCH Rate'],
  [`${PEN} ${to('VCH Discount', 101)}`, /over 100%/, 'VCH Discount'],
  [`F5 ${to('ACLSFixedLed', 'Cash')} ${to('ACLSLed', 'Cash')} "5" Enter Ctrl+A`, /both sides/, 'ACLSLed'],
])('%s is refused in its field', (keys, reason, field) => {
  const run = keying();
  run.press(keys);
  expect(said(run)).toMatch(reason);
  run.press('Enter');
  expect([run.cursor(), run.last(), run.problems()]).toEqual([field, undefined, []]);
});

test('a sale needs a value, and an order does not', () => {
  const run = keying();
  run.press(`${ASHA} ${line('Ink', 4)} Ctrl+A`);
  expect([said(run), run.last()]).toEqual(['The voucher has no value.', undefined]);
  run.press(`Enter Ctrl+F8 Y ${ASHA} ${line('Ink', 4)} Ctrl+A`);
  expect(run.last().get('vouchertypename')).toBe('Sales Order');
});

test('a stored local sale does not lose its tax to a party in another state', () => {
  const run = keying(OPEN);
  run.press(`${ASHA} ${line('Pen', 10)} ${charge('CGST')} ${charge('SGST')} Ctrl+A`);
  run.session.call('Open');
  run.press(`${FAR} Ctrl+A`);
  expect(said(run)).toMatch(/^CGST does not apply/);
  run.press('Enter');
  expect(run.cursor()).toBe('EI AccDesc');
  run.press(`"IGST" Enter @"EI Value" Enter "End of List" Enter`);
  expect(run.cursor()).toMatch(/^VCHBILL/);
  run.press('Ctrl+A Ctrl+A');
  expect(postings(run.last())).toBe('Far Mart -118, Sales 100, IGST 18');
});

test("a form's Control on a total of the lines goes to the field that is totalled", () => {
  const run = keying(
    '[System: Formula]\n Over: "Too much"\n[#Form: Sales Color]\n Control: Over: $$CollNumTotal:InventoryEntries:$Discount > 10',
  );
  run.press(`${ASHA} ${line('Pen', 4, 10, 11)} Ctrl+A`);
  expect([said(run), run.problems()]).toEqual(['Too much', []]);
  run.press('Enter');
  expect(run.cursor()).toBe('VCH Discount');
});

test.each([
  ['F8', 40, undefined],
  ['F8', 41, 'Negative stock: this takes Pen below zero.'],
  ['Ctrl+F8', 41, undefined],
  ['Alt+F6', 41, undefined],
])('%s with 60 and %i of 100 in stock warns: %s', (key, quantity, warning) => {
  const run = keying();
  run.press(
    `${key} ${ASHA} ${line('Pen', 60, 1)} ${to('VCH StockItem', 'Pen')} ${to('VCH BilledQty', quantity)}`,
  );
  expect(said(run)).toBe(warning);
  run.press('Ctrl+A');
  expect(run.last().get('vouchernumber')).toBe('1');
});

test('IGST is taken as keyed where the place of supply is not known', () => {
  const run = keying();
  run.press(`F9 ${to('EI Consignee', 'Cash')} ${line('Pen', 10, 10)} ${charge('IGST')} Ctrl+A`);
  expect(said(run)).toMatch(/not known/);
  run.press('Enter @"EI Value" "18" Enter Ctrl+A');
  expect(postings(run.last())).toBe('Cash 118, Purchases -100, IGST -18');
});

test('a batch that is taken below zero warns, though the item has enough', () => {
  const run = keying('', demoBooks());
  run.press('"Kaveri" @"VCH StockItem" "Assam" @"VCHBATCH Name" Enter @"VCHBATCH BilledQty" "183" Enter');
  expect(said(run)).toBe('Negative stock: this takes batch B260220 below zero.');
});
