/** The gallery's add-ons, keyed from F11 to their reports. The figures are worked out by hand. */
import { expect, test } from 'vitest';
import { demoBooks, toCsv } from '../src/engine';
import { exampleFiles } from './laws/harness';
import { start } from './project';

/** An add-on on a small demo company, with a new customer who has no limit and no history. */
function addOn(name) {
  const run = start(exampleFiles(name), { books: demoBooks(20) });
  const view = () => run.session.completeView();
  /** Presses keys from the Gateway, and gives what is then on the screen, with any box's message last. */
  function fromGateway(keys) {
    run.session.open('Gateway of Tally');
    run.press(keys);
    expect(run.problems()).toEqual([]);
    return [...toCsv(view()).trim().split(/\r?\n/), ...(view().dialog ? [view().dialog.message] : [])];
  }
  fromGateway('C "Ledger" Enter "Dev" @"Under" "Sundry Debtors" Ctrl+A');
  return { fromGateway, value: (formula) => run.session.evaluate(formula) };
}

const TO_DEV = '@"EI Consignee" "Dev" Enter';
const tea = (count, rate) =>
  `@"VCH StockItem" "Green Tea 250" @"VCHBATCH BilledQty" "${count}" @"VCHBATCH Rate" "${rate}"`;

test('commission is at the rate of the day of each sale, less returns', () => {
  const { fromGateway } = addOn('salesman-commission');
  expect(fromGateway('V F8').join()).not.toContain('Salesman');
  fromGateway('F11 @"Salesmen On" "Yes" Enter "Asha" Enter "2.5" Enter "Ravi" Enter "4" Ctrl+A Y');
  const sell = (key, by, count, rate) =>
    fromGateway(`V ${key} ${TO_DEV} @"Sold By" "${by}" ${tea(count, rate)} @"VCH Narration" Ctrl+A`);
  sell('F8', 'Asha', 10, 120);
  sell('F8', 'Ravi', 3, 111);
  sell('Alt+F6', 'Asha', 2, 120);
  fromGateway('F11 @"Salesmen On" Enter Enter "10" Ctrl+A Y');
  sell('F8', 'Asha', 1, 100);
  // Asha: 2.5% of 1,200 less 240, and 10% of 100. Ravi: 4% of 333.
  expect(fromGateway('M').slice(1)).toEqual([
    'Asha,1060.00,34.00',
    'Ravi,333.00,13.32',
    'Total,1393.00,47.32',
  ]);
});

test('a sale over the credit limit is refused while the switch is on', () => {
  const { fromGateway, value } = addOn('credit-limit');
  const sell = (count) => fromGateway(`V F8 ${TO_DEV} ${tea(count, 100)} @"VCH Narration" Ctrl+A`).at(-1);
  const owed = () => value('$ClosingBalance:Ledger:"Dev"');
  fromGateway('F11 @"Enforce credit limits" "Yes" Ctrl+A');
  fromGateway('A "Ledger" Enter "Dev" Enter @"Credit limit" "1000" Enter "10" Ctrl+A');
  sell(7);
  expect(sell(5)).toBe('This sale takes Dev over its credit limit by 100.00.');
  sell(4);
  expect(owed()).toBe('1,100.00');
  expect(fromGateway('L')[1]).toBe('Dev,1100.00,1100.00,');

  const alter = (rate) =>
    fromGateway(`K End Ctrl+Enter @"VCHBATCH Rate" "${rate}" @"VCH Narration" Ctrl+A`).at(-1);
  expect(alter(101)).toBe('This sale takes Dev over its credit limit by 4.00.');
  alter(90);
  expect(owed()).toBe('1,060.00');
  fromGateway('F11 @"Enforce credit limits" "No" Ctrl+A');
  sell(5);
  expect(owed()).toBe('1,560.00');
});

test('a second discount comes off what the first leaves, and is taxed, printed and reported', () => {
  const { fromGateway, value } = addOn('two-discounts');
  expect(fromGateway('V F8').join()).not.toContain('Disc 2');
  fromGateway('F11 @"Enable a second discount" "Yes" Ctrl+A');
  const taxes = '@"EI AccDesc" "Output CGST" @"EI Value" Enter "Output SGST"';
  fromGateway(
    `V F8 ${TO_DEV} ${tea(10, 200)} @"VCHBATCH Discount" "10" @"Second Discount" "5" ${taxes} @"VCH Narration" Ctrl+A`,
  );
  // 2,000 less 10% is 1,800, less 5% is 1,710, and 5% of GST on that is 85.50.
  expect(value('$ClosingBalance:Ledger:"Dev"')).toBe('1,795.50');
  expect(fromGateway('K End Enter Alt+I').join('\n')).toMatch(/Green Tea.*,200.00,\w+,10% \+ 5%,1710.00/);
  expect(fromGateway('N').slice(1)).toEqual(['Dev,90.00', 'Total,90.00']);
});
