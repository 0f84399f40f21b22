import { negateDecimal, subtractDecimals, ZERO, type Decimal } from '../../values/decimal';
import { amount } from '../../values/value';
import { allLedgerEntries } from '../entries';
import { textOf, valueOf } from '../members';
import type { DataObject, Period } from '../object';
import { defineBillMethods } from './bill-methods';
import { defineDifferences } from './differences';
import type { Figures } from './figures';
import { addMoney, moneyFrom, NO_MONEY, plainMoney, sumMoney, toAmount, type Money } from './money';
import { isIntegrated } from './stock-in-hand';
import { net, turnoverIn, upTo, withMoney, type Turnover, type TurnoverOf } from './turnover';
import { defineVoucherTypeMethods } from './voucher-type-methods';

type Figure = (master: DataObject, period: Period) => Money;
type Define = (typeName: string, names: string, figure: Figure) => void;

/** The balances of ledgers, groups, cost centres, voucher types, bills and the company. */
export function defineAccountMethods(figures: Figures): void {
  const define: Define = (typeName, names, figure) => {
    for (const name of names.split(' '))
      figures.define(typeName, name, 'amount', (master, period) => toAmount(figure(master, period)));
  };
  defineBalances(figures, define);
  defineTurnover(figures, define);
  defineCashFlow(figures, define);
  defineRevaluation(figures, define);
  defineCompany(figures, define);
  defineCostCentres(figures, define);
  defineBillMethods(figures);
  defineVoucherTypeMethods(figures);
  defineDifferences(figures);
}

const eve = ({ from }: Period): number => from - 1;
const end = ({ to }: Period): number => to;
const onlyDebit = (money: Money): Money => (money.base < ZERO ? money : NO_MONEY);
const onlyCredit = (money: Money): Money => (money.base > ZERO ? money : NO_MONEY);

/** Gives ledgers a figure, and groups the sum of their ledgers'. */
function defineSummed({ store }: Figures, define: Define, names: string, figure: Figure): void {
  define('Ledger', names, figure);
  define('Group', names, (group, period) =>
    sumMoney(store.descendants(store.ledgers, group), (ledger) => figure(ledger, period)),
  );
}

function defineBalances({ store, ledgers, stockInHand }: Figures, define: Define): void {
  // Each with the day whose stock it includes. A trial balance keeps the stock that the period opens with.
  const balances: [string, Figure, (period: Period) => number][] = [
    ['OpeningBalance _OpeningBalance OriginalOpeningBalance TBalOpening', ledgers.opening.bind(ledgers), eve],
    ['ClosingBalance _ClosingBalance OriginalClosingBalance', ledgers.closing.bind(ledgers), end],
    ['TBalClosing', ledgers.trialClosing.bind(ledgers), eve],
  ];
  for (const [names, figure, stockDay] of balances) {
    const ofLedger: Figure = (ledger, period) =>
      ledgers.role(ledger) === 'stock'
        ? addMoney(figure(ledger, period), plainMoney(stockInHand.ofLedger(ledger, stockDay(period))))
        : figure(ledger, period);
    const ofGroup =
      (counted: (part: Money) => Money): Figure =>
      (group, period) =>
        addMoney(
          sumMoney(store.descendants(store.ledgers, group), (ledger) => counted(figure(ledger, period))),
          sumMoney(stockInHand.parts(stockDay(period), period.valuation, group), (part) =>
            counted(plainMoney(part)),
          ),
        );
    define('Ledger', names, ofLedger);
    define(
      'Group',
      names,
      ofGroup((part) => part),
    );
    const [name = ''] = names.split(' ');
    // Tally has no known name for the sides of a trial balance.
    const prefix = name === 'TBalClosing' ? 'Std' : '';
    define('Group', `${prefix}Debit${name}`, ofGroup(onlyDebit));
    define('Group', `${prefix}Credit${name}`, ofGroup(onlyCredit));
    if (name === 'ClosingBalance')
      define('Ledger', 'BaseClosing', (ledger, period) => plainMoney(ofLedger(ledger, period).base));
  }
  define('Ledger', 'LedOpeningBalance', (ledger) => moneyFrom(valueOf(ledger, 'openingbalance', 'amount')));
}

function defineTurnover(figures: Figures, define: Define): void {
  const { store, ledgers, stockInHand } = figures;
  const turnover: TurnoverOf = (ledger, period) => ledgers.turnover(ledger, period);
  defineSummed(figures, define, 'TBalDebits', (ledger, period) => turnover(ledger, period).debits);
  defineSummed(figures, define, 'TBalCredits', (ledger, period) => turnover(ledger, period).credits);
  defineSummed(figures, define, 'TBalNettTransactions', (ledger, period) => net(turnover(ledger, period)));

  // Outside a trial balance, a change in the stock that a ledger states is turnover too.
  const withStock: TurnoverOf = (ledger, period) => {
    if (ledgers.role(ledger) !== 'stock') return turnover(ledger, period);
    const change = subtractDecimals(
      stockInHand.ofLedger(ledger, period.to),
      stockInHand.ofLedger(ledger, period.from - 1),
    );
    return withMoney(turnover(ledger, period), plainMoney(change));
  };
  const sides: [string, keyof Turnover][] = [
    ['DebitTotals', 'debits'],
    ['CreditTotals', 'credits'],
  ];
  for (const [name, side] of sides) {
    const total = (among: readonly DataObject[], period: Period): Money => {
      const counted = isIntegrated(store) ? turnover : withStock;
      return sumMoney(among, (ledger) => counted(ledger, period)[side]);
    };
    define('Ledger', name, (ledger, period) => withStock(ledger, period)[side]);
    define('Group', name, (group, period) => total(store.descendants(store.ledgers, group), period));
    define('Company', name, (_, period) => total(store.ledgers.sorted, period));
  }
}

