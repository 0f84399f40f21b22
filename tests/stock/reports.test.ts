/** The stock reports on a small company, with figures that were worked out by hand. */
import { describe, expect, test } from 'vitest';
import { master } from '../../src/engine/books/testing';
import { printScreen } from '../../src/engine/session/output';
import { linesOf } from '../laws/harness';
import { start } from '../project';
import { booksOf, consumed, item, lamp, opening, produced, trade, voucher } from './books';

const syrup = (batch, more) => ({ item: 'Syrup', batch, ...more });

/**
 * Lamp is on FIFO: 10 at 50 from the start and 10 at 80, less 12 sold, leave 8 at 80, of which 3 move to the Loft.
 * Syrup averages 15 over batches A and B. Rope, in other units, costs 5 and is oversold by 2.
 */
const books = () =>
  booksOf(
    master('UNIT', 'Mtr'),
    master('STOCKGROUP', 'Goods'),
    master('STOCKCATEGORY', 'Fragile'),
    lamp('FIFO', { PARENT: 'Goods', CATEGORY: 'Fragile' }, opening(10, 50)),
    item('Syrup', { PARENT: 'Goods', ISBATCHWISEON: 'Yes' }),
    item('Rope', { PARENT: 'Goods', BASEUNITS: 'Mtr', OPENINGBALANCE: '4 Mtr', OPENINGVALUE: -20 }),
    trade('Purchase', '10-May-2025', 10, 80),
    trade('Sales', '10-Jun-2025', 12, 100, { order: 'O0' }),
    voucher('Stock Journal', '1-Mar-2026', consumed(3, 80), produced(3, 80, { godown: 'Loft' })),
    trade('Purchase', '1-Dec-2025', 10, 10, syrup('A', { MFDON: '20251101', EXPIRYPERIOD: '28-Feb-2026' })),
    trade('Purchase', '1-Mar-2026', 10, 20, syrup('B', { MFDON: '20260201', EXPIRYPERIOD: '4 Months' })),
    trade('Sales', '20-Mar-2026', 4, 30, syrup('A')),
    trade('Sales', '5-Apr-2025', 6, 8, { item: 'Rope' }).replaceAll('Nos', 'Mtr'),
    trade('Sales Order', '1-Feb-2026', 5, 110, { order: 'O1', ORDERDUEDATE: '1-Mar-2026' }),
    trade('Sales Order', '1-Jun-2025', 12, 100, { order: 'O0', ORDERDUEDATE: '5-Jun-2025' }),
    trade('Purchase Order', '2-Feb-2026', 7, 70, { order: 'P1', ORDERDUEDATE: '1-May-2026' }),
  );

function opened(report, keys = '', variables = {}, options = {}) {
  const sets = Object.entries(variables).map(([name, value]) => `Set: ${name}: "${value}"`);
  const run = start(
    { 'a.tdl': sets.map((set) => `[#Report: ${report}]\n${set}\n`).join('') },
    { books: books(), ...options },
  );
  run.session.open(report);
  run.press(keys);
  return run;
}

/** The lines that have a figure, without their blank cells. The first is the title. */
function shown(...given) {
  const run = opened(...given);
  const lines = run.session
    .completeView()
    .content.forms.flatMap((form) => [...linesOf(form)])
    .map(({ cells }) => cells.flatMap(({ text }) => text.trim() || []).join(' | '));
  expect(run.problems()).toEqual([]);
  return lines.slice(1).filter((line) => /\d/.test(line));
}

