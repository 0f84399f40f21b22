/** FIFO and LIFO: each bin keeps its goods in layers, one for each receipt. */
import { addDecimals, negateDecimal, ONE, scaleDecimal, subtractDecimals } from '../../../values/decimal';
import { ZERO, type Decimal } from '../../../values/decimal';
import { Running } from '../running';
import type { Bin } from './bins';
import type { ItemHistory } from './item-history';
import { addLots, lesser, NOTHING, valueAtRate, type Lot } from './lot';
import type { Movement } from './movement';
import { periodAround } from './rates';
import type { Valuation } from './valuation';

type End = 'oldest' | 'newest';
type Span = 'annual' | 'perpetual';

/** The rate of one receipt. A tracking number's rate changes when it is billed, so it lists the layers to revalue. */
interface Cost {
  lot: Lot;
  /** The day on which the goods came in. The opening stock has none. */
  readonly day?: number;
  readonly layers?: Set<Layer>;
}

/** So many units at a cost. */
interface Part {
  readonly cost: Cost;
  count: Decimal;
}

interface Layer extends Part {
  readonly held: BinLayers;
  cost: Cost;
  value: Decimal;
}

/** The layers of one bin, from the oldest to the newest. */
class BinLayers {
  readonly values = new Running(ZERO);
  /** What was taken beyond the stock, as a negative count. */
  readonly shortfall: Layer = { held: this, cost: { lot: NOTHING }, count: ZERO, value: ZERO };
  /** What has been issued, the latest last. Goods that come back undo it. */
  issued: Part[] = [];
  /** The layers of each price and of each tracking number, for returns to the supplier. */
  readonly receipts = new Map<Decimal | object, Layer[]>();
  lastCost: Cost | undefined;
  private readonly layers = new Map<number, Layer>();
  private readonly ends = { oldest: 0, newest: -1 };

  /** The layer at one end. Empty ones are dropped on the way. */
  at(end: End): Layer | undefined {
    for (;;) {
      const layer = this.layers.get(this.ends[end]);
      if (layer?.count !== ZERO) return layer;
      this.layers.delete(end === 'oldest' ? this.ends.oldest++ : this.ends.newest--);
    }
  }

  get all(): Layer[] {
    return [...this.layers.values()].filter(({ count }) => count !== ZERO);
  }

  add(end: End, cost: Cost): Layer {
    const layer = { held: this, cost, count: ZERO, value: ZERO };
    this.layers.set(end === 'oldest' ? --this.ends.oldest : ++this.ends.newest, layer);
    cost.layers?.add(layer);
    return layer;
  }
}

/** The price of a unit without additional cost, which a return does not get back. */
const priceOf = ({ count, value, additional }: Movement): Decimal =>
  scaleDecimal(subtractDecimals(value, additional), ONE, count);

/**
 * The value of an item and of each of its bins on every day, when goods are issued from one end of the layers.
 * With the span `annual`, each financial year starts with one layer in each bin.
 */
export function inLayers(history: ItemHistory, issueFrom: End, span: Span): Valuation {
  // Only the values are kept, and not the layers.
  const { values, byBin } = new Layers(history, issueFrom, span);
  const inBins = new Map(Array.from(byBin, ([bin, held]) => [bin, held.values]));
  return { total: (day) => values.at(day), inBin: (bin, day) => inBins.get(bin)?.at(day) ?? ZERO };
}

/** What is left of the goods that came in on one day. */
export interface Receipt extends Lot {
  readonly day: number;
}

/** What each bin holds at the end of a day, when the oldest goods leave first. Moving goods does not renew them. */
export function receiptsHeld(history: ItemHistory, day: number): Map<Bin, Receipt[]> {
  const opened = history.store.period.from - 1;
  const receipt = ({ count, value, cost }: Layer): Receipt => ({ count, value, day: cost.day ?? opened });
  const { byBin } = new Layers(history, 'oldest', 'perpetual', day);
  return new Map(Array.from(byBin, ([bin, held]) => [bin, held.all.map(receipt)]));
}

