/** The quantities, values and rates of stock items, and of the groups, categories, godowns and batches that hold them. */
import { negateDecimal, subtractDecimals, ZERO, type Decimal } from '../../../values/decimal';
import { nameKey } from '../../../values/names';
import { rateOf } from '../../../values/quantity';
import { amount, type DataType, type Quantity, type Value } from '../../../values/value';
import { flagOf } from '../../members';
import type { DataObject, ObjectType, Period } from '../../object';
import type { Figures } from '../figures';
import { sum } from '../turnover';
import type { AgeBand } from './ageing';
import type { Bins } from './bins';
import type { MovementMeasure } from './item-history';
import { addLots, negateLot, NOTHING, type Lot } from './lot';
import type { Cause, Movement, Trade } from './movement';
import type { Holding } from './objects';
import { definePendingMethods } from './pending-methods';
import { definePrices } from './price-methods';
import { SOLD } from './rates';

/** A lot of each item of a holding, and the methods that give its quantity, value and rate. */
interface Reading {
  /** Each has the names of one method, separated by spaces. */
  readonly names: readonly [quantity: string, value?: string, rate?: string];
  readonly outward?: boolean;
  readonly lot: (item: DataObject, period: Period, holding: Holding) => Lot;
}

const inColumn =
  (column: Movement['column'], ...causes: Cause[]): MovementMeasure =>
  (movement) =>
    movement.column === column && (causes.length === 0 || causes.includes(movement.cause))
      ? movement
      : undefined;

const INWARD = inColumn('inward');
const OUTWARD = inColumn('outward');
const BOUGHT: MovementMeasure = ({ cause, invoiced }) => (cause === 'purchase' ? invoiced : undefined);

/** What invoices billed, without additional cost. */
const billed =
  (trade: Trade): MovementMeasure =>
  ({ cause, invoiced }) =>
    cause === trade && invoiced
      ? { count: invoiced.billedCount, value: subtractDecimals(invoiced.value, invoiced.additional) }
      : undefined;

const additional =
  (flow: MovementMeasure): MovementMeasure =>
  (movement) =>
    flow(movement) && { count: ZERO, value: movement.additional };

