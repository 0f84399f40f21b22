/** The tax that a voucher's lines bear. Every sum is on the side of its line's amount, and rounded to paise. */
import { toPaise } from '../../../values/amount';
import { absDecimal, addDecimals, decimal, multiplyDecimals, negateDecimal } from '../../../values/decimal';
import { scaleDecimal, subtractDecimals, ZERO, type Decimal } from '../../../values/decimal';
import { inventoryEntries, ledgerEntries, totalOf } from '../../entries';
import { moneyOf, rootOf, textOf } from '../../members';
import type { DataObject } from '../../object';
import type { StoredBooks } from '../../stored-books';
import type { Units } from '../../units';
import { shareOut } from '../stock/lot';
import { chargesOf, dutyHeadOf } from './charges';
import { isInterstate } from './interstate';
import { ratesFor, type DutyHead, type GstRates } from './rates';
import { billedUnits, candidatesFor, isAppropriated, wordOf, type TaxedBooks } from './sources';

type ByLine = ReadonlyMap<DataObject, Decimal>;

/** What is known of one voucher. Each is worked out for all its lines, when the first asks. */
interface Workings {
  charges?: ReadonlySet<DataObject>;
  appropriated?: ByLine;
  readonly charged: Partial<Record<DutyHead, ByLine>>;
}

const HUNDRED = decimal(100);

const sum = (values: readonly Decimal[]): Decimal => values.reduce(addDecimals, ZERO);

/** Shares in proportion to the weights, which add up to the whole. */
function divided(whole: Decimal, weights: readonly Decimal[]): Decimal[] {
  const total = sum(weights);
  return shareOut(weights, (weight) => (total === ZERO ? ZERO : toPaise(scaleDecimal(whole, weight, total))));
}

/** A tax ledger may be rounded to the rupee, and each line's tax by half a paisa. */
const isRounding = (difference: Decimal, lines: number): boolean =>
  absDecimal(difference) < decimal(1 + lines / 200);

export class VoucherTaxes implements TaxedBooks {
  private known = new WeakMap<DataObject, Workings>();

  constructor(
    readonly store: StoredBooks,
    readonly units: Units,
  ) {
    store.onChange(() => (this.known = new WeakMap()));
  }

  /** Whether an invoice bills a ledger line. */
  isCharge(line: DataObject): boolean {
    return this.charges(rootOf(line)).has(line);
  }

  /** A line's amount with its share of the appropriated ledger lines, unless the voucher states another value. */
  assessableValue(line: DataObject): Decimal {
    return this.valueOf(line, this.workings(rootOf(line)));
  }

  /** What the line's rate comes to, under the heads that the place of supply calls for. */
  due(line: DataObject, head: DutyHead): Decimal {
    const voucher = rootOf(line);
    const applies = head === 'cess' || (head === 'igst') === isInterstate(this.store, voucher);
    return applies ? this.atRate(line, head, this.workings(voucher)) : ZERO;
  }

  /** What is due under one head on all of a voucher's lines, or only on those that it taxes at `rate`. */
  dueOn(voucher: DataObject, head: DutyHead, rate: Decimal): Decimal {
    if (head !== 'cess' && (head === 'igst') !== isInterstate(this.store, voucher)) return ZERO;
    const workings = this.workings(voucher);
    const services = [...this.charges(voucher)].filter((line) => !dutyHeadOf(this.store, line));
    const bears = (rates: GstRates | undefined): boolean =>
      rates !== undefined && !rates.isReverseCharge && (rate === ZERO || rates[head] === rate);
    const lines = [...inventoryEntries(voucher), ...services].filter((line) => bears(this.rates(line)));
    return sum(lines.map((line) => this.atRate(line, head, workings)));
  }

  /** The line's share of the voucher's tax lines, or what is due if it has none. Under reverse charge it is nothing. */
  charged(line: DataObject, head: DutyHead): Decimal {
    const voucher = rootOf(line);
    if (this.rates(line)?.isReverseCharge) return ZERO;
    const workings = this.workings(voucher);
    return (
      (workings.charged[head] ??= this.apportion(voucher, head, workings)).get(line) ?? this.due(line, head)
    );
  }

