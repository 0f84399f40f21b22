import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WHOLE_LIBRARY } from '../../src/engine';
import { newReport } from '../../src/language/edits/new-report';
import { reportSources, sourceMethods } from '../../src/language/edits/report-sources';
import { formatSource } from '../../src/language/format';
import { mentions } from '../../src/language/mentions';
import { inLibrary } from '../../src/language/navigation';
import { warnings } from '../../src/language/warnings';
import { draw } from './drawn';
import { analyse, SALES } from './samples';

const EMPTY = analyse('');
const ENTRIES = 'Voucher.InventoryEntries';

/** The lines under the title, as the values of their cells, and the engine's own sum of all entries. */
function run(spec) {
  const { lines, problems, session } = draw(`${newReport(EMPTY, { title: 'Item Sales', ...spec }).text}
[Collection: All Entries]
  Source Collection: Voucher
  Walk: Inventory Entries
  Filter: IsNonOptionalCancelledVchs`);
  expect(problems).toEqual([]);
  const [heading, ...rows] = lines.slice(1).map(({ cells, depth }) =>
    Object.assign(
      cells.map(({ value, text }) => (value?.kind === 'amount' ? value.value : text)),
      { depth },
    ),
  );
  return {
    heading: [...heading],
    rows,
    last: rows.pop(),
    sum: session.evaluate('$$CollAmtTotal:AllEntries:$Amount'),
    shown: lines.at(-1).cells.map(({ text }) => text),
  };
}

const add = (figures) => figures.reduce((sum, figure) => sum + (figure || 0), 0);

test('a list is sorted and totalled', () => {
  const columns = [
    { method: 'StockItemName', caption: 'Item' },
    { method: 'Date' },
    { method: 'Amount', total: true },
  ];
  const { heading, rows, shown, sum } = run({
    kind: 'list',
    source: ENTRIES,
    columns,
    sort: [{ method: 'StockItemName', descending: true }],
  });
  expect(heading).toEqual(['Item', 'Date', 'Amount']);
  expect(rows[0][0] > rows.at(-1)[0]).toBe(true);
  expect(shown).toEqual(['Total', '', sum]);
});

test('each group adds up to its details, and the groups to the total', () => {
  const columns = [{ method: 'VoucherNumber' }, { method: 'Amount', total: true }];
  const { heading, rows, shown, sum } = run({
    kind: 'list',
    source: ENTRIES,
    columns,
    group: { method: 'PartyLedgerName', details: true },
  });
  expect(heading).toEqual(['Party Ledger Name', 'Voucher Number', 'Amount']);
  const starts = [...rows.keys()].filter((at) => rows[at].depth === 0);
  expect(starts.length).toBeGreaterThan(3);
  starts.forEach((at, index) =>
    expect(add(rows.slice(at + 1, starts[index + 1]).map((row) => row[2]))).toBe(rows[at][2] || 0),
  );
  expect(shown.at(-1)).toBe(sum);
});

test.for(['PartyLedgerName', 'Date'])('a matrix by %s adds up both ways', (columns) => {
  const { rows, last, shown, sum } = run({
    kind: 'matrix',
    source: ENTRIES,
    rows: 'StockItemName',
    columns,
    value: 'Amount',
  });
  for (const [, total, ...cells] of [...rows, last]) expect(add(cells)).toBe(total || 0);
  expect(shown[1]).toBe(sum);
});

test('a second report takes other names, and may stand on a collection of the project', () => {
  const spec = {
    kind: 'list',
    title: 'Sales by Item',
    source: 'Items Sold',
    columns: [{ method: 'Item' }],
    sort: [{ method: 'Item' }],
  };
  const text = [1, 2].reduce((sofar) => `${newReport(analyse(sofar), spec).text}\n${sofar}`, SALES);
  const { problems, rows } = draw(text);
  expect(problems).toEqual([]);
  expect(rows.length).toBeGreaterThan(5);
});

test.for([
  [{ source: 'Nothing', columns: [{ method: 'Name' }] }, /no collection or type/],
  [{ source: 'Ledger', columns: [] }, /at least one column/],
  [{ source: 'Ledger', columns: [{ method: 'Name', total: true }] }, /cannot be totalled/],
  [{ source: 'Ledger', columns: [{ method: 'A]\n[B' }] }, /not the name of a method/],
])('%j is refused', ([spec, why]) =>
  expect(newReport(EMPTY, { kind: 'list', title: 'T', ...spec }).refusal).toMatch(why),
);

test('any spec gives formatted TDL that runs clean, and leans only on names that Tally has', () => {
  const plans = fc.constantFrom(...reportSources(EMPTY).map(({ source }) => source)).chain((source) => {
    const members = sourceMethods(EMPTY, source);
    const method = fc.constantFrom(...members.map(({ name }) => name));
    const figure = fc.constantFrom(
      ...members.filter(({ dataType }) => /amount|number/.test(dataType)).map(({ name }) => name),
      'MasterID',
    );
    const common = {
      source: fc.constant(source),
      title: fc.constantFrom('Day Book', 'बिक्री', '2025: "A" & B', '', 'Stock', 'Daily Sales Plan'),
    };
    return fc.oneof(
      fc.record({
        ...common,
        kind: fc.constant('list'),
        columns: fc.array(
          fc.oneof(fc.record({ method }), fc.record({ method: figure, total: fc.boolean() })),
          { minLength: 1, maxLength: 4 },
        ),
        group: fc.option(fc.record({ method, details: fc.boolean() }), { nil: undefined, freq: 2 }),
        sort: fc.array(fc.record({ method, descending: fc.boolean() }), { maxLength: 2 }),
      }),
      fc.record({ ...common, kind: fc.constant('matrix'), rows: method, columns: method, value: figure }),
    );
  });
  fc.assert(
    fc.property(plans, (spec) => {
      const { text } = newReport(EMPTY, spec);
      const analysis = analyse(text);
      const borrowed = mentions(analysis).filter(
        ({ kind, key }) => inLibrary(analysis, kind, key).length > 0,
      );
      expect(
        borrowed.filter(({ kind, key }) => !analysis.tallyHas(kind, key)).map(({ name }) => name),
      ).toEqual([]);
      expect([...draw(text).problems, ...warnings(analysis)]).toEqual([]);
      expect(formatSource(text, WHOLE_LIBRARY)).toBe(text);
    }),
    { seed: 1, numRuns: 30, endOnFailure: true },
  );
});
