/** The `$$` functions of stock by godown, party and voucher, and of the objects that stock is seen through. */
import { ageingStyle } from '../../books/figures/stock/ageing';
import { agedStock } from '../../books/figures/stock/methods';
import { dateOf, textOf } from '../../books/members';
import type { DataObject } from '../../books/object';
import type { Example } from '../../program/example';
import { formula, optional } from '../../syntax/slots';
import { date } from '../../values/calendar';
import { equals } from '../../values/compare';
import { convert, toText } from '../../values/convert';
import { decimal, toFloat } from '../../values/decimal';
import { foldText, nameKey } from '../../values/names';
import { is, isNumber, type Value } from '../../values/value';
import type { Frame } from '../frame';
import { MemberReader, memberValue } from '../members';
import type { FunctionRecord } from '../records';
import { ofCompany } from './of-company';

const line = (amount: number, count: number, rest: string): string =>
  `<ALLINVENTORYENTRIES.LIST><STOCKITEMNAME>Pen</STOCKITEMNAME><ACTUALQTY>${count} Nos</ACTUALQTY><AMOUNT>${amount}</AMOUNT>` +
  `${rest}</ALLINVENTORYENTRIES.LIST>`;

const voucher = (type: string, party: string, inner: string): string =>
  `<VOUCHER><DATE>20250501</DATE><VOUCHERTYPENAME>${type}</VOUCHERTYPENAME><PARTYLEDGERNAME>${party}</PARTYLEDGERNAME>${inner}</VOUCHER>`;

const batch = (members: string): string => `<BATCHALLOCATIONS.LIST>${members}</BATCHALLOCATIONS.LIST>`;
const priceList = (day: string): string =>
  `<FULLPRICELIST.LIST><DATE>${day}</DATE><PRICELEVEL>Retail</PRICELEVEL></FULLPRICELIST.LIST>`;

/** Mill supplies 10 pens for 100 and 20 of freight, and Shop buys 4 for 80. One more is ordered, and one received on a note. */
const pens = (): string =>
  [
    '<GODOWN NAME="Main Location"/><GODOWN NAME="Loft"/><STOCKGROUP NAME="Pens"/>',
    '<LEDGER NAME="Mill"><PARENT>Sundry Creditors</PARENT></LEDGER><LEDGER NAME="Shop"><PARENT>Sundry Debtors</PARENT></LEDGER>',
    `<STOCKITEM NAME="Pen"><PARENT>Pens</PARENT><ISBATCHWISEON>Yes</ISBATCHWISEON>${priceList('20250401') + priceList('20250601')}</STOCKITEM>`,
    voucher(
      'Purchase',
      'Mill',
      line(-100, 10, `<ADDLAMOUNT>-20</ADDLAMOUNT>${batch('<GODOWNNAME>Loft</GODOWNNAME>')}`),
    ),
    voucher('Sales', 'Shop', line(80, 4, batch('<GODOWNNAME>Loft</GODOWNNAME>'))),
    voucher('Sales Order', 'Shop', line(20, 1, batch('<ORDERNO>O1</ORDERNO>'))),
    voucher('Receipt Note', 'Mill', line(-12, 1, batch('<TRACKINGNUMBER>T1</TRACKINGNUMBER>'))),
  ].join('\n');

const example = (term: string, shows: string, given?: string): Example => ({
  formula: term,
  shows,
  given,
  data: pens(),
});

const inGodown = (name: string, type: string, master: string): FunctionRecord => ({
  name,
  slots: [formula('godown'), formula(type.toLowerCase()), formula('value')],
  help: `Evaluates a formula for a ${type.toLowerCase()}, with only the stock in a godown and those beneath it.`,
  example: example(`$$${name}:"Loft":"${master}":$ClosingBalance`, '6 Nos'),
  compile:
    ({ runtime, args: [place, owner, term] }) =>
    (frame) => {
      const { books } = runtime;
      const godown = books.find('Godown', toText(runtime.value(place, frame)));
      const found = books.find(type, toText(runtime.value(owner, frame)));
      return godown && found
        ? runtime.value(term, frame.at(books.stockObjects.inGodown(found, godown)))
        : null;
    },
});

