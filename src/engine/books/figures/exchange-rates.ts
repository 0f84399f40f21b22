import { baseValueOf } from '../../values/amount';
import { addDecimals, subtractDecimals, type Decimal } from '../../values/decimal';
import { dateOf, inForceOn, textOf, valueOf } from '../members';
import type { DataObject } from '../object';
import type { StoredBooks } from '../stored-books';
import { countBefore } from '../sorted-list';
import type { Money } from './money';
import { dayOfEntry, type Register } from './register';
import { sum } from './turnover';

interface DatedRate {
  readonly day: number;
  readonly price: Decimal;
}

/** Values foreign money at the rate of a day. */
export class ExchangeRates {
  /** `register` has the ledger entries that state a rate, by the symbol of their currency. */
  constructor(
    private readonly store: StoredBooks,
    private readonly register: Register<string>,
  ) {}

  /** The money with each foreign part at its rate on a day. A part whose currency has none yet stays as it is. */
  revalue(money: Money, day: number, isAsset: boolean): Money {
    if (money.foreign.length === 0) return money;
    const foreign = money.foreign.map((part) => {
      const rate = this.rate(part.currency, day, isAsset);
      return rate ? { ...part, base: baseValueOf(part.value, rate.price) } : part;
    });
    const [before, after] = [sum(money.foreign, ({ base }) => base), sum(foreign, ({ base }) => base)];
    return { base: addDecimals(money.base, subtractDecimals(after, before)), foreign };
  }

  /** The standard rate in force, or else the later of the last voucher's and the selling or buying rate. */
  private rate(symbol: string, day: number, isAsset: boolean): DatedRate | undefined {
    const currency = this.currency(symbol);
    const standard = listedRate(currency, 'dailystdrates', day);
    if (standard) return standard;
    const specified = listedRate(currency, isAsset ? 'dailysellingrates' : 'dailybuyingrates', day);
    const used = this.lastUsed(symbol, day);
    return used && (!specified || used.day > specified.day) ? used : specified;
  }

  private lastUsed(symbol: string, day: number): DatedRate | undefined {
    const entries = this.register.entries(symbol);
    const last = entries[countBefore(entries, (each) => dayOfEntry(each) <= day) - 1];
    const forex = last && valueOf(last, 'amount', 'amount')?.forex;
    return forex && { day: dayOfEntry(last), price: forex.rate };
  }

  private currency(symbol: string): DataObject | undefined {
    const currencies = this.store.tableNamed('Currency');
    return (
      currencies.named(symbol) ?? currencies.sorted.find((each) => textOf(each, 'originalname') === symbol)
    );
  }
}

function listedRate(currency: DataObject | undefined, listKey: string, day: number): DatedRate | undefined {
  const priceOf = (row: DataObject): Decimal | undefined =>
    valueOf(row, 'specifiedrate', 'exchangerate')?.price;
  const row = inForceOn(
    currency?.list(listKey).filter((each) => priceOf(each) && dateOf(each, 'date')) ?? [],
    day,
  );
  const price = row && priceOf(row);
  return row && price ? { day: dateOf(row, 'date') ?? 0, price } : undefined;
}
