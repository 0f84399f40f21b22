import {
  ZERO,
  absDecimal,
  addDecimals,
  decimal,
  divideDecimals,
  multiplyDecimals,
  negateDecimal,
  parseDecimal,
  roundDecimal,
  type Decimal,
} from './decimal';
import { amount, type Amount, type ExchangeRate, type Forex } from './value';

/** The figure as shown: positive when the amount is on the side that it is stated on. */
export const amountFigure = (a: Amount): Decimal => (a.debit ? negateDecimal(a.value) : a.value);

/** The amount that shows as `figure` on one side. */
export const statedAmount = (figure: Decimal, debit: boolean): Amount =>
  amount(debit ? negateDecimal(figure) : figure, debit);

/** Changes the signed value, and the foreign value with it. The stated side stays. */
export function mapAmount(a: Amount, change: (value: Decimal) => Decimal): Amount {
  const changed = amount(change(a.value), a.debit);
  return a.forex ? { ...changed, forex: { ...a.forex, value: change(a.forex.value) } } : changed;
}

const PAISA = decimal(0.01);

export const toPaise = (value: Decimal): Decimal => roundDecimal(value, PAISA);

/** What a foreign figure is worth at a rate. Tally rounds each line to paise by itself. */
export const baseValueOf = (foreign: Decimal, rate: Decimal): Decimal =>
  toPaise(multiplyDecimals(foreign, rate));

/** A sum has a foreign value only while every term is in that one currency. */
function addForex(a: Amount, b: Amount, base: Decimal): Forex | undefined {
  if (!a.forex) return a.value === ZERO ? b.forex : undefined;
  if (!b.forex) return b.value === ZERO ? a.forex : undefined;
  if (a.forex.currency !== b.forex.currency) return undefined;
  const value = addDecimals(a.forex.value, b.forex.value);
  const rate = a.forex.rate === b.forex.rate ? a.forex.rate : absDecimal(divideDecimals(base, value));
  return { value, currency: a.forex.currency, rate };
}

/** Whether a sum is a debit. Amounts on one side keep it. Opposite sides net, and take the side of the result. */
export const sideOfSum = (a: Decimal, aDebit: boolean, b: Decimal, bDebit: boolean): boolean =>
  aDebit === bDebit || b === ZERO ? aDebit : a === ZERO ? bDebit : a < negateDecimal(b);

export function addAmounts(a: Amount, b: Amount): Amount {
  const value = addDecimals(a.value, b.value);
  const debit = sideOfSum(a.value, a.debit, b.value, b.debit);
  const forex = (a.forex ?? b.forex) && addForex(a, b, value);
  return forex ? { kind: 'amount', value, debit, forex } : { kind: 'amount', value, debit };
}

const SIGN = String.raw`(\(-\)|[-+])?`;
const SYMBOL = String.raw`([^\d\s.,()+\-@=/]{1,8}\.?)?`;
const MONEY = new RegExp(String.raw`^${SIGN}\s*${SYMBOL}\s*${SIGN}\s*(\d[\d,]*\.?\d*|\.\d+)\s*${SYMBOL}$`);

/** Reads a signed figure with a currency symbol on either side, or none. */
export function parseMoney(text: string): { figure: Decimal; currency: string } | undefined {
  if (text.length > 100) return undefined;
  const trimmed = text.trim();
  const bracketed = /^\((?!-\))(.*)\)$/.exec(trimmed)?.[1];
  const [, outer, before, inner, digits, after] = MONEY.exec(bracketed?.trim() ?? trimmed) ?? [];
  const size =
    digits === undefined || (outer && inner) || (before && after) ? undefined : parseDecimal(digits);
  if (size === undefined) return undefined;
  const negative = bracketed !== undefined || (outer ?? inner ?? '+') !== '+';
  return { figure: negative ? negateDecimal(size) : size, currency: before ?? after ?? '' };
}

/** Reads `₹ 83/$` or a bare price. */
export function parseExchangeRate(text: string): ExchangeRate | undefined {
  const [price = '', currency = ''] = text.split('/');
  const money = parseMoney(price);
  return money && { kind: 'exchangerate', price: money.figure, currency: currency.trim() };
}

/** Reads `$10 @ ₹ 83/$ = ₹ 830`, where either the rate or the base value may be left out. */
function parseForeign(text: string): Amount | undefined {
  const [, foreignText = '', rateText, baseText] = /^([^@=]*)(?:@([^@=]*))?(?:=([^@=]*))?$/.exec(text) ?? [];
  const foreign = parseMoney(foreignText);
  const rate = rateText === undefined ? undefined : parseExchangeRate(rateText)?.price;
  if (!foreign) return undefined;
  const base =
    baseText === undefined ? rate && baseValueOf(foreign.figure, rate) : parseMoney(baseText)?.figure;
  if (base === undefined) return undefined;
  const value = foreign.figure < 0 && base > 0 ? negateDecimal(base) : base;
  const forex = {
    value: foreign.figure,
    currency: foreign.currency,
    rate: rate ?? absDecimal(divideDecimals(value, foreign.figure)),
  };
  return { ...amount(value, value < 0 || foreign.figure < 0), forex };
}

const SIDE = /(?<![a-z])(dr|cr)\.?\s*$/i;

/** The text of an amount, less any Dr or Cr at its end. */
export const withoutSide = (text: string): string => text.replace(SIDE, '');

/**
 * Reads an amount as exported (`-1180.00`, `-$10.00 @ ₹ 83/$ = -₹ 830.00`) or as typed (`₹ 1,180 Dr`).
 * A minus means debit, but `(-)75` is a negative figure, as it is shown.
 */
export function parseAmount(text: string): Amount | undefined {
  const plain = text.includes('(') ? undefined : parseDecimal(text);
  if (plain !== undefined) return amount(plain);
  const trimmed = text.trim();
  const side = SIDE.exec(trimmed);
  const body = side ? trimmed.slice(0, side.index) : trimmed;
  const figure = parseMoney(body)?.figure;
  const signed = figure === undefined ? parseForeign(body) : amount(figure);
  if (!signed || (!side && !body.includes('('))) return signed;
  const debit = side?.[1]?.toLowerCase() === 'dr';
  return { ...(debit ? mapAmount(signed, negateDecimal) : signed), debit };
}
