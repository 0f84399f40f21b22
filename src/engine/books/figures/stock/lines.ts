/** What the item lines of a voucher state. */
import { absDecimal, negateDecimal, subtractDecimals, ZERO, type Decimal } from '../../../values/decimal';
import { foldText } from '../../../values/names';
import { primaryFigure } from '../../../values/unit';
import type { Unit } from '../../../values/value';
import { inventoryEntries, ledgerEntries } from '../../entries';
import { namesNothing } from '../../master-table';
import { flagOf, moneyOf, nameOf, textOf, valueOf } from '../../members';
import type { DataObject } from '../../object';
import type { StoredBooks } from '../../stored-books';
import { batchesOf } from '../registers';
import { sum } from '../turnover';
import { countOf, shareOut, valueAtRate, type Lot } from './lot';

/** One batch allocation of an item line. The lot is positive coming in, and includes the additional cost. */
export interface StockLine extends Lot {
  readonly allocation: DataObject;
  readonly billedCount: Decimal;
  /** Freight, wages and the like that are added to the cost of the goods. */
  readonly additional: Decimal;
}

const actualQuantity = (holder: DataObject) =>
  valueOf(holder, 'actualqty', 'quantity') ?? valueOf(holder, 'billedqty', 'quantity');

const billedQuantity = (holder: DataObject) => valueOf(holder, 'billedqty', 'quantity');

/** `holder` states the quantities: the allocation, or the item line if that has no other. */
function lineOf(
  allocation: DataObject,
  holder: DataObject,
  unit: Unit,
  isInward: boolean,
  amount: Decimal,
  additional: Decimal,
): StockLine {
  const actual = actualQuantity(holder) ?? actualQuantity(allocation);
  const billed = billedQuantity(holder) ?? billedQuantity(allocation) ?? actual;
  const count = countOf(actual, unit);
  const billedCount = billed === actual ? count : countOf(billed, unit);
  return {
    allocation,
    count: isInward ? count : negateDecimal(count),
    billedCount: isInward ? billedCount : negateDecimal(billedCount),
    additional,
    value: subtractDecimals(additional, amount),
  };
}

/** The allocations of an item line. What only the line states is divided among them by quantity. */
export function linesOf(entry: DataObject, unit: Unit, entryAdditional: Decimal = ZERO): StockLine[] {
  const isInward = flagOf(entry, 'isdeemedpositive');
  const allocations = batchesOf(entry);
  const amount = moneyOf(entry, 'amount');
  if (allocations.length === 1)
    return [lineOf(allocations[0] as DataObject, entry, unit, isInward, amount, entryAdditional)];

  const counts = allocations.map((each) => countOf(actualQuantity(each), unit));
  const shares = (value: Decimal): Decimal[] =>
    shareOut(counts, (count) => valueAtRate(count, { count: sum(counts, (each) => each), value }));
  const stated = allocations.map((each) => moneyOf(each, 'amount'));
  const amounts = stated.some((each) => each !== ZERO) ? stated : shares(amount);
  const additionals = shares(entryAdditional);
  return allocations.map((each, index) =>
    lineOf(each, each, unit, isInward, amounts[index] ?? ZERO, additionals[index] ?? ZERO),
  );
}

const ownCost = (holder: DataObject): Decimal =>
  moneyOf(holder, 'addlamount') || moneyOf(holder, 'addlexpenseamount');

/** What Tally stored on an item line, or on its allocations, when the voucher was saved. */
function statedCost(entry: DataObject): Decimal {
  return negateDecimal(ownCost(entry) || sum(entry.list('batchallocations'), ownCost));
}

/** How a ledger line is divided among the goods that come in, if it is. A stock journal has no other ledger lines. */
function basisOf(charge: DataObject, isJournal: boolean): 'quantity' | 'value' | undefined {
  const stated = textOf(charge, 'addlalloctype');
  if (stated === '' && !isJournal) return undefined;
  if (/qty|quantity/.test(foldText(stated))) return 'quantity';
  const isCharge = isJournal && charge.list('inventoryallocations').length === 0;
  return isCharge || foldText(stated).includes('value') ? 'value' : undefined;
}

const WEIGHTS = {
  value: (entry: DataObject): Decimal => absDecimal(moneyOf(entry, 'amount')),
  quantity: (entry: DataObject): Decimal => {
    const quantity = actualQuantity(entry);
    return quantity ? primaryFigure(quantity) : ZERO;
  },
};

/** The additional cost of an item line: as stated, or else its share of the voucher's charges. */
export function additionalCost(voucher: DataObject, entry: DataObject, isJournal: boolean): Decimal {
  const stated = statedCost(entry);
  if (stated !== ZERO || !flagOf(entry, 'isdeemedpositive')) return stated;
  const charges = ledgerEntries(voucher).filter((charge) => basisOf(charge, isJournal));
  if (charges.length === 0) return ZERO;
  const goods = inventoryEntries(voucher).filter((each) => flagOf(each, 'isdeemedpositive'));
  if (goods.some((each) => statedCost(each) !== ZERO)) return ZERO;
  return sum(charges, (charge) => {
    const isByValue = basisOf(charge, isJournal) === 'value' && sum(goods, WEIGHTS.value) !== ZERO;
    const weigh = isByValue ? WEIGHTS.value : WEIGHTS.quantity;
    const whole = { count: sum(goods, weigh), value: negateDecimal(moneyOf(charge, 'amount')) };
    return shareOut(goods.map(weigh), (weight) => valueAtRate(weight, whole))[goods.indexOf(entry)] ?? ZERO;
  });
}

const partyOf = (voucher: DataObject): string =>
  textOf(voucher, 'partyledgername') || textOf(ledgerEntries(voucher)[0] ?? voucher, 'ledgername');

/** The same for every spelling of a voucher's party. */
export function partyKey(store: StoredBooks, voucher: DataObject): string {
  const ledger = store.ledgers.named(partyOf(voucher));
  return ledger ? nameOf(ledger) : '';
}

/** The order or tracking number of an allocation, or else of its line. Empty for Not Applicable. */
export function numberOn(allocation: DataObject, key: 'orderno' | 'trackingnumber'): string {
  const isBatch = allocation.type.key === 'batchallocation';
  const number =
    textOf(allocation, key) || (isBatch && allocation.owner ? textOf(allocation.owner, key) : '');
  return namesNothing(number) ? '' : number;
}
