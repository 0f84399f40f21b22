/** Tally's costing and market valuation methods, behind one interface. */
import { toPaise } from '../../../values/amount';
import { ZERO, type Decimal } from '../../../values/decimal';
import { foldText, unreserved } from '../../../values/names';
import { costOf } from '../../../values/quantity';
import { namesNothing } from '../../master-table';
import type { Bin } from './bins';
import type { ItemHistory } from './item-history';
import { inLayers } from './layers';
import { shareOut, valueAtRate } from './lot';
import type { Trade } from './movement';
import { averageCost, averagePrice, lastCost, lastPrice, standardRate, type DailyRates } from './rates';

/** What one item's stock is worth at the end of each day. The bins' values add up to the total. */
export interface Valuation {
  total(day: number): Decimal;
  inBin(bin: Bin, day: number): Decimal;
}

export interface ValuationMethod {
  /** As exports spell it, and then as Tally's screens and help do. */
  readonly names: readonly [string, ...string[]];
  readonly value: (history: ItemHistory) => Valuation;
}

/** Makes a valuation with one rate for all units, from the value of a count on a day. */
function uniformly(history: ItemHistory, worth: (count: Decimal, day: number) => Decimal): Valuation {
  const sharesByDay = new Map<number, Map<Bin, Decimal | undefined>>();
  return {
    total: (day) => worth(history.whole.countAt(day), day),
    inBin(bin, day) {
      let shares = sharesByDay.get(day);
      if (!shares) {
        const bins = history.bins.all;
        const counts = bins.map((each) => history.card(each).countAt(day));
        const values = shareOut(counts, (count) => worth(count, day));
        sharesByDay.set(day, (shares = new Map(bins.map((each, index) => [each, values[index]]))));
      }
      return shares.get(bin) ?? ZERO;
    },
  };
}

const atRates = (history: ItemHistory, rates: DailyRates): Valuation =>
  uniformly(history, (count, day) => valueAtRate(count, rates(day)));

/** Until an item has a standard rate, the rate of its last purchase or sale is used. */
function atStandard(history: ItemHistory, trade: Trade): Valuation {
  const { item, unit } = history;
  const last = trade === 'sale' ? lastPrice(history) : lastCost(history);
  return uniformly(history, (count, day) => {
    const rate = standardRate(item, trade, day);
    return rate
      ? toPaise(costOf({ kind: 'quantity', count, unit, outward: false }, rate))
      : valueAtRate(count, last(day));
  });
}

const atZero = (): Valuation => ({ total: () => ZERO, inBin: () => ZERO });

export const AVERAGE_COST: ValuationMethod = {
  names: ['Avg. Cost', 'Average Cost'],
  value: (history) => atRates(history, averageCost(history, 'year')),
};

export const AVERAGE_PRICE: ValuationMethod = {
  names: ['Avg. Price', 'Average Price'],
  value: (history) => atRates(history, averagePrice(history)),
};

export const VALUATION_METHODS: readonly ValuationMethod[] = [
  AVERAGE_COST,
  {
    names: ['Monthly Avg. Cost', 'Monthly Average Cost'],
    value: (history) => atRates(history, averageCost(history, 'month')),
  },
  { names: ['FIFO', 'FIFO Annual'], value: (history) => inLayers(history, 'oldest', 'annual') },
  { names: ['FIFO Perpetual'], value: (history) => inLayers(history, 'oldest', 'perpetual') },
  { names: ['LIFO Annual'], value: (history) => inLayers(history, 'newest', 'annual') },
  { names: ['LIFO Perpetual'], value: (history) => inLayers(history, 'newest', 'perpetual') },
  { names: ['Last Purchase Cost'], value: (history) => atRates(history, lastCost(history)) },
  { names: ['Std. Cost', 'Standard Cost'], value: (history) => atStandard(history, 'purchase') },
  { names: ['At Zero Cost'], value: atZero },
  AVERAGE_PRICE,
  {
    names: ['Last Sale Price', 'Last Sales Price'],
    value: (history) => atRates(history, lastPrice(history)),
  },
  { names: ['Std. Price', 'Standard Price'], value: (history) => atStandard(history, 'sale') },
  { names: ['At Zero Price'], value: atZero },
];

const BY_NAME = new Map(
  VALUATION_METHODS.flatMap((method) => method.names.map((name) => [foldText(name), method] as const)),
);

export const valuationMethod = (name: string): ValuationMethod | undefined =>
  BY_NAME.get(foldText(unreserved(name)));

/** Whether a name leaves the choice of method open. */
export const isDefaultMethod = (name: string): boolean =>
  !valuationMethod(name) && (namesNothing(name) || foldText(name) === 'default');
