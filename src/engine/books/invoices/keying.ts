import { toPaise } from '../../values/amount';
import { identityKey } from '../../values/compare';
import { decimal, scaleDecimal, addDecimals, divideDecimals, ZERO, type Decimal } from '../../values/decimal';
import { amount, type Amount } from '../../values/value';
import type { DraftWriter } from '../editing/drafts';
import { shareOut } from '../figures/stock/lot';
import { moneyOf, valueOf } from '../members';
import type { DataObject, Member } from '../object';
import type { Invoices } from './invoices';

/** What has been written to drafts since some moment. */
export interface DraftChanges {
  readonly changed: readonly DataObject[];
  /** What an object held then under a name key. */
  was(object: DataObject, key: string): Member | undefined;
}

const isSame = (a: Member | undefined, b: Member | undefined): boolean =>
  a === b || (!Array.isArray(a) && !Array.isArray(b) && identityKey(a ?? null) === identityKey(b ?? null));

/** A voucher that is being keyed: what has just changed in it, and the means to write what follows. */
export class Keying {
  constructor(
    readonly voucher: DataObject,
    readonly changes: DraftChanges,
    readonly invoices: Invoices,
    readonly writer: DraftWriter,
  ) {}

  hasChanged(object: DataObject, ...keys: string[]): boolean {
    return keys.some((key) => !isSame(this.changes.was(object, key), object.get(key)));
  }

  put(object: DataObject, name: string, member: Member | undefined): void {
    const given = member === null || member === '' ? undefined : member;
    const present = object.get(name.toLowerCase());
    if (present === undefined ? given === undefined : given !== undefined && isSame(present, given)) return;
    this.writer.willChange(object);
    object.set(name, given);
  }

  /** Gives an object its amount, in the foreign currency of `like` if that has one. Its cost centres share it as before. */
  putAmount(
    object: DataObject,
    value: Decimal,
    debit: boolean,
    like = valueOf(object, 'amount', 'amount'),
  ): void {
    if (moneyOf(object, 'amount') !== value || !like?.forex !== !valueOf(object, 'amount', 'amount')?.forex)
      this.put(object, 'Amount', inCurrencyOf(like, amount(value, debit)));
    for (const category of object.list('categoryallocations'))
      this.share(category.list('costcentreallocations'), value, debit, like);
  }

  /** Divides a sum among some objects: by the weights, else as their amounts stand, else equally. */
  share(
    objects: readonly DataObject[],
    whole: Decimal,
    debit: boolean,
    like: Amount | undefined,
    weights = objects.map((each) => moneyOf(each, 'amount')),
  ): void {
    const used = weights.reduce(addDecimals, ZERO) === ZERO ? objects.map(() => decimal(1)) : weights;
    const total = used.reduce(addDecimals, ZERO);
    const shares = shareOut(used, (part) =>
      part === total ? whole : toPaise(scaleDecimal(whole, part, total)),
    );
    objects.forEach((each, at) => this.putAmount(each, shares[at] ?? ZERO, debit, like));
  }
}

function inCurrencyOf(like: Amount | undefined, money: Amount): Amount {
  if (!like?.forex?.rate) return money;
  if (like.value === money.value) return { ...like, debit: money.debit };
  return { ...money, forex: { ...like.forex, value: toPaise(divideDecimals(money.value, like.forex.rate)) } };
}
