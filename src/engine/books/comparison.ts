/** Compares the closing figures that exports state with those that the books work out. */
import { date } from '../values/calendar';
import { toText } from '../values/convert';
import { absDecimal, ZERO } from '../values/decimal';
import { ValueError } from '../values/error';
import { is, type Value } from '../values/value';
import { CLOSING_KEYS, periodText, statesClosing } from './figures/stated';
import { toPaise } from '../values/amount';
import { countOf } from './figures/stock/lot';
import { dateOf, nameOf, numberOf } from './members';
import type { DataObject, Period } from './object';
import type { StoredBooks } from './stored-books';
import { dayOfVoucher } from './voucher-list';

export const closingFigure = (master: DataObject, key: string, period: Period): Value =>
  (master.type.computed.get(key)?.(master, () => period) ?? null) as Value;

function isSame(stated: Value, ours: Value, key: string): boolean {
  if (is('quantity', stated))
    return stated.count === countOf(is('quantity', ours) ? ours : undefined, stated.unit);
  if (!is('amount', stated)) return true;
  const [a, b] = [toPaise(stated.value), is('amount', ours) ? toPaise(ours.value) : ZERO];
  // Exports give the value of stock with either sign.
  return key === 'closingvalue' ? absDecimal(a) === absDecimal(b) : a === b;
}

/** A master's stated closing figures, by key. */
export const statedFigures = (master: DataObject): (readonly [string, Value])[] =>
  CLOSING_KEYS.filter((key) => master.value(key) !== null).map((key) => [key, master.value(key)]);

/** Whether a master's stated closing balance and value are ours for a period. */
export function agrees(master: DataObject, period: Period, stated = statedFigures(master)): boolean {
  try {
    return stated.every(([key, value]) => isSame(value, closingFigure(master, key, period), key));
  } catch (error) {
    if (error instanceof ValueError) return false;
    throw error;
  }
}

/** The ledgers and items whose stated closing figure is not used, and is not what the vouchers give. */
export function differingMasters(store: StoredBooks): DataObject[] {
  if (store.company.get('stdagreedfigures') === undefined) return [];
  return [...store.ledgers.sorted, ...store.items.sorted].filter(
    (master) => statesClosing(master) && !agrees(master, store.period),
  );
}

export interface BasisWarning {
  readonly code: string;
  readonly message: string;
  readonly hint: string;
}

/** Says that the books are on stated figures, or that their vouchers do not give the stated figures. */
export function basisWarning(store: StoredBooks): BasisWarning | undefined {
  const { statedPeriod } = store;
  if (statedPeriod) {
    return {
      code: 'data-stated-only',
      message: `The exports have stated closing figures and no vouchers. The figures are taken to be for ${periodText(statedPeriod)}, and hold for no other period.`,
      hint: 'Load an export of the vouchers too.',
    };
  }
  const [first, ...others] = differingMasters(store);
  if (!first) return undefined;
  const more = others.length > 0 ? ` and ${others.length} more` : '';
  return {
    code: 'data-stated-differs',
    message: `The vouchers do not give the stated closing figure of ${first.type.name} "${nameOf(first)}"${more}. Every figure is worked out from the opening balances and these vouchers, and no stated one is used.`,
    hint: 'Some vouchers are probably missing. The summary of the data lists each difference.',
  };
}

/** Books may begin this many days before their first financial year with no voucher in between. */
const IDLE_DAYS = 31;

/** Says that the vouchers do not start where the opening balances do. Stated figures that agree settle the doubt. */
export function startMismatch(store: StoredBooks): { isEarly: boolean; message: string } | undefined {
  const { company, vouchers, period, statedPeriod } = store;
  const begins = dateOf(company, 'booksfrom');
  if (begins === undefined || !vouchers.first || statedPeriod) return undefined;
  if (numberOf(company, 'stdagreedfigures') > 0 && differingMasters(store).length === 0) return undefined;
  const first = dayOfVoucher(vouchers.first);
  const isEarly = first < begins;
  if (!isEarly && period.from - begins <= IDLE_DAYS) return undefined;
  const dates = `The books begin on ${toText(date(begins))}, and the first voucher is of ${toText(date(first))}.`;
  const effect = isEarly
    ? 'If the opening balances already include the earlier vouchers, those are counted twice.'
    : 'If there were vouchers in between, every balance and all stock leave them out.';
  return { isEarly, message: `${dates} ${effect}` };
}
