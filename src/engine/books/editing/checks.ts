import { toText } from '../../values/convert';
import { absDecimal, ZERO } from '../../values/decimal';
import { foldText } from '../../values/names';
import { amount } from '../../values/value';
import { allLedgerEntries, inventoryEntries, isAccounting, totalOf } from '../entries';
import { isTopLevel } from '../gather';
import { namesNothing, PRIMARY } from '../master-table';
import { dateOf, flagOf, nameOf, namesOf, numberOf, rootOf, textOf } from '../members';
import type { DataObject } from '../object';
import { PROFIT_AND_LOSS } from '../predefined';
import type { StoredBooks } from '../stored-books';
import { numberFormat } from './number-format';
import { referencesIn, referencesTo } from './references';

// Each check returns why an object cannot be saved, or undefined if it can.

/** Spells each master that an object names as the books do. */
export function resolveReferences(
  store: StoredBooks,
  object: DataObject,
  original: DataObject | undefined,
): string | undefined {
  for (const { holder, field, name, table } of referencesIn(store, object)) {
    const master = table.find(name);
    if (master) holder.set(field.name, nameOf(master === original ? object : master));
    else if (field.key === 'parent' && isTopLevel(table, name)) holder.set(field.name, PRIMARY);
    else if (!namesNothing(name)) return `${table.type.name} "${name}" does not exist.`;
  }
  return undefined;
}

export function checkVoucher(store: StoredBooks, voucher: DataObject): string | undefined {
  if (dateOf(voucher, 'date') === undefined) return 'The voucher has no date.';
  if (namesNothing(textOf(voucher, 'vouchertypename'))) return 'The voucher has no voucher type.';
  if (flagOf(voucher, 'iscancelled')) return undefined;
  const [entries, items] = [allLedgerEntries(voucher), inventoryEntries(voucher)];
  if (entries.some((entry) => namesNothing(textOf(entry, 'ledgername')))) return 'An entry names no ledger.';
  if (items.some((item) => namesNothing(textOf(item, 'stockitemname'))))
    return 'An entry names no stock item.';
  if (!isAccounting(store, voucher)) return undefined;
  if (entries.length === 0) return 'The voucher has no ledger entries.';
  const difference = totalOf(entries);
  if (difference === ZERO) return undefined;
  const [more, less] = difference < ZERO ? ['debits', 'credits'] : ['credits', 'debits'];
  return `The voucher does not balance: its ${more} exceed its ${less} by ${toText(amount(absDecimal(difference)))}.`;
}

/** A number may be used again in another financial year. One that the voucher already had is left alone. */
export function checkNumber(
  store: StoredBooks,
  voucher: DataObject,
  original: DataObject | undefined,
): string | undefined {
  const [type, number] = [textOf(voucher, 'vouchertypename'), textOf(voucher, 'vouchernumber')];
  const isAlike = (other: DataObject): boolean =>
    textOf(other, 'vouchernumber') === number && textOf(other, 'vouchertypename') === type;
  if (number === '' || (original && isAlike(original))) return undefined;
  if (!numberFormat(store.voucherTypes.named(type)).preventsDuplicates) return undefined;
  const yearOf = (each: DataObject): number => store.yearStart(dateOf(each, 'date') ?? 0);
  const other = store.vouchers.all.find((each) => isAlike(each) && yearOf(each) === yearOf(voucher));
  return other && `That number is taken by ${titleOf(other)}.`;
}

export function checkNames(
  store: StoredBooks,
  master: DataObject,
  original: DataObject | undefined,
): string | undefined {
  const table = store.table(master.type);
  if (namesNothing(nameOf(master))) return `The ${master.type.name} has no name.`;
  if (foldText(nameOf(master)) === 'primary') return 'Primary is a reserved name.';
  const kept = new Set(original ? namesOf(original) : []);
  const taken = namesOf(master).find(
    (name) => !kept.has(name) && (table.named(name) ?? original) !== original,
  );
  return taken === undefined ? undefined : `${master.type.name} "${taken}" already exists.`;
}

/** `master` still has its original's name in the books, and names its parent as the books will. */
export function checkParent(
  store: StoredBooks,
  master: DataObject,
  original: DataObject | undefined,
): string | undefined {
  const parents = store.parentsOf(master.type);
  if (!parents) return undefined;
  const name = textOf(master, 'parent');
  const reserved = textOf(master, 'reservedname');
  const isOwn = parents.type === master.type && name === nameOf(master);
  const parent = isOwn ? original : parents.named(name);
  const isMoved = !original || parent !== parents.named(textOf(original, 'parent'));
  if (!isMoved) return undefined;
  if (reserved !== '' && (reserved === PROFIT_AND_LOSS || master.type === store.voucherTypes.type)) {
    return `${nameOf(master)} is predefined, and cannot be moved.`;
  }
  if (original && parent && store.isWithin(parent, original))
    return `${nameOf(master)} cannot be put beneath itself.`;
  const needsOne = master.type === store.ledgers.type || master.type === store.voucherTypes.type;
  return needsOne && !parent
    ? `The ${master.type.name} needs a ${parents.type.name} as its parent.`
    : undefined;
}

/** Quantities that are already entered would change their meaning. */
export function checkUnits(
  store: StoredBooks,
  master: DataObject,
  original: DataObject | undefined,
): string | undefined {
  if (!original) return undefined;
  const differs = (key: string): boolean =>
    store.units.named(textOf(master, key)) !== store.units.named(textOf(original, key));
  const isChanged =
    master.type === store.units.type
      ? differs('baseunits') ||
        differs('additionalunits') ||
        numberOf(master, 'conversion') !== numberOf(original, 'conversion')
      : master.type === store.items.type &&
        differs('baseunits') &&
        !namesNothing(textOf(original, 'baseunits'));
  const use = isChanged ? firstUse(store, original) : undefined;
  return use && `The units of ${nameOf(original)} cannot be changed, because it is used by ${use}.`;
}

export function checkRemoval(store: StoredBooks, master: DataObject): string | undefined {
  const what = `${master.type.name} "${nameOf(master)}"`;
  if (textOf(master, 'reservedname') !== '') return `${what} is predefined, and cannot be deleted.`;
  const use = firstUse(store, master);
  return use && `${what} cannot be deleted, because it is used by ${use}.`;
}

function firstUse(store: StoredBooks, master: DataObject): string | undefined {
  const [reference] = referencesTo(store, master);
  if (!reference) return undefined;
  const user = rootOf(reference.holder);
  if (user.type !== store.voucherType) return `${user.type.name} "${nameOf(user)}"`;
  return titleOf(user);
}

/** A voucher as a message names it: `Sales 12 of 1-Apr-2025`. */
export function titleOf(voucher: DataObject): string {
  const name = `${textOf(voucher, 'vouchertypename')} ${textOf(voucher, 'vouchernumber')}`.trim();
  return `${name} of ${toText(voucher.value('date'))}`;
}