/** The end of a function's name, the method that it reads, what that is, and its value in the example. */
const PARTY_FIGURES = [
  ['InQty', 'InwardQuantity', 'quantity received from', '11 Nos'],
  ['InValue', 'InwardValue', 'value received from', '132.00'],
  ['OutQty', 'OutwardQuantity', 'quantity issued to', '4 Nos'],
  ['OutValue', 'OutwardValue', 'value issued to', '80.00'],
  ['PurcQty', 'PurcQty', 'quantity bought from', '10 Nos'],
  ['PurcValue', 'PurcValue', 'value, with additional cost, bought from', '120.00'],
  ['PurcBaseValue', 'PurcBaseValue', 'value, without additional cost, bought from', '100.00'],
  ['SaleQty', 'SaleQty', 'quantity sold to', '4 Nos'],
  ['SaleValue', 'SaleValue', 'value sold to', '80.00'],
] as const;

const PARTY_RATES = [
  ['InCost', 'InwardRate', 'rate of what is received from', '12.00/Nos'],
  ['OutPrice', 'OutwardRate', 'rate of what is issued to', '20.00/Nos'],
  ['PurcCost', 'AvgPurcCost', 'average cost of what is bought from', '12.00/Nos'],
  ['PurcPrice', 'AvgPurcPrice', 'average price of what is bought from', '10.00/Nos'],
  ['SalePrice', 'AvgSalePrice', 'average price of what is sold to', '20.00/Nos'],
] as const;

function withParty(
  type: 'Ledger' | 'Group',
  [ending, method, what, shows]: readonly [string, string, string, string],
): FunctionRecord {
  const name = (type === 'Ledger' ? 'Led' : 'Grp') + ending;
  const parties = type === 'Ledger' ? ['Mill', 'Shop'] : ['Sundry Creditors', 'Sundry Debtors'];
  const key = nameKey(method);
  const figure = (party: string, item: string, frame: Frame): Value | undefined => {
    const { books } = frame.runtime;
    const [account, goods] = [books.find(type, party), books.find('Stock Item', item)];
    if (!account || !goods) return undefined;
    const part = books.stockObjects.withParty(goods, account);
    return memberValue(new MemberReader(key, frame.runtime).read(part, frame), key);
  };
  return {
    name,
    slots: [formula(type.toLowerCase()), formula('item')],
    help: `An item's ${what} a ${type.toLowerCase()} in the period. The two names may come in either order.`,
    example: example(`$$${name}:"${parties[what.endsWith('from') ? 0 : 1]}":"Pen"`, shows),
    call: ([first, second], frame) =>
      figure(toText(first), toText(second), frame) ?? figure(toText(second), toText(first), frame) ?? null,
  };
}

const isOfType = (name: string, typeName: string, collection: string): FunctionRecord => ({
  name,
  slots: [],
  help: `Whether the current object is ${typeName === 'Order' ? 'an' : 'a'} ${typeName.toLowerCase()}.`,
  example: example(
    `($$CollectionField:$$${name}:1:Some) AND NOT $$CollectionField:$$${name}:1:Ledger`,
    'Yes',
    `[Collection: Some]\nType: ${collection}`,
  ),
  call: (_, { object }) => object?.original.type.name === typeName,
});

const byAge = (name: string, wanted: 'quantity' | 'value', shows: string): FunctionRecord => ({
  name,
  slots: [
    formula('negative'),
    formula('from'),
    formula('to'),
    optional(formula('style')),
    optional(formula('valuation')),
  ],
  help:
    `The ${wanted} of the current item's closing stock that is at least so many days old, and less than so many, ` +
    'where 0 is no limit. With Yes first, it is the stock that is short instead.',
  example: example(`$$CollectionField:($$${name}:No:300:400):1:StockItem`, shows),
  call([negative = null, from = null, to = null, style, valuation], frame) {
    const { object, runtime } = frame;
    if (!object) return null;
    const band = convert(negative, 'logical')
      ? 'negative'
      : { from: daysOf(from), to: daysOf(to) || Infinity, style: ageingStyle(toText(style)) };
    const period = runtime.period(frame);
    const valued = { ...period, valuation: toText(valuation) || period.valuation };
    return agedStock(runtime.books.figures, object, band, valued, wanted);
  },
});

