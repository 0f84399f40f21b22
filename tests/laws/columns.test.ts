/** Each figure of each column equals that of the same report, run alone for the column's period. */
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { demoBooks, readBooks } from '../../src/engine';
import { STANDARD_SCREENS } from '../../src/engine/library/default';
import { INFO } from '../../src/engine/report/attributes/structure';
import { eachRow } from '../../src/engine/report/boxes/rows';
import { toText } from '../../src/engine/values/convert';
import { isEmpty } from '../../src/engine/values/value';
import { start } from '../project';
import { booksXml, periods } from './books';
import { settings } from './harness';

const demo = demoBooks(60);
const lamps = readBooks([
  ['lamps.xml', fs.readFileSync(new URL('../cases/lamps.xml', import.meta.url), 'utf8')],
]);
const NEVER_IN_DEMO = /^Negative Stock$|^Journal Register$/;

const probe = start({ 'a.tdl': '' }, { books: demo });
const MENU_OR_DOCUMENT = /^Gateway of Tally$|^VCH Display$|^Printed Invoice$| Print$/;
const REPORTS = [
  ...STANDARD_SCREENS.filter((report) => !MENU_OR_DOCUMENT.test(report)),
  'Godown Vouchers',
  'Batch Vouchers',
  'Sales Bills Pending',
  'Purchase Bills Pending',
];
/** List of Accounts has figures only in columns, so there is nothing to compare them with. */
const COLUMNAR = REPORTS.filter((report) => report !== 'List of Accounts');

/** The small demo has none of these. Within a voucher they list the pending lines first, whichever those are. */
const OF_ORDERS = /Order|Pending/;

const treeOf = ({ session }) => session.internals.stack.top.tree;

/** These lines of Profit and Loss come with a result that was brought forward, in any column. */
const CARRYING = /^(Current period|Carried to)/;

/** Each line that has a figure in a column, as its name and those figures. A month may be named with its year. */
function figuresOf(run, column) {
  return treeOf(run)
    .parts.flatMap(({ sections: { all } }) => [...eachRow(all, 0, all.count)])
    .flatMap((line) => {
      const leaves = line.fields.flatMap((field) => field.leaves);
      const values = leaves
        .filter((field) => field.column?.index === column && !field.definition.has(INFO))
        .map(({ value }) => (isEmpty(value) ? '' : `${toText(value)} ${Math.sign(value.value ?? 0)}`));
      const named = leaves.find(({ value }) => typeof value === 'string');
      const name = toText(named?.value).slice(0, named?.written.name === 'DSP Period' ? 3 : undefined);
      return values.some(Boolean) && !CARRYING.test(name)
        ? [[name, ...values].join().replace(/,+$/, '')]
        : [];
    });
}

const SHOWN = ['ExplodeFlag', 'DSPShowOpening', 'DSPShowTrans', 'DSPShowInwards', 'DSPShowOutwards'];
const configurations = fc.subarray(SHOWN);

/** Keys that make columns, from any that there are. */
const changes = fc.oneof(
  periods.map(({ from, to }) => `Alt+C "${from}" Enter "${to}" Ctrl+A`),
  periods.map(({ from, to }) => `Alt+A "${from}" Enter "${to}" Ctrl+A`),
  fc.constantFrom('Half Yearly', 'Yearly').map((span) => `Alt+N "${span}" Ctrl+A`),
);

test('every standard report has the keys that make columns', () => {
  const lacking = REPORTS.filter((report) => {
    probe.session.open(report);
    const titles = probe.view().buttons.flatMap(({ title, inactive }) => (inactive ? [] : title));
    return !titles.includes('New column') || !titles.includes('Auto columns');
  });
  expect(lacking).toEqual([]);
});

/** Compares every column after some keys with the report alone. Gives how many lines it compared. */
function compareColumns(report, books, period, shown, keys) {
  const flags = [...shown, 'PLVerticalFlag'].map((name) => `Set: ${name}: Yes`);
  const opened = ({ from, to }) => {
    const lines = [`[#Report: ${report}]`, `Set: SVFromDate: "${from}"`, `Set: SVToDate: "${to}"`];
    const run = start({ 'a.tdl': [...lines, ...flags].join('\n') }, { books });
    run.session.open(report);
    return run;
  };
  const run = opened(period);
  run.press(keys.join(' '));
  const { columnScopes } = treeOf(run);
  expect(columnScopes.length).toBeGreaterThan(0);
  const counts = columnScopes.map((scope, column) => {
    const [from, to] = ['svfromdate', 'svtodate'].map((key) => toText(scope.find(key).value));
    const alone = opened({ from, to });
    const expected = figuresOf(alone, 0);
    alone.session.dispose();
    const inOrder = (lines) => (OF_ORDERS.test(report) ? lines.toSorted() : lines);
    expect(inOrder(figuresOf(run, column)), `${from} to ${to}`).toEqual(inOrder(expected));
    return expected.length;
  });
  expect(run.problems().filter((problem) => !problem.includes('books-difference'))).toEqual([]);
  run.session.dispose();
  return Math.max(...counts);
}

test.for(COLUMNAR)('each column of %s is that report for its period', (report) => {
  const half = { from: '1-Oct-2025', to: '31-Mar-2026' };
  const books = OF_ORDERS.test(report) ? lamps : demo;
  const compared = compareColumns(report, books, half, [], ['Alt+C "1-Apr-2025" Enter "15-Nov-2025" Ctrl+A']);
  if (!NEVER_IN_DEMO.test(report)) expect(compared).toBeGreaterThan(0);
  const keys = fc.array(changes, { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(booksXml, periods, configurations, keys, (xml, ...rest) => {
      compareColumns(report, readBooks([['books.xml', xml]]), ...rest);
    }),
    { ...settings(1), seed: settings(1).seed + COLUMNAR.indexOf(report), endOnFailure: true },
  );
});
