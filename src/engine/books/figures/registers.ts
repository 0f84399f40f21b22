import { allLedgerEntries, changesLedgers, changesStock, costShares, inventoryEntries } from '../entries';
import { nameOf, numberOf, textOf, valueOf } from '../members';
import type { DataObject, ObjectType } from '../object';
import type { ChangedObject, StoredBooks } from '../stored-books';
import { Register } from './register';

const forexOf = (entry: DataObject) => valueOf(entry, 'amount', 'amount')?.forex;

/** The register of each type of master that vouchers mention. */
export class Registers {
  readonly ledgers: Register;
  readonly items: Register;
  readonly costCentres: Register;
  readonly voucherTypes: Register;
  /** The bill allocations that count, by ledger. */
  readonly bills: Register;
  /** The ledger entries that count and state a rate of exchange, by the symbol of their currency. */
  readonly foreignEntries: Register<string>;
  readonly byType: ReadonlyMap<ObjectType, Register>;

  constructor(private readonly store: StoredBooks) {
    const { vouchers } = store;
    const postsToLedgers = (voucher: DataObject): boolean => changesLedgers(store, voucher);
    const movesStock = (voucher: DataObject): boolean => changesStock(store, voucher);
    const ledgerOf = (entry: DataObject) => store.ledgers.named(textOf(entry, 'ledgername'));
    this.ledgers = new Register(vouchers, {
      counts: postsToLedgers,
      lines: allLedgerEntries,
      mentions: (entry, post) => post(ledgerOf(entry), entry),
    });
    this.items = new Register(vouchers, {
      counts: movesStock,
      lines: inventoryEntries,
      mentions: (entry, post) => post(store.items.named(textOf(entry, 'stockitemname')), entry),
    });
    this.costCentres = new Register(vouchers, {
      counts: postsToLedgers,
      lines: allLedgerEntries,
      mentions(entry, post) {
        for (const share of costShares(entry)) post(store.costCentres.named(nameOf(share)), share);
      },
    });
    const godowns = new Register(vouchers, {
      counts: movesStock,
      lines: inventoryEntries,
      mentions: (entry, post) => {
        for (const batch of batchesOf(entry)) post(this.godownOf(batch), batch);
      },
    });
    this.voucherTypes = new Register(vouchers, {
      lines: (voucher) => [voucher],
      mentions: (voucher, post) =>
        post(store.voucherTypes.named(textOf(voucher, 'vouchertypename')), voucher),
    });
    const counted = (voucher: DataObject) => (postsToLedgers(voucher) ? allLedgerEntries(voucher) : []);
    this.bills = new Register(vouchers, {
      lines: counted,
      sifted: this.ledgers.sieve(({ counts, entry }) => counts && entry.list('billallocations').length > 0),
      mentions(entry, post) {
        for (const allocation of entry.list('billallocations')) post(ledgerOf(entry), allocation);
      },
    });
    this.foreignEntries = new Register<string>(vouchers, {
      lines: counted,
      sifted: this.ledgers.sieve(({ counts, entry }) => counts && forexOf(entry) !== undefined),
      mentions(entry, post) {
        const forex = forexOf(entry);
        if (forex?.value && forex.rate && ledgerOf(entry)) post(forex.currency, entry);
      },
    });
    this.byType = new Map([
      [store.ledgers.type, this.ledgers],
      [store.items.type, this.items],
      [store.costCentres.type, this.costCentres],
      [store.godowns.type, godowns],
      [store.voucherTypes.type, this.voucherTypes],
    ]);
    store.onChange((moment, changed) => {
      for (const register of [...this.byType.values(), this.bills]) this.follow(register, moment, changed);
      this.follow(this.foreignEntries, moment, changed);
    });
  }

  private follow<Key>(register: Register<Key>, moment: 'before' | 'after', changed: ChangedObject): void {
    const { voucherType, godowns, voucherTypes, company } = this.store;
    const { object, isNew, isRemoved } = changed;
    const { type } = object;
    if (type === voucherType) {
      if (moment === 'before' && !isNew) register.delete(object);
      if (moment === 'after' && !isRemoved) register.add(object);
    } else if (moment === 'after') {
      // What a voucher posts, and where stock without a godown lies, depend on these.
      if (type === godowns.type || type === company.type || (type === voucherTypes.type && !isNew))
        register.reset();
      else register.forgetSummaries();
    }
  }

  /** Stock that names no godown lies in the company's first. */
  godownOf(batch: DataObject): DataObject | undefined {
    const { godowns } = this.store;
    const named = godowns.named(textOf(batch, 'godownname')) ?? godowns.named('Main Location');
    return named ?? godowns.sorted.toSorted((a, b) => numberOf(a, 'masterid') - numberOf(b, 'masterid'))[0];
  }
}

/** An item line's batches. One without any stands for its own. */
export function batchesOf(line: DataObject): readonly DataObject[] {
  const batches = line.list('batchallocations');
  return batches.length > 0 ? batches : [line];
}
