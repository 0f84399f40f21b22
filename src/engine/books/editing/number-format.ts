/** What a voucher type states of its vouchers' numbers. */
import { unreserved } from '../../values/names';
import { flagOf, inForceOn, nameOf, numberOf, textOf } from '../members';
import type { DataObject } from '../object';

const NUMBER = /^(.*?)(\d{1,15})(\D*)$/s;
const MAX_DIGITS = 15;

export interface NumberFormat {
  readonly isAutomatic: boolean;
  readonly preventsDuplicates: boolean;
  readonly prefix: string;
  readonly suffix: string;
  readonly first: number;
  /** The digits to fill with zeros, or 0. */
  readonly width: number;
}

/** The format for a voucher of some day. */
export function numberFormat(type: DataObject | undefined, day = Infinity): NumberFormat {
  if (!type)
    return { isAutomatic: true, preventsDuplicates: false, prefix: '', suffix: '', first: 1, width: 0 };
  const affix = (list: string): string => {
    const entry = inForceOn(type.list(list), day);
    return entry ? nameOf(entry) : '';
  };
  return {
    isAutomatic: !['Manual', 'None'].includes(unreserved(textOf(type, 'numberingmethod'))),
    preventsDuplicates: flagOf(type, 'preventduplicates'),
    prefix: affix('prefixlist'),
    suffix: affix('suffixlist'),
    first: Math.trunc(numberOf(type, 'beginningnumber')),
    width: flagOf(type, 'prefillzero') ? Math.min(numberOf(type, 'widthofnumber'), MAX_DIGITS) : 0,
  };
}

/** A number's prefix, digits and suffix. Undefined if it has no digits, or not the format's own prefix and suffix. */
export function partsOf(
  number: string,
  { prefix, suffix }: NumberFormat,
): [string, string, string] | undefined {
  if (!prefix && !suffix) return NUMBER.exec(number)?.slice(1) as [string, string, string] | undefined;
  const digits = number.slice(prefix.length, number.length - suffix.length);
  return prefix + digits + suffix === number && /^\d{1,15}$/.test(digits)
    ? [prefix, digits, suffix]
    : undefined;
}