class Layers {
  readonly values = new Running(ZERO);
  readonly byBin = new Map<Bin, BinLayers>();
  private readonly consignments = new Map<object, Cost>();
  /** What the current voucher has taken out to put elsewhere, the next to arrive last. */
  private inTransit: Part[] = [];
  private lastCost: Cost = { lot: NOTHING };
  private day = -Infinity;

  constructor(
    history: ItemHistory,
    private readonly issueFrom: End,
    span: Span,
    until = Infinity,
  ) {
    for (const bin of history.bins.all) this.open(bin);
    let nextYear = span === 'annual' ? -Infinity : Infinity;
    let previous: Movement | undefined;
    for (const movement of history.whole.movements) {
      if (movement.day > until) break;
      this.day = movement.day;
      if (movement.day >= nextYear) {
        nextYear = periodAround(history, 'year', movement.day).next;
        for (const held of this.byBin.values()) this.merge(held);
      }
      if (this.inTransit.length > 0 && movement.voucher !== previous?.voucher) this.inTransit = [];
      this.enter(movement, previous);
      previous = movement;
    }
  }

  private open(bin: Bin): void {
    const [held, { opening }] = [new BinLayers(), bin];
    this.byBin.set(bin, held);
    if (opening.count === ZERO) return;
    const cost = (this.lastCost = held.lastCost = { lot: opening });
    if (opening.count > ZERO) this.put(held, { cost, count: opening.count }, 'newest');
    else this.take(held, negateDecimal(opening.count), 'newest');
  }

  private merge(held: BinLayers): void {
    let lot = NOTHING;
    for (let layer; (layer = held.at('newest'));) {
      lot = addLots(lot, layer);
      this.resize(layer, ZERO);
    }
    held.issued = [];
    held.receipts.clear();
    if (lot.count > ZERO) this.put(held, { cost: (held.lastCost = { lot }), count: lot.count }, 'newest');
  }

  private enter(movement: Movement, previous: Movement | undefined): void {
    const { count, effect } = movement;
    const held = this.byBin.get(movement.bin) as BinLayers;
    if (effect === 'cost') this.enterAtCost(held, movement);
    else if (count < ZERO) {
      const isTransfer = effect === 'transfer';
      const taken = isTransfer ? this.inTransit : held.issued;
      const short = this.take(held, negateDecimal(count), this.issueFrom, taken);
      if (isTransfer && short > ZERO) taken.push({ cost: held.shortfall.cost, count: short });
    } else if (effect === 'transfer') {
      // The goods arrive oldest first, whichever end they were taken from.
      if (this.issueFrom === 'oldest' && previous && previous.count < ZERO) this.inTransit.reverse();
      for (const part of this.draw(held, this.inTransit, count)) {
        held.lastCost = part.cost;
        this.put(held, part, 'newest');
      }
    } else for (const part of this.draw(held, held.issued, count)) this.put(held, part, this.issueFrom);
  }

  private enterAtCost(held: BinLayers, movement: Movement): void {
    const { count, consignment } = movement;
    if (count < ZERO) this.sendBack(held, movement);
    const cost = consignment ? this.reprice(consignment, movement) : { lot: movement, day: this.day };
    if (count > ZERO) {
      this.lastCost = held.lastCost = cost;
      const layer = this.put(held, { cost, count }, 'newest');
      if (!layer) return;
      for (const key of consignment ? [consignment, priceOf(movement)] : [priceOf(movement)])
        if (!held.receipts.get(key)?.push(layer)) held.receipts.set(key, [layer]);
    } else if (count === ZERO && !consignment && movement.value !== ZERO) {
      // A change of value alone, such as freight or a rebate, goes to the newest goods.
      const layer = held.at('newest');
      if (!layer) return;
      layer.cost.layers?.delete(layer);
      layer.cost = held.lastCost = { lot: addLots(layer, movement), day: layer.cost.day };
      this.resize(layer, layer.count);
    }
  }

