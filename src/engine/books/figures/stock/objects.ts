/** The objects that programs see stock through, which are worked out and never stored. */
import { date } from '../../../values/calendar';
import { ZERO } from '../../../values/decimal';
import { nameKey } from '../../../values/names';
import { namesNothing } from '../../master-table';
import { nameOf } from '../../members';
import { DataObject, ObjectType, type Member, type Period } from '../../object';
import type { StoredBooks } from '../../stored-books';
import { byDate, dayOfVoucher } from '../../voucher-list';
import type { Registers } from '../registers';
import type { Bin, Bins } from './bins';
import { partyKey } from './lines';
import type { Trade } from './movement';
import { ordersOf, type Order } from './orders';
import type { StockFilter, Stock } from './stock';
import type { Track } from './tracking';

/** Some items, or a part of each. */
export interface Holding extends StockFilter {
  readonly items: readonly DataObject[];
  /** The only day on which its movements can lie. */
  readonly day?: number;
}

/** A batch, or a master whose figures are narrowed to a godown, a party or a voucher. */
class HoldingObject extends DataObject {
  constructor(
    type: ObjectType,
    readonly holding: Holding,
    base: DataObject | null = null,
  ) {
    super(type, null, [], base);
  }
}

/** An order or a tracking number of an item. */
export class PendingObject<Source extends Order | Track> extends DataObject {
  constructor(
    type: ObjectType,
    readonly item: DataObject,
    readonly source: Source,
    readonly party: string,
  ) {
    super(type);
  }
}

/** A collection's `Child Of`, `Belongs To` and `Cleared`. */
interface Choice {
  readonly childOf?: string;
  readonly belongsTo?: boolean;
  readonly cleared?: boolean;
}

const ORDER_TYPES = new Map<string, Trade | undefined>([
  ['order', undefined],
  ['salesorder', 'sale'],
  ['purchaseorder', 'purchase'],
]);

export class StockObjects {
  // These types cannot be found by name, since programs and documents have their own lists called Orders.
  readonly orderType = new ObjectType('Order');
  readonly trackType = new ObjectType('Tracking Number');
  readonly partType = new ObjectType('Stock Part');
  readonly orders: (item: DataObject) => readonly PendingObject<Order>[];
  private readonly tracks: (item: DataObject) => readonly PendingObject<Track>[];
  private readonly batches: (item: DataObject) => readonly DataObject[];

  constructor(
    private readonly store: StoredBooks,
    { items }: Registers,
    private readonly stock: Stock,
  ) {
    this.batches = items.summary((item) => stock.history(item).bins.all.map((bin) => this.batch(item, bin)));
    this.orders = items.summary((item) =>
      ordersOf(stock.history(item)).map((each) => this.order(item, each)),
    );
    this.tracks = items.summary((item) => stock.history(item).tracks.map((each) => this.track(item, each)));
  }

  /** Batches, orders or tracking numbers. Undefined for any other type. */
  gather(typeName: string, choice: Choice, period: () => Period): readonly DataObject[] | undefined {
    const key = nameKey(typeName).replace(/s$/, '');
    if (this.store.types.find(typeName)?.key === 'batch') return this.itemsOf(choice).flatMap(this.batches);
    if (key === 'trackingnumber') {
      const { from, to } = period();
      return this.pending(this.tracks, choice, ({ first, pending, lastDay }) =>
        pending.at(to).count === ZERO ? first.day <= to && lastDay >= from && 'cleared' : 'pending',
      );
    }
    if (!ORDER_TYPES.has(key)) return undefined;
    const { from, to } = period();
    return this.pending(this.orders, choice, ({ trade, balance, clearedDays }) => {
      if (trade !== (ORDER_TYPES.get(key) ?? trade)) return false;
      return balance.at(to) === ZERO
        ? clearedDays.some((day) => day >= from && day <= to) && 'cleared'
        : 'pending';
    });
  }

  /** The stock that an item, a stock group, a category, a godown, a batch or a part of one of those stands for. */
  holding(object: DataObject): Holding {
    const { store } = this;
    if (object instanceof HoldingObject) return object.holding;
    if (object.base) return this.holding(object.base);
    if (object.type === store.items.type) return { items: [object] };
    if (object.type === store.godowns.type) return { items: store.items.sorted, bins: this.binsIn(object) };
    return { items: store.tables.has(object.type) ? store.grouped(object, true) : [] };
  }

  /** A master with only the stock in a godown and those beneath it. */
  inGodown(master: DataObject, godown: DataObject): DataObject {
    return this.part(master, { bins: this.binsIn(godown) });
  }

  /** An item, a batch or a master of several, with only the stock in a godown, or of a batch, or both. */
  inPlace(object: DataObject, { godown, batch }: NonNullable<Period['place']>): DataObject {
    const { godowns } = this.store;
    const named = godowns.find(godown);
    const family = named ? godowns.family(named) : namesNothing(godown) ? undefined : [];
    const key = namesNothing(batch) ? undefined : batch.toLowerCase();
    const isWanted = (bin: Bin): boolean =>
      (!family || family.some((each) => each === bin.godown)) && (!key || bin.batch.toLowerCase() === key);
    const { bins } = this.holding(object);
    return this.part(object, { bins: (all) => (bins?.(all) ?? all.all).filter(isWanted) });
  }

