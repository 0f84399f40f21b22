/** The item lines of a stock journal or a physical count, which state their godown and batch on the line. */
import { absDecimal, ZERO } from '../../values/decimal';
import { invoiceItems } from '../entries';
import { textOf, valueOf } from '../members';
import type { DataObject } from '../object';
import type { Keying } from './keying';
import { PLACES } from './line-methods';

export function placeStockLine(keying: Keying, line: DataObject): void {
  const { voucher, invoices, writer } = keying;
  if (invoices.store.baseType(voucher) === 'Physical Stock' && line.get('isdeemedpositive') === undefined)
    writer.assign(line, 'IsDeemedPositive', true);
  if (line.get('isdeemedpositive') === false && keying.changes.was(line, 'stockitemname') === undefined)
    dropOutwardSigns(keying, line);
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

/** A function that adds a line to a journal's source may state its quantity as negative, to say that it goes out. */
function dropOutwardSigns(keying: Keying, line: DataObject): void {
  if (
    keying.invoices.store.baseType(keying.voucher) !== 'Stock Journal' ||
    !keying.hasChanged(line, 'stockitemname')
  )
    return;
  for (const each of [line, ...line.list('batchallocations')])
    for (const name of ['ActualQty', 'BilledQty']) {
      const stated = valueOf(each, name.toLowerCase(), 'quantity');
      if (stated && stated.count < ZERO)
        keying.put(each, name, { ...stated, count: absDecimal(stated.count) });
    }
}

function soleAllocation(keying: Keying, line: DataObject): DataObject {
  const batch = keying.writer.append(line, 'BatchAllocations', 0);
  for (const name of ['ActualQty', 'BilledQty', 'Amount'])
    keying.put(batch, name, line.get(name.toLowerCase()));
  return batch;
}
