/**
 * Law 4: a figure equals the closing figure of the screen that it drills down to.
 * Law 5: debits equal credits in every statement, or a line and a warning name the difference.
 */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { demoBooks, readBooks } from '../../src/engine';
import { start } from '../project';
import { booksXml, periods } from './books';
import { linesOf, settings } from './harness';

const FOREX = 'Unadjusted Forex Gain/Loss';
const DIFFERENCES = {
  'Difference in opening balances': 'In the opening balances',
  'Difference in vouchers': 'In the vouchers',
};
/** The lines whose figure has no screen beneath it. */
const UNDRILLED =
  /\(itself\)$|^(Difference in|Unadjusted|\w+ Bills to|Gross|Net|Brought|Transferred|Current period|Carried|Opening Balance)/;

const LEDGERS = ['Harbor Inc', 'Rhein GmbH', 'Bank', 'Sales', 'Rent', 'Profit & Loss A/c'];

/** Opens a standard report for a period. */
function opened(books, report, { from, to }, variables = {}) {
  const values = Object.entries({ SVFromDate: from, SVToDate: to, ...variables });
  const program = [`[#Report: ${report}]`, ...values.map(([name, value]) => `Set: ${name}: "${value}"`)];
  const run = start({ 'a.tdl': program.join('\n') }, { books });
  run.session.open(report);
  return run;
}

const load = (xml) => readBooks([['books.xml', xml]]);
const total = (figures) => figures.reduce((sum, figure) => sum + figure, 0);
const label = ({ cells }) => cells.find(({ text }) => text.trim() !== '')?.text.trim() ?? '';
/** A line's amounts in ten-thousandths, with debits negative. */
const amounts = ({ cells }) =>
  cells.flatMap(({ name, value }) =>
    value?.kind === 'amount' && !name.endsWith('Rate') ? [value.value] : [],
  );
const isHeading = ({ name }) => /Title/.test(name);
const net = (line) => total(amounts(line));

/** The parts of a screen that hold lines. */
function* tablesOf(panel) {
  if (panel.content.kind === 'lines') yield panel;
  else for (const part of [...panel.content.leading, ...panel.content.trailing]) yield* tablesOf(part);
}

function screenOf(run) {
  const { content, trail } = run.session.completeView();
  const lines = content.forms.flatMap((form) => [...linesOf(form)]);
  const named = (text) => lines.findLast((line) => label(line) === text && !isHeading(line));
  return {
    name: content.name,
    trail,
    lines,
    named,
    tables: content.forms.flatMap((form) => [...tablesOf(form)]),
  };
}

/** The lines of a table that have a figure and are no total. */
const entriesOf = ({ content: { head, body, foot } }) =>
  [...head, ...body.rows, ...foot].filter(
    (row) => row.kind === 'line' && !isHeading(row) && amounts(row).length > 0 && !/Total$/.test(label(row)),
  );

function closingFigure({ name, named }) {
  // Unbilled goods are listed on the side of their stock, and stand in the statements on the party's.
  if (name.endsWith('Bills Pending')) return 0 - net(named('Total'));
  if (/^Item Monthly|^Cost Centre/.test(name)) return amounts(named('Grand Total')).at(-1);
  if (name.endsWith('Flow Month')) return net(named('Nett Inflow') ?? named('Increase in Working Capital'));
  if (name === 'Std Register Month') return net(named('Total'));
  if (name !== 'Profit and Loss') return net(named('Closing Balance') ?? named('Grand Total'));
  const carried = named('Carried to the Balance Sheet');
  const result = named('Nett Profit') ?? named('Nett Loss');
  // The result stands on the side that balances the account.
  return carried ? net(carried) : result ? 0 - net(result) : 0;
}

/** The figure of a line that the screen beneath it closes with. */
function drilledFigure({ name }, line) {
  const figures = amounts(line);
  if (name.endsWith('Register')) return figures[0] + figures[1];
  if (line.cells.at(-1).name === 'DSP ClAmtA') return figures.at(-1);
  return label(line) === 'Closing Stock' ? 0 - net(line) : net(line);
}

