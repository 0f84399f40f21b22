import { date } from '../../values/calendar';
import { Bills, type OpenBill } from './bills';
import { BRANCHES, FIRST_DAY, GODOWNS, type Party, type Product } from './business';
import { dispatchDetails, partyDetails } from './dispatch';
import { invoice, itemLine, type Invoice, type ItemLine, type Terms } from './documents';
import type { Firm } from './firm';
import { newLot } from './inventory';
import type { ObjectLiteral } from './literals';
import { scheduledVouchers, type Accruals, type ScheduledVoucher } from './month-end';
import { Orders } from './orders';

/** A year of buying, selling, collecting and paying, a voucher at a time. */
export class Trading {
  private readonly accruals: Accruals = { taxes: new Map(), cash: 0 };
  private readonly scheduled: ScheduledVoucher[];
  private readonly bills: Bills;
  private readonly orders: Orders;
  /** The occasional vouchers whose turn has come. */
  private readonly due: (() => ObjectLiteral | undefined)[] = [];
  private lastSale: { line: ItemLine; bill: OpenBill } | undefined;

  constructor(private readonly firm: Firm) {
    this.scheduled = scheduledVouchers(firm.business.scale, firm.random, this.accruals);
    this.bills = new Bills(firm);
    this.orders = new Orders(firm);
  }

  /** The voucher at `index`, of a year that has `count`. */
  next(index: number, count: number): ObjectLiteral {
    this.firm.day = FIRST_DAY + Math.floor((index * 364) / Math.max(count - 1, 1));
    const occasional = this.occasional(index);
    if (occasional) this.due.push(occasional);
    // In small books the regular entries would otherwise leave no room for trade.
    const regular = count >= 400 || index % 3 === 2 ? this.nextScheduled() : undefined;
    const settled = regular ?? (index % 2 === 1 ? this.bills.settlement() : undefined);
    return settled ?? this.due.shift()?.() ?? this.trade();
  }

  private nextScheduled(): ObjectLiteral | undefined {
    while (this.scheduled[0] && this.scheduled[0].day <= this.firm.day) {
      const made = this.scheduled.shift()?.voucher();
      if (made) return this.firm.voucher(...made);
    }
    return undefined;
  }

  /** Makes an invoice, and adds its taxes to those that are to be paid. */
  private post(lines: readonly ItemLine[], terms: Omit<Terms, 'day'>): Invoice {
    const made = invoice(lines, { ...terms, day: this.firm.day });
    const { taxes } = this.accruals;
    for (const [ledger, paise] of made.taxes) taxes.set(ledger, (taxes.get(ledger) ?? 0) + paise);
    return made;
  }

  /** A sale, or the purchase that must come before it. */
  private trade(): ObjectLiteral {
    const delivery = this.orders.bill();
    if (delivery)
      return { ...this.sale(delivery.party, delivery.lines), BasicShipDeliveryNote: delivery.note };
    const isCounter = this.firm.random.next() < 0.14;
    const wanted = this.firm.basket(isCounter);
    const short = wanted.find((line) => !this.firm.isInStock(line));
    if (short) return this.purchase(short.product);
    const lines = this.firm.takeOut(wanted);
    if (!isCounter) return this.sale(this.firm.random.pickSkewed(this.firm.business.customers), lines);
    const { voucher, payable } = this.post(lines, { trade: 'Sales', sign: 1, branch: BRANCHES[0] });
    this.accruals.cash += Math.floor(payable * 0.6);
    return this.firm.voucher('Counter Sale', voucher);
  }

  private sale(party: Party, lines: readonly ItemLine[]): ObjectLiteral {
    const name = this.firm.nextNumber('Sales');
    const terms = {
      trade: 'Sales',
      sign: 1,
      party,
      bill: { name, isNew: true },
      branch: party.branch,
    } as const;
    const { voucher, payable } = this.post(lines, terms);
    const bill = this.bills.raise(party, name, payable);
    this.lastSale = lines[0] && { line: lines[0], bill };
    return this.firm.voucher('Sales', {
      ...voucher,
      ...partyDetails(party),
      ...dispatchDetails(party, name, this.firm.count('Sales'), this.firm.day, payable),
      Narration: `Delivered to ${party.address.at(-1)}`,
    });
  }

