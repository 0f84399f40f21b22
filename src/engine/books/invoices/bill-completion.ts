import { subtractDecimals, ZERO, type Decimal } from '../../values/decimal';
import { totalOf } from '../entries';
import { moneyOf, valueOf } from '../members';
import type { DataObject } from '../object';
import { lesser } from './bill-allocations';
import type { Keying } from './keying';

/** Makes a line's allocations add up to it. Those that it has keep their bills, and give way from the last. */
export function allocateBills(keying: Keying, line: DataObject): void {
  const { bills } = keying.invoices;
  const [isDebit, like] = [line.get('isdeemedpositive') === true, valueOf(line, 'amount', 'amount')];
  const left = (): Decimal =>
    subtractDecimals(moneyOf(line, 'amount'), totalOf(line.list('billallocations')));
  if (left() === ZERO) return;
  const had = line.list('billallocations');
  for (const each of had) {
    const [own, rest] = [moneyOf(each, 'amount'), bills.rest(each)];
    if (each === had.at(-1)) keying.putAmount(each, bills.amount(each), isDebit, like);
    else if (own < ZERO === isDebit) keying.putAmount(each, lesser(own, rest), isDebit, like);
  }
  keying.put(
    line,
    'BillAllocations',
    had.filter((each) => moneyOf(each, 'amount') !== ZERO),
  );
  while (left() !== ZERO && bills.keepsBills(line)) {
    const added = keying.writer.append(line, 'BillAllocations', undefined);
    keying.put(added, 'BillType', bills.type(added));
    keying.put(added, 'Name', bills.name(added));
    keying.put(added, 'BillCreditPeriod', bills.due(added));
    keying.putAmount(added, bills.amount(added), isDebit, like);
  }
}
