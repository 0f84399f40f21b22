/**
 * Works out the parts of a voucher that are not keyed, from those that have just been. Whatever no change bears on
 * stays exactly as it is, so a loaded voucher keeps its own roundings.
 */
import { toPaise } from '../../values/amount';
import { dueAfter } from '../../values/due-date';
import { is } from '../../values/value';
import { invoiceItems, ledgerEntries } from '../entries';
import { namesNothing } from '../master-table';
import { copyInto, dateOf, moneyOf, rootOf, textOf, valueOf, walk } from '../members';
import type { DataObject, Member } from '../object';
import { completeItemLine, NUMBERED_BY } from './item-line';
import type { Keying } from './keying';
import { completeLedgerLines } from './ledger-lines';
import { itemLedgerOf } from './methods';
import { balanceParty, changeParty, isNewBill, partyLineOf } from './party';
import { placeStockLine } from './stock-lines';

export function completeVoucher(keying: Keying): void {
  const { voucher, invoices, changes } = keying;
  const changed = changes.changed.filter((object) => rootOf(object) === voucher);
  const isInvoice = invoices.isInvoice(voucher);
  const number = ownNumber(keying, (key) => voucher.get(key));
  if (isInvoice && keying.hasChanged(voucher, 'persistedview')) partyLineOf(keying);
  if (keying.hasChanged(voucher, 'vouchernumber', 'reference')) renumber(keying, number);
  if (keying.hasChanged(voucher, 'date')) redate(keying);

  const items = new Set(changed.flatMap((object) => itemAround(object) ?? []));
  const isDebit = invoices.debitsParty(voucher) === false;
  if (isInvoice)
    for (const line of changed.filter((each) => each.owner === voucher && /entry$/.test(each.type.key)))
      if (line.get('isdeemedpositive') === undefined) keying.writer.assign(line, 'IsDeemedPositive', isDebit);
  for (const item of items) completeItemLine(keying, item, number);
  if (!isInvoice) {
    for (const item of items) placeStockLine(keying, item);
    return completeLedgerLines(keying);
  }

  const moved = [...items].filter((item) => keying.hasChanged(item, 'amount', 'stockitemname'));
  const isRelaid = keying.hasChanged(voucher, 'stditemledger') && ledgerBefore(keying) !== ledgerNow(voucher);
  if (moved.length > 0 || isRelaid) movePostingsToItems(keying);
  if (isRelaid) changeItemLedger(keying);
  for (const item of moved) post(keying, item);
  const isPartyNew = keying.hasChanged(voucher, 'partyledgername');
  if (isPartyNew) changeParty(keying, number);
  const charges = invoices
    .keyedLines(voucher)
    .filter((line) => keying.hasChanged(line, 'amount', 'ledgername'));
  for (const line of charges) completeCharge(keying, line);
  const isLineLost = ['allinventoryentries', 'inventoryentries', 'ledgerentries', 'allledgerentries'].some(
    (key) => {
      const before = changes.was(voucher, key);
      const now = voucher.list(key);
      return (
        Array.isArray(before) &&
        before !== now &&
        before.some((line) => moneyOf(line, 'amount') && !now.includes(line))
      );
    },
  );
  const hasNewParty = isPartyNew && keying.hasChanged(partyLineOf(keying), 'ledgername');
  if (moved.length > 0 || charges.length > 0 || isLineLost || hasNewParty) balanceParty(keying);
}

const itemAround = (object: DataObject | null): DataObject | undefined =>
  object ? (object.type.key === 'inventoryentry' ? object : itemAround(object.owner)) : undefined;

/** The number that a voucher gives its bill, its order or its consignment. A supplier's or an order's is the reference. */
function ownNumber({ invoices, voucher }: Keying, read: (key: string) => Member | undefined): string {
  const text = (key: string): string => {
    const value = read(key);
    return typeof value === 'string' ? value : '';
  };
  const isByReference = /^Purchase$|Order$/.test(invoices.store.baseType(voucher));
  return (isByReference && text('reference')) || text('vouchernumber');
}

/** A duplicate has no number at first, and so all that its model numbered takes the new one. */
function renumber(keying: Keying, number: string): void {
  const { voucher, invoices, changes } = keying;
  const before = ownNumber(keying, (key) => changes.was(voucher, key));
  const rename = (object: DataObject, name: string): void => {
    if (before === '' || textOf(object, name.toLowerCase()) === before) keying.put(object, name, number);
  };
  if (number === '' || !invoices.isInvoice(voucher)) return;
  const bills = invoices.derivedLines(voucher).party?.list('billallocations') ?? [];
  for (const bill of bills.filter(isNewBill)) rename(bill, 'Name');
  const method = NUMBERED_BY.get(invoices.store.baseType(voucher));
  if (method)
    for (const item of invoiceItems(voucher))
      for (const batch of item.list('batchallocations')) rename(batch, method);
}

