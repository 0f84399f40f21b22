/** The party of an invoice: its ledger line, its bills, and the details that the voucher copies from its ledger. */
import { addDecimals, negateDecimal, subtractDecimals, ZERO } from '../../values/decimal';
import { invoiceItems, isAccounting, totalOf } from '../entries';
import { moneyOf, textOf, valueOf } from '../members';
import type { DataObject, Member } from '../object';
import { creditPeriod } from './bill-allocations';
import type { Keying } from './keying';

/** The voucher's methods, each with the ledger's that it starts from. */
const DETAILS = [
  ['PartyName', 'name'],
  ['BasicBuyerName', 'name'],
  ['BasicBasePartyName', 'name'],
  ['PartyMailingName', 'mailingname'],
  ['StateName', 'ledstatename'],
  ['CountryOfResidence', 'countryname'],
  ['PartyPinCode', 'pincode'],
  ['BasicDueDateOfPymt', 'billcreditperiod'],
  ['PartyGSTIN', 'partygstin'],
  ['GSTRegistrationType', 'gstregistrationtype'],
] as const;

export const isNewBill = (bill: DataObject): boolean => textOf(bill, 'billtype') === 'New Ref';

/** Adds the party's line to an invoice that has none. It comes first. */
export function partyLineOf(keying: Keying): DataObject {
  const { invoices, voucher, writer } = keying;
  const lines = invoices.derivedLines(voucher);
  if (lines.party && !isDropped(lines.party)) return lines.party;
  lines.party = writer.append(voucher, 'LedgerEntries', 0);
  keying.put(lines.party, 'IsDeemedPositive', invoices.debitsParty(voucher));
  keying.put(lines.party, 'IsPartyLedger', true);
  return lines.party;
}

const isDropped = (line: DataObject): boolean =>
  !line.owner?.members.some((member) => Array.isArray(member) && member.includes(line));

/** Nothing of the party before stays: not its address, nor its bills, nor its bank details. */
export function changeParty(keying: Keying, billName: string): void {
  const { invoices, voucher, writer } = keying;
  const { store } = invoices;
  const [line, name] = [partyLineOf(keying), textOf(voucher, 'partyledgername')];
  if (textOf(line, 'ledgername') === name) return;
  keying.put(line, 'LedgerName', name);
  const ledger = store.ledgers.find(name);
  const read = (key: string): Member | undefined =>
    ledger && (ledger.type.computed.get(key)?.(ledger, () => store.period) ?? ledger.get(key));

  for (const each of voucher.type.names) if (/^consignee/i.test(each)) keying.put(voucher, each, undefined);
  for (const [method, key] of DETAILS) keying.put(voucher, method, plain(read(key), key));
  const isSale = /^(?:Sales|Delivery|Credit|Rejections In)/.test(store.baseType(voucher));
  const place = (isSale && textOf(voucher, 'statename')) || textOf(store.company, 'statename');
  keying.put(voucher, 'PlaceOfSupply', place);
  if (isSale) keying.put(voucher, 'PriceLevel', read('pricelevel'));
  const address = read('address');
  for (const list of isSale ? ['Address', 'BasicBuyerAddress'] : ['Address']) {
    keying.put(voucher, list, undefined);
    for (const each of Array.isArray(address) ? address : [])
      writer.assign(writer.append(voucher, list, undefined), list, each.value('address'));
  }

  for (const list of ['BillAllocations', 'BankAllocations', 'CategoryAllocations'])
    keying.put(line, list, undefined);
  if (!ledger || !invoices.bills.keepsBills(line)) return;
  const bill = writer.append(line, 'BillAllocations', 0);
  keying.put(bill, 'Name', billName);
  keying.put(bill, 'BillType', billName === '' ? 'On Account' : 'New Ref');
  keying.put(bill, 'BillCreditPeriod', creditPeriod(ledger));
}

const plain = (member: Member | undefined, key: string): Member | undefined =>
  Array.isArray(member) ? member[0]?.value(key) : member;

/** The party owes what the other lines come to. The bill that the invoice raises takes any difference. */
export function balanceParty(keying: Keying): void {
  const { invoices, voucher } = keying;
  const line = isAccounting(invoices.store, voucher)
    ? partyLineOf(keying)
    : invoices.derivedLines(voucher).party;
  if (!line) return;
  const isDebit = line.get('isdeemedpositive') === true;
  const owed = negateDecimal(
    addDecimals(totalOf(invoiceItems(voucher)), totalOf(invoices.keyedLines(voucher))),
  );
  keying.putAmount(line, owed, isDebit);
  const like = valueOf(line, 'amount', 'amount');
  keying.share(line.list('bankallocations'), owed, isDebit, like);
  const bills = line.list('billallocations');
  const bill = bills.findLast(isNewBill) ?? bills.at(-1);
  const difference = subtractDecimals(owed, totalOf(bills));
  if (bill && difference !== ZERO)
    keying.putAmount(bill, addDecimals(moneyOf(bill, 'amount'), difference), isDebit, like);
}
