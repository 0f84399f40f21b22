import { subtractDecimals, ZERO, type Decimal } from '../../values/decimal';
import { totalOf } from '../entries';
import { flagOf, moneyOf, textOf } from '../members';
import type { DataObject } from '../object';
import type { StoredBooks } from '../stored-books';

/** Tells which lines of a draft are shared among cost centres, and how much of each is left to share. */
export class CostCentres {
  constructor(private readonly store: StoredBooks) {}

  apply(line: DataObject): boolean {
    const { store } = this;
    const ledger = store.ledgers.named(textOf(line, 'ledgername'));
    return !!ledger && flagOf(ledger, 'iscostcentreson') && store.company.get('iscostcentreson') !== false;
  }

  /** What a category leaves of its line. */
  left(category: DataObject): Decimal {
    const whole = category.owner ? moneyOf(category.owner, 'amount') : ZERO;
    return subtractDecimals(whole, totalOf(category.list('costcentreallocations')));
  }

  /** A category takes all of a line or none of it. This is what the first one that takes only some leaves. */
  unallocated(line: DataObject): Decimal {
    const isBegun = (category: DataObject): boolean =>
      category.list('costcentreallocations').some((share) => moneyOf(share, 'amount') !== ZERO);
    const rests = line
      .list('categoryallocations')
      .filter(isBegun)
      .map((category) => this.left(category));
    return rests.find((rest) => rest !== ZERO) ?? ZERO;
  }
}
