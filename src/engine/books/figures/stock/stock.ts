import { negateDecimal, ZERO, type Decimal } from '../../../values/decimal';
import { ValueError } from '../../../values/error';
import { foldText } from '../../../values/names';
import { textOf } from '../../members';
import type { DataObject, Period } from '../../object';
import type { StoredBooks } from '../../stored-books';
import type { Units } from '../../units';
import { within } from '../../voucher-list';
import type { Registers } from '../registers';
import { sum } from '../turnover';
import { Ageing, type AgeBand } from './ageing';
import type { Bin, Bins } from './bins';
import { ItemHistory, type MovementMeasure } from './item-history';
import { addLots, NOTHING, subtractLots, type Lot } from './lot';
import type { Movement, Trade } from './movement';
import {
  AVERAGE_COST,
  AVERAGE_PRICE,
  isDefaultMethod,
  VALUATION_METHODS,
  valuationMethod,
} from './valuation';
import type { Valuation, ValuationMethod } from './valuation';

/** A part of an item's stock. */
export interface StockFilter {
  /** Without it, all of them. */
  readonly bins?: (bins: Bins) => readonly Bin[];
  /** Narrows the flows, but not what is held. */
  readonly movements?: (movement: Movement) => boolean;
}

/** The method that `SVValuationMethod` names, or else the item's own. One that is not known counts as the usual. */
function methodFor(item: DataObject, chosen: string): ValuationMethod {
  if (isDefaultMethod(chosen)) return valuationMethod(textOf(item, 'costingmethod')) ?? AVERAGE_COST;
  if (foldText(chosen) === 'market') return valuationMethod(textOf(item, 'valuationmethod')) ?? AVERAGE_PRICE;
  const method = valuationMethod(chosen);
  if (method) return method;
  const known = ['Default', 'Market', ...VALUATION_METHODS.map(({ names }) => names[0])].join(', ');
  throw new ValueError('bad-argument', `SVValuationMethod is "${chosen}", which is not one of: ${known}.`);
}

/** The quantity and value of stock items. Unlike an amount, the value of stock held is positive. */
export class Stock {
  readonly history: (item: DataObject) => ItemHistory;
  private readonly valuations: (item: DataObject) => Map<ValuationMethod, Valuation>;
  private readonly ageing: (item: DataObject) => Ageing;
  private readonly totals = new Map<string, Decimal>();

  constructor(
    private readonly store: StoredBooks,
    registers: Registers,
    units: Units,
  ) {
    const { items } = registers;
    this.history = items.reading((item) => new ItemHistory(store, registers, item, units.ofItem(item)));
    this.valuations = items.summary(() => new Map<ValuationMethod, Valuation>());
    this.ageing = items.summary((item) => new Ageing(this.history(item)));
    store.onChange(() => this.totals.clear());
  }

  /** The value of all stock at the end of a day, as a debit. Before the books begin it is the opening stock. */
  totalValue(day: number, method = ''): Decimal {
    return this.debitOverItems(`held ${day} ${method}`, (item) => this.held(item, day, method).value);
  }

  /** What the invoices for the notes that are unbilled at the end of a day would post: a debit to purchases, or a credit to sales. */
  unbilled(trade: Trade, day: number): Decimal {
    return this.debitOverItems(`${trade} ${day}`, (item) =>
      sum(this.history(item).tracks, (track) => (track.trade === trade ? track.pending.at(day).value : ZERO)),
    );
  }

  /** What is held at the end of a day. The opening stock keeps its stated value under every method. */
  held(item: DataObject, day: number, method = '', selection: StockFilter = {}): Lot {
    const history = this.history(item);
    const start = (of: Bins): Lot =>
      selection.bins?.(of).reduce((lot, { opening }) => addLots(lot, opening), NOTHING) ?? of.opening;
    if (day < this.store.period.from) return start(history.openingBins);
    const chosen = methodFor(item, method);
    if (history.openingBins === history.bins) return this.valued(history, day, chosen, selection);
    // Stated stock keeps its value until a voucher moves it.
    const [stated, hasMoved] = [start(history.bins), history.firstDay <= day];
    const held = hasMoved ? this.valued(history, day, chosen, selection) : stated;
    const isBefore = day < (this.store.statedPeriod?.to ?? day);
    return isBefore ? addLots(start(history.openingBins), subtractLots(held, stated)) : held;
  }

  /** The part of what is held at the end of a day that lies in a band of ages. The bands add up to `held`. */
  aged(item: DataObject, band: AgeBand, day: number, method = '', selection: StockFilter = {}): Lot {
    const { bins } = this.history(item);
    const atCost = methodFor(item, method).names[0].startsWith('FIFO');
    return (selection.bins?.(bins) ?? bins.all).reduce((total, bin) => {
      const held = this.held(item, day, method, {
        bins: (all) => [all.find(bin.godown, bin.batch) ?? []].flat(),
      });
      return addLots(total, this.ageing(item).within(bin, held, day, band, atCost));
    }, NOTHING);
  }

  /** The value of all stock as the exports state it, as a debit. */
  statedValue(): Decimal {
    return this.debitOverItems('stated', (item) => this.history(item).bins.opening.value);
  }

  private valued(history: ItemHistory, day: number, method: ValuationMethod, selection: StockFilter): Lot {
    const bins = selection.bins?.(history.bins);
    if (bins?.length === 0) return NOTHING;
    const valuation = this.valuation(history, method);
    if (!bins) return { count: history.whole.countAt(day), value: valuation.total(day) };
    return {
      count: sum(bins, (bin) => history.card(bin).countAt(day)),
      value: sum(bins, (bin) => valuation.inBin(bin, day)),
    };
  }

  /** What moved in a period. It is negative going out. */
  flow(item: DataObject, flow: MovementMeasure, period: Period, { bins, movements }: StockFilter = {}): Lot {
    const history = this.history(item);
    const cards = bins ? bins(history.bins).map((bin) => history.card(bin)) : [history.whole];
    const lots = movements
      ? cards.flatMap((card) =>
          within(card.movements, period, ({ day }) => day)
            .filter(movements)
            .map(flow),
        )
      : cards.map((card) => card.total(flow, period));
    return lots.reduce<Lot>((total, lot) => addLots(total, lot ?? NOTHING), NOTHING);
  }

  private debitOverItems(key: string, value: (item: DataObject) => Decimal): Decimal {
    let total = this.totals.get(key);
    if (total === undefined)
      this.totals.set(key, (total = negateDecimal(sum(this.store.items.sorted, value))));
    return total;
  }

  private valuation(history: ItemHistory, method: ValuationMethod): Valuation {
    const valuations = this.valuations(history.item);
    let valuation = valuations.get(method);
    if (!valuation) valuations.set(method, (valuation = method.value(history)));
    return valuation;
  }
}