describe('Stock Summary', () => {
  test('gives a group of unlike units no quantity, and an item its godowns and batches', () => {
    expect(shown('Stock Summary', '', { ExplodeAllLevels: 'Yes' })).toEqual([
      'Goods | 870.00',
      'Lamp | 8 Nos | 80.00/Nos | 640.00',
      'Main Location | 5 Nos | 80.00/Nos | 400.00',
      'Loft | 3 Nos | 80.00/Nos | 240.00',
      'Rope | (-)2 Mtr | 5.00/Mtr | (-)10.00',
      'Main Location | (-)2 Mtr | 5.00/Mtr | (-)10.00',
      'Syrup | 16 Nos | 15.00/Nos | 240.00',
      'A | Main Location | 6 Nos | 15.00/Nos | 90.00',
      'B | Main Location | 10 Nos | 15.00/Nos | 150.00',
      'Grand Total | 870.00',
    ]);
  });

  test('shows the opening, the flows and the gross profit that F12 asks for', () => {
    const keys = 'F5 F12 Enter Enter "Yes" Enter "Yes" Enter Enter "Yes" Enter Enter "No" Ctrl+A';
    expect(shown('Stock Summary', keys)).toEqual([
      'Lamp | 10 Nos | 500.00 | 13 Nos | 1,040.00 | 15 Nos | 1,440.00 | 900.00 | 540.00 | 37.50% | 8 Nos | 640.00',
      'Rope | 4 Mtr | 20.00 | 6 Mtr | 48.00 | 30.00 | 18.00 | 37.50% | (-)2 Mtr | (-)10.00',
      'Syrup | 20 Nos | 300.00 | 4 Nos | 120.00 | 60.00 | 60.00 | 50.00% | 16 Nos | 240.00',
      'Grand Total | 520.00 | 33 Nos | 1,340.00 | 1,608.00 | 990.00 | 618.00 | 38.43% | 870.00',
    ]);
  });

  test('takes a column for each godown, or for another valuation', () => {
    const lampIn = (keys) =>
      shown('Stock Summary', `F5 ${keys}`, { DSPShowRate: 'No' }).find((line) => /^Lamp/.test(line));
    expect(lampIn('Alt+N "Godown" Enter "Yes" Enter')).toBe(
      'Lamp | 3 Nos | 240.00 | 5 Nos | 400.00 | 8 Nos | 640.00',
    );
    expect(lampIn('Alt+C Enter Enter Enter "Avg. Cost" Enter')).toBe(
      'Lamp | 8 Nos | 640.00 | 8 Nos | 520.00',
    );
  });
});

test("an item's months lead to its vouchers", () => {
  expect(
    shown('Stock Summary', 'Enter Enter').filter((line) => /^(May|June|March|Grand)/.test(line)),
  ).toEqual([
    'May | 10 Nos | 800.00 | 20 Nos | 1,300.00',
    'June | 12 Nos | 1,200.00 | 8 Nos | 640.00',
    'March | 3 Nos | 240.00 | 3 Nos | 240.00 | 8 Nos | 640.00',
    'Grand Total | 13 Nos | 1,040.00 | 15 Nos | 1,440.00 | 8 Nos | 640.00',
  ]);
  expect(shown('Stock Summary', 'Enter Enter Down Down Enter')).toEqual([
    'Opening Balance | 20 Nos | 1,300.00',
    '10-Jun-2025 | Shop | Sales | 12 Nos | 1,200.00 | 8 Nos | 640.00',
    'Current Total | 12 Nos | 1,200.00',
    'Closing Balance | 8 Nos | 640.00',
  ]);
});

test("an item's months take a column for each godown", () => {
  const lines = shown('Item Monthly Summary', 'Alt+N "Godown" Enter', { StockItemName: 'Lamp' });
  expect(lines).toContain('March | 3 Nos | 240.00 | 3 Nos | 240.00 | 3 Nos | 240.00 | 5 Nos | 400.00');
});

test('godowns, categories and shortages', () => {
  expect(shown('Godown Summary', 'Alt+F5')).toEqual([
    'Loft | 3 Nos | 80.00/Nos | 240.00',
    'Lamp | 3 Nos | 80.00/Nos | 240.00',
    'Main Location | 630.00',
    'Lamp | 5 Nos | 80.00/Nos | 400.00',
    'Rope | (-)2 Mtr | 5.00/Mtr | (-)10.00',
    'Syrup | 16 Nos | 15.00/Nos | 240.00',
    'Grand Total | 870.00',
  ]);
  expect(shown('Stock Category Summary').map((line) => line.replace(/\|.*\|/, '|'))).toEqual([
    'Fragile | 640.00',
    'Rope | (-)10.00',
    'Syrup | 240.00',
    'Grand Total | 870.00',
  ]);
  expect(shown('Negative Stock')).toEqual([
    'Rope | (-)2 Mtr | 5.00/Mtr | (-)10.00',
    'Grand Total | (-)2 Mtr | (-)10.00',
  ]);
});

test('a batch expires on its date, or so long after it was made', () => {
  expect(shown('Batch Summary')).toEqual([
    'Syrup | A | Main Location | 1-Nov-2025 | 28-Feb-2026 | 6 Nos | 15.00/Nos | 90.00',
    'Syrup | B | Main Location | 1-Feb-2026 | 1-Jun-2026 | 10 Nos | 15.00/Nos | 150.00',
    'Grand Total | 16 Nos | 240.00',
  ]);
  expect(shown('Batch Vouchers', 'F7 "A" Enter', { StockItemName: 'Syrup' })).toEqual([
    '1-Dec-2025 | Mill | Purchase | 10 Nos | 100.00 | 10 Nos | 100.00',
    '20-Mar-2026 | Shop | Sales | 4 Nos | 120.00 | 6 Nos | 90.00',
    'Current Total | 10 Nos | 100.00 | 4 Nos | 120.00',
    'Closing Balance | 6 Nos | 90.00',
  ]);
});

