import { absDecimal, negateDecimal, ZERO } from '../../../values/decimal';
import { dueAfter, dueDay } from '../../../values/due-date';
import { costOf } from '../../../values/quantity';
import type { Unit } from '../../../values/value';
import { namesNothing } from '../../master-table';
import { dateOf, moneyOf, textOf, valueOf } from '../../members';
import type { DataObject } from '../../object';
import type { Registers } from '../registers';
import { addLots, countOf, NOTHING, shareOut, subtractLots, valueAtRate, type Lot } from './lot';

/** One batch of an item in one godown. */
export interface Bin {
  readonly godown: DataObject | undefined;
  readonly batch: string;
  /** The first allocation that names it, which has its dates. */
  readonly allocation: DataObject;
  opening: Lot;
}

export const batchNamed = (allocation: DataObject): string | undefined => {
  const name = textOf(allocation, 'batchname');
  return namesNothing(name) ? undefined : name;
};

/** The opening or closing stock that an item or one of its allocations states. */
export function statedLot(holder: DataObject, when: 'opening' | 'closing', unit: Unit): Lot {
  const quantity = valueOf(holder, `${when}balance`, 'quantity');
  const rate = valueOf(holder, `${when}rate`, 'rate');
  const count = countOf(quantity, unit);
  // A closing value comes from Tally with its side, which need not be the quantity's.
  const closing = when === 'closing' ? moneyOf(holder, 'closingvalue') : ZERO;
  if (closing !== ZERO) return { count, value: negateDecimal(closing) };
  const size = absDecimal(
    moneyOf(holder, `${when}value`) || (quantity && rate ? costOf(quantity, rate) : ZERO),
  );
  return { count, value: count < ZERO ? negateDecimal(size) : size };
}

/** The bins of one item, in the order in which they were first used. */
export class Bins {
  /** The item's opening stock, which is the sum of its bins'. */
  readonly opening: Lot;
  private readonly byGodown = new Map<DataObject | undefined, Map<string, Bin>>();
  private recent: Bin | undefined;

  constructor(
    item: DataObject,
    unit: Unit,
    private readonly registers: Registers,
    /** Replaces the opening stock. A stated figure has no godowns, so the existing split is kept only if it matches. */
    stated?: Lot,
  ) {
    const holders = [...item.list('batchallocations')];
    const lots = holders.map((each) => statedLot(each, 'opening', unit));
    if (stated && stated.count !== lots.reduce(addLots, NOTHING).count) {
      holders.length = holders.length === 1 ? 1 : 0;
      lots.splice(0, Infinity, ...holders.map(() => stated));
    }
    const [own, allocated] = [statedLot(item, 'opening', unit), lots.reduce(addLots, NOTHING)];
    const addsNothing = own.value === ZERO && (own.count === ZERO || own.count === allocated.count);
    const opening = stated ?? (addsNothing ? allocated : own);
    this.opening = opening;

    // Stock that no allocation covers is the item's own. Allocations with inconsistent values share the item's
    // value.
    const rest = subtractLots(opening, allocated);
    if (rest.count !== ZERO || (holders.length === 0 && rest.value !== ZERO)) {
      holders.push(item);
      lots.push(rest);
    }
    const isValued = allocated.value !== ZERO && (rest.count !== ZERO || rest.value === ZERO);
    const counts = lots.map(({ count }) => count);
    const shares = isValued ? [] : shareOut(counts, (count) => valueAtRate(count, opening));
    holders.forEach((holder, index) => {
      const [bin, { count, value }] = [this.of(holder), lots[index] ?? NOTHING];
      bin.opening = addLots(bin.opening, { count, value: shares[index] ?? value });
    });
  }

  /** Those of a godown stand together. */
  get all(): Bin[] {
    return [...this.byGodown.values()].flatMap((batches) => [...batches.values()]);
  }

  in(godown: DataObject | undefined): Bin[] {
    return [...(this.byGodown.get(godown)?.values() ?? [])];
  }

  find(godown: DataObject | undefined, batch: string): Bin | undefined {
    return this.byGodown.get(godown)?.get(batch.toLowerCase());
  }

  /** When a batch was made and when it expires. A transfer need not repeat these, so any godown's will do. */
  datesOf(bin: Bin): { made?: number; expires?: number } {
    const others = [...this.byGodown.keys()].flatMap((godown) => this.find(godown, bin.batch) ?? []);
    const allocations = [bin, ...others].map(({ allocation }) => allocation);
    const made = allocations.map((each) => dateOf(each, 'mfdon')).find(Boolean);
    const expiry = allocations.map((each) => valueOf(each, 'expiryperiod', 'duedate')).find(Boolean);
    const due = expiry?.span && made ? dueAfter(expiry.span.count, expiry.span.unit, made) : expiry;
    return { made, expires: due && dueDay(due) };
  }

  /** The bin that an allocation names, which is added if it is new. */
  of(allocation: DataObject): Bin {
    const godown = this.registers.godownOf(allocation);
    const batch = batchNamed(allocation) ?? 'Primary Batch';
    if (this.recent && this.recent.godown === godown && this.recent.batch === batch) return this.recent;
    let bin = (this.recent = this.find(godown, batch));
    if (bin) return bin;
    bin = { godown, batch, allocation, opening: NOTHING };
    this.byGodown.set(
      godown,
      (this.byGodown.get(godown) ?? new Map<string, Bin>()).set(batch.toLowerCase(), bin),
    );
    return bin;
  }
}
