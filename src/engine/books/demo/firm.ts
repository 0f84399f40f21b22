import { date } from '../../values/calendar';
import type { Unit } from '../../values/value';
import { FIRST_DAY, type Business, type Product } from './business';
import type { ItemLine } from './documents';
import { Inventory } from './inventory';
import type { ObjectLiteral, SeededRandom } from './literals';

const PREFIXES = new Map([
  ['Sales', 'ST/25-26/'],
  ['Counter Sale', 'CS/'],
  ['Credit Note', 'CN/'],
  ['Sales Order', 'SO/'],
  ['Purchase Order', 'PO/'],
  ['Delivery Note', 'DN/'],
]);

/** The firm as the year goes by: its day, its voucher numbers and its stock. */
export class Firm {
  day = FIRST_DAY;
  readonly inventory: Inventory;
  private readonly numbers = new Map<string, number>();

  constructor(
    readonly business: Business,
    readonly random: SeededRandom,
    readonly unitOf: (product: Product) => Unit,
  ) {
    this.inventory = new Inventory(business.products);
  }

  /** How many vouchers of a type it has made. */
  count(type: string): number {
    return this.numbers.get(type) ?? 0;
  }

  voucher(type: string, members: ObjectLiteral): ObjectLiteral {
    const VoucherNumber = this.nextNumber(type);
    this.numbers.set(type, this.count(type) + 1);
    return { Date: date(this.day), VoucherTypeName: type, VoucherNumber, ...members };
  }

  nextNumber(type: string): string {
    const [number, prefix] = [String(this.count(type) + 1), PREFIXES.get(type)];
    return prefix ? prefix + number.padStart(4, '0') : number;
  }

  fullerGodown(product: Product): 0 | 1 {
    return this.inventory.level(product, 1) > this.inventory.level(product, 0) ? 1 : 0;
  }

  takeOut(lines: readonly ItemLine[]): ItemLine[] {
    return lines.map((line) => ({
      ...line,
      lots: this.inventory.take(line.product, line.godown, line.count),
    }));
  }

  isInStock({ product, count, godown }: ItemLine): boolean {
    return this.inventory.level(product, godown) >= count + product.lot / 2;
  }

  /** What a customer asks for, each from the godown that has more of it. */
  basket(isSmall: boolean): ItemLine[] {
    const { random } = this;
    const products = new Set(
      Array.from({ length: random.between(1, 5) }, () => random.pickSkewed(this.business.products)),
    );
    return [...products].map((product) => {
      const step = isSmall ? 1 : (product.bag ?? (product.lot >= 40 ? 5 : 1));
      const wanted = (product.lot * random.between(50, 190)) / (isSmall ? 600 : 100);
      const count = Math.max(Math.round(wanted / step), 1) * step;
      const discount = !isSmall && wanted > product.lot * 1.7 ? 2 : undefined;
      return {
        product,
        unit: this.unitOf(product),
        count,
        price: product.price,
        discount,
        godown: this.fullerGodown(product),
      };
    });
  }

  purchaseLine(product: Product): ItemLine {
    return {
      product,
      unit: this.unitOf(product),
      count: product.lot * this.random.between(7, 11),
      price: Math.round((product.cost * this.random.between(97, 105)) / 5000) * 50,
      godown: product.home,
    };
  }
}
