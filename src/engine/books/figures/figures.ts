import { nameKey } from '../../values/names';
import type { DataType } from '../../values/value';
import type { StoredBooks } from '../stored-books';
import type { Units } from '../units';
import { Allocations } from './allocations';
import { Bills } from './bills';
import { ExchangeRates } from './exchange-rates';
import { Ledgers } from './ledgers';
import { Registers } from './registers';
import { statedMethod, type Figure } from './stated-methods';
import { StockInHand } from './stock-in-hand';
import { StockObjects } from './stock/objects';
import { Stock } from './stock/stock';

/** Everything that is worked out from the vouchers. */
export class Figures {
  readonly registers: Registers;
  readonly stock: Stock;
  readonly stockObjects: StockObjects;
  readonly stockInHand: StockInHand;
  readonly ledgers: Ledgers;
  readonly bills: Bills;
  readonly allocations: Allocations;

  constructor(
    readonly store: StoredBooks,
    readonly units: Units,
  ) {
    this.registers = new Registers(store);
    this.stock = new Stock(store, this.registers, units);
    this.stockObjects = new StockObjects(store, this.registers, this.stock);
    this.stockInHand = new StockInHand(store, this.stock);
    const rates = new ExchangeRates(store, this.registers.foreignEntries);
    this.ledgers = new Ledgers(store, this.registers.ledgers, this.stockInHand, rates);
    this.bills = new Bills(store, this.registers, this.ledgers);
    this.allocations = new Allocations(store, this.registers.costCentres);
  }

  /**
   * Defines a method of a type of master that depends on the period. A master with no stated closing figure and no
   * vouchers keeps the stated value of the method. A draft shows its own opening figures, and its original's other
   * figures.
   */
  define(typeName: string, name: string, dataType: DataType, figure: Figure): void {
    const { store } = this;
    const key = nameKey(name);
    let stated: ReturnType<typeof statedMethod> | undefined;
    store.types.compute(store.types.type(typeName), name, dataType, (object, period, warn) => {
      const own = object.original;
      const master = store.holds(own)
        ? own
        : key.startsWith('opening')
          ? undefined
          : store.originals.get(own);
      if (!master) return own.value(key);
      const { statedPeriod } = store;
      if (statedPeriod)
        return (stated ??= statedMethod(this, key, dataType, figure))(master, period(), statedPeriod, warn);
      const isKept = !store.vouchers.first && !key.startsWith('closing');
      return (isKept ? master.value(key) : null) ?? figure(master, period());
    });
  }
}
