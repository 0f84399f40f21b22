import { inventoryEntries, invoiceItems, ledgerEntries } from '../entries';
import type { Bills } from '../figures/bills';
import { partyLine, postingsOfItems } from '../figures/gst/charges';
import { flagOf, textOf } from '../members';
import type { DataObject } from '../object';
import { DEBITS_PARTY } from '../predefined';
import type { StoredBooks } from '../stored-books';
import { BillOffers } from './bill-allocations';
import { CostCentres } from './cost-centres';

/** The ledger lines of an invoice that are not keyed, but follow from the rest. */
export interface DerivedLines {
  party: DataObject | undefined;
  /** Lines that repeat what the items post, as some replies have. */
  postings: readonly DataObject[];
}

/** Tells which vouchers are laid out as invoices, and what each of their ledger lines is for. */
export class Invoices {
  private readonly known = new WeakMap<DataObject, DerivedLines>();

  readonly bills: BillOffers;
  readonly costCentres: CostCentres;

  constructor(
    readonly store: StoredBooks,
    bills: Bills,
  ) {
    this.bills = new BillOffers(store, bills);
    this.costCentres = new CostCentres(store);
  }

  /** Undefined for a kind of voucher that is not made out to a party. */
  debitsParty(voucher: DataObject): boolean | undefined {
    return DEBITS_PARTY.get(this.store.baseType(voucher));
  }

  isInvoice(voucher: DataObject): boolean {
    if (this.debitsParty(voucher) === undefined) return false;
    if (invoiceItems(voucher).length > 0) return true;
    if (inventoryEntries(voucher).length > 0) return false;
    const view = textOf(voucher, 'persistedview');
    return view === '' ? flagOf(voucher, 'isinvoice') : view.includes('Invoice');
  }

  /** They are found once, since the names and sums that tell them change while a draft is being keyed. */
  derivedLines(voucher: DataObject): DerivedLines {
    let lines = this.known.get(voucher);
    if (!lines) {
      const party = partyLine(this.store, voucher);
      lines = {
        party: party && textOf(party, 'ledgername') !== '' ? party : undefined,
        postings: postingsOfItems(this.store, voucher).filter((line) => line !== party),
      };
      this.known.set(voucher, lines);
    }
    return lines;
  }

  /** Services, taxes, freight, discounts and rounding. */
  keyedLines(voucher: DataObject): DataObject[] {
    const { party, postings } = this.derivedLines(voucher);
    return ledgerEntries(voucher).filter((line) => line !== party && !postings.includes(line));
  }
}