  /** It brings what is needed, what else of the supplier's runs low, and all that is on order. */
  private purchase(needed: Product): ObjectLiteral {
    const { supplier: party } = needed;
    const ordered = this.orders.receive(party);
    const isLow = (product: Product): boolean =>
      this.firm.inventory.level(product, this.firm.fullerGodown(product)) < product.lot * 4;
    const others = this.firm.business.products.filter(
      (each) => each !== needed && each.supplier === party && isLow(each),
    );
    const extra = [needed, ...others.slice(0, 4)].filter(
      (each) => !ordered.some(({ product }) => product === each),
    );
    const lines = [...ordered, ...extra.map((product) => this.firm.purchaseLine(product))].map((line) => ({
      ...line,
      lots: [newLot(line.product, line.count, this.firm.day)],
    }));
    for (const { product, godown, lots } of lines) this.firm.inventory.add(product, godown, lots);
    const initials = party.name.replace(/[^A-Z]/g, '');
    const name = `${initials}/${1000 + Number(this.firm.nextNumber('Purchase')) * 7}`;
    const { voucher, payable } = this.post(lines, {
      trade: 'Purchases',
      sign: -1,
      party,
      bill: { name, isNew: true },
    });
    this.bills.raise(party, name, payable);
    return this.firm.voucher('Purchase', { ...voucher, Reference: name, ReferenceDate: date(this.firm.day) });
  }

  /** The builder of the return, transfer, order, note or export that is due at an index, if any. */
  private occasional(index: number): (() => ObjectLiteral | undefined) | undefined {
    if (index % 100 === 40) return () => this.salesReturn();
    if (index % 100 === 70) return () => this.transfer();
    if (index % 100 === 90) return () => this.orders.salesOrder();
    if (index % 100 === 94) return () => this.orders.purchaseOrder();
    if (index % 100 === 99) return () => this.orders.deliveryNote();
    if (index % 300 === 250) return () => this.orders.exportSale();
    return index % 300 === 30 ? () => this.orders.exportReceipt() : undefined;
  }

  private salesReturn(): ObjectLiteral | undefined {
    const { line, bill } = this.lastSale ?? {};
    const lot = line?.lots?.[0];
    if (!line || !lot || !bill || bill.paise === 0 || line.count < 2) return undefined;
    const count = Math.min(line.product.bag ?? Math.ceil(line.count / 5), lot.count);
    const lots = [{ ...lot, count }];
    this.firm.inventory.add(line.product, line.godown, lots);
    const { party, name } = bill;
    const terms = {
      trade: 'Sales',
      sign: -1,
      party,
      bill: { name, isNew: false },
      branch: party.branch,
    } as const;
    const { voucher, payable } = this.post([{ ...line, count, lots, references: undefined }], terms);
    bill.paise -= payable;
    this.lastSale = undefined;
    return this.firm.voucher('Credit Note', {
      ...voucher,
      Reference: name,
      Narration: 'Goods returned as surplus to the order',
    });
  }

  private transfer(): ObjectLiteral | undefined {
    const { inventory } = this.firm;
    const stocked = this.firm.business.products.filter(
      (each) => inventory.level(each, each.home) >= each.lot * 4,
    );
    if (stocked.length === 0) return undefined;
    const product = this.firm.random.pickSkewed(stocked);
    const [count, away] = [product.lot * 2, product.home === 0 ? 1 : 0] as const;
    const lots = inventory.take(product, product.home, count);
    inventory.add(product, away, lots);
    const line = { product, unit: this.firm.unitOf(product), count, lots, price: product.cost };
    return this.firm.voucher('Stock Journal', {
      Narration: `Moved to ${GODOWNS[away]}`,
      PersistedView: 'Consumption Voucher View',
      InventoryEntriesOut: [itemLine({ ...line, godown: product.home }, 1)],
      InventoryEntriesIn: [itemLine({ ...line, godown: away }, -1)],
    });
  }
}