function stockReadings({ stock }: Figures): Reading[] {
  const opening: Reading['lot'] = (item, { from, valuation }, part) =>
    stock.held(item, from - 1, valuation, part);
  const closing: Reading['lot'] = (item, { to, valuation }, part) => stock.held(item, to, valuation, part);
  const into = (flow: MovementMeasure, ...names: Reading['names']): Reading => ({
    names,
    lot: (item, period, part) =>
      stock.flow(item, flow, part.day === undefined ? period : { from: part.day, to: part.day }, part),
  });
  const outOf = (flow: MovementMeasure, ...names: Reading['names']): Reading => {
    const { lot } = into(flow, ...names);
    return { names, outward: true, lot: (item, period, part) => negateLot(lot(item, period, part)) };
  };
  const held = (when: string, short: string, lot: Reading['lot']): Reading => ({
    names: [
      `${when}Balance _${when}Balance Stk${short}Balance TBal${when}`,
      `${when}Value _${when}Value Stk${short}Value`,
      `${when}Rate _${when}Rate Stk${short}Rate`,
    ],
    lot,
  });
  const column = (way: string, short: string, side: string): Reading['names'] => [
    `${way}Quantity _${way}Quantity Stk${short}Qty TBal${side}`,
    `${way}Value _${way}Value Stk${short}Value`,
    `${way}Rate Stk${short}Rate`,
  ];

  /** The same figures for only the godowns that a third party keeps, or that hold its goods. */
  const ofThirdParties = (prefix: 'External' | 'Internal'): Reading[] => {
    const key = `is${prefix.toLowerCase()}`;
    const narrowed = (reading: Reading): Reading => ({
      ...reading,
      lot(item, period, part) {
        const bins = (all: Bins) =>
          (part.bins?.(all) ?? all.all).filter(({ godown }) => godown && flagOf(godown, key));
        return reading.lot(item, period, { ...part, bins });
      },
    });
    const triple = (when: string): Reading['names'] => [
      `${prefix}${when}Balance`,
      `${prefix}${when}Value`,
      `${prefix}${when}Rate`,
    ];
    return [
      { names: triple('Opening'), lot: opening },
      { names: triple('Closing'), lot: closing },
      into(INWARD, `${prefix}InwardQuantity`, `${prefix}InwardValue`),
      outOf(OUTWARD, `${prefix}OutwardQuantity`, `${prefix}OutwardValue`),
      into(additional(INWARD), '', `Addl${prefix}InwardValue`),
      outOf(additional(OUTWARD), '', `Addl${prefix}OutwardValue`),
    ].map(narrowed);
  };

  return [
    held('Opening', 'Op', opening),
    held('Closing', 'Cl', closing),
    into(INWARD, ...column('Inward', 'In', 'Debits')),
    outOf(OUTWARD, ...column('Outward', 'Out', 'Credits')),
    into(additional(INWARD), '', 'AddlInwardValue'),
    outOf(additional(OUTWARD), '', 'AddlOutwardValue'),
    into(BOUGHT, 'PurcQty ActualPurcQty', 'PurcValue', 'AvgPurcCost'),
    outOf(SOLD, 'SaleQty ActualSaleQty', 'SaleValue'),
    into(billed('purchase'), 'BilledPurcQty', 'PurcBaseValue', 'AvgPurcPrice'),
    outOf(billed('sale'), 'BilledSaleQty', '', 'AvgSalePrice'),
    into(inColumn('inward', 'journal', 'manufacture'), 'JournalInQty', 'JournalInValue'),
    outOf(inColumn('outward', 'journal', 'manufacture'), 'JournalOutQty', 'JournalOutValue'),
    into(inColumn('inward', 'manufacture'), 'ManufacturingInQuantity', 'ManufacturingDebitAmount'),
    outOf(inColumn('outward', 'manufacture'), 'ManufacturingOutQuantity', 'ManufacturingCreditAmount'),
    into(inColumn('inward', 'journal'), 'TransferInQuantity', 'TransferDebitAmount'),
    outOf(inColumn('outward', 'journal'), 'TransferOutQuantity', 'TransferCreditAmount'),
    outOf(inColumn('outward', 'material'), 'JobOutwardQuantity', 'JobOutwardValue'),
    ...ofThirdParties('External'),
    ...ofThirdParties('Internal'),
  ];
}

/** All that is pending on orders, and the part of it that has fallen due. */
function orderReadings({ stockObjects }: Figures): Reading[] {
  const reading = (name: string, trade: Trade, isDueOnly: boolean): Reading => ({
    names: [name, `${name}Value`],
    outward: trade === 'sale',
    lot: (item, { to }) =>
      stockObjects
        .orders(item)
        .filter(({ source }) => source.trade === trade && (!isDueOnly || source.dueDay <= to))
        .reduce((lot, { source }) => addLots(lot, source.pending(to)), NOTHING),
  });
  return [
    reading('SOTotal', 'sale', false),
    reading('SODue', 'sale', true),
    reading('POTotal', 'purchase', false),
    reading('PODue', 'purchase', true),
  ];
}

type Figure = (holder: DataObject, period: Period) => Value;

