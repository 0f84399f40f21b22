/** The ledger lines that an invoice bills, and those among them that are GST. */
import { ZERO } from '../../../values/decimal';
import { foldText } from '../../../values/names';
import { inventoryEntries, isAccounting, ledgerEntries, totalOf } from '../../entries';
import { flagOf, moneyOf, nameOf, textOf } from '../../members';
import type { DataObject } from '../../object';
import type { StoredBooks } from '../../stored-books';
import { dutyHeadNamed, type DutyHead } from './rates';
import { wordOf } from './sources';

const FUNDS = /^(?:cashinhand|bankaccounts|bankodac|bankoccac)$/;
const PARTIES = /^sundry(?:debtors|creditors)$/;
const TRADE = /^(?:sales|purchase)accounts$/;

const ledgerOf = (store: StoredBooks, line: DataObject): DataObject | undefined =>
  store.ledgers.named(textOf(line, 'ledgername'));

function groupsOf(store: StoredBooks, line: DataObject): string[] {
  const ledger = ledgerOf(store, line);
  return [...(ledger ? store.ancestors(ledger) : [])].map((group) =>
    foldText(textOf(group, 'reservedname') || nameOf(group)),
  );
}

const isUnder = (store: StoredBooks, line: DataObject, groups: RegExp): boolean =>
  groupsOf(store, line).some((group) => groups.test(group));

export function partyLine(store: StoredBooks, voucher: DataObject): DataObject | undefined {
  const lines = ledgerEntries(voucher);
  const party = store.ledgers.named(textOf(voucher, 'partyledgername'));
  return (
    lines.find((line) => party && ledgerOf(store, line) === party) ??
    lines.find((line) => flagOf(line, 'ispartyledger')) ??
    lines.find((line) => isUnder(store, line, PARTIES) || isUnder(store, line, FUNDS)) ??
    (isAccounting(store, voucher) ? lines[0] : undefined)
  );
}

/** The lines that post what the item lines already bill. */
export function postingsOfItems(store: StoredBooks, voucher: DataObject): readonly DataObject[] {
  const [lines, items] = [ledgerEntries(voucher), inventoryEntries(voucher)];
  const holders = lines.filter((line) => line.list('inventoryallocations').length > 0);
  // Beside item lines, ledger lines that balance by themselves include the sales or purchase ledger.
  if (holders.length > 0 || totalOf(items) === ZERO || totalOf(lines) !== ZERO) return holders;
  const allocations = items.flatMap((item) => item.list('accountingallocations'));
  const ledgers = new Set(allocations.map((each) => ledgerOf(store, each)));
  const posted = lines.filter((line) =>
    ledgers.size > 0 ? ledgers.has(ledgerOf(store, line)) : isUnder(store, line, TRADE),
  );
  return posted.length > 0
    ? posted
    : lines.filter((line) => moneyOf(line, 'amount') === totalOf(items)).slice(0, 1);
}

/** Services, taxes, freight, discounts and rounding: all but the party, what it paid at once, and the items' ledgers. */
export function chargesOf(store: StoredBooks, voucher: DataObject): DataObject[] {
  const party = partyLine(store, voucher);
  const postings = new Set(postingsOfItems(store, voucher));
  const isDebit = (line: DataObject): boolean => moneyOf(line, 'amount') < ZERO;
  const settles = (line: DataObject): boolean =>
    party !== undefined &&
    (ledgerOf(store, line) === ledgerOf(store, party) ||
      (isDebit(line) === isDebit(party) && isUnder(store, line, FUNDS)));
  return ledgerEntries(voucher).filter((line) => !postings.has(line) && !settles(line));
}

const HEAD_IN_NAME =
  /\b(?:[ics]gst|utgst|(?:integrated|central|state|ut) tax|(?<!(?:state|education|bharat|kalyan|flood) )cess)(?![a-z])/i;
const NOT_A_TAX = /\b(?:sales?|purchases?|tds|tcs)\b/i;

/** The head that the line or its ledger states. A ledger of duties, or one with no master, is known by its name. */
export function dutyHeadOf(store: StoredBooks, line: DataObject): DutyHead | undefined {
  const stated = [line, ledgerOf(store, line)].map((each) => dutyHeadNamed(wordOf(each, 'gstdutyhead')));
  const [name, groups] = [textOf(line, 'ledgername'), groupsOf(store, line)];
  const mayBeTax = groups.includes('dutiestaxes') || (groups.length === 0 && !NOT_A_TAX.test(name));
  return (
    stated.find(Boolean) ??
    (mayBeTax ? dutyHeadNamed(foldText(HEAD_IN_NAME.exec(name)?.[0] ?? '')) : undefined)
  );
}
