import { decimal } from '../values/decimal';
import { Books } from './books';
import { Firm } from './demo/firm';
import { addMasters } from './demo/masters';
import { build, SeededRandom } from './demo/literals';
import { Trading } from './demo/trading';
import { makeBusiness, USUAL_VOUCHERS } from './demo/business';
import { allMasters, guidFor } from './identity';
import type { DataObject } from './object';
import { StoredBooks } from './stored-books';
import { Units } from './units';

/** A made-up wholesale grocer in Pune for 2025-26, with exactly so many vouchers, the same every time. */
export function demoBooks(vouchers = USUAL_VOUCHERS): Books {
  const store = new StoredBooks();
  const units = new Units(store);
  const random = new SeededRandom();
  const business = makeBusiness(vouchers, random);
  addMasters(store, units, business);

  const identify = (object: DataObject, id: number, guid: string): DataObject => {
    object.set('MasterID', decimal(id));
    object.set('AlterID', decimal(id));
    object.members[object.type.slot('GUID')] ??= guid;
    return object;
  };
  // Tally's masters and vouchers can share a MasterID, but their GUIDs are kept apart here.
  [store.company, ...allMasters(store)].forEach((master, index) =>
    identify(master, index + 1, guidFor(store.company, 0xa000_0001 + index)),
  );

  const trading = new Trading(
    new Firm(business, random, (product) => units.ofItem(store.items.named(product.name))),
  );
  store.vouchers.fill(
    Array.from({ length: vouchers }, (_, index) => {
      const voucher = build(store.types, store.voucherType, trading.next(index, vouchers));
      return identify(voucher, index + 1, guidFor(store.company, index + 1));
    }),
  );
  return new Books(store);
}