/** The quantity, value and rate of a reading. */
function figuresOf({ units, stockObjects }: Figures, { outward = false, lot }: Omit<Reading, 'names'>) {
  type Part = Lot & { readonly item: DataObject };
  const parts = (holder: DataObject, period: Period): Part[] => {
    const holding = stockObjects.holding(holder);
    return holding.items.map((item) => ({ ...lot(item, period, holding), item }));
  };
  const worth = (all: readonly Lot[]): Decimal => sum(all, ({ value }) => value);

  /** Quantities in different units have no total, and nor have those of a group that says so. */
  function total(holder: DataObject, all: readonly Part[]): Quantity | null {
    const held = all.filter(({ count }) => count !== ZERO);
    const unit = units.ofItem((held[0] ?? all[0])?.item);
    if (holder.original.get('isaddable') === false) return null;
    if (held.some(({ item }) => units.ofItem(item).name !== unit.name)) return null;
    return { kind: 'quantity', count: sum(held, ({ count }) => count), unit, outward };
  }

  const quantity: Figure = (holder, period) => total(holder, parts(holder, period));
  const value: Figure = (holder, period) => {
    const money = worth(parts(holder, period));
    return amount(outward ? money : negateDecimal(money), !outward);
  };
  const rate: Figure = (holder, period) => {
    const all = parts(holder, period);
    const count = total(holder, all);
    return count && rateOf(worth(all), count);
  };
  return { quantity, value, rate };
}

/** The three methods of a reading, each with its names. */
function methodsOf(figures: Figures, reading: Reading) {
  const { quantity, value, rate } = figuresOf(figures, reading);
  const methods: [DataType, Figure][] = [
    ['quantity', quantity],
    ['amount', value],
    ['rate', rate],
  ];
  return methods.flatMap(([dataType, figure], index) =>
    (reading.names[index]?.match(/\S+/g) ?? []).map((name, _, [first = name]) => ({
      name,
      first,
      dataType,
      figure,
    })),
  );
}

/** The quantity or value of an object's closing stock that lies in a band of ages, in the period's place. */
export function agedStock(
  figures: Figures,
  object: DataObject,
  band: AgeBand,
  period: Period,
  wanted: 'quantity' | 'value',
): Value {
  const { stock, stockObjects } = figures;
  const lot: Reading['lot'] = (item, { to, valuation }, part) => stock.aged(item, band, to, valuation, part);
  const holder = period.place ? stockObjects.inPlace(object, period.place) : object;
  return figuresOf(figures, { lot })[wanted](holder, period);
}

/** Makes a `Stk` method follow the period's place. Without one it is the method of `first`, unless it was stated. */
function followPlace(
  { stockObjects }: Figures,
  type: ObjectType,
  name: string,
  first: string,
  figure: Figure,
): void {
  const key = nameKey(name);
  const [own, plain] = [type.computed.get(key), type.computed.get(nameKey(first))];
  if (!own || !plain) return;
  type.computed.set(key, (object, period, warn) => {
    const days = period();
    if (days.place) return figure(stockObjects.inPlace(object, days.place), days);
    return (object.original.get(key) === undefined ? plain : own)(object, () => days, warn);
  });
}

export function defineStockMethods(figures: Figures): void {
  const { types } = figures.store;
  const define = (
    readings: readonly Reading[],
    masters: readonly string[],
    workedOut: readonly ObjectType[],
  ): void => {
    for (const { name, first, dataType, figure } of readings.flatMap((each) => methodsOf(figures, each))) {
      for (const master of masters) figures.define(master, name, dataType, figure);
      for (const type of workedOut)
        types.compute(type, name, dataType, (object, period) => figure(object, period()));
      if (!name.startsWith('Stk')) continue;
      for (const type of [...masters.map((master) => types.type(master)), ...workedOut])
        followPlace(figures, type, name, first, figure);
    }
  };
  const ofItems = ['Stock Item', 'Stock Group', 'Stock Category'];
  define(
    stockReadings(figures),
    [...ofItems, 'Godown'],
    [types.type('Batch'), figures.stockObjects.partType],
  );
  define(orderReadings(figures), ofItems, []);
  definePrices(figures, 'purchase');
  definePrices(figures, 'sale');
  definePendingMethods(figures);
  for (const master of [...ofItems, 'Godown'])
    types.compute(types.type(master), 'IsDeemedPositive', 'logical', () => true);
  types.compute(
    types.type('Stock Item'),
    'MinimumOrder',
    'quantity',
    ({ original }) => original.value('minimumorder') ?? original.value('minimumorderbase'),
  );
}
