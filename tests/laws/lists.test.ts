/** Laws 3 and 4 for the lists of vouchers and bills: their totals, and the figures of the screens that they open. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBooks } from '../../src/engine';
import { start } from '../project';
import { booksXml } from './books';
import { linesOf, settings } from './harness';

const sum = (figures) => figures.reduce((total, figure) => total + figure, 0);

/** A line's amounts in the fields whose names match, in ten-thousandths with debits negative. */
const amounts = ({ cells }, field) =>
  cells.flatMap(({ name, value }) => (field.test(name) ? (value?.kind === 'amount' ? value.value : 0) : []));
const net = (line, field) => sum(amounts(line, field));

/** One session on generated books, which opens reports for a period. */
function reader(xml, { from, to }) {
  const books = readBooks([['books.xml', xml]]);
  return (report, variables = {}, keys = '') => {
    const values = Object.entries({ SVFromDate: from, SVToDate: to, ...variables });
    const lines = values.map(([name, value]) => `Set: ${name}: "${value}"`);
    const run = start({ 'a.tdl': [`[#Report: ${report}]`, ...lines].join('\n') }, { books });
    run.session.open(report);
    const screen = (pressed = '') => {
      run.press(pressed);
      const all = run.session.completeView().content.forms.flatMap((form) => [...linesOf(form)]);
      expect(run.problems().filter((problem) => !problem.includes('books-difference'))).toEqual([]);
      return Object.assign((name) => all.filter((line) => line.name === name), {
        all,
        press: screen,
        evaluate: (formula) => run.session.evaluate(formula),
      });
    };
    return screen(keys);
  };
}

/** Long enough to hold vouchers of every kind. The second opens with balances, and crosses a year's end. */
const periods = fc.constantFrom(
  { from: '1-Apr-2024', to: '31-Mar-2026' },
  { from: '10-Jun-2024', to: '20-Jan-2026' },
);

/** `check` returns how many figures other than zero it has compared. */
function holds(check) {
  let compared = 0;
  fc.assert(
    fc.property(booksXml, periods, (xml, period) => void (compared += check(reader(xml, period)))),
    settings(3),
  );
  expect(compared).toBeGreaterThan(0);
}

const PENDING = /^BILLCl$/;
const SIDES = /^DSP Vch(Total)?[DC]r/;

test("a party's figure is the total of its bills, and the closing balance of its vouchers", () =>
  holds((open) => {
    const parties = open('Group Outstandings', { GroupName: 'Sundry Debtors' });
    const figures = parties('GRPLedBILL Title').map((line) => net(line, PENDING));
    for (const figure of figures) {
      expect(net(parties.press('Enter')('BILL Total')[0], PENDING)).toBe(figure);
      expect(net(parties.press('Enter')('DSP VchClAmt')[0], SIDES)).toBe(figure);
      parties.press('Escape Escape Down');
    }
    const [closing] = open('Group Vouchers', { GroupName: 'Sundry Debtors' })('DSP VchClAmt');
    expect(net(parties('GRPLedBILL Total')[0], PENDING)).toBe(net(closing, SIDES));
    return figures.length;
  }));

test('a bill is the sum of its details, and receivables and payables add up alike by bill and by ledger', () =>
  holds((open) => {
    const screens = ['Bills Receivable', 'Bills Payable'].map((report) => open(report, {}, 'Alt+F5'));
    for (const { all } of screens) {
      const starts = all.flatMap(({ name }, at) => (name === 'BILL Detail' ? at : []));
      starts.forEach((at, index) => {
        const details = all.slice(at + 1, starts[index + 1]).map((line) => net(line, /^BILLVCH Amount$/));
        expect(sum(details)).toBe(net(all[at], PENDING));
      });
    }
    expect(sum(screens.map(({ press }) => net(press('F5')('GRPLedBILL Total')[0], PENDING)))).toBe(
      sum(screens.map((lines) => net(lines('BILL Total')[0], PENDING))),
    );
    return sum(screens.map((lines) => lines('BILL Detail').length));
  }));

test.for(['Bill', 'Due'])('the ages by %s date add up to what is pending', (method) =>
  holds((open) => {
    const { all } = open('Group Outstandings', {}, `Alt+F5 F6 "${method}" Enter Ctrl+A`);
    const rows = all.map((line) => amounts(line, PENDING)).filter((row) => row.some(Boolean));
    for (const [pending, ...ages] of rows) expect(sum(ages)).toBe(pending);
    return rows.length;
  }),
);

test.for([
  ['Group Vouchers', { GroupName: 'Current Assets' }],
  ['Group Vouchers', { GroupName: 'Sales Accounts' }],
  ['Cost Centre Vouchers', { CostCentreName: 'Head Office' }],
])('%s leads from its opening to its closing balance', ([report, variables]) =>
  holds((open) => {
    const lines = open(report, variables);
    const figure = (...names) => sum(names.flatMap(lines).map((line) => net(line, SIDES)));
    expect(figure('DSP VchOpBal', 'DSP VchDetail', 'Std Account Adjustment')).toBe(figure('DSP VchClAmt'));
    return lines('DSP VchDetail').length;
  }),
);

test("a register adds up to its type's turnover, and each line of its columnar view to nothing", () =>
  holds((open) => {
    const register = open('Voucher Register');
    const total = net(register('DSP VchTotalValue')[0], SIDES);
    const turnover = register.evaluate('$$NumValue:($TBalNettTransactions:VoucherType:Sales) * 100');
    expect(Number(turnover.replaceAll(',', '')) * 100 + total).toBe(0);
    const columnar = register.press('F8');
    for (const line of columnar('DSP ColVchDetail')) expect(net(line, /^DBC \w+Amt$/)).toBe(0);
    expect(net(columnar('DSP ColVchTotal')[0], /^DBC GrossAmt$/)).toBe(total);
    return columnar('DSP ColVchDetail').length;
  }));

test('a line of the Day Book has what its voucher posts to that ledger', () =>
  holds((open) => {
    const book = open('Day Book');
    const lines = book('DSP VchDetail').slice(0, 6);
    let compared = 0;
    for (const line of lines) {
      const name = line.cells[1].text;
      const entries = book
        .press('Enter')
        .all.filter(
          ({ cells }) =>
            cells[0]?.text.replace(/ \(.* @ .*/, '') === name && cells.some((cell) => SIDES.test(cell.name)),
        );
      if (entries.length > 0) expect(sum(entries.map((entry) => net(entry, SIDES)))).toBe(net(line, SIDES));
      compared += Math.sign(entries.length);
      book.press('Escape Down');
    }
    return compared;
  }));
