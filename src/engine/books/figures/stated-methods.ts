/** What a method gives in books that are on stated figures. */
import { addDecimals } from '../../values/decimal';
import { amount, is, type DataType, type Value } from '../../values/value';
import type { DataObject, Period, Warn } from '../object';
import type { Ledgers } from './ledgers';
import type { StoredBooks } from '../stored-books';
import type { Registers } from './registers';
import { CLOSING_KEYS, isKnownOn, periodText } from './stated';
import { countOf } from './stock/lot';
import type { StockObjects } from './stock/objects';
import { net, sum } from './turnover';

export type Figure = (master: DataObject, period: Period) => Value;

interface Sources {
  readonly store: StoredBooks;
  readonly registers: Registers;
  readonly ledgers: Ledgers;
  readonly stockObjects: StockObjects;
}

/** A balance at the start or the end of the period, a total over it, or a detail such as a standard price. */
type Timing = 'opening' | 'closing' | 'total' | 'detail';

function timingOf(key: string, dataType: DataType): Timing {
  if (key === 'ledopeningbalance' || key.includes('last')) return 'detail';
  if (/opening|^stkop/.test(key)) return 'opening';
  if (/closing|^stkcl/.test(key)) return 'closing';
  return dataType === 'amount' || dataType === 'quantity' ? 'total' : 'detail';
}

function plus(stated: Value, more: Value): Value {
  if (is('amount', stated) && is('amount', more)) return amount(addDecimals(stated.value, more.value));
  if (is('quantity', stated) && is('quantity', more))
    return { ...stated, count: addDecimals(stated.count, countOf(more, stated.unit)) };
  return stated;
}

/** The method under `key`, given how it is worked out. For a period that is not known it warns, and is empty. */
export function statedMethod(
  { store, registers, ledgers, stockObjects }: Sources,
  key: string,
  dataType: DataType,
  figure: Figure,
): (master: DataObject, period: Period, stated: Period, warn?: Warn) => Value {
  const timing = timingOf(key, dataType);
  const isOfResult = /^tbal|profit/.test(key);
  const isAccount = ({ type }: DataObject): boolean =>
    type === store.ledgers.type || type === store.groups.type;

  function isKnown(master: DataObject, { from, to }: Period): boolean {
    if (timing === 'detail') return true;
    if (timing === 'opening') return isKnownOn(store, from - 1);
    const isCarried =
      timing === 'closing' && !isOfResult && !(isAccount(master) && ledgers.nature(master, 'isrevenue'));
    return isKnownOn(store, to) && (isCarried || isKnownOn(store, from - 1));
  }

  /** A stated closing figure, after the vouchers that were saved since. */
  function moved(master: DataObject, period: Period, stated: Value): Value {
    const isOwn = master.type === store.ledgers.type || master.type === store.items.type;
    if (isOwn && CLOSING_KEYS.includes(key)) return figure(master, period);
    if (isAccount(master)) {
      const within = isOwn ? [master] : store.descendants(store.ledgers, master);
      return plus(stated, amount(sum(within, (ledger) => net(ledgers.posted(ledger, period)).base)));
    }
    if (master.type.key.startsWith('cost')) return plus(stated, figure(master, period));
    const hasMoved = (item: DataObject): boolean => registers.items.entries(item).length > 0;
    const isStock = master.type.computed.has('closingrate');
    return isStock && !stockObjects.holding(master).items.some(hasMoved) ? stated : figure(master, period);
  }

  return (master, period, { from, to }, warn) => {
    if (!isKnown(master, period)) {
      warn?.(
        'stated-period',
        `The figures for other dates cannot be known, and are left empty: these books have only the balances that were stated for ${periodText({ from, to })}.`,
        'Choose that period, or load the vouchers too.',
      );
      return null;
    }
    const stated = master.value(key);
    if (stated === null) return figure(master, period);
    const [isFromStart, isToEnd] = [period.from <= from, period.to >= to];
    const hasVouchers = store.vouchers.first !== undefined;
    switch (timing) {
      case 'opening':
        return period.from === store.period.from ? stated : figure(master, period);
      case 'closing':
        if (!isToEnd) return figure(master, period);
        return hasVouchers ? moved(master, period, stated) : stated;
      case 'total':
        return isFromStart && isToEnd ? plus(stated, figure(master, period)) : figure(master, period);
      case 'detail':
        return (hasVouchers ? figure(master, period) : null) ?? stated;
    }
  };
}
