/** Turns the vouchers of one item into movements. */
import {
  absDecimal,
  addDecimals,
  negateDecimal,
  subtractDecimals,
  ZERO,
  type Decimal,
} from '../../../values/decimal';
import type { Unit } from '../../../values/value';
import { flagOf, textOf } from '../../members';
import type { DataObject } from '../../object';
import type { StoredBooks } from '../../stored-books';
import type { Posting } from '../register';
import { sum } from '../turnover';
import { batchNamed, type Bin, type Bins } from './bins';
import { additionalCost, linesOf, numberOn, partyKey, type StockLine } from './lines';
import type { Cause, Movement, Trade } from './movement';
import { Tracking } from './tracking';

const CAUSES = new Map<string, Cause>([
  ['Purchase', 'purchase'],
  ['Debit Note', 'purchase'],
  ['Receipt Note', 'purchase'],
  ['Rejections Out', 'purchase'],
  ['Sales', 'sale'],
  ['Credit Note', 'sale'],
  ['Delivery Note', 'sale'],
  ['Rejections In', 'sale'],
  ['Stock Journal', 'journal'],
  ['Material In', 'material'],
  ['Material Out', 'material'],
  ['Physical Stock', 'count'],
]);

const INVOICES = new Set(['Sales', 'Purchase', 'Credit Note', 'Debit Note']);

/** An item, and what its movements are read with. */
export interface ItemContext {
  readonly store: StoredBooks;
  readonly item: DataObject;
  readonly unit: Unit;
  readonly bins: Bins;
}

/** Makes an item's movements, in the order of the day book, and its tracking numbers. */
export class Tracer {
  readonly movements: Movement[] = [];
  readonly tracking = new Tracking();
  /** What each bin and godown holds, as of the first `levelled` movements. Only a count needs it. */
  private readonly levels = new Map<Bin | DataObject | undefined, Decimal>();
  private levelled = 0;
  /** The lines of a voucher that is no purchase or sale, which have their effect together. */
  private readonly waiting: Movement[] = [];
  /** The item's behaviour. Each is read once, since every movement asks. */
  private readonly treats: Record<Trade | 'rejects', boolean>;

  constructor(private readonly context: ItemContext) {
    for (const bin of context.bins.all) this.changeLevel(bin, bin.opening.count);
    const { item } = context;
    this.treats = {
      sale: flagOf(item, 'treatsalesasmanufactured'),
      purchase: flagOf(item, 'treatpurchasesasconsumed'),
      rejects: flagOf(item, 'treatrejectsasscrap'),
    };
  }

  /** Takes an item line. */
  enter({ day, voucher, entry }: Posting): void {
    const { store, item, unit, bins } = this.context;
    if (this.waiting[0]?.voucher !== voucher) this.endVoucher();
    const type = store.baseType(voucher);
    const cause = this.causeOf(voucher, type);
    if (cause === 'count' && flagOf(item, 'ignorephysicaldifference')) return;
    const isJournal = type === 'Stock Journal';
    const isInward = cause === 'purchase' || (cause !== 'sale' && flagOf(entry, 'isdeemedpositive'));
    const hasCost = isInward && !(isJournal && flagOf(item, 'excludejrnlforvaluation'));
    for (const line of linesOf(entry, unit, isInward ? additionalCost(voucher, entry, isJournal) : ZERO)) {
      const movement: Omit<Movement, 'invoiced'> & { invoiced: StockLine | undefined } = {
        count: line.count,
        value: line.value,
        billedCount: line.billedCount,
        additional: line.additional,
        day,
        voucher,
        allocation: line.allocation,
        bin: bins.of(line.allocation),
        cause,
        column: isInward ? 'inward' : 'outward',
        effect: hasCost ? 'cost' : 'issue',
        invoiced: undefined,
        consignment: undefined,
      };
      if (INVOICES.has(type)) movement.invoiced = movement;
      if (cause === 'purchase' || cause === 'sale') this.trade(movement, cause, type);
      else this.waiting.push(movement);
    }
  }

