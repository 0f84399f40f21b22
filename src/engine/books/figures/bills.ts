import { date } from '../../values/calendar';
import { scaleDecimal, ZERO, type Decimal } from '../../values/decimal';
import { dueAfter } from '../../values/due-date';
import { dateOf, flagOf, moneyOf, nameOf, textOf, valueOf } from '../members';
import { DataObject, type Period } from '../object';
import type { StoredBooks } from '../stored-books';
import { byDate } from '../voucher-list';
import type { Ledgers } from './ledgers';
import { moneyFrom, NO_MONEY, plainMoney, subtractMoney, sumMoney, toAmount, type Money } from './money';
import type { PostingReader } from './register';
import type { Registers } from './registers';
import { sum } from './turnover';

/** A change to what is owed on a bill. An opening bill has no voucher, and is there from the first. */
interface Settlement {
  readonly day: number;
  readonly money: Money;
  readonly voucher?: DataObject;
}

/** The settlements under one name. The object that programs see is made only when they ask for it. */
interface History {
  readonly ledger: DataObject;
  /** The first allocation that names it. */
  readonly allocation: DataObject;
  readonly settlements: [Settlement, ...Settlement[]];
  bill: DataObject | undefined;
}

/** The bills that ledgers open with, and those that vouchers raise and settle. A receivable is a debit. */
export class Bills {
  private readonly ofLedger: (ledger: DataObject) => readonly History[];
  private readonly histories = new WeakMap<DataObject, History>();

  constructor(
    private readonly store: StoredBooks,
    private readonly registers: Registers,
    private readonly ledgers: Ledgers,
  ) {
    this.ofLedger = registers.bills.reading(readBills);
  }

  /** The bills of some ledgers that are not settled by the end of a day, oldest first. */
  pending(ledgers: readonly DataObject[], day: number): DataObject[] {
    return this.chosen(ledgers, ({ settlements }) => isPending(settlements, day));
  }

  /** The bills of some ledgers that were settled within a period, oldest first. */
  cleared(ledgers: readonly DataObject[], { from, to }: Period): DataObject[] {
    return this.chosen(ledgers, ({ settlements }) => (clearedOn(settlements, to) ?? -Infinity) >= from);
  }

  /** The day of a bill's last settlement, if it is no longer pending at the end of a day. */
  clearedOn(bill: DataObject, day: number): number | undefined {
    return clearedOn(this.settlements(bill), day);
  }

  /** The vouchers up to a day that post something to some ledgers without naming a bill for it. */
  onAccount(ledgers: readonly DataObject[], day: number): DataObject[] {
    const named = (allocation: DataObject): Decimal =>
      nameOf(allocation) === '' ? ZERO : moneyOf(allocation, 'amount');
    const vouchers = ledgers
      .flatMap((ledger) => this.registers.ledgers.postings(ledger))
      .filter((posting) => posting.counts && posting.day <= day)
      .filter(({ entry }) => sum(entry.list('billallocations'), named) !== moneyOf(entry, 'amount'))
      .map(({ voucher }) => voucher);
    return [...new Set(vouchers)].sort(byDate);
  }

  /** The part of a ledger's closing balance that no bill accounts for. */
  onAccountValue(ledger: DataObject, period: Period): Money {
    const { ledgers } = this;
    const billed = sumMoney(this.ofLedger(ledger), ({ settlements }) => owed(settlements, period.to));
    // Each bill is rounded by itself, so their values may not add up to the ledger's.
    return ledgers.role(ledger) === 'carried'
      ? ledgers.revalue(ledger, subtractMoney(ledgers.booked(ledger, period.to), billed), period.to)
      : subtractMoney(ledgers.closing(ledger, period), billed);
  }

  /** What is still owed at the end of a day, with each settlement at its own rate. */
  booked(bill: DataObject, day: number): Money {
    return owed(this.settlements(bill), day);
  }