test('a printed list of movements carries its totals over', async () => {
  const sales = Array.from({ length: 80 }, () => trade('Sales', '1-May-2025', 1, 10));
  const { session } = opened(
    'Stock Vouchers',
    '',
    {},
    { books: booksOf(lamp('', {}, opening(90, 5)), ...sales) },
  );
  let pages;
  printScreen(
    session,
    'print',
    {},
    (printout) => (pages = printout.papers.map((_, at) => printout.page(at))),
  );
  await session.idle();
  const [first, second] = pages.map(({ marks }) => marks.flatMap(({ text }) => text || []));
  const sold = first.filter((text) => text === 'Shop').length;
  const after = (texts, label) => texts.slice(texts.indexOf(label) + 1).slice(0, 2);
  expect(after(first, 'Carried Over')).toEqual([`${sold} Nos`, `${sold * 10}.00`]);
  expect(after(second, 'Brought Forward')).toEqual(after(first, 'Carried Over'));
});

test.for([
  // The lamps in the Loft are as old as their purchase.
  ['By Date of Purchase', '870.00,150.00,,90.00,640.00,(-)10.00'],
  ['By Mfg. Date', '870.00,,150.00,90.00,,(-)10.00'],
  ['By Expiry Date', '870.00,90.00,,,,(-)10.00'],
  ['To be Expired', '870.00,,150.00,,,(-)10.00'],
])('stock is aged %s', ([StockAgeingStyle, values]) => {
  const { forms } = opened('Stock Ageing Analysis', '', { StockAgeingStyle }).session.completeView().content;
  const cells = [...linesOf(forms[0])].at(-1).cells.filter(({ name }) => name.endsWith(' Value'));
  expect(cells.map(({ text }) => text).join()).toBe(values);
});

test('Stock Query and the orders', () => {
  expect(shown('Stock Query')).toEqual([
    'Closing balance | 8 Nos | Closing value | 640.00',
    'Cost price | 80.00/Nos | Costing method | FIFO',
    'On purchase orders | 7 Nos | On sales orders | 5 Nos',
    '10-May-2025 | Mill | 10 Nos | 80.00/Nos | 800.00',
    '10-Jun-2025 | Shop | 12 Nos | 100.00/Nos | 1,200.00',
    'Main Location | Primary Batch | 5 Nos',
    'Loft | Primary Batch | 3 Nos',
    'Total | 8 Nos',
  ]);
  expect(shown('Stock Query', 'F4 "Syrup" Enter')[0]).toBe(
    'Closing balance | 16 Nos | Closing value | 240.00',
  );
  expect(shown('Sales Order Outstandings')).toEqual([
    '1-Feb-2026 | O1 | Shop | Lamp | 5 Nos | 5 Nos | 110.00/Nos | 550.00 | 1-Mar-2026 | 30',
    'Total | 550.00',
  ]);
  expect(shown('Sales Order Book')).toEqual([
    '1-Jun-2025 | O0 | Shop | Lamp | 12 Nos | 100.00/Nos | 1,200.00 | 5-Jun-2025',
    '1-Feb-2026 | O1 | Shop | Lamp | 5 Nos | 5 Nos | 110.00/Nos | 550.00 | 1-Mar-2026 | 30',
    'Total | 1,750.00',
  ]);
  expect(shown('Sales Order Outstandings', 'F8')).toEqual([
    '1-Jun-2025 | O0 | Shop | Lamp | 12 Nos | 100.00/Nos | 5-Jun-2025',
  ]);
});

test('a button changes the variable that the line under the cursor would give to what it opens', () => {
  expect(shown('Godown Summary', 'F6 "Main" Enter')).toEqual(['Goods | 630.00', 'Grand Total | 630.00']);
  expect(shown('Stock Summary', 'F4 "Goods" Enter')).toHaveLength(4);
});

test.for(['R "Goods" Enter', 'T V "Syrup" Enter "A" Enter Escape'])(
  'what the menu asks with %s does not narrow the next Stock Summary',
  (keys) => {
    const lines = shown('Gateway of Tally', `D I ${keys} Escape U`);
    expect(lines).toEqual(['Goods | 870.00', 'Grand Total | 870.00']);
  },
);

test.for([
  'Stock Summary',
  'Item Monthly Summary',
  'Stock Vouchers',
  'Stock Category Summary',
  'Godown Summary',
  'Batch Summary',
  'Negative Stock',
  'Stock Query',
  'Stock Ageing Analysis',
  'Sales Order Outstandings',
])('a remote user sees the figures of %s', (report) => {
  const variables = { ExplodeAllLevels: 'Yes', DSPShowOpening: 'Yes', DSPShowGP: 'Yes' };
  expect(shown(report, '', variables, { remoteUser: 'clerk' })).toEqual(shown(report, '', variables));
});