const MONEY_GROUPS = ['Cash-in-Hand', 'Bank Accounts', 'Bank OD A/c'];

/** What other ledgers are credited or debited with in the vouchers that touch cash or a bank. */
function defineCashFlow(figures: Figures, define: Define): void {
  const { store, registers } = figures;
  const holdsMoney = registers.ledgers.summary((ledger) =>
    MONEY_GROUPS.some((name) => store.isWithin(ledger, store.groups.reserved(name))),
  );
  const isCash = (entry: DataObject): boolean => {
    const ledger = store.ledgers.named(textOf(entry, 'ledgername'));
    return ledger !== undefined && holdsMoney(ledger);
  };
  const flow = turnoverIn(registers.ledgers, ({ voucher, entry }) =>
    !isCash(entry) && allLedgerEntries(voucher).some(isCash)
      ? moneyFrom(valueOf(entry, 'amount', 'amount'))
      : NO_MONEY,
  );
  defineSummed(figures, define, 'CashInflow _CashInflow', (ledger, period) => flow(ledger, period).credits);
  defineSummed(figures, define, 'CashOutflow _CashOutflow', (ledger, period) => flow(ledger, period).debits);
}

/** What the rates at each end of the period add to the balances. */
function defineRevaluation(figures: Figures, define: Define): void {
  for (const [name, dayOf] of Object.entries({ ForexOpening: eve, ForexClosing: end })) {
    const added: Figure = (ledger, period) => plainMoney(figures.ledgers.revaluation(ledger, dayOf(period)));
    defineSummed(figures, define, `${name}Dr`, (ledger, period) => onlyDebit(added(ledger, period)));
    defineSummed(figures, define, `${name}Cr`, (ledger, period) => onlyCredit(added(ledger, period)));
  }
}

function defineCompany(figures: Figures, define: Define): void {
  const { store, ledgers, stockInHand } = figures;
  define('Company', 'ClosingProfit', (_, period) => ledgers.profit(period, 'isrevenue'));
  define('Company', 'ClosingGrossProfit', (_, period) => ledgers.profit(period, 'affectsgrossprofit'));
  define('Company', 'OpeningValue', (_, { from, valuation }) =>
    plainMoney(stockInHand.total(from - 1, valuation)),
  );
  define('Company', 'ClosingValue', (_, { to, valuation }) => plainMoney(stockInHand.total(to, valuation)));
  // The sum of all accounts, which is zero in books that balance.
  const excess = (day: number): Decimal =>
    subtractDecimals(negateDecimal(ledgers.openingDifference()), ledgers.voucherDifference(day));
  define('Company', 'OpeningBalance', (_, { from }) => plainMoney(excess(from - 1)));
  define('Company', 'ClosingBalance', (_, { to }) => plainMoney(excess(to)));
  for (const [name, side] of [
    ['Purchases', 'purchase'],
    ['Sales', 'sale'],
  ] as const) {
    define('Company', `StdUnbilled${name}`, (_, period) => plainMoney(stockInHand.unbilled(side, period)));
    define('Company', `StdAccrued${name}`, (_, { to }) =>
      plainMoney(negateDecimal(stockInHand.unbilled(side, upTo(to)))),
    );
  }
  store.types.compute(store.company.type, 'IsIntegrated', 'logical', () => isIntegrated(store));
  figures.define('Company', 'StdForexGain', 'amount', (_, { to }) => amount(ledgers.forexGain(to)));
}

function defineCostCentres({ store, registers }: Figures, define: Define): void {
  const turnover = turnoverIn(registers.costCentres);
  const methods: [own: string, trial: string, Figure][] = [
    ['OpeningBalance', 'TBalOpening', (centre, { from }) => net(turnover(centre, upTo(from - 1)))],
    ['ClosingBalance', 'TBalClosing', (centre, { to }) => net(turnover(centre, upTo(to)))],
    ['DebitTotals', 'TBalDebits', (centre, period) => turnover(centre, period).debits],
    ['CreditTotals', 'TBalCredits', (centre, period) => turnover(centre, period).credits],
    ['', 'TBalNettTransactions', (centre, period) => net(turnover(centre, period))],
  ];
  for (const [own, trial, figure] of methods) {
    if (own) define('Cost Centre', `Direct${own}`, figure);
    for (const typeName of ['Cost Centre', 'Cost Category']) {
      define(typeName, `${own} ${trial}`.trim(), (grouping, period) =>
        sumMoney(store.grouped(grouping, true), (centre) => figure(centre, period)),
      );
    }
  }
}
