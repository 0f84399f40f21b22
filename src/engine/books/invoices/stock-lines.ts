/** The item lines of a stock journal or a physical count, which state their godown and batch on the line. */
import { invoiceItems } from '../entries';
import { textOf } from '../members';
import type { DataObject } from '../object';
import type { Keying } from './keying';

/** The methods in which a form states them, which are not kept, each with the allocation's that it goes to. */
export const PLACES = [
  ['StdGodown', 'GodownName'],
  ['StdBatch', 'BatchName'],
] as const;

export function placeStockLine(keying: Keying, line: DataObject): void {
  const { voucher, invoices, writer } = keying;
  if (invoices.store.baseType(voucher) === 'Physical Stock' && line.get('isdeemedpositive') === undefined)
    writer.assign(line, 'IsDeemedPositive', true);
  for (const [stated, kept] of PLACES) {
    const name = textOf(line, stated.toLowerCase());
    if (name === '') continue;
    keying.put(line, stated, undefined);
    keying.put(line.list('batchallocations')[0] ?? soleAllocation(keying, line), kept, name);
  }
  // A reply may list a journal's items a second time, by side. Those would now be out of date.
  if (invoiceItems(voucher).includes(line))
    for (const list of ['InventoryEntriesIn', 'InventoryEntriesOut']) keying.put(voucher, list, undefined);
}

function soleAllocation(keying: Keying, line: DataObject): DataObject {
  const batch = keying.writer.append(line, 'BatchAllocations', 0);
  for (const name of ['ActualQty', 'BilledQty', 'Amount'])
    keying.put(batch, name, line.get(name.toLowerCase()));
  return batch;
}