/** Drills into every line of the screen, and of each screen beneath. Gives how many it compared. */
function drillEverywhere(run, screen = screenOf(run)) {
  if (screen.named('Closing Balance')) {
    const from = screen.lines.indexOf(screen.named('Opening Balance'));
    expect(total(screen.lines.slice(from, -1).map(net)), screen.trail.join(' > ')).toBe(
      closingFigure(screen),
    );
    return 0;
  }
  // stock-reports.test.ts goes on from an item's months.
  if (/Bills Pending$|^Item Monthly|(Flow|Register) Month$/.test(screen.name)) return 0;
  let compared = 0;
  for (const table of screen.tables) {
    for (const line of entriesOf(table).filter((each) => !UNDRILLED.test(label(each)))) {
      const where = [...screen.trail, label(line)].join(' > ');
      run.session.send({ kind: 'click', part: table.id, row: line.index });
      run.session.send({ kind: 'key', key: 'Enter' });
      const beneath = screenOf(run);
      expect(beneath.trail, where).toHaveLength(screen.trail.length + 1);
      expect(closingFigure(beneath), `${where}, in ${beneath.trail.at(-1)}`).toBe(
        drilledFigure(screen, line),
      );
      compared += 1 + drillEverywhere(run, beneath);
      run.session.send({ kind: 'back', depth: screen.trail.length });
    }
  }
  return compared;
}

const faults = (run) => run.problems().filter((problem) => !problem.includes('books-difference'));

describe('law 4', () => {
  const holds = (report, variables = fc.constant({}), runs = 8) => {
    let compared = 0;
    fc.assert(
      fc.property(booksXml, periods, variables, (xml, period, chosen) => {
        const run = opened(load(xml), report, period, chosen);
        compared += drillEverywhere(run);
        expect(faults(run)).toEqual([]);
      }),
      settings(runs),
    );
    expect(compared).toBeGreaterThan(10);
  };

  test('in the Trial Balance, by group and by ledger', () =>
    holds('Trial Balance', fc.record({ IsLedgerWise: fc.constantFrom('No', 'Yes') })));
  test.for(['Balance Sheet', 'Profit and Loss', 'Stock Summary'])('in the %s', (report) => holds(report));
  test('in a monthly summary', () =>
    holds('Ledger Monthly Summary', fc.record({ LedgerName: fc.constantFrom(...LEDGERS) })));
  test('in the Negative Ledgers', () => holds('Negative Ledgers', undefined, 5));
  test("in a group's monthly summary", () => {
    const GroupName = fc.constantFrom('Current Assets', 'Sundry Creditors', 'Indirect Expenses');
    holds('Group Monthly Summary', fc.record({ GroupName }), 3);
  });
  test.for(['Sales Register', 'Purchase Register', 'Cash Flow', 'Funds Flow'])('in the %s', (report) =>
    holds(report, undefined, 3),
  );
  test.for(['Bank Group Summary', 'Category Summary'])("in the demo company's %s", (report) => {
    const run = opened(demoBooks(60), report, { from: '1-Jul-2025', to: '31-Dec-2025' });
    expect(drillEverywhere(run)).toBeGreaterThan(1);
    expect(run.problems()).toEqual([]);
  });

  test("in the demo company's Trial Balance for October to December", () => {
    const run = opened(demoBooks(60), 'Trial Balance', { from: '1-Oct-2025', to: '31-Dec-2025' });
    expect(drillEverywhere(run)).toBeGreaterThan(30);
    expect(run.problems()).toEqual([]);
  });
});

