/** Laws 3 and 4 in the reports of godowns, batches, ages and orders, for quantities as well as values. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBooks } from '../../src/engine';
import { start } from '../project';
import { booksXml, periods } from './books';
import { linesOf, settings } from './harness';

const sum = (figures) => figures.reduce((total, figure) => total + figure, 0);
const withoutBand = (name) => name.replace(/^Stock Age \w+ /, 'Stock Age ');
const cellsNamed = ({ cells }, ...names) => cells.filter(({ name }) => names.includes(withoutBand(name)));
const figureOf = ({ value }) => (value?.kind === 'quantity' ? value.count : value?.value) ?? 0;
const figure = (line, ...names) => sum(cellsNamed(line, ...names).map(figureOf));
const closing = (line) => ({
  count: figure(line, 'DSP ClQty', 'DSP VchClQty'),
  value: figure(line, 'DSP ClAmtA', 'DSP VchItemClAmt'),
});

/** Runs a check on generated books, with a function that opens a report on them. Some run must compare something. */
function holds(runs, check) {
  let compared = 0;
  const property = fc.property(booksXml, periods, (xml, { from, to }) => {
    const books = readBooks([['books.xml', xml]]);
    const run = start({ 'a.tdl': '' }, { books });
    const open = (report, variables = {}) => {
      const values = Object.entries({ SVFromDate: from, SVToDate: to, ...variables });
      const sets = values.map(([name, value]) => `Set: ${name}: "${value}"`);
      run.edit('a.tdl', [`[#Report: ${report}]`, ...sets].join('\n'));
      run.session.open(report);
      return screenOf(run);
    };
    compared += check(open, run, to);
    expect(run.problems().filter((problem) => !problem.includes('books-difference'))).toEqual([]);
  });
  fc.assert(property, settings(runs));
  expect(compared).toBeGreaterThan(0);
}

const tablesOf = (panel) =>
  panel.content.kind === 'lines'
    ? [panel]
    : [...panel.content.leading, ...panel.content.trailing].flatMap(tablesOf);

function screenOf(run) {
  const { content, trail } = run.session.completeView();
  const table = content.forms.flatMap(tablesOf).at(-1);
  const lines = [...linesOf(table)];
  return { trail, table, lines, rows: table.content.body.rows, foot: table.content.foot };
}

/** Opens each line down to the vouchers. Of an item's months it opens the first in which anything came in, or else the last. */
function drill(run, screen) {
  const { rows, foot, lines, table, trail } = screen;
  const opening = lines.find((line) => line.name === 'DSP VchItemOpBal');
  if (opening) {
    const moved = sum(rows.map((row) => figure(row, 'DSP VchInQty') - figure(row, 'DSP VchOutQty')));
    expect(closing(opening).count + moved, trail.join(' > ')).toBe(closing(foot.at(-1)).count);
    if (rows.length > 0) expect(closing(rows.at(-1)).count).toBe(closing(foot.at(-1)).count);
    return 0;
  }
  const isMonthly = rows[0]?.cells[0].name === 'DSP Period';
  if (!isMonthly) {
    const values = rows.filter(({ depth }) => depth === 0).map((row) => closing(row).value);
    expect(sum(values), trail.join(' > ')).toBe(closing(foot[0]).value);
  }
  const opened = isMonthly ? [rows.find((row) => figure(row, 'DSP InQty')) ?? rows.at(-1)] : rows;
  return sum(
    opened.map((row) => {
      run.session.send({ kind: 'click', part: table.id, row: row.index });
      run.session.send({ kind: 'key', key: 'Enter' });
      const beneath = screenOf(run);
      const [where, found] = [beneath.trail.join(' > '), closing(beneath.foot.at(-1))];
      expect(beneath.trail, where).toHaveLength(trail.length + 1);
      expect(found.value, where).toBe(closing(row).value);
      if (/^(Monthly Summary|Stock Item):/.test(beneath.trail.at(-1)))
        expect(found.count, where).toBe(closing(row).count);
      const compared = 1 + drill(run, beneath);
      run.session.send({ kind: 'back', depth: trail.length });
      return compared;
    }),
  );
}

test.for([
  ['Godown Summary', { ExplodeFlag: 'No' }],
  ['Stock Category Summary', { ExplodeFlag: 'Yes' }],
  ['Batch Summary', { DSPShowInwards: 'Yes' }],
])('each line of the %s equals the screen beneath it', ([report, variables]) =>
  holds(3, (open, run) => drill(run, open(report, variables))),
);

test('godowns, their columns and ages each add up to the Stock Summary', () =>
  holds(4, (open, run) => {
    const { value } = closing(open('Stock Summary', { IsItemWise: 'Yes' }).foot[0]);
    run.press('Alt+N "Godown" Enter "Yes" Enter');
    const byGodown = screenOf(run);
    const addsUp = (name, parts) => (line) => {
      const figures = cellsNamed(line, name).map(figureOf);
      const total = parts === 'first' ? figures.pop() : figures.shift();
      expect(figures.length).toBeGreaterThan(1);
      expect(sum(figures), name).toBe(total);
    };
    for (const name of ['DSP ClQty', 'DSP ClAmtA']) byGodown.rows.forEach(addsUp(name, 'first'));
    expect(closing(open('Godown Summary').foot[0]).value).toBe(value);

    const ages = open('Stock Ageing Analysis', { ExplodeFlag: 'Yes' });
    for (const name of ['Stock Age Qty', 'Stock Age Value']) ages.rows.forEach(addsUp(name, 'last'));
    expect(figureOf(cellsNamed(ages.foot[0], 'Stock Age Value')[0])).toBe(value);
    return ages.rows.length;
  }));

test("pending orders add up to their total, and to their items' figures", () =>
  holds(6, (open, run, day) =>
    sum(
      ['Sales', 'Purchase'].map((side) => {
        const { rows, foot } = open(`${side} Order Outstandings`);
        const total = figure(foot[0], 'DOR Value');
        expect(sum(rows.map((row) => figure(row, 'DOR Value')))).toBe(total);
        const ofItems = run.session.evaluate(
          `$$ToValue:"${day}":($$CollAmtTotal:StockItem:$${side[0]}OTotalValue)`,
        );
        expect(ofItems).toBe(cellsNamed(foot[0], 'DOR Value')[0].text);
        return rows.length;
      }),
    ),
  ));
