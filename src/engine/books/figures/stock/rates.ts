/** The rates of the valuation methods that value all of an item's stock alike, wherever it lies. */
import { addMonths, civil } from '../../../values/calendar';
import { ZERO } from '../../../values/decimal';
import type { Rate } from '../../../values/value';
import { inForceOn, valueOf } from '../../members';
import type { DataObject } from '../../object';
import { Running } from '../running';
import { upTo } from '../turnover';
import type { MovementMeasure, ItemHistory } from './item-history';
import { addLots, lotAtRate, NOTHING, type Lot } from './lot';
import type { Movement, Trade } from './movement';

/** A rate on each day, given as a lot so that it is never rounded. */
export type DailyRates = (day: number) => Lot;

/** The first day of the financial year or the month that a day is in, and that of the next. */
export function periodAround(
  { store }: ItemHistory,
  span: 'year' | 'month',
  day: number,
): { start: number; next: number } {
  const start = span === 'year' ? store.yearStart(day) : day - civil(day).day + 1;
  return { start, next: addMonths(start, span === 'year' ? 12 : 1) };
}

const COSTED: MovementMeasure = (movement) => (movement.effect === 'cost' ? movement : undefined);

export const SOLD: MovementMeasure = ({ cause, invoiced }) => (cause === 'sale' ? invoiced : undefined);

/** The average over what a period opened with and what has come in since. With nothing to average, the last rate stays. */
export function averageCost(history: ItemHistory, span: 'year' | 'month'): DailyRates {
  const { bins, whole } = history;
  const rates = new Running(bins.opening);
  let [pool, next] = [NOTHING, -Infinity];
  for (const movement of whole.movements) {
    if (movement.effect !== 'cost') continue;
    const { day } = movement;
    if (day >= next) {
      const period = periodAround(history, span, day);
      const carried = whole.countAt(period.start - 1);
      next = period.next;
      pool = carried < ZERO ? NOTHING : lotAtRate(carried, rates.latest);
    }
    pool = addLots(pool, movement);
    // An item that has never had a quantity keeps only a value.
    const isValueOnly = pool.count === ZERO && movement.count === ZERO && rates.latest.count === ZERO;
    if (pool.count > ZERO || isValueOnly) rates.record(day, pool);
  }
  return (day) => rates.at(day);
}

/** The average over the financial year's sales so far, or before the first of them over all earlier ones. */
export const averagePrice =
  ({ store, whole }: ItemHistory): DailyRates =>
  (day) => {
    const ofYear = whole.total(SOLD, { from: store.yearStart(day), to: day });
    const sold = ofYear.count < ZERO ? ofYear : whole.total(SOLD, upTo(day));
    return sold.count < ZERO ? sold : NOTHING;
  };

/** An item line of an invoice, with all its batches. */
export interface Invoiced extends Lot {
  readonly voucher: DataObject;
  readonly entry: DataObject;
}

const entryOf = ({ allocation }: Movement): DataObject =>
  allocation.type.key === 'batchallocation' ? (allocation.owner ?? allocation) : allocation;

/** The last purchase or sale up to each day. A return is neither. */
export function lastInvoiced({ whole }: ItemHistory, trade: Trade): Running<Invoiced | undefined> {
  const last = new Running<Invoiced | undefined>(undefined);
  for (const movement of whole.movements) {
    const { invoiced, cause, day, voucher } = movement;
    if (!invoiced || cause !== trade || !(trade === 'sale' ? invoiced.count < ZERO : invoiced.count > ZERO))
      continue;
    const entry = entryOf(movement);
    const { count, value } = last.latest?.entry === entry ? addLots(last.latest, invoiced) : invoiced;
    last.record(day, { count, value, voucher, entry });
  }
  return last;
}

/** The cost of the last purchase, or before any the average over all that has come in. */
export function lastCost(history: ItemHistory): DailyRates {
  const last = lastInvoiced(history, 'purchase');
  const average = (day: number): Lot => {
    const received = addLots(history.bins.opening, history.whole.total(COSTED, upTo(day)));
    return received.count > ZERO ? received : history.bins.opening;
  };
  return (day) => last.at(day) ?? average(day);
}

export function lastPrice(history: ItemHistory): DailyRates {
  const last = lastInvoiced(history, 'sale');
  return (day) => last.at(day) ?? NOTHING;
}

/** The standard cost or selling price that an item lists for a day. */
export function standardRate(item: DataObject, trade: Trade, day: number): Rate | undefined {
  const listed = inForceOn(item.list(trade === 'sale' ? 'standardpricelist' : 'standardcostlist'), day);
  return listed && valueOf(listed, 'rate', 'rate');
}
