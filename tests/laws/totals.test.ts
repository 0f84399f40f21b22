/** Law 3: a total is the sum of the lines that it stands under, as they are shown. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { booksXml } from './books';
import { gestures, linesOf, open, settings, STANDARD_REPORTS, SUBJECTS, viewOf } from './harness';
import { designs, subjectOf } from './programs';

/** Fields of a total line, or of a group's, that are worked out from sums and are none themselves. */
const NO_SUMS = /rate|share|perc|average|^Closing$/i;
/** The balance of a month is no sum either. Funds Flow has its balances where others have their turnover. */
const BALANCES = { 'Funds Flow': /^DSP [DC]rAmtA$/, 'Cash Flow': /^$/, other: /^DSP (Op|Cl)AmtA$/ };

function* tablesOf({ content }) {
  if (content.kind === 'lines') yield content;
  else for (const part of [...content.leading, ...content.trailing]) yield* tablesOf(part);
}

const captionOf = ({ cells }) =>
  cells.find(({ value, text }) => typeof value === 'string' && text)?.text ?? '';
const isMonth = ({ cells }) => cells[0]?.name === 'DSP Period';
const isFigure = ({ value }) => typeof value === 'number' || value?.kind === 'amount';
const cellUnder = (line, { x, width }) =>
  line.cells.find((cell) => Math.abs(cell.x + cell.width - x - width) < 0.5);
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** With debits negative. */
const exact = (cell) => (cell && isFigure(cell) ? Number(cell.value.value ?? cell.value) / 10_000 : 0);