  /** Gives effect to the lines that wait for the rest of their voucher. */
  endVoucher(): void {
    if (this.waiting.length === 0) return;
    const stated = this.waiting.splice(0);
    if (stated[0]?.cause === 'count') this.count(stated);
    else this.convert(stated);
  }

  private causeOf(voucher: DataObject, type: string): Cause {
    const cause = CAUSES.get(type) ?? 'other';
    if (cause !== 'journal') return cause;
    const master = this.context.store.voucherTypes.named(textOf(voucher, 'vouchertypename'));
    return flagOf(voucher, 'mfgjournal') || (master && flagOf(master, 'asmfgjrnl')) ? 'manufacture' : cause;
  }

  private trade(line: Movement, trade: Trade, type: string): void {
    const { store } = this.context;
    const number = line.count === ZERO ? '' : numberOn(line.allocation, 'trackingnumber');
    const isCancelledOut = this.treats[trade] || (type === 'Rejections In' && this.treats.rejects);
    if (!number && !isCancelledOut) return void this.movements.push(line);
    const movements = number ? this.tracking.enter(line, number, partyKey(store, line.voucher)) : [line];
    for (const movement of movements) {
      if (!isCancelledOut || movement.count === ZERO) this.movements.push(movement);
      else if (movement.count > ZERO) this.movements.push(movement, opposite(movement));
      else this.movements.push(opposite(movement), movement);
    }
  }

  /** A voucher that takes the item out of some bins, and puts no more of it into others, is a transfer. */
  private convert(stated: readonly Movement[]): void {
    const outward = stated.filter(({ count }) => count < ZERO);
    const inward = stated.filter(({ count }) => count >= ZERO);
    const sources = new Set(outward.map(({ bin }) => bin));
    const isTransfer =
      inward.length > 0 &&
      outward.length > 0 &&
      sum(stated, ({ count }) => count) <= ZERO &&
      !inward.some(({ bin }) => sources.has(bin));
    for (const each of [...outward, ...inward]) {
      if (!isTransfer) {
        this.movements.push(each);
        continue;
      }
      const { additional } = each;
      const value = subtractDecimals(each.value, additional);
      this.movements.push({ ...each, value, additional: ZERO, effect: 'transfer' });
      if (additional !== ZERO) this.movements.push({ ...each, count: ZERO, value: additional });
    }
  }

  /** A count replaces the stock of its bin, or of its godown if it names no batch. Further lines for that add to it. */
  private count(stated: readonly Movement[]): void {
    const counted = new Map<Bin, Movement>();
    for (const each of stated) {
      // A count has no side, but its sign followed the side that the line was given.
      const count = addDecimals(counted.get(each.bin)?.count ?? ZERO, absDecimal(each.count));
      counted.set(each.bin, { ...each, count });
    }
    for (const [bin, line] of counted) {
      for (const { bin: moved, count } of this.movements.slice(this.levelled)) this.changeLevel(moved, count);
      this.levelled = this.movements.length;
      const level = this.levels.get(batchNamed(line.allocation) ? bin : bin.godown) ?? ZERO;
      const count = subtractDecimals(line.count, level);
      const column = count < ZERO ? 'outward' : 'inward';
      this.movements.push({ ...line, count, value: ZERO, additional: ZERO, column, effect: 'issue' });
    }
  }

  private changeLevel(bin: Bin, count: Decimal): void {
    for (const place of [bin, bin.godown])
      this.levels.set(place, addDecimals(this.levels.get(place) ?? ZERO, count));
  }
}

/** The consumption of what a movement brings in, or the manufacture of what it takes out. */
const opposite = (movement: Movement): Movement => ({
  ...movement,
  count: negateDecimal(movement.count),
  value: ZERO,
  cause: 'automatic',
  column: movement.count > ZERO ? 'outward' : 'inward',
  effect: 'issue',
  additional: ZERO,
  invoiced: undefined,
  consignment: undefined,
});
