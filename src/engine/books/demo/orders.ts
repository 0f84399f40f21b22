import { dueAfter } from '../../values/due-date';
import { BANK, BRANCHES, OVERSEAS, type Party, type Product } from './business';
import { partyDetails } from './dispatch';
import { accounting, dollars, entry, exportInvoice, invoice, type ItemLine } from './documents';
import type { Firm } from './firm';
import type { ObjectLiteral } from './literals';

interface Delivery {
  readonly party: Party;
  readonly lines: readonly ItemLine[];
  readonly note: string;
}

/** Orders, delivery notes and exports, each of which a later voucher completes. */
export class Orders {
  /** The lines that have been ordered from each supplier and have not come. */
  private readonly ordered = new Map<Party, readonly ItemLine[]>();
  /** Goods that have gone out on a delivery note, which the next sale bills. */
  private delivered: Delivery | undefined;
  private exportBill: { name: string; paise: number } | undefined;

  constructor(private readonly firm: Firm) {}

  /** What is on order from a supplier, which now comes. */
  receive(supplier: Party): readonly ItemLine[] {
    const lines = this.ordered.get(supplier) ?? [];
    this.ordered.delete(supplier);
    return lines;
  }

  /** The delivery that awaits its invoice, which is now made. */
  bill(): Delivery | undefined {
    const { delivered } = this;
    this.delivered = undefined;
    return delivered;
  }

  salesOrder(): ObjectLiteral {
    const party = this.firm.random.pickSkewed(this.firm.business.customers);
    const Reference = `PO ${this.firm.random.between(100, 999)}`;
    const lines = this.firm.basket(false).map((line) => ({
      ...line,
      references: this.orderReferences(Reference),
    }));
    const { voucher } = invoice(lines, { trade: 'Sales', sign: 1, party, day: this.firm.day });
    return this.firm.voucher('Sales Order', { ...voucher, ...partyDetails(party), Reference });
  }

  /** Orders the product that runs lowest, of the suppliers who have no order open. */
  purchaseOrder(): ObjectLiteral | undefined {
    const cover = (product: Product): number =>
      this.firm.inventory.level(product, product.home) / product.lot;
    const open = this.firm.business.products.filter(({ supplier }) => !this.ordered.has(supplier));
    const [product] = open.sort((a, b) => cover(a) - cover(b));
    if (!product) return undefined;
    const [party, Reference] = [product.supplier, this.firm.nextNumber('Purchase Order')];
    const lines = [{ ...this.firm.purchaseLine(product), references: this.orderReferences(Reference) }];
    this.ordered.set(party, lines);
    const { voucher } = invoice(lines, { trade: 'Purchases', sign: -1, party, day: this.firm.day });
    return this.firm.voucher('Purchase Order', { ...voucher, Reference });
  }

  deliveryNote(): ObjectLiteral | undefined {
    const wanted = this.firm.basket(false).filter((line) => this.firm.isInStock(line));
    if (this.delivered || wanted.length === 0) return undefined;
    const [party, note] = [
      this.firm.random.pickSkewed(this.firm.business.customers),
      this.firm.nextNumber('Delivery Note'),
    ];
    const lines = this.firm
      .takeOut(wanted)
      .map((line) => ({ ...line, references: { TrackingNumber: note } }));
    this.delivered = { party, lines, note };
    const { voucher } = invoice(lines, { trade: 'Sales', sign: 1, party, day: this.firm.day });
    return this.firm.voucher('Delivery Note', { ...voucher, ...partyDetails(party) });
  }

  exportSale(): ObjectLiteral | undefined {
    const wanted = this.firm.business.products
      .filter(({ group }) => group === 'Spices')
      .map((product) => ({
        product,
        unit: this.firm.unitOf(product),
        count: product.lot * 2,
        price: Math.round(product.price / OVERSEAS.rate) * OVERSEAS.rate,
        godown: product.home,
      }))
      .filter((line) => this.firm.isInStock(line))
      .slice(0, 4);
    if (wanted.length === 0) return undefined;
    const name = this.firm.nextNumber('Sales');
    const { voucher, payable } = exportInvoice(this.firm.takeOut(wanted), name, this.firm.day, BRANCHES[0]);
    this.exportBill = { name, paise: payable };
    return this.firm.voucher('Sales', voucher);
  }

  exportReceipt(): ObjectLiteral | undefined {
    if (!this.exportBill) return undefined;
    const { name, paise } = this.exportBill;
    this.exportBill = undefined;
    const Amount = dollars(paise);
    const BillAllocations = [{ Name: name, BillType: 'Agst Ref', Amount }];
    const entries = [
      entry(OVERSEAS.name, paise, { Amount, IsPartyLedger: true, BillAllocations }),
      entry(BANK, -paise),
    ];
    return this.firm.voucher('Receipt', accounting('Received by wire transfer', entries, OVERSEAS.name));
  }

  private orderReferences(OrderNo: string): ObjectLiteral {
    return { OrderNo, OrderDueDate: dueAfter(14, 'days', this.firm.day) };
  }
}