/** What a reader takes a cell for, where no Dr or Cr tells its side. */
const read = (cell) => Math.abs(exact(cell)) * (/^[-(]/.test(cell?.text ?? '') ? -1 : 1);

function expectSum(total, cells, asRead, what) {
  expect(exact(total), what).toBeCloseTo(sum(cells.map(exact)), 2);
  if (asRead && ![total, ...cells].some((cell) => /[DC]r$/.test(cell?.text ?? '')))
    expect(read(total), `${what}, as read`).toBeCloseTo(sum(cells.map(read)), 2);
}

/** A blank cell is a total if it has ever shown one, which `totalled` records. */
function checkTotalLines({ head, body, foot }, report, asRead, totalled) {
  const isTotal = (line) => /^(?:(?:grand|current) )?total|^closing stock$/i.test(captionOf(line));
  const lines = [...head, ...body.rows].filter((row) => row.depth === 0 && !/ forward/.test(captionOf(row)));
  const totals = foot
    .filter(isTotal)
    .flatMap(({ cells }) => cells.filter((cell) => isFigure(cell) && !NO_SUMS.test(cell.name)))
    .filter(
      ({ name }) =>
        !((BALANCES[report] ?? BALANCES.other).test(name) && /Monthly|Months$|Register$|Flow$/.test(report)),
    );
  for (const { name, text } of totals) if (text) totalled.add(name);
  for (const total of totals.filter(({ name }) => totalled.has(name)))
    expectSum(
      total,
      lines.map((line) => cellUnder(line, total)),
      asRead,
      `the total of ${total.name}`,
    );
  return totals.length;
}

/** A group's line is the net of the lines exploded from it, if those have its columns. */
function checkGroupLines({ body: { rows } }) {
  let checked = 0;
  rows.forEach((line, at) => {
    const end = rows.findIndex((row, index) => index > at && row.depth <= line.depth);
    const members = rows
      .slice(at + 1, end < 0 ? undefined : end)
      .filter(({ depth }) => depth === line.depth + 1);
    const isColumnOfLine = (name) => name === 'BS SubAmt' || line.cells.some((cell) => cell.name === name);
    const amounts = (row) =>
      row.cells.filter(
        ({ value, name }) => value?.kind === 'amount' && !NO_SUMS.test(name) && isColumnOfLine(name),
      );
    if (members.flatMap(amounts).length === 0) return;
    expect(sum(amounts(line).map(exact)), captionOf(line)).toBeCloseTo(
      sum(members.flatMap(amounts).map(exact)),
      2,
    );
    checked++;
  });
  return checked;
}

/** The figures that the standard reports and the examples carry down from their totals. */
function checkBalances({ name, forms }) {
  const lines = forms.flatMap((form) => [...linesOf(form)]);
  const named = (wanted) => lines.filter((line) => line.name === wanted);
  const net = (wanted, test = () => true) =>
    sum(named(wanted).flatMap(({ cells }) => cells.filter(test).map(exact)));
  if (named('DSP VchClAmt').length > 0)
    expect(net('DSP VchClAmt')).toBeCloseTo(
      net('DSP VchOpBal') + net('DSP VchTotalAmt') + net('Std Account Adjustment'),
      2,
    );
  if (name === 'Profit and Loss') {
    const [debits, credits, expenses, incomes] = named('Std Side Total').map(({ cells }) =>
      exact(cells.at(-1)),
    );
    expect([debits + credits, expenses + incomes]).toEqual([expect.closeTo(0, 2), expect.closeTo(0, 2)]);
  }
  if (name === 'Stock Vouchers') {
    const count = (wanted) =>
      sum(
        named(wanted)[0].cells.map(({ value, text }) =>
          value?.kind === 'quantity' && text ? value.count * (value.outward ? -1 : 1) : 0,
        ),
      );
    expect(count('DSP VchItemClBal')).toBe(count('DSP VchItemOpBal') + count('DSP VchItemTotal'));
  }
  const months =
    name === 'Money In and Out'
      ? named('Month').map(({ cells }) => cells.slice(-2))
      : lines.filter(isMonth).map(({ cells }) => cells.slice(1));
  // Stock is valued anew each month, so only its quantity runs on.
  if (months[0]?.some((cell) => cell.name === 'DSP ClQty')) return;
  if (name.endsWith(' Flow')) {
    for (const [first, second, flow] of months.map((cells) => cells.map(exact)))
      expect(flow, 'a flow').toBeCloseTo(name === 'Cash Flow' ? first + second : second - first, 2);
    return;
  }
  // A register of vouchers that are counted has no balance.
  if (months.some((cells) => cells.at(-1).name !== 'DSP ClAmtA')) return;
  months.slice(1).forEach((cells, before) => {
    const change = sum(cells.slice(0, -1).map(exact));
    expect(exact(cells.at(-1)), 'a running balance').toBeCloseTo(exact(months[before].at(-1)) + change, 2);
  });
}

/** Returns how many totals it has checked. */
async function check(run, asRead, totalled = new Set()) {
  const { content } = await viewOf(run);
  if (content?.kind !== 'report' || content.mode !== 'display') return 0;
  checkBalances(content);
  const tables = content.forms.flatMap((form) => [...tablesOf(form)]);
  if (content.name === 'Printed Invoice') {
    const cells = content.forms.flatMap((form) => [...linesOf(form)]).flatMap((line) => line.cells);
    const added = (names) => sum(cells.filter(({ name }) => names.test(name)).map(exact));
    expect(added(/^EXPINV Total$/)).toBeCloseTo(added(/^EXPINV (Acc)?Amount$/), 2);
    return 1;
  }
  if (/ Invoice$/.test(content.name)) {
    // Its total stands under the items and the taxes, which are separate parts.
    const last = (rows) => rows.map(({ cells }) => exact(cells.at(-1)));
    const total = tables.flatMap(({ foot }) => foot).filter((line) => captionOf(line) === 'Total');
    expect(Math.abs(sum(last(total)))).toBeCloseTo(
      Math.abs(sum(tables.flatMap(({ body }) => last(body.rows)))),
      2,
    );
    return 1;
  }
  return sum(
    tables.map((table) => checkTotalLines(table, content.name, asRead, totalled) + checkGroupLines(table)),
  );
}

async function checkAfterEach(subject, keys, asRead, options) {
  const run = await open(subject, options);
  const totalled = new Set();
  let checked = await check(run, asRead, totalled);
  for (const each of keys) {
    const { buttons } = run.view();
    const isOffered = buttons.some(({ key, inactive }) => key === 'Alt+R' && !inactive);
    await run.pressAndWait(each);
    if (each === 'Alt+R' && isOffered) expect(run.view().notice, 'an offer to remove').toBeUndefined();
    checked += await check(run, asRead, totalled);
  }
  return checked;
}

const KINDS = ['move', 'move', 'select', 'remove', 'remove', 'explode', 'period', 'filter', 'drill'];
const FILTERING = '[#Form: Default]\nKeys: F2 Change Period, FilterButton';

/** Every report then has the keys for the period and the filter. */
const withKeys = (subject) => ({
  ...subject,
  files: { ...subject.files, 'keys.tdl': subject.report ? '' : FILTERING },
});

describe('a total is the sum of the lines shown', () => {
  test.each(SUBJECTS)('in $title', async (subject) => {
    const examples = [
      [
        [
          'Alt+R',
          'Alt+F5',
          'Down',
          'Alt+R',
          'Down Down',
          'Alt+R',
          'Ctrl+F "an" Ctrl+A',
          'Alt+R',
          'Ctrl+Space',
          'Alt+R',
        ],
      ],
    ];
    await fc.assert(
      fc.asyncProperty(
        gestures(10, KINDS),
        async (keys) => void (await checkAfterEach(withKeys(subject), keys, true)),
      ),
      { ...settings(2), examples },
    );
  });

  test.each(STANDARD_REPORTS.filter(({ report }) => !/Invoice|VCH|Gateway/.test(report)))(
    'in $title, on generated books',
    async (subject) => {
      const keys = gestures(6, ['move', 'remove', 'explode', 'filter', 'drill']);
      await fc.assert(
        fc.asyncProperty(booksXml, keys, async (xml, pressed) => {
          const files = { ...subject.files, 'b.xml': xml };
          await checkAfterEach({ ...subject, files }, ['Alt+F5', ...pressed], true, { data: ['b.xml'] });
        }),
        { ...settings(4), endOnFailure: true },
      );
    },
  );

  test('in generated reports', async () => {
    const keys = fc.array(fc.oneof(gestures(3), fc.constantFrom(['Right F9'], ['Alt+R'])), { maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(designs, keys, async (design, runs) => {
        // A column with no Dr or Cr may mix sides, which is the program's own choice.
        expect(await checkAfterEach(subjectOf(design), runs.flat(), false)).toBeGreaterThan(0);
      }),
      settings(40),
    );
  });

  test.each(SUBJECTS.filter(({ title }) => /Balance|Summary|Vouchers|^Bills|item-/.test(title)))(
    'and $title has one to check, over lines that can be removed',
    async (subject) => {
      const run = await open(subject);
      expect(await check(run, true)).toBeGreaterThan(0);
      await run.pressAndWait('End Alt+R');
      expect(run.view().content.removed).toBe(1);
    },
  );
});
