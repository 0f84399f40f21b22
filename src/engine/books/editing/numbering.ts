import { decimal } from '../../values/decimal';
import { allMasters, guidFor } from '../identity';
import { dateOf, numberOf, textOf } from '../members';
import type { DataObject } from '../object';
import type { StoredBooks } from '../stored-books';
import { numberFormat, partsOf } from './number-format';

interface Highest {
  readonly masterId: number;
  readonly alterId: number;
}

const including = ({ masterId, alterId }: Highest, object: DataObject): Highest => ({
  masterId: Math.max(masterId, numberOf(object, 'masterid')),
  alterId: Math.max(alterId, numberOf(object, 'alterid')),
});

/**
 * The next MasterIDs, AlterIDs and voucher numbers. They advance when an object is stored, and none goes back
 * when its last object is removed.
 */
export class Numbering {
  /** By whether they are those of vouchers, which are counted apart from masters. */
  private highest = new Map<boolean, Highest>();
  /** The number last entered for each voucher type. */
  private latest = new Map<string, string>();

  constructor(private readonly store: StoredBooks) {
    store.onChange((moment, { object, isNew }) => {
      const isVoucher = object.type === store.voucherType;
      this.highest.set(isVoucher, including(this.highestOf(isVoucher), object));
      if (moment === 'after' && isNew && isVoucher && isNumbered(object))
        this.latest.set(textOf(object, 'vouchertypename'), textOf(object, 'vouchernumber'));
    });
  }

  /** Marks an object that is about to be stored as altered, and gives a new one its MasterID and GUID. */
  stamp(object: DataObject): void {
    const { masterId, alterId } = this.highestOf(object.type === this.store.voucherType);
    if (numberOf(object, 'masterid') === 0) {
      object.set('MasterID', decimal(masterId + 1));
      if (!object.get('guid')) object.set('GUID', guidFor(this.store.company, masterId + 1));
    }
    object.set('AlterID', decimal(alterId + 1));
  }

  /**
   * Gives a new voucher without a number the next of its type, unless that is numbered by hand or not at all. What the
   * type does not state of the prefix, suffix and width is as in the last number.
   */
  number(voucher: DataObject): void {
    if (textOf(voucher, 'vouchernumber') !== '') return;
    const type = textOf(voucher, 'vouchertypename');
    const stated = numberFormat(this.store.voucherTypes.named(type), dateOf(voucher, 'date'));
    if (!stated.isAutomatic) return;
    const latest = this.latest.get(type);
    const fits = (number: string): boolean => partsOf(number, stated) !== undefined;
    const last = latest !== undefined && fits(latest) ? latest : this.lastEntered(type, fits);
    const [prefix, digits, suffix] = partsOf(last, stated) ?? [stated.prefix, '0', stated.suffix];
    const next = String(Math.max(Number(digits) + 1, stated.first));
    voucher.set('VoucherNumber', prefix + next.padStart(stated.width || digits.length, '0') + suffix);
  }

  /** Returns the means to put the counters back as they are now. */
  savepoint(): () => void {
    const [highest, latest] = [new Map(this.highest), new Map(this.latest)];
    return () => void ([this.highest, this.latest] = [highest, latest]);
  }

  private lastEntered(type: string, fits: (number: string) => boolean): string {
    let last: DataObject | undefined;
    for (const each of this.store.vouchers.all) {
      if (textOf(each, 'vouchertypename') !== type || !isNumbered(each)) continue;
      const isLater = !last || numberOf(each, 'masterid') > numberOf(last, 'masterid');
      if (isLater && fits(textOf(each, 'vouchernumber'))) last = each;
    }
    return last ? textOf(last, 'vouchernumber') : '';
  }

  private highestOf(isVoucher: boolean): Highest {
    const { store } = this;
    let highest = this.highest.get(isVoucher);
    if (!highest) {
      const peers = isVoucher ? store.vouchers.all : [store.company, ...allMasters(store)];
      this.highest.set(isVoucher, (highest = peers.reduce(including, { masterId: 0, alterId: 0 })));
    }
    return highest;
  }
}

const isNumbered = (voucher: DataObject): boolean => /\d/.test(textOf(voucher, 'vouchernumber'));
