/** The bills that a ledger line of a draft settles or raises. */
import { toText } from '../../values/convert';
import {
  absDecimal,
  addDecimals,
  negateDecimal,
  subtractDecimals,
  ZERO,
  type Decimal,
} from '../../values/decimal';
import { parseDueDate } from '../../values/due-date';
import { amount, type Value } from '../../values/value';
import { allLedgerEntries, changesLedgers, isAccounting, totalOf } from '../entries';
import type { Bills } from '../figures/bills';
import { copyInto, dateOf, flagOf, moneyOf, nameOf, rootOf, textOf } from '../members';
import { DataObject } from '../object';
import { DEBITS_PARTY } from '../predefined';
import type { StoredBooks } from '../stored-books';

const AGAINST = 'Agst Ref';
const NEW = 'New Ref';
const ON_ACCOUNT = 'On Account';

const keyOf = (bill: DataObject): string => nameOf(bill).toLowerCase();
const owedOn = (pending: DataObject): Decimal => moneyOf(pending, 'stdowed');
const isSameSide = (a: Decimal, b: Decimal): boolean => a < ZERO === b < ZERO;
export const lesser = (a: Decimal, b: Decimal): Decimal => (absDecimal(a) < absDecimal(b) ? a : b);

/** The members of a list that come before one of them. */
export function above(member: DataObject, listKey: string): readonly DataObject[] {
  const list = member.owner?.list(listKey) ?? [];
  return list.slice(0, Math.max(0, list.indexOf(member)));
}

/** The number that a voucher gives the bill that it raises. A supplier's is the reference. */
export function billNumber(store: StoredBooks, voucher: DataObject): string {
  return (
    (store.baseType(voucher) === 'Purchase' && textOf(voucher, 'reference')) ||
    textOf(voucher, 'vouchernumber')
  );
}

export function creditPeriod(ledger: DataObject): Value {
  const period = toText(ledger.value('billcreditperiod'));
  return parseDueDate(/^\d+$/.test(period) ? `${period} Days` : period) ?? null;
}

/** Works out what each bill allocation of a draft starts as. Each depends only on those above it. */
export class BillOffers {
  constructor(
    private readonly store: StoredBooks,
    private readonly bills: Bills,
  ) {}

  keepsBills(line: DataObject): boolean {
    const { store } = this;
    const ledger = this.ledgerOf(line);
    const isOn = ledger && flagOf(ledger, 'isbillwiseon') && store.company.get('isbillwiseon') !== false;
    return isOn === true && isAccounting(store, rootOf(line));
  }

  /** What its line comes to, less the allocations above. */
  rest(allocation: DataObject): Decimal {
    const whole = allocation.owner ? moneyOf(allocation.owner, 'amount') : ZERO;
    return subtractDecimals(whole, totalOf(above(allocation, 'billallocations')));
  }

  /**
   * The bills that an allocation could settle, oldest first, each with what is left of it as StdOwed. That counts every
   * other voucher, whatever its date, and what this one allocates above.
   */
  pending(allocation: DataObject): DataObject[] {
    const { store, bills } = this;
    const [line, voucher] = [allocation.owner, rootOf(allocation)];
    const ledger = line && this.ledgerOf(line);
    if (!ledger) return [];
    const billsOn = (lines: readonly DataObject[]): DataObject[] =>
      lines.filter((each) => this.ledgerOf(each) === ledger).flatMap((each) => each.list('billallocations'));
    const original = store.originals.get(voucher);
    const saved = original && changesLedgers(store, original) ? billsOn(allLedgerEntries(original)) : [];
    const lines = allLedgerEntries(voucher);
    const keyed = [...billsOn(lines.slice(0, lines.indexOf(line))), ...above(allocation, 'billallocations')];
    const since = original && dateOf(original, 'date');
    const cleared = since === undefined ? [] : bills.cleared([ledger], { from: since, to: Infinity });
    const raised = new Set(saved.filter((each) => textOf(each, 'billtype') !== AGAINST).map(keyOf));
    return [...bills.pending([ledger], Infinity), ...cleared]
      .filter((bill) => !raised.has(keyOf(bill)))
      .sort((a, b) => (dateOf(a, 'billdate') ?? 0) - (dateOf(b, 'billdate') ?? 0))
      .flatMap((bill) => {
        const on = (some: DataObject[]): Decimal =>
          totalOf(some.filter((each) => keyOf(each) === keyOf(bill)));
        const owed = addDecimals(bills.booked(bill, Infinity).base, subtractDecimals(on(keyed), on(saved)));
        if (owed === ZERO) return [];
        const row = copyInto(new DataObject(bill.type), bill);
        row.set('StdOwed', amount(owed));
        return [row];
      });
  }