function daysOf(value: Value): number {
  const days = convert(value, 'number');
  return isNumber(days) ? toFloat(days) : 0;
}

const all = (type: string, { runtime: { books } }: Frame): readonly DataObject[] =>
  books.gather({ type }, () => books.period) ?? [];

export const STOCK_FUNCTIONS: readonly FunctionRecord[] = [
  inGodown('GodownItemValue', 'Stock Item', 'Pen'),
  inGodown('GodownGroupValue', 'Stock Group', 'Pens'),
  ...[...PARTY_FIGURES, ...PARTY_RATES].map((figure) => withParty('Ledger', figure)),
  ...PARTY_FIGURES.map((figure) => withParty('Group', figure)),
  {
    name: 'StdItemMoved',
    slots: [formula('item'), formula('value')],
    help: 'Evaluates a formula for an item, with only what the current voucher moves. Tally does not have this function.',
    example: example('$$CollectionField:($$StdItemMoved:"Pen":$InwardValue):1:Voucher', '120.00'),
    compile:
      ({ runtime, args: [name, term] }) =>
      (frame) => {
        const { books } = runtime;
        const [item, current] = [
          books.find('Stock Item', toText(runtime.value(name, frame))),
          frame.object?.original,
        ];
        return item && current
          ? runtime.value(term, frame.at(books.stockObjects.inVoucher(item, current)))
          : null;
      },
  },
  byAge('StockAge', 'quantity', '7 Nos'),
  byAge('StockAgeValue', 'value', '84.00'),
  isOfType('IsBatch', 'Batch', 'Batch'),
  isOfType('IsOrder', 'Order', 'Sales Orders'),
  isOfType('IsTrack', 'Tracking Number', 'Tracking Numbers'),
  ofCompany(false, {
    name: 'BatchesExist',
    slots: [],
    help: 'Whether any item is kept in batches.',
    example: example('$$BatchesExist', 'Yes'),
    call: (_, frame) => all('Stock Item', frame).some((item) => item.get('isbatchwiseon') === true),
  }),
  ofCompany(false, {
    name: 'GodownsExist',
    slots: [],
    help: 'Whether the company has more than one godown.',
    example: example('$$GodownsExist', 'Yes'),
    call: (_, frame) => all('Godown', frame).length > 1,
  }),
  ofCompany(decimal(0), {
    name: 'NumPriceLevels',
    slots: [],
    help: "The number of price levels that the items' price lists have.",
    example: example('$$NumPriceLevels', '1'),
    call(_, frame) {
      const lists = all('Stock Item', frame).flatMap((item) => item.list('fullpricelist'));
      return decimal(new Set(lists.map((list) => foldText(textOf(list, 'pricelevel')))).size);
    },
  }),
  {
    name: 'GetPricePrevDate',
    slots: [formula('item'), formula('price level'), formula('date')],
    help: "The date of an item's latest price list for a level before a day.",
    example: example('$$GetPricePrevDate:"Pen":"Retail":"1-Jun-2025"', '1-Apr-2025'),
    call([item, level = null, day = null], { runtime: { books } }) {
      const before = convert(day, 'date');
      const days = (books.find('Stock Item', toText(item))?.list('fullpricelist') ?? [])
        .filter((list) => equals(list.value('pricelevel'), level))
        .flatMap((list) => dateOf(list, 'date') ?? [])
        .filter((each) => is('date', before) && each < before.day);
      return days.length > 0 ? date(Math.max(...days)) : null;
    },
  },
];
