/** Which master's GST and HSN details apply to a voucher's line or to another master. */
import { absDecimal, ZERO, type Decimal } from '../../../values/decimal';
import { foldText, unreserved } from '../../../values/names';
import { primaryFigure } from '../../../values/unit';
import { dateOf, inForceOn, nameOf, rootOf, textOf, valueOf } from '../../members';
import type { DataObject, Period } from '../../object';
import type { StoredBooks } from '../../stored-books';
import type { Units } from '../../units';
import { countOf } from '../stock/lot';

export interface TaxedBooks {
  readonly store: StoredBooks;
  readonly units: Units;
}

/** The masters that may state details for an object, each list nearest first. */
export interface Candidates {
  /** The item line or ledger line, unless the object is a master. */
  readonly line: DataObject | undefined;
  /** The line's `billedUnits`. */
  readonly billed: Decimal;
  readonly day: number;
  readonly stock: readonly DataObject[];
  readonly accounts: readonly DataObject[];
  /** Absent where the company's details do not apply, as on a party's line. */
  readonly company: DataObject | undefined;
  /** The company's dated choices of the side that is asked first. */
  readonly priorities: readonly DataObject[];
}

/** A reserved word such as "Not Applicable", folded. */
export const wordOf = (object: DataObject | undefined, key: string): string =>
  object ? foldText(unreserved(textOf(object, key))) : '';

export const isItemLine = (line: DataObject): boolean => textOf(line, 'stockitemname') !== '';

/** How many of its item's first unit a line bills: 36 Nos of an item kept in boxes of 12 are 3. */
export function billedUnits({ store, units }: TaxedBooks, line: DataObject): Decimal {
  const billed = valueOf(line, 'billedqty', 'quantity') ?? valueOf(line, 'actualqty', 'quantity');
  const unit = units.ofItem(store.items.named(textOf(line, 'stockitemname')));
  return absDecimal(primaryFigure({ count: countOf(billed, unit), unit }));
}

export function candidatesFor(books: TaxedBooks, object: DataObject, period: () => Period): Candidates {
  const { store } = books;
  const priorities = store.company.list('gstsourcedetails');
  const lineage = (master: DataObject | undefined): DataObject[] =>
    master ? [master, ...store.ancestors(master)] : [];
  if (!object.owner) {
    const isStock = object.type.key.startsWith('stock');
    const [stock, accounts] = isStock ? [lineage(object), []] : [[], lineage(object)];
    const isTaxed = isStock || object.type !== store.ledgers.type || isApplicable(object);
    return {
      line: undefined,
      billed: ZERO,
      priorities,
      day: period().to,
      stock,
      accounts,
      company: isTaxed ? store.company : undefined,
    };
  }
  // An accounting allocation is taxed as its item line is.
  const line = isItemLine(object.owner) ? object.owner : object;
  const posting = isItemLine(line) ? (line.list('accountingallocations')[0] ?? line.owner) : line;
  const ledger = store.ledgers.named(textOf(posting ?? line, 'ledgername'));
  const item = store.items.named(textOf(line, 'stockitemname'));
  return {
    line,
    billed: billedUnits(books, line),
    priorities,
    day: dateOf(rootOf(line), 'date') ?? period().to,
    stock: lineage(item),
    accounts: lineage(ledger),
    company: item || (ledger && isApplicable(ledger)) ? store.company : undefined,
  };
}

const isApplicable = (master: DataObject): boolean => wordOf(master, 'gstapplicable') === 'applicable';

/** Whether the item, or else the ledger, is marked as outside GST. */
export const isExcluded = ({ stock, accounts }: Candidates): boolean =>
  wordOf(stock[0] ?? accounts[0], 'gstapplicable') === 'notapplicable';

/** Whether a ledger line, such as freight or a discount, is spread over the item lines for GST. */
export const isAppropriated = (store: StoredBooks, line: DataObject): boolean =>
  [line, store.ledgers.named(textOf(line, 'ledgername'))].some(
    (each) => wordOf(each, 'appropriatefor') === 'gst',
  );

/** The source that a line which Tally saved took, or else the first in the company's order. Blank if neither says. */
export const chosenSource = ({ line, priorities, day }: Candidates, details: 'gst' | 'hsn'): string =>
  wordOf(line, `${details}sourcetype`) ||
  wordOf(inForceOn(priorities, day, 'applicablefrom'), `${details}sourcepriority`);

/** The candidates in the order in which they are asked. */
export function inOrder(candidates: Candidates, details: 'gst' | 'hsn'): DataObject[] {
  const { stock, accounts, company } = candidates;
  const isFromAccounts = /^(?:ledger|group)/.test(chosenSource(candidates, details));
  return [
    ...(isFromAccounts ? [...accounts, ...stock] : [...stock, ...accounts]),
    ...(company ? [company] : []),
  ];
}

/** A master's entry of a dated list on a day, or that of the GST classification which the entry names. */
export function detailsOf(
  store: StoredBooks,
  master: DataObject,
  list: 'gstdetails' | 'hsndetails',
  day: number,
): DataObject | undefined {
  const own = inForceOn(master.list(list), day, 'applicablefrom');
  if (!own || wordOf(own, `srcof${list}`).startsWith('asper')) return undefined;
  const name = textOf(own, 'hsnmastername') || textOf(own, 'hsnclassificationname');
  const classification = name ? store.tableNamed('GST Classification').find(name) : undefined;
  return (classification && inForceOn(classification.list(list), day, 'applicablefrom')) ?? own;
}

export const describe = (master: DataObject): string =>
  `${master.type.name.toLowerCase()} "${nameOf(master)}"`;