  /** An invoice or note raises a bill. Any other voucher settles what it can, and only a journal raises one for the rest. */
  type(allocation: DataObject): string {
    const voucher = rootOf(allocation);
    const base = this.store.baseType(voucher);
    if (!DEBITS_PARTY.has(base) && this.oldest(allocation)) return AGAINST;
    const raises = DEBITS_PARTY.has(base) || base === 'Journal';
    const number = billNumber(this.store, voucher);
    return raises && number !== '' && !this.isTaken(allocation, number) ? NEW : ON_ACCOUNT;
  }

  /** Whether another voucher's pending bill has a name. A new bill of that name would merge with it. */
  isTaken(allocation: DataObject, name: string): boolean {
    const ledger = allocation.owner && this.ledgerOf(allocation.owner);
    const original = this.store.originals.get(rootOf(allocation));
    return this.bills
      .pending(ledger ? [ledger] : [], Infinity)
      .some(
        (bill) =>
          keyOf(bill) === name.toLowerCase() && (!original || this.bills.vouchers(bill)[0] !== original),
      );
  }

  name(allocation: DataObject): string {
    const type = textOf(allocation, 'billtype');
    if (type === NEW || type === 'Advance') return billNumber(this.store, rootOf(allocation));
    const bill = type === AGAINST ? this.oldest(allocation) : undefined;
    return bill ? nameOf(bill) : '';
  }

  /** A new bill has the party's credit period. */
  due(allocation: DataObject): Value {
    const ledger = allocation.owner && this.ledgerOf(allocation.owner);
    return ledger && textOf(allocation, 'billtype') === NEW ? creditPeriod(ledger) : null;
  }

  /** The rest of the line, but no more than settles the bill that it is against. */
  amount(allocation: DataObject): Decimal {
    const rest = this.rest(allocation);
    if (textOf(allocation, 'billtype') !== AGAINST) return rest;
    const bill = this.pending(allocation).find((each) => keyOf(each) === keyOf(allocation));
    return bill && !isSameSide(owedOn(bill), rest) ? lesser(rest, negateDecimal(owedOn(bill))) : rest;
  }

  /** Whether an allocation is against a bill that has less left than that. */
  isOverpaid(allocation: DataObject): boolean {
    if (textOf(allocation, 'billtype') !== AGAINST) return false;
    const bill = this.pending(allocation).find((each) => keyOf(each) === keyOf(allocation));
    return !bill || absDecimal(owedOn(bill)) < absDecimal(moneyOf(allocation, 'amount'));
  }

  /** The oldest bill that the rest of the line would reduce. One of a later date has to be chosen. */
  private oldest(allocation: DataObject): DataObject | undefined {
    const [rest, day] = [this.rest(allocation), dateOf(rootOf(allocation), 'date') ?? Infinity];
    if (rest === ZERO) return undefined;
    return this.pending(allocation).find(
      (bill) => !isSameSide(owedOn(bill), rest) && (dateOf(bill, 'billdate') ?? 0) <= day,
    );
  }

  private ledgerOf(line: DataObject): DataObject | undefined {
    return this.store.ledgers.named(textOf(line, 'ledgername'));
  }
}
