import { toPaise } from '../../../values/amount';
import { addDecimals, negateDecimal, scaleDecimal } from '../../../values/decimal';
import { subtractDecimals, ZERO, type Decimal } from '../../../values/decimal';
import { countIn, measure, primaryFigure } from '../../../values/unit';
import type { Measure, Unit } from '../../../values/value';

/** Some goods and what they are worth. `count` is in the smallest part of the item's unit. */
export interface Lot {
  readonly count: Decimal;
  readonly value: Decimal;
}

export const NOTHING: Lot = { count: ZERO, value: ZERO };

export const addLots = (a: Lot, b: Lot): Lot => ({
  count: addDecimals(a.count, b.count),
  value: addDecimals(a.value, b.value),
});

export const subtractLots = (a: Lot, b: Lot): Lot => ({
  count: subtractDecimals(a.count, b.count),
  value: subtractDecimals(a.value, b.value),
});

export const negateLot = (lot: Lot): Lot => ({
  count: negateDecimal(lot.count),
  value: negateDecimal(lot.value),
});

/** What a count is worth at the rate of a lot. The whole lot keeps its value exactly. */
export const valueAtRate = (count: Decimal, lot: Lot): Decimal =>
  count === lot.count ? lot.value : toPaise(scaleDecimal(lot.value, count, lot.count));

export const lotAtRate = (count: Decimal, lot: Lot): Lot => ({ count, value: valueAtRate(count, lot) });

export const lesser = (a: Decimal, b: Decimal): Decimal => (a < b ? a : b);

/** Divides the value of a number of units among some parts of it, so that rounding loses nothing. */
export function shareOut(counts: readonly Decimal[], valueOf: (count: Decimal) => Decimal): Decimal[] {
  let [count, shared] = [ZERO, ZERO];
  return counts.map((each) => {
    const before = shared;
    shared = valueOf((count = addDecimals(count, each)));
    return subtractDecimals(shared, before);
  });
}

/** A measure in an item's unit. Units that are not related are taken one for one. */
export const countOf = (from: Measure | undefined, unit: Unit): Decimal =>
  from ? (countIn(unit, from) ?? measure(primaryFigure(from), unit).count) : ZERO;