describe('law 5', () => {
  /** Some books have a journal of one entry. */
  const unbalanced = (xml, money) =>
    xml.replace(
      '</TALLYMESSAGE>',
      `<VOUCHER><DATE>20241201</DATE><VOUCHERTYPENAME>Journal</VOUCHERTYPENAME><ALLLEDGERENTRIES.LIST>
      <LEDGERNAME>Rent</LEDGERNAME><AMOUNT>${money}</AMOUNT></ALLLEDGERENTRIES.LIST></VOUCHER></TALLYMESSAGE>`,
    );
  const anyBooks = fc.oneof(
    { weight: 3, arbitrary: booksXml },
    fc.tuple(booksXml, fc.integer({ min: -999, max: 999 })).map((both) => unbalanced(...both)),
  );

  /** Each line of a difference has its warning, and each warning its line. */
  function expectNamed(run, { lines }, xml) {
    const named = lines.map(label).filter((text) => text.startsWith('Difference in'));
    expect(run.problems().toSorted()).toEqual(
      named.toSorted().map((text) => expect.stringContaining(`books-difference: ${DIFFERENCES[text]}`)),
    );
    if (!xml.includes('<DATE>20241201</DATE><VOUCHERTYPENAME>Journal</VOUCHERTYPENAME><ALL'))
      expect(named).not.toContain('Difference in vouchers');
    if (!xml.includes(' @ ')) expect(lines.map(label)).not.toContain(FOREX);
  }

  test('the columns of a Trial Balance are equal', () => {
    fc.assert(
      fc.property(anyBooks, periods, fc.constantFrom('No', 'Yes'), (xml, period, IsLedgerWise) => {
        const run = opened(load(xml), 'Trial Balance', period, { IsLedgerWise });
        const screen = screenOf(run);
        const figures = screen.tables.flatMap(entriesOf).flatMap(amounts);
        const credits = total(figures.filter((figure) => figure > 0));
        expect(total(figures)).toBe(0);
        expect(amounts(screen.named('Grand Total'))).toEqual([0 - credits, credits]);
        expectNamed(run, screen, xml);
      }),
      settings(25),
    );
  });

  test('the sources and applications of funds differ by the change in working capital', () => {
    fc.assert(
      fc.property(anyBooks, periods, (xml, period) => {
        const { named } = screenOf(opened(load(xml), 'Funds Flow Summary', period));
        const [opening, closing] = ['Opening', 'Closing'].map((end) => net(named(`${end} Working Capital`)));
        expect(net(named('Increase in Working Capital'))).toBe(closing - opening + 0);
      }),
      settings(5),
    );
  });

  test('the nett flow of cash is the change in cash and at the banks', () => {
    fc.assert(
      fc.property(booksXml, periods, (xml, period) => {
        // A gain on foreign money is no flow, so the books keep only their rupees.
        const books = load(xml.replace(/<AMOUNT>[^<]* = (-?)₹ /g, '<AMOUNT>$1'));
        const flow = screenOf(opened(books, 'Cash Flow Summary', period)).named('Nett Inflow');
        const money = screenOf(opened(books, 'Bank Group Summary', period, { DSPShowNett: 'Yes' }));
        expect(net(flow)).toBe(amounts(money.named('Grand Total'))[0]);
      }),
      settings(5),
    );
  });

  test('the vertical Profit and Loss comes to the same result', () => {
    fc.assert(
      fc.property(booksXml, periods, (xml, period) => {
        const [sides, vertical] = ['No', 'Yes'].map((PLVerticalFlag) =>
          screenOf(opened(load(xml), 'Profit and Loss', period, { PLVerticalFlag })),
        );
        const result = sides.named('Nett Profit') ?? sides.named('Nett Loss');
        expect(net(vertical.named('Nett Profit :'))).toBe(result ? 0 - net(result) : 0);
      }),
      settings(5),
    );
  });

  test.for([
    ['Balance Sheet', 1],
    ['Profit and Loss', 2],
  ])('the sides of the %s are equal', ([report, accounts]) => {
    fc.assert(
      fc.property(anyBooks, periods, (xml, period) => {
        const run = opened(load(xml), report, period);
        const screen = screenOf(run);
        const sides = screen.tables.flatMap((table) => {
          const foot = table.content.foot.find((line) => label(line) === 'Total');
          return foot ? [{ foot, sum: total(entriesOf(table).map(net)) }] : [];
        });
        expect(sides).toHaveLength(2 * accounts);
        sides.forEach(({ foot, sum }, index) => {
          const facing = sides[index ^ 1];
          expect([net(foot), sum + facing.sum]).toEqual([sum, 0]);
          expect(foot.cells.at(-1).text).toBe(facing.foot.cells.at(-1).text);
        });
        expectNamed(run, screen, xml);
      }),
      settings(25),
    );
  });
});