  /** Each item that a godown or one beneath it has had, with only the stock that is there. */
  itemsIn(name: string): DataObject[] {
    const { godowns, items } = this.store;
    const godown = godowns.find(name);
    if (!godown) return [];
    const bins = this.binsIn(godown);
    return items.sorted
      .filter((item) => bins(this.stock.history(item).bins).length > 0)
      .map((item) => filled(this.part(item, { bins }), { GodownName: nameOf(godown) }));
  }

  /** A master with only what moved to or from a ledger, or the ledgers of a group. */
  withParty(master: DataObject, party: DataObject): DataObject {
    const names = new Set(this.store.grouped(party, true).map(nameOf));
    return this.part(master, { movements: ({ voucher }) => names.has(partyKey(this.store, voucher)) });
  }

  /** A master with only what one voucher moved. */
  inVoucher(master: DataObject, voucher: DataObject): DataObject {
    return this.part(master, { day: dayOfVoucher(voucher), movements: (each) => each.voucher === voucher });
  }

  private part(master: DataObject, part: Omit<Holding, 'items'>): DataObject {
    return new HoldingObject(this.partType, { ...this.holding(master), ...part }, master);
  }

  private binsIn(godown: DataObject): (bins: Bins) => Bin[] {
    const family = this.store.godowns.family(godown);
    return (bins) => family.flatMap((each) => bins.in(each));
  }

  /** The item that Child Of names, or the items of that stock group, or else all. */
  private itemsOf({ childOf = '', belongsTo }: Choice): readonly DataObject[] {
    const { store } = this;
    if (namesNothing(childOf)) return store.items.sorted;
    const master = store.items.find(childOf) ?? store.tableNamed('Stock Group').find(childOf);
    return master ? store.grouped(master, belongsTo === true) : [];
  }

  /** In the order of the day book. Child Of may also name a party, or a group of them. */
  private pending<Source extends Order | Track>(
    ofItem: (item: DataObject) => readonly PendingObject<Source>[],
    choice: Choice,
    stateOf: (source: Source) => 'pending' | 'cleared' | false,
  ): DataObject[] {
    const { store } = this;
    const { childOf = '', belongsTo = false, cleared } = choice;
    const items = this.itemsOf(choice);
    const party = items.length > 0 ? undefined : (store.ledgers.find(childOf) ?? store.groups.find(childOf));
    const parties = party && new Set(store.grouped(party, belongsTo).map(nameOf));
    return (parties ? store.items.sorted : items)
      .flatMap(ofItem)
      .filter(
        (each) =>
          stateOf(each.source) === (cleared ? 'cleared' : 'pending') && (parties?.has(each.party) ?? true),
      )
      .sort((a, b) => byDate(a.source.voucher, b.source.voucher));
  }

  private batch(item: DataObject, bin: Bin): DataObject {
    const { godown, batch, allocation } = bin;
    const { made, expires } = this.stock.history(item).bins.datesOf(bin);
    const bins: StockFilter['bins'] = (all) => [all.find(godown, batch) ?? []].flat();
    return filled(new HoldingObject(this.store.types.type('Batch'), { items: [item], bins }), {
      ...this.userFields(allocation === item ? undefined : allocation),
      Name: batch,
      BatchName: batch,
      Parent: nameOf(item),
      StockItemName: nameOf(item),
      GodownName: godown ? nameOf(godown) : '',
      MfdOn: made === undefined ? undefined : date(made),
      ExpiryPeriod: allocation.get('expiryperiod'),
      ExpiryDate: expires === undefined ? undefined : date(expires),
    });
  }

  /** The user-defined fields that an allocation holds, by name. */
  private userFields(allocation: DataObject | undefined): Record<string, Member | undefined> {
    if (!allocation) return {};
    const fields = this.store.types.fieldsOf(allocation.type).flatMap((field) => (field?.udf ? field : []));
    return Object.fromEntries(fields.map(({ name, key }) => [name, allocation.get(key)]));
  }

  private order(item: DataObject, order: Order): PendingObject<Order> {
    const { number, entry, allocation } = order;
    const stated = (key: string): Member | undefined => allocation.get(key) ?? entry.get(key);
    return filled(this.described(this.orderType, item, order), {
      OrderNo: number,
      OrderType: order.trade === 'sale' ? 'Sales Order' : 'Purchase Order',
      GodownName: stated('godownname'),
      BatchName: stated('batchname'),
      Discount: stated('discount'),
    });
  }

  private track(item: DataObject, track: Track): PendingObject<Track> {
    const { godown, batch } = track.first.bin;
    return filled(this.described(this.trackType, item, track), {
      TrackingNumber: track.number,
      GodownName: godown ? nameOf(godown) : '',
      BatchName: batch,
    });
  }

  private described<Source extends Order | Track>(
    type: ObjectType,
    item: DataObject,
    source: Source,
  ): PendingObject<Source> {
    const { number, voucher, trade } = source;
    const party = partyKey(this.store, voucher);
    return filled(new PendingObject(type, item, source, party), {
      Name: number,
      Date: date(dayOfVoucher(voucher)),
      Parent: nameOf(item),
      StockItemName: nameOf(item),
      TrackLedger: party,
      LedgerName: party,
      VoucherTypeName: voucher.get('vouchertypename'),
      MasterID: voucher.get('masterid'),
      VoucherNumber: voucher.get('vouchernumber'),
      IsDeemedPositive: trade === 'purchase',
    });
  }
}

function filled<T extends DataObject>(object: T, members: Readonly<Record<string, Member | undefined>>): T {
  for (const [name, member] of Object.entries(members)) object.set(name, member);
  return object;
}
