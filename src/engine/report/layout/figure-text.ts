/** Text that reads as a figure or a date, and so must never be shown in part. */
import type { Value } from '../../values/value';

/** Digits and their punctuation, with at most a short word on each side, as in `Rs. 1,250.00 Dr` or `1-Apr-25`. */
const FIGURE = /^(?:[^\d\s]{1,4} ?)?\d[\d\s.,:/()%+-]*(?:\p{L}{1,5}\.?(?:[\d\s.,/-]*\d)?\)?)?$/u;

export const readsAsFigure = (value: Value, text: string): boolean =>
  typeof value === 'string' ? FIGURE.test(text.trim()) : value !== null && typeof value !== 'boolean';
