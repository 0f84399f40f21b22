import { ValueError } from '../../values/error';
import { rootOf } from '../members';
import type { DataObject, Period } from '../object';
import { SortedList } from '../sorted-list';
import { dayOfVoucher, orderAgainst, within, type VoucherList } from '../voucher-list';

/** One voucher's mention of one master. */
export interface Posting {
  readonly day: number;
  readonly voucher: DataObject;
  /** The line that names the master. */
  readonly entry: DataObject;
  /** False where the voucher is optional, an order or the like, and so is listed but changes no balance. */
  readonly counts: boolean;
}

/** What a voucher posts. Of the masters, it may read only voucher types, godowns and the company. */
interface PostingRule<Key> {
  /** Without it, every voucher counts. */
  readonly counts?: (voucher: DataObject) => boolean;
  readonly lines: (voucher: DataObject) => readonly DataObject[];
  /** Calls `post` for the line, or for each part of it, that names a master. */
  readonly mentions: (line: DataObject, post: (master: Key | undefined, entry: DataObject) => void) => void;
  /** The lines of all vouchers that can mention anything, if another register has come across them. */
  readonly sifted?: () => readonly DataObject[] | undefined;
}

/** A total of one master's postings that can take in or give up any one of them. */
export interface RunningTotal {
  add(posting: Posting): void;
  remove(posting: Posting): void;
}

/** Makes something of one master's postings, which it is given in the order of the day book. */
export interface PostingReader<T> {
  add(posting: Posting): void;
  finish(): T;
}

/** After so many masters have been read one by one, the rest are expected to follow. */
const READ_SINGLY = 32;

export const dayOfEntry = (entry: DataObject): number => dayOfVoucher(rootOf(entry));

/**
 * The postings to each master of one type, in the order of the day book. It is built when first read, and
 * then follows each voucher that is added or deleted.
 *
 * One master's lines lie far apart in memory, so what is wanted of all masters is made in one pass over the vouchers.
 */
export class Register<Key = DataObject> {
  private accounts: Map<Key, SortedList<DataObject>> | undefined;
  private readonly caches: Map<Key, unknown>[] = [];
  private readonly runningTotals: { of?: (master: Key) => RunningTotal; readsMasters: boolean }[] = [];
  /** The caches that a pass has filled since a master last changed. */
  private readonly filled = new Set<Map<Key, unknown>>();
  private readonly sieves: { readonly keeps: (posting: Posting) => boolean; kept?: DataObject[] }[] = [];

  constructor(
    private readonly vouchers: VoucherList,
    private readonly rule: PostingRule<Key>,
  ) {}

  /** The lines that name a master. */
  entries(master: Key): readonly DataObject[] {
    if (!this.accounts) this.pass();
    return this.accounts?.get(master)?.all ?? [];
  }

  /** They are made anew on each call. */
  postings(master: Key, period?: Period): Posting[] {
    const entries = this.entries(master);
    return (period ? within(entries, period, dayOfEntry) : entries).map((entry) => {
      const voucher = rootOf(entry);
      return { day: dayOfVoucher(voucher), voucher, entry, counts: this.rule.counts?.(voucher) ?? true };
    });
  }

  /** Makes a function of a master that is worked out again only when its postings or any master change. */
  summary<T>(summarise: (master: Key) => T, cache = new Map<Key, T>()): (master: Key) => T {
    this.caches.push(cache);
    return (master) => {
      let found = cache.get(master);
      if (found === undefined) cache.set(master, (found = summarise(master)));
      return found;
    };
  }

  /** A `summary` that reads all the postings of its master. */
  reading<T>(start: (master: Key) => PostingReader<T>): (master: Key) => T {
    const cache = new Map<Key, T>();
    return this.summary((master) => {
      if (!this.accounts || (cache.size >= READ_SINGLY && !this.filled.has(cache))) this.fill(cache, start);
      const found = cache.get(master);
      if (found !== undefined) return found;
      const reader = start(master);
      for (const posting of this.postings(master)) reader.add(posting);
      return reader.finish();
    }, cache);
  }

  /** Totals that a changed voucher only adds to or takes from. Those that read masters start again when one changes. */
  runningTotal<T extends RunningTotal>(start: () => T, readsMasters: boolean): (master: Key) => T {
    const kept: { of?: (master: Key) => T; readsMasters: boolean } = { readsMasters };
    this.runningTotals.push(kept);
    return (master) => {
      if (kept.of) return kept.of(master);
      const totals = new Map<Key, T>();
      const of = (key: Key): T => {
        let total = totals.get(key);
        if (!total) totals.set(key, (total = start()));
        return total;
      };
      this.pass((posting, key) => of(key).add(posting));
      return (kept.of = of)(master);
    };
  }