  /** A draft changes unannounced, so nothing is kept for it. */
  private workings(voucher: DataObject): Workings {
    const workings = this.known.get(voucher) ?? { charged: {} };
    if (this.store.holds(voucher)) this.known.set(voucher, workings);
    return workings;
  }

  private charges(voucher: DataObject): ReadonlySet<DataObject> {
    return (this.workings(voucher).charges ??= new Set(chargesOf(this.store, voucher)));
  }

  private rates(line: DataObject): GstRates | undefined {
    return ratesFor(
      this.store,
      candidatesFor(this, line, () => this.store.period),
    );
  }

  private valueOf(line: DataObject, workings: Workings): Decimal {
    const stated = moneyOf(line, 'gstovrdnassessablevalue') || moneyOf(line, 'gstassblvalue');
    if (stated) return stated;
    workings.appropriated ??= this.appropriate(rootOf(line));
    return addDecimals(moneyOf(line, 'amount'), workings.appropriated.get(line) ?? ZERO);
  }

  private atRate(line: DataObject, head: DutyHead, workings: Workings): Decimal {
    const rates = this.rates(line);
    if (!rates) return ZERO;
    const value = this.valueOf(line, workings);
    const byUnit = head === 'cess' ? multiplyDecimals(billedUnits(this, line), rates.cessPerUnit) : ZERO;
    const byValue = scaleDecimal(value, rates[head], HUNDRED);
    return toPaise(addDecimals(byValue, value < ZERO ? negateDecimal(byUnit) : byUnit));
  }

  /** Each item line's share of the ledger lines that are spread over them. With no items, the services bear them. */
  private appropriate(voucher: DataObject): ByLine {
    const { store } = this;
    const shares = new Map<DataObject, Decimal>();
    const items = inventoryEntries(voucher);
    for (const entry of ledgerEntries(voucher).filter((each) => isAppropriated(store, each))) {
      const lines = items.length > 0 ? items : [...this.charges(voucher)].filter((each) => this.rates(each));
      const ledger = store.ledgers.named(textOf(entry, 'ledgername'));
      const isByQuantity = items.length > 0 && wordOf(ledger, 'excisealloctype') === 'basedonquantity';
      const weights = lines.map((line) =>
        isByQuantity ? billedUnits(this, line) : absDecimal(moneyOf(line, 'amount')),
      );
      const parts = divided(moneyOf(entry, 'amount'), weights);
      lines.forEach((line, at) => shares.set(line, addDecimals(shares.get(line) ?? ZERO, parts[at] ?? ZERO)));
    }
    return shares;
  }

  /**
   * Divides the tax lines of one head among the lines that bear it. Where they differ from the rates by more than
   * rounding, each line keeps what its rate comes to. It is empty for a voucher with no tax line of any head.
   */
  private apportion(voucher: DataObject, head: DutyHead, workings: Workings): ByLine {
    const charges = [...this.charges(voucher)];
    const heads = new Map(charges.map((line) => [line, dutyHeadOf(this.store, line)]));
    if (![...heads.values()].some(Boolean)) return new Map();
    const taxLines = charges.filter((line) => heads.get(line) === head);
    const lines = [...inventoryEntries(voucher), ...charges.filter((line) => !heads.get(line))];
    const expected = lines.map((line) =>
      taxLines.length === 0 || this.rates(line)?.isReverseCharge ? ZERO : this.atRate(line, head, workings),
    );
    const difference = subtractDecimals(totalOf(taxLines), sum(expected));
    const rounding = isRounding(difference, lines.length)
      ? divided(difference, expected.map(absDecimal))
      : [];
    return new Map(lines.map((line, at) => [line, addDecimals(expected[at] ?? ZERO, rounding[at] ?? ZERO)]));
  }
}