  /** Adds a movement to the cost of its tracking number, and revalues what is left of those goods. */
  private reprice(consignment: object, movement: Movement): Cost {
    const cost = this.consignments.get(consignment) ?? {
      lot: NOTHING,
      day: this.day,
      layers: new Set<Layer>(),
    };
    this.consignments.set(consignment, cost);
    const lot = addLots(cost.lot, movement);
    if (lot.count > ZERO) cost.lot = lot;
    for (const layer of cost.layers ?? []) this.resize(layer, layer.count);
    return cost;
  }

  /** A return to the supplier takes the goods of its tracking number, then the newest of its price, then the newest. */
  private sendBack(held: BinLayers, movement: Movement): void {
    let rest = negateDecimal(movement.count);
    for (const key of [movement.consignment, priceOf(movement)]) {
      const layers = (key === undefined ? undefined : held.receipts.get(key)) ?? [];
      for (let layer; rest > ZERO && (layer = layers.at(-1));) {
        const taken = lesser(rest, layer.count);
        rest = subtractDecimals(rest, taken);
        this.resize(layer, subtractDecimals(layer.count, taken));
        if (layer.count === ZERO) layers.pop();
      }
    }
    this.take(held, rest, 'newest');
  }

  /** Takes goods from one end, and adds them to `parts`. Returns what is not there, a shortfall at the last cost. */
  private take(held: BinLayers, count: Decimal, end: End, parts?: Part[]): Decimal {
    let rest = count;
    for (let layer; rest > ZERO && (layer = held.at(end));) {
      const taken = lesser(rest, layer.count);
      parts?.push({ cost: layer.cost, count: taken });
      rest = subtractDecimals(rest, taken);
      this.resize(layer, subtractDecimals(layer.count, taken));
    }
    if (rest > ZERO) {
      held.shortfall.cost = { lot: (held.lastCost ?? this.lastCost).lot, day: this.day };
      this.resize(held.shortfall, subtractDecimals(held.shortfall.count, rest));
    }
    return rest;
  }

  /** Takes goods off the end of a list of parts. What the list lacks has the last cost. */
  private draw(held: BinLayers, parts: Part[], count: Decimal): Part[] {
    const drawn: Part[] = [];
    let rest = count;
    for (let part; rest > ZERO && (part = parts.at(-1));) {
      const taken = lesser(rest, part.count);
      drawn.push({ cost: part.cost, count: taken });
      rest = subtractDecimals(rest, taken);
      part.count = subtractDecimals(part.count, taken);
      if (part.count === ZERO) parts.pop();
    }
    return rest > ZERO ? [...drawn, { cost: held.lastCost ?? this.lastCost, count: rest }] : drawn;
  }

  /** Goods first make up the shortfall, which counts as their issue. The rest becomes a layer. */
  private put(held: BinLayers, { cost, count }: Part, end: End): Layer | undefined {
    const owed = lesser(count, negateDecimal(held.shortfall.count));
    if (owed > ZERO) {
      this.resize(held.shortfall, addDecimals(held.shortfall.count, owed));
      held.issued.push({ cost, count: owed });
    }
    if (owed === count) return undefined;
    const layer = held.add(end, cost);
    this.resize(layer, subtractDecimals(count, owed));
    return layer;
  }

  /** Every change of a layer goes through here, which keeps the totals. */
  private resize(layer: Layer, count: Decimal): void {
    const value = count === ZERO ? ZERO : valueAtRate(count, layer.cost.lot);
    const change = subtractDecimals(value, layer.value);
    layer.count = count;
    layer.value = value;
    if (count === ZERO) layer.cost.layers?.delete(layer);
    layer.held.values.record(this.day, addDecimals(layer.held.values.latest, change));
    this.values.record(this.day, addDecimals(this.values.latest, change));
  }
}
