/** What vouchers allocate to cost centres, ledger by ledger. */
import { textOf } from '../members';
import type { DataObject, Period } from '../object';
import type { StoredBooks } from '../stored-books';
import { sumMoney } from './money';
import type { Posting, Register } from './register';
import { turnoverOfPostings, type Turnover } from './turnover';

/** The ledger of the entry that a share lies within. An item line's is that of its first allocation. */
function ledgerNameOf(line: DataObject | null | undefined): string {
  if (!line) return '';
  const entry = line.list('accountingallocations')[0] ?? line;
  return textOf(entry, 'ledgername') || ledgerNameOf(line.owner);
}

export class Allocations {
  private readonly byLedger: (
    centre: DataObject,
  ) => Map<DataObject | undefined, (period: Period) => Turnover>;

  constructor(
    private readonly store: StoredBooks,
    register: Register,
  ) {
    this.byLedger = register.summary((centre) => {
      const postings = new Map<DataObject | undefined, Posting[]>();
      for (const posting of register.postings(centre)) {
        const ledger = store.ledgers.named(ledgerNameOf(posting.entry));
        if (!postings.get(ledger)?.push(posting)) postings.set(ledger, [posting]);
      }
      return new Map(Array.from(postings, ([ledger, own]) => [ledger, turnoverOfPostings(own)]));
    });
  }

  /**
   * What a cost centre or category has of a ledger or group, or else of all ledgers. `direct` leaves out the
   * centres beneath a centre.
   */
  turnover(holder: DataObject, account: DataObject | undefined, direct: boolean, period: Period): Turnover {
    const { store } = this;
    const counts = (ledger: DataObject | undefined): boolean =>
      !account || (ledger !== undefined && store.isWithin(ledger, account));
    const shares = store
      .grouped(holder, !direct)
      .flatMap((centre) => [...this.byLedger(centre)])
      .flatMap(([ledger, turnover]) => (counts(ledger) ? turnover(period) : []));
    return {
      debits: sumMoney(shares, ({ debits }) => debits),
      credits: sumMoney(shares, ({ credits }) => credits),
    };
  }
}
