/** What has been ordered of an item, and how much of that is still to be delivered. */
import { absDecimal, addDecimals, negateDecimal, subtractDecimals, ZERO } from '../../../values/decimal';
import type { Decimal } from '../../../values/decimal';
import { dueDay } from '../../../values/due-date';
import type { DueDate } from '../../../values/value';
import { isInForce } from '../../entries';
import { dateOf, textOf, valueOf } from '../../members';
import type { DataObject } from '../../object';
import { countBefore } from '../../sorted-list';
import type { Posting } from '../register';
import { Running } from '../running';
import type { ItemHistory } from './item-history';
import { linesOf, numberOn, partyKey, type StockLine } from './lines';
import { countOf, lesser, lotAtRate, NOTHING, type Lot } from './lot';
import type { Trade } from './movement';

const TRADES = new Map<string, Trade>([
  ['Sales Order', 'sale'],
  ['Purchase Order', 'purchase'],
]);

/** One allocation of an order voucher. Its lots are positive whichever way the goods go. */
export class Order {
  readonly day: number;
  readonly voucher: DataObject;
  readonly entry: DataObject;
  readonly allocation: DataObject;
  readonly ordered: Lot;
  readonly due: DueDate | undefined;
  readonly dueDay: number;
  readonly delivered = new Running(ZERO);
  /** What is neither delivered nor cancelled. */
  readonly balance = new Running(ZERO);
  readonly vouchers = new Set<DataObject>();
  /** The days on which its balance came to nothing. */
  readonly clearedDays: number[] = [];

  constructor(
    readonly trade: Trade,
    readonly number: string,
    { day, voucher, entry }: Posting,
    { allocation, count, value }: StockLine,
  ) {
    [this.day, this.voucher, this.entry, this.allocation] = [day, voucher, entry, allocation];
    this.ordered = { count: absDecimal(count), value: absDecimal(value) };
    this.due = valueOf(allocation, 'orderduedate', 'duedate') ?? valueOf(entry, 'orderduedate', 'duedate');
    this.dueDay = (this.due && dueDay(this.due)) ?? day;
    this.vouchers.add(voucher);
  }

  pending(day: number): Lot {
    const count = this.balance.at(day);
    return count === ZERO ? NOTHING : lotAtRate(count, this.ordered);
  }

  changeBalance(day: number, change: Decimal): void {
    this.balance.record(day, addDecimals(this.balance.latest, change));
    if (change < ZERO && this.balance.latest === ZERO) this.clearedDays.push(day);
  }

  /** A rejection or a return is a negative delivery. */
  deliver(day: number, count: Decimal, voucher: DataObject): void {
    this.delivered.record(day, addDecimals(this.delivered.latest, count));
    this.changeBalance(day, negateDecimal(count));
    this.vouchers.add(voucher);
  }
}

/** The lines that one party has ordered under one number. Deliveries go to those that fall due first. */
class OrderBook {
  /** Those with a balance, the first due last. */
  private readonly open: Order[] = [];
  /** What each delivery went to, for a return to undo. */
  private readonly served: Order[] = [];
  /** Delivered beyond what was ordered. */
  private excess = ZERO;

  place(order: Order): void {
    order.changeBalance(order.day, order.ordered.count);
    this.reopen(order);
  }

  deliver(day: number, count: Decimal, voucher: DataObject): void {
    let rest = count;
    for (let order; rest > ZERO && (order = this.next());) {
      const part = lesser(rest, order.balance.latest);
      order.deliver(day, part, voucher);
      this.served.push(order);
      rest = subtractDecimals(rest, part);
    }
    this.excess = addDecimals(this.excess, rest);
    for (let order; this.excess < ZERO && (order = this.served.at(-1));) {
      const part = lesser(negateDecimal(this.excess), order.delivered.latest);
      if (part > ZERO) {
        if (!this.open.includes(order)) this.reopen(order);
        order.deliver(day, negateDecimal(part), voucher);
      }
      if (order.delivered.latest === ZERO) this.served.pop();
      this.excess = addDecimals(this.excess, part);
    }
    if (this.excess < ZERO) this.excess = ZERO;
  }

  /** Cancels a part of one line, or else of the lines that fall due first. */
  close(day: number, count: Decimal, only?: Order): void {
    let rest = count;
    for (let order; rest > ZERO && (order = only ?? this.next()) && order.balance.latest > ZERO;) {
      const part = lesser(rest, order.balance.latest);
      order.changeBalance(day, negateDecimal(part));
      rest = subtractDecimals(rest, part);
    }
  }

  private next(): Order | undefined {
    while (this.open.at(-1)?.balance.latest === ZERO) this.open.pop();
    return this.open.at(-1);
  }

  private reopen(order: Order): void {
    const isLater = (each: Order): boolean => each.dueDay > order.dueDay;
    this.open.splice(countBefore(this.open, isLater), 0, order);
  }
}

/** An item's orders, in the order of the day book. The movements of the same party that quote a number deliver it. */
export function ordersOf({ store, unit, listed, whole }: ItemHistory): Order[] {
  const orders: Order[] = [];
  const books = new Map<string, OrderBook>();
  const events: { day: number; run: () => void }[] = [];
  const keyOf = (trade: string, number: string, voucher: DataObject): string =>
    `${trade}\n${number.toLowerCase()}\n${partyKey(store, voucher)}`;
  const closed = (allocation: DataObject): Decimal =>
    absDecimal(countOf(valueOf(allocation, 'orderpreclosureqty', 'quantity'), unit));
  const closings: typeof events = [];

  for (const posting of listed) {
    const { day, voucher, entry } = posting;
    const trade = TRADES.get(store.baseType(voucher));
    if (!trade || !isInForce(voucher)) continue;
    for (const line of linesOf(entry, unit)) {
      const { allocation } = line;
      const number =
        numberOn(allocation, 'orderno') || textOf(voucher, 'reference') || textOf(voucher, 'vouchernumber');
      const order = new Order(trade, number, posting, line);
      const key = keyOf(trade, number, voucher);
      const book = books.get(key) ?? new OrderBook();
      books.set(key, book);
      orders.push(order);
      events.push({ day, run: () => book.place(order) });
      if (closed(allocation) === ZERO) continue;
      const closedOn = Math.max(day, dateOf(allocation, 'orderpreclosuredate') ?? day);
      closings.push({ day: closedOn, run: () => book.close(closedOn, closed(allocation), order) });
    }
  }
  if (orders.length === 0) return orders;

  const closers = new Set<DataObject>();
  for (const { day, voucher, allocation, cause, count } of whole.movements) {
    const number = count === ZERO ? '' : numberOn(allocation, 'orderno');
    const book = number ? books.get(keyOf(cause, number, voucher)) : undefined;
    if (!book) continue;
    events.push({
      day,
      run: () => book.deliver(day, cause === 'sale' ? negateDecimal(count) : count, voucher),
    });
    if (closed(allocation) === ZERO || closers.has(allocation)) continue;
    closers.add(allocation);
    closings.push({ day, run: () => book.close(day, closed(allocation)) });
  }
  // The sort is stable, so on one day orders are placed, then delivered, then cancelled.
  for (const { run } of [...events, ...closings].sort((a, b) => a.day - b.day)) run();
  return orders;
}