/** Periods of credit that ran from the voucher's date run from its new one. */
function redate(keying: Keying): void {
  const { voucher, changes } = keying;
  const [was, day] = [changes.was(voucher, 'date'), dateOf(voucher, 'date')];
  if (was === undefined || Array.isArray(was) || !is('date', was) || day === undefined) return;
  if (dateOf(voucher, 'effectivedate') === was.day) keying.put(voucher, 'EffectiveDate', voucher.get('date'));
  walk(voucher, (object) => {
    for (const name of ['BillCreditPeriod', 'OrderDueDate']) {
      const due = valueOf(object, name.toLowerCase(), 'duedate');
      if (due?.span && due.from === was.day)
        keying.put(object, name, dueAfter(due.span.count, due.span.unit, day));
    }
  });
}

const ledgerNow = (voucher: DataObject): string => textOf(voucher, 'stditemledger') || itemLedgerOf(voucher);

function ledgerBefore({ voucher, changes }: Keying): string {
  const before = changes.was(voucher, 'stditemledger');
  return itemLedgerOf(voucher) || (typeof before === 'string' ? before : '');
}

/** Lines that were given another ledger than the rest keep it. */
function changeItemLedger(keying: Keying): void {
  const { voucher } = keying;
  const before = ledgerBefore(keying);
  for (const item of invoiceItems(voucher)) {
    for (const entry of item.list('accountingallocations'))
      if (textOf(entry, 'ledgername') === before) keying.put(entry, 'LedgerName', ledgerNow(voucher));
    post(keying, item);
  }
}

/** Credits or debits an item's amount to its sales or purchase ledger. */
function post(keying: Keying, item: DataObject): void {
  if (namesNothing(textOf(item, 'stockitemname')))
    return keying.put(item, 'AccountingAllocations', undefined);
  const [isDebit, ledger] = [item.get('isdeemedpositive') === true, ledgerNow(keying.voucher)];
  if (item.list('accountingallocations').length === 0 && ledger !== '') {
    const entry = keying.writer.append(item, 'AccountingAllocations', 0);
    keying.put(entry, 'LedgerName', ledger);
    keying.put(entry, 'IsDeemedPositive', isDebit);
  }
  const party = keying.invoices.derivedLines(keying.voucher).party;
  const own = valueOf(item, 'amount', 'amount');
  const like = own?.forex ? own : party && valueOf(party, 'amount', 'amount');
  const value = toPaise(moneyOf(item, 'amount'));
  keying.putAmount(item, value, isDebit, like);
  keying.share(item.list('batchallocations'), value, isDebit, like);
  keying.share(item.list('accountingallocations'), value, isDebit, like);
  // These restate the amount, and would now be out of date.
  for (const name of ['GSTOvrdnAssessableValue', 'GSTAssblValue', 'VATAssessableValue'])
    if (item.get(name.toLowerCase()) !== undefined && keying.hasChanged(item, 'amount'))
      keying.put(item, name, undefined);
}

function completeCharge(keying: Keying, line: DataObject): void {
  if (namesNothing(textOf(line, 'ledgername'))) return keying.put(line, 'Amount', undefined);
  if (keying.hasChanged(line, 'ledgername') && !keying.invoices.costCentres.apply(line))
    keying.put(line, 'CategoryAllocations', undefined);
  const [value, isDebit] = [toPaise(moneyOf(line, 'amount')), line.get('isdeemedpositive') === true];
  keying.putAmount(line, value, isDebit);
  for (const list of ['billallocations', 'bankallocations'])
    keying.share(line.list(list), value, isDebit, valueOf(line, 'amount', 'amount'));
}

/** Puts an invoice in the shape of Tally's files, where only the items state what they post. */
function movePostingsToItems(keying: Keying): void {
  const { voucher, invoices, writer } = keying;
  const derived = invoices.derivedLines(voucher);
  const [model] = derived.postings;
  if (!model && voucher.list('allledgerentries').length === 0) return;
  for (const item of invoiceItems(voucher)) {
    if (!model || item.list('accountingallocations').length > 0) continue;
    if (namesNothing(textOf(item, 'stockitemname'))) continue;
    copyInto(writer.append(item, 'AccountingAllocations', 0), model);
    post(keying, item);
  }
  const kept = ledgerEntries(voucher).filter((line) => !derived.postings.includes(line));
  keying.put(voucher, 'LedgerEntries', kept);
  keying.put(voucher, 'AllLedgerEntries', undefined);
}
