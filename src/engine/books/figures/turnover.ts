import { addDecimals, ZERO, type Decimal } from '../../values/decimal';
import { valueOf } from '../members';
import type { DataObject, Period } from '../object';
import { countBefore } from '../sorted-list';
import { addMoney, moneyFrom, NO_MONEY, plainMoney, subtractMoney, type Money } from './money';
import type { Posting, Register, RunningTotal } from './register';

/** Debits are negative. */
export interface Turnover {
  readonly debits: Money;
  readonly credits: Money;
}

export type TurnoverOf = (master: DataObject, period: Period) => Turnover;

export const net = ({ debits, credits }: Turnover): Money => addMoney(debits, credits);

export const sum = <T>(items: readonly T[], figure: (item: T) => Decimal): Decimal =>
  items.reduce((total, item) => addDecimals(total, figure(item)), ZERO);

/** All time up to the end of a day. */
export const upTo = (day: number): Period => ({ from: -Infinity, to: day });

/** Adds some money on the side of its sign. */
export const withMoney = ({ debits, credits }: Turnover, money: Money): Turnover =>
  money.base < ZERO
    ? { debits: addMoney(debits, money), credits }
    : { debits, credits: addMoney(credits, money) };

/** A sum by day. A change costs a step for each day, however many postings there are. */
class DailySums {
  private readonly days: number[] = [];
  private readonly daily: Decimal[] = [];
  /** The sum up to each of the first days. It is extended when read. */
  private readonly cumulative: Decimal[] = [];

  add(day: number, change: Decimal): void {
    const { days, daily, cumulative } = this;
    const index = days.at(-1) === day ? days.length - 1 : this.place(day);
    daily[index] = addDecimals(daily[index] ?? ZERO, change);
    if (cumulative.length > index) cumulative.length = index;
  }

  upTo(day: number): Decimal {
    const { cumulative, daily } = this;
    const count = countBefore(this.days, (each) => each <= day);
    while (cumulative.length < count)
      cumulative.push(addDecimals(cumulative.at(-1) ?? ZERO, daily[cumulative.length] ?? ZERO));
    return cumulative[count - 1] ?? ZERO;
  }

  /** The index of a day, which is added if it is new. */
  private place(day: number): number {
    const { days, daily } = this;
    if (day > (days.at(-1) ?? -Infinity)) return days.push(day) - 1;
    const index = countBefore(days, (each) => each < day);
    if (days[index] !== day) {
      days.splice(index, 0, day);
      daily.splice(index, 0, ZERO);
    }
    return index;
  }
}

/** Money by day, kept as plain figures. */
class DailyMoney {
  private readonly base = new DailySums();
  private foreign: Map<string, { value: DailySums; base: DailySums }> | undefined;

  add(day: number, money: Money): void {
    this.base.add(day, money.base);
    for (const { currency, value, base } of money.foreign) {
      const sums = this.foreign?.get(currency) ?? { value: new DailySums(), base: new DailySums() };
      (this.foreign ??= new Map()).set(currency, sums);
      sums.value.add(day, value);
      sums.base.add(day, base);
    }
  }

  upTo(day: number): Money {
    if (!this.foreign) return plainMoney(this.base.upTo(day));
    const foreign = [...this.foreign]
      .map(([currency, sums]) => ({ currency, value: sums.value.upTo(day), base: sums.base.upTo(day) }))
      .filter(({ value, base }) => value !== ZERO || base !== ZERO);
    return { base: this.base.upTo(day), foreign };
  }

  within({ from, to }: Period): Money {
    return subtractMoney(this.upTo(Math.max(to, from - 1)), this.upTo(from - 1));
  }
}

class DailyTurnover implements RunningTotal {
  readonly debits = new DailyMoney();
  readonly credits = new DailyMoney();

  constructor(private readonly moneyOf: (posting: Posting) => Money) {}

  add(posting: Posting): void {
    if (!posting.counts) return;
    const money = this.moneyOf(posting);
    this.sideOf(money).add(posting.day, money);
  }

  remove(posting: Posting): void {
    if (!posting.counts) return;
    const money = this.moneyOf(posting);
    this.sideOf(money).add(posting.day, subtractMoney(NO_MONEY, money));
  }

  within(period: Period): Turnover {
    return { debits: this.debits.within(period), credits: this.credits.within(period) };
  }

  private sideOf({ base }: Money): DailyMoney {
    return base < ZERO ? this.debits : this.credits;
  }
}

const entryMoney = ({ entry }: Posting): Money => moneyFrom(valueOf(entry, 'amount', 'amount'));

/** What was posted to a master in a period. The side follows each amount's sign, whatever its flag says. */
export function turnoverIn(register: Register, moneyOf = entryMoney): TurnoverOf {
  const dailyOf = register.runningTotal(() => new DailyTurnover(moneyOf), moneyOf !== entryMoney);
  return (master, period) => dailyOf(master).within(period);
}

/** The same of some postings, which do not change. */
export function turnoverOfPostings(postings: readonly Posting[]): (period: Period) => Turnover {
  const daily = new DailyTurnover(entryMoney);
  for (const posting of postings) daily.add(posting);
  return (period) => daily.within(period);
}
