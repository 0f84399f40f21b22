import { absDecimal, decimal, negateDecimal, ZERO, type Decimal } from '../../values/decimal';
import { allLedgerEntries, inventoryEntries, isInForce, totalOf } from '../entries';
import { flagOf, moneyOf, textOf } from '../members';
import type { DataObject, Period } from '../object';
import { DEBITS_PARTY } from '../predefined';
import { dayOfVoucher, within } from '../voucher-list';
import type { Figures } from './figures';
import { NO_MONEY, plainMoney, sumMoney, toAmount, type Money } from './money';
import { net, turnoverIn, type Turnover } from './turnover';

/** An invoice is worth what its party owes, taxes included, and any other voucher the sum of its larger side. */
function worth(voucher: DataObject, debitsParty: boolean | undefined): Decimal {
  const entries = allLedgerEntries(voucher);
  const isDebit = (entry: DataObject): boolean => moneyOf(entry, 'amount') < ZERO;
  const party = debitsParty === undefined ? '' : textOf(voucher, 'partyledgername');
  const own = party ? entries.filter((entry) => textOf(entry, 'ledgername') === party) : [];
  if (own.length > 0) return absDecimal(totalOf(own));
  const lines = entries.length > 0 ? entries : inventoryEntries(voucher);
  const [debits, credits] = [totalOf(lines.filter(isDebit)), totalOf(lines.filter((line) => !isDebit(line)))];
  return absDecimal(debits) > credits ? absDecimal(debits) : credits;
}

/** How many vouchers of a type a period has, and what its register adds up to. */
export function defineVoucherTypeMethods(figures: Figures): void {
  defineCounts(figures);
  defineTotals(figures);
  const { store } = figures;
  // It stands on the party's side. Without a party, only a receipt is a credit.
  store.types.compute(store.voucherType, 'StdRegisterAmount', 'amount', ({ original }) => {
    const base = store.baseType(original);
    const size = worth(original, DEBITS_PARTY.get(base));
    return toAmount(plainMoney((DEBITS_PARTY.get(base) ?? base !== 'Receipt') ? negateDecimal(size) : size));
  });
}

function defineCounts(figures: Figures): void {
  const counts: Record<string, (voucher: DataObject) => boolean> = {
    AllVouchers: () => true,
    TotalVouchers: isInForce,
    CancelledVouchers: (voucher) => flagOf(voucher, 'iscancelled'),
    OptionalVouchers: (voucher) => flagOf(voucher, 'isoptional'),
  };
  for (const [name, isCounted] of Object.entries(counts)) {
    figures.define('Voucher Type', name, 'number', (type, period) => {
      const vouchers = within(figures.registers.voucherTypes.entries(type), period, dayOfVoucher);
      return decimal(vouchers.filter(isCounted).length);
    });
  }
}

/** Sales and receipts are credits, and purchases and payments debits. A type includes those derived from it. */
function defineTotals(figures: Figures): void {
  const { store, registers } = figures;
  const turnover = turnoverIn(registers.voucherTypes, ({ voucher }) => {
    if (!isInForce(voucher)) return NO_MONEY;
    const base = store.baseType(voucher);
    const debitsParty = DEBITS_PARTY.get(base);
    const size = worth(voucher, debitsParty);
    return plainMoney((debitsParty ?? base === 'Receipt') ? size : negateDecimal(size));
  });
  const total = (type: DataObject, period: Period, part: (whole: Turnover) => Money): Money =>
    sumMoney(store.voucherTypes.family(type), (each) => part(turnover(each, period)));
  const soFar = (type: DataObject, from: number, to: number): Money =>
    total(type, { from: store.yearStart(from), to }, net);
  const methods: Record<string, (type: DataObject, period: Period) => Money> = {
    'OpeningBalance TBalOpening': (type, { from }) => soFar(type, from, from - 1),
    'ClosingBalance TBalClosing': (type, { from, to }) => soFar(type, from, to),
    'DebitTotals TBalDebits': (type, period) => total(type, period, ({ debits }) => debits),
    'CreditTotals TBalCredits': (type, period) => total(type, period, ({ credits }) => credits),
    TBalNettTransactions: (type, period) => total(type, period, net),
  };
  for (const [names, figure] of Object.entries(methods)) {
    for (const name of names.split(' '))
      figures.define('Voucher Type', name, 'amount', (type, period) => toAmount(figure(type, period)));
  }
}
