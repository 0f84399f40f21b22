import { addDecimals, type Decimal } from '../../../values/decimal';
import type { Unit } from '../../../values/value';
import type { DataObject, Period } from '../../object';
import type { StoredBooks } from '../../stored-books';
import type { Posting, PostingReader } from '../register';
import { Running } from '../running';
import type { Registers } from '../registers';
import { statedStock } from '../stated';
import { Bins, type Bin } from './bins';
import { addLots, NOTHING, subtractLots, type Lot } from './lot';
import type { Movement } from './movement';
import { Tracer, type ItemContext } from './tracing';
import type { Track } from './tracking';

/** Picks the movements that a total is of, and what each adds to it. Totals are kept by its identity. */
export type MovementMeasure = (movement: Movement) => Lot | undefined;

/** The movements of an item or of one bin, with running totals that are made when first read. */
class StockCard {
  private counts: Running<Decimal> | undefined;
  private readonly totals = new Map<MovementMeasure, Running<Lot>>();

  constructor(
    private readonly opening: Decimal,
    readonly movements: readonly Movement[],
  ) {}

  /** What is held at the end of a day. */
  countAt(day: number): Decimal {
    if (!this.counts) {
      const counts = (this.counts = new Running(this.opening));
      let held = this.opening;
      for (const each of this.movements) counts.record(each.day, (held = addDecimals(held, each.count)));
    }
    return this.counts.at(day);
  }

  total(flow: MovementMeasure, { from, to }: Period): Lot {
    let totals = this.totals.get(flow);
    if (!totals) {
      this.totals.set(flow, (totals = new Running(NOTHING)));
      for (const each of this.movements) {
        const lot = flow(each);
        if (lot) totals.record(each.day, addLots(totals.latest, lot));
      }
    }
    return to < from ? NOTHING : subtractLots(totals.at(to), totals.at(from - 1));
  }
}

/** All that has happened to one item. It is made again when the item or one of its vouchers changes. */
export class ItemHistory implements ItemContext, PostingReader<ItemHistory> {
  /** The stock that the movements start from: the stated closing stock where the books use it, or else the opening. */
  readonly bins: Bins;
  readonly openingBins: Bins;
  readonly tracks: readonly Track[];
  readonly whole: StockCard;
  /** The postings that move nothing, such as orders. */
  readonly listed: Posting[] = [];
  /** The day of its first posting. */
  firstDay = Infinity;
  private readonly tracer: Tracer;
  private cards: Map<Bin, StockCard> | undefined;

  constructor(
    readonly store: StoredBooks,
    registers: Registers,
    readonly item: DataObject,
    readonly unit: Unit,
  ) {
    const stated = statedStock(store, item, unit);
    this.openingBins = new Bins(item, unit, registers);
    this.bins = stated ? new Bins(item, unit, registers, stated) : this.openingBins;
    this.tracer = new Tracer(this);
    this.tracks = this.tracer.tracking.tracks;
    this.whole = new StockCard(this.bins.opening.count, this.tracer.movements);
  }

  add(posting: Posting): void {
    if (posting.day < this.firstDay) this.firstDay = posting.day;
    if (posting.counts) this.tracer.enter(posting);
    else this.listed.push(posting);
  }

  finish(): this {
    this.tracer.endVoucher();
    return this;
  }

  card(bin: Bin): StockCard {
    if (!this.cards) {
      const lists = new Map(this.bins.all.map((each) => [each, [] as Movement[]]));
      for (const movement of this.whole.movements) lists.get(movement.bin)?.push(movement);
      this.cards = new Map([...lists].map(([each, list]) => [each, new StockCard(each.opening.count, list)]));
    }
    return this.cards.get(bin) as StockCard;
  }
}
