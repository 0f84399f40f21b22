/** How old the stock is that is held on a day. */
import { subtractDecimals, ZERO } from '../../../values/decimal';
import { ValueError } from '../../../values/error';
import { foldText, unreserved } from '../../../values/names';
import { sum } from '../turnover';
import type { Bin } from './bins';
import type { ItemHistory } from './item-history';
import { receiptsHeld, type Receipt } from './layers';
import { addLots, NOTHING, shareOut, valueAtRate, type Lot } from './lot';

/** The age in days on `day` of some goods, if they have the date that it is counted by. */
type Age = (day: number, received: number, dates: { made?: number; expires?: number }) => number | undefined;

const BY_PURCHASE: Age = (day, received) => day - received;

const STYLES = new Map<string, Age>([
  ['By Date of Purchase', BY_PURCHASE],
  ['By Mfg. Date', (day, _, { made }) => made && day - made],
  ['By Expiry Date', (day, _, { expires }) => (expires && expires < day ? day - expires : undefined)],
  ['To be Expired', (day, _, { expires }) => expires && expires - day],
]);

export function ageingStyle(name: string): Age {
  if (name === '') return BY_PURCHASE;
  for (const [known, style] of STYLES) if (foldText(known) === foldText(unreserved(name))) return style;
  throw new ValueError('bad-argument', `"${name}" is not one of: ${[...STYLES.keys()].join(', ')}.`);
}

/** The stock that is at least `from` days old and less than `to`, or else what is short. */
export type AgeBand = { readonly from: number; readonly to: number; readonly style: Age } | 'negative';

/** The ages of one item's stock, when the oldest goods leave first. */
export class Ageing {
  private recent: { day: number; receipts: Map<Bin, Receipt[]> } | undefined;

  constructor(private readonly history: ItemHistory) {}

  /** The part of what a bin holds that lies in a band. It is worth its cost if `atCost`, and else its share. */
  within(bin: Bin, held: Lot, day: number, band: AgeBand, atCost: boolean): Lot {
    if (band === 'negative') return held.count > ZERO ? NOTHING : held;
    if (held.count <= ZERO) return NOTHING;
    if (this.recent?.day !== day) this.recent = { day, receipts: receiptsHeld(this.history, day) };
    const receipts = this.recent.receipts.get(bin) ?? [];
    // Stock that is only stated has no receipts.
    const rest = subtractDecimals(
      held.count,
      sum(receipts, ({ count }) => count),
    );
    const all = rest === ZERO ? receipts : [{ ...held, day: this.history.store.period.from - 1 }];
    const isCosted = atCost && sum(all, ({ value }) => value) === held.value;
    const counts = all.map(({ count }) => count);
    const shares = isCosted ? [] : shareOut(counts, (count) => valueAtRate(count, held));
    const dates = this.history.bins.datesOf(bin);
    return all.reduce<Lot>((total, { day: received, count, value }, index) => {
      const age = band.style(day, received, dates);
      const isWithin = age !== undefined && age >= band.from && age < band.to;
      return isWithin ? addLots(total, { count, value: shares[index] ?? value }) : total;
    }, NOTHING);
  }
}