  /** Keeps some lines as the register is built, until a voucher changes. That spares another register its pass. */
  sieve(keeps: (posting: Posting) => boolean): () => readonly DataObject[] | undefined {
    const sieve: (typeof this.sieves)[number] = { keeps };
    this.sieves.push(sieve);
    return () => sieve.kept;
  }

  add(voucher: DataObject): void {
    const { accounts } = this;
    if (!accounts) return;
    this.emptySieves();
    const order = entryOrderAgainst(voucher);
    this.post([voucher], (posting, master) => {
      let account = accounts.get(master);
      if (!account) accounts.set(master, (account = new SortedList<DataObject>([])));
      account.insert(posting.entry, (each) => order(each) <= 0);
      for (const { of } of this.runningTotals) of?.(master).add(posting);
      this.forget(master);
    });
  }

  delete(voucher: DataObject): void {
    const { accounts } = this;
    if (!accounts) return;
    this.emptySieves();
    const order = entryOrderAgainst(voucher);
    this.post([voucher], (posting, master) => {
      accounts.get(master)?.remove((each) => order(each) < 0);
      for (const { of } of this.runningTotals) of?.(master).remove(posting);
      this.forget(master);
    });
  }

  forgetSummaries(): void {
    for (const cache of this.caches) cache.clear();
    this.filled.clear();
    this.emptySieves();
    for (const kept of this.runningTotals) if (kept.readsMasters) kept.of = undefined;
  }

  reset(): void {
    this.accounts = undefined;
    for (const kept of this.runningTotals) kept.of = undefined;
    this.forgetSummaries();
  }

  private emptySieves(): void {
    for (const sieve of this.sieves) sieve.kept = undefined;
  }

  private forget(master: Key): void {
    for (const cache of this.caches) cache.delete(master);
  }

  /** Reads every master that a cache lacks. A figure out of range is left for the master that has it to report. */
  private fill<T>(cache: Map<Key, T>, start: (master: Key) => PostingReader<T>): void {
    const readers = new Map<Key, PostingReader<T> | null>();
    this.filled.add(cache);
    try {
      this.pass((posting, master) => {
        let reader = readers.get(master);
        if (reader === undefined) readers.set(master, (reader = cache.has(master) ? null : start(master)));
        reader?.add(posting);
      });
      for (const [master, reader] of readers) if (reader) cache.set(master, reader.finish());
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
    }
  }

  /** Goes through all postings, and builds the accounts on the way if there are none. */
  private pass(take?: (posting: Posting, master: Key) => void): void {
    const lists = this.accounts ? undefined : new Map<Key, DataObject[]>();
    const sieves = lists ? this.sieves.map((sieve) => ({ sieve, kept: [] as DataObject[] })) : [];
    const visit = (posting: Posting, master: Key): void => {
      if (lists && !lists.get(master)?.push(posting.entry)) lists.set(master, [posting.entry]);
      for (const { sieve, kept } of sieves) if (sieve.keeps(posting)) kept.push(posting.entry);
      take?.(posting, master);
    };
    this.post(this.vouchers.all, visit, this.rule.sifted?.());
    if (lists) this.accounts = new Map(Array.from(lists, ([key, list]) => [key, new SortedList(list)]));
    for (const { sieve, kept } of sieves) sieve.kept = kept;
  }

  private post(
    vouchers: readonly DataObject[],
    take: (posting: Posting, master: Key) => void,
    sifted?: readonly DataObject[],
  ): void {
    const { rule } = this;
    let voucher: DataObject;
    let last: Posting | undefined;
    const post = (master: Key | undefined, entry: DataObject): void => {
      if (master === undefined) return;
      const known = last?.voucher === voucher ? last : undefined;
      const counts = known?.counts ?? rule.counts?.(voucher) ?? true;
      take((last = { day: known?.day ?? dayOfVoucher(voucher), voucher, entry, counts }), master);
    };
    if (!sifted) for (voucher of vouchers) for (const line of rule.lines(voucher)) rule.mentions(line, post);
    for (const line of sifted ?? []) {
      voucher = rootOf(line);
      rule.mentions(line, post);
    }
  }
}

/** Compares the voucher of a line with one that is fixed, in the order of the day book. */
function entryOrderAgainst(fixed: DataObject): (entry: DataObject) => number {
  const order = orderAgainst(fixed);
  return (entry) => order(dayOfEntry(entry), rootOf(entry));
}
