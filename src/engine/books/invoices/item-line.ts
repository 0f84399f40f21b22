/** Keeps an item line and its godown and batch allocations in agreement. */
import { identityKey } from '../../values/compare';
import { absDecimal, divideDecimals, ZERO } from '../../values/decimal';
import { dueOn } from '../../values/due-date';
import { sysName } from '../../values/names';
import { addQuantities, rateOf } from '../../values/quantity';
import { isEmpty, type Quantity } from '../../values/value';
import { totalOf } from '../entries';
import { dateOf, flagOf, moneyOf, nameOf, textOf, valueOf } from '../members';
import type { DataObject } from '../object';
import { sideOf } from '../sides';
import type { Keying } from './keying';

const QUANTITIES = ['ActualQty', 'BilledQty'];
const PRIMARY_BATCH = 'Primary Batch';
const TERMS = ['Rate', 'Discount'];
const FIGURES = ['actualqty', 'billedqty', 'amount', 'batchrate', 'batchdiscount'];

/** The method in which each kind of voucher gives its allocations a number of its own. */
export const NUMBERED_BY = new Map([
  ['Sales Order', 'OrderNo'],
  ['Purchase Order', 'OrderNo'],
  ['Delivery Note', 'TrackingNumber'],
  ['Receipt Note', 'TrackingNumber'],
]);

/** The line that ends a list of allocations is not. */
const isInUse = (batch: DataObject): boolean =>
  batch.get('godownname') === undefined
    ? batch.get('actualqty') !== undefined
    : textOf(batch, 'godownname') !== sysName('EndOfList');

/** Whichever of the line and its allocations has just been keyed decides the other. */
export function completeItemLine(keying: Keying, line: DataObject, number: string): void {
  if (keying.hasChanged(line, 'stockitemname')) changeItem(keying, line, number);
  const batches = line.list('batchallocations').filter(isInUse);
  const before = keying.changes.was(line, 'batchallocations');
  const isDropped = (batch: DataObject): boolean =>
    batch.get('billedqty') !== undefined && !batches.includes(batch);
  const isKeyedWithin =
    batches.some((batch) => keying.hasChanged(batch, ...FIGURES)) ||
    (Array.isArray(before) && before.some(isDropped) && !keying.hasChanged(line, 'stockitemname'));
  if (isKeyedWithin && batches.length > 0) sumAllocations(keying, line, batches);
  else allocate(keying, line, batches);
}

/** Another item takes nothing over but the quantity. Its units are its own, and so are its batches and taxes. */
function changeItem(keying: Keying, line: DataObject, number: string): void {
  const { invoices, voucher, writer, changes } = keying;
  const { store } = invoices;
  const item = store.items.find(textOf(line, 'stockitemname'));
  const earlier = changes.was(line, 'stockitemname');
  // A line that a function has added comes with its allocations.
  if (item && earlier === undefined && line.list('batchallocations').length > 0) return;
  const godown = line.list('batchallocations')[0]?.get('godownname');
  for (const name of line.type.names)
    if (earlier !== undefined && /^(?:gst|hsn|ratedetails|basicuserdesc|batchalloc|rate$)/i.test(name))
      keying.put(line, name, undefined);
  for (const name of QUANTITIES) {
    const held = valueOf(line, name.toLowerCase(), 'quantity');
    if (held) writer.assign(line, name, item ? divideDecimals(held.count, held.unit.parts[0].size) : null);
  }
  if (!item) return keying.put(line, 'Amount', undefined);

  const base = store.baseType(voucher);
  const batch = writer.append(line, 'BatchAllocations', 0);
  const godowns = store.godowns.sorted;
  const main = store.godowns.named('Main Location') ?? godowns[0];
  const numbered = NUMBERED_BY.get(base);
  keying.put(batch, 'GodownName', godown ?? (main && nameOf(main)));
  // A batch that goes out has to be chosen.
  if (!flagOf(item, 'isbatchwiseon') || store.company.get('isbatchwiseon') === false)
    keying.put(batch, 'BatchName', PRIMARY_BATCH);
  else if (numbered === 'OrderNo') keying.put(batch, 'BatchName', 'Any');
  else if (/^(?:Purchase|Receipt Note)$/.test(base)) keying.put(batch, 'BatchName', PRIMARY_BATCH);
  for (const name of ['OrderNo', 'TrackingNumber'])
    keying.put(batch, name, name === numbered ? number : sysName('NotApplicable'));
  const day = dateOf(voucher, 'date');
  if (numbered === 'OrderNo' && day !== undefined) keying.put(batch, 'OrderDueDate', dueOn(day, day));
}

/** A sole allocation is the line. Several keep their quantities, and share its amount by those. */
function allocate(keying: Keying, line: DataObject, batches: readonly DataObject[]): void {
  const [only] = batches.length === 1 ? batches : [];
  const isNew = keying.hasChanged(line, 'stockitemname');
  for (const name of QUANTITIES)
    if (only && (isNew || keying.hasChanged(line, name.toLowerCase())))
      keying.put(only, name, line.get(name.toLowerCase()));
  for (const name of TERMS)
    if (keying.hasChanged(line, name.toLowerCase()))
      for (const batch of batches) keying.put(batch, `Batch${name}`, undefined);
  if (!isNew && !keying.hasChanged(line, 'amount')) return;
  const counts = batches.map((batch) => valueOf(batch, 'billedqty', 'quantity')?.count ?? ZERO);
  keying.share(
    batches,
    moneyOf(line, 'amount'),
    sideOf(line) === true,
    valueOf(line, 'amount', 'amount'),
    counts,
  );
}

function sumAllocations(keying: Keying, line: DataObject, batches: readonly DataObject[]): void {
  const sum = (key: string): Quantity | undefined => {
    const quantities = batches.flatMap((batch) => valueOf(batch, key, 'quantity') ?? []);
    return quantities.length > 0 ? quantities.reduce(addQuantities) : undefined;
  };
  for (const name of QUANTITIES) keying.put(line, name, sum(name.toLowerCase()));
  const total = totalOf(batches);
  keying.putAmount(line, total, sideOf(line) === true);

  const counted = batches.filter((batch) => batch.get('billedqty') !== undefined);
  const terms = (counted.length > 0 ? counted : batches).map((batch) => ({
    batch,
    values: TERMS.map(
      (name) => batch.value(`batch${name.toLowerCase()}`) ?? line.value(name.toLowerCase()),
    ).map((value) => (isEmpty(value) ? null : value)),
  }));
  const [first] = terms;
  const areAlike = terms.every(({ values }) =>
    values.every((value, at) => identityKey(value) === identityKey(first?.values[at] ?? null)),
  );
  const billed = sum('billedqty');
  const average = billed?.count ? rateOf(absDecimal(total), billed) : null;
  TERMS.forEach((name, at) => {
    const own = areAlike ? first?.values[at] : [average, null][at];
    keying.put(line, name, own);
    for (const { batch, values } of terms)
      keying.put(batch, `Batch${name}`, areAlike ? undefined : values[at]);
  });
}