  /** What is still owed at the end of a day, at the rates of `valuedOn`. */
  balance(bill: DataObject, day: number, valuedOn = day): Money {
    const ledger = this.histories.get(bill)?.ledger;
    return ledger ? this.ledgers.revalue(ledger, this.booked(bill, day), valuedOn) : NO_MONEY;
  }

  vouchers(bill: DataObject): DataObject[] {
    return [...new Set(this.settlements(bill).flatMap(({ voucher }) => voucher ?? []))];
  }

  private settlements(bill: DataObject): readonly Settlement[] {
    return this.histories.get(bill)?.settlements ?? [];
  }

  private chosen(ledgers: readonly DataObject[], isWanted: (history: History) => boolean): DataObject[] {
    return ledgers
      .flatMap(this.ofLedger)
      .filter(isWanted)
      .map((history) => (history.bill ??= this.raise(history)))
      .sort((a, b) => (dateOf(a, 'billdate') ?? 0) - (dateOf(b, 'billdate') ?? 0));
  }

  private raise(history: History): DataObject {
    const { ledger, allocation } = history;
    const [{ day, money, voucher }] = history.settlements;
    const raised = dateOf(allocation, 'billdate') ?? (voucher ? day : this.store.period.from - 1);
    const due = valueOf(allocation, 'billcreditperiod', 'duedate');
    const bill = new DataObject(this.store.types.type('Bill'));
    bill.set('Name', nameOf(allocation));
    bill.set('Parent', nameOf(ledger));
    bill.set('LedgerName', nameOf(ledger));
    bill.set('BillDate', date(raised));
    bill.set(
      'BillCreditPeriod',
      due?.span && !due.from ? dueAfter(due.span.count, due.span.unit, raised) : due,
    );
    bill.set('OpeningBalance', toAmount(money));
    bill.set('IsAdvance', flagOf(allocation, 'isadvance') || textOf(allocation, 'billtype') === 'Advance');
    this.histories.set(bill, history);
    return bill;
  }
}

const owed = (settlements: readonly Settlement[], day: number): Money =>
  sumMoney(settlements, (each) => (each.day <= day ? each.money : NO_MONEY));

/** A foreign bill that was paid in full at another rate stays pending until its gain or loss is adjusted. */
function isPending(settlements: readonly Settlement[], day: number): boolean {
  const { base, foreign } = owed(settlements, day);
  return base !== ZERO || foreign.some(({ value }) => value !== ZERO);
}

function clearedOn(settlements: readonly Settlement[], day: number): number | undefined {
  const last = settlements.findLast((each) => each.day <= day);
  return last?.voucher && !isPending(settlements, day) ? last.day : undefined;
}

function readBills(ledger: DataObject): PostingReader<History[]> {
  const histories = new Map<string, History>();
  const settle = (allocation: DataObject, settlement: Settlement): void => {
    const key = nameOf(allocation).toLowerCase();
    if (key === '' || histories.get(key)?.settlements.push(settlement)) return;
    histories.set(key, { ledger, allocation, settlements: [settlement], bill: undefined });
  };
  for (const each of ledger.list('billallocations'))
    settle(each, { day: -Infinity, money: allocated(each, 'openingbalance') });
  return {
    add: ({ day, voucher, entry }) => settle(entry, { day, money: allocated(entry, 'amount'), voucher }),
    finish: () => [...histories.values()],
  };
}

/** An allocation that gives only the base value of a foreign entry has its share of the foreign one. */
function allocated(allocation: DataObject, key: string): Money {
  const own = valueOf(allocation, key, 'amount');
  const whole = allocation.owner && valueOf(allocation.owner, key, 'amount');
  if (!own || own.forex) return moneyFrom(own);
  if (!whole?.forex) return plainMoney(own.value);
  const value = scaleDecimal(whole.forex.value, own.value, whole.value);
  return moneyFrom({ ...own, forex: { ...whole.forex, value } });
}
