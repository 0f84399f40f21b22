/** The ledger lines of a voucher that is keyed as debits and credits, in single or double entry. */
import { toPaise } from '../../values/amount';
import { negateDecimal, ZERO } from '../../values/decimal';
import { ledgerEntries, totalOf } from '../entries';
import { namesNothing } from '../master-table';
import { flagOf, moneyOf, nameOf, textOf, valueOf } from '../members';
import type { DataObject } from '../object';
import { accountLines, isCashOrBank, isUnder, startsWithDebit } from './account-line';
import { billNumber } from './bill-allocations';
import { allocateBills } from './bill-completion';
import type { Keying } from './keying';

const PARTY_GROUPS = ['Sundry Debtors', 'Sundry Creditors', 'Branch / Divisions'];

const isNamed = (line: DataObject): boolean => !namesNothing(textOf(line, 'ledgername'));

export function completeLedgerLines(keying: Keying): void {
  const { voucher, invoices } = keying;
  const { store } = invoices;
  const isSingle = flagOf(voucher, 'stdissingleentry');
  takeAccount(keying);
  for (const line of ledgerEntries(voucher)) takeSide(keying, line);

  const moved = ledgerEntries(voucher).filter((line) =>
    keying.hasChanged(line, 'ledgername', 'amount', 'isdeemedpositive'),
  );
  for (const line of moved) completeLine(keying, line, isSingle);
  const [account] = isSingle ? accountLines(store, voucher) : [];
  const isRelaid = ['allledgerentries', 'ledgerentries'].some((key) => keying.hasChanged(voucher, key));
  if (account && (moved.length > 0 || isRelaid)) balanceAccount(keying, account);
  offerSides(keying, moved.some(isNamed), isSingle);
  if (moved.some((line) => keying.hasChanged(line, 'ledgername'))) nameParty(keying);
  if (keying.hasChanged(voucher, 'vouchernumber', 'reference')) renameBills(keying);
}

/** A form states a line's side as Dr or Cr, in a method that is not kept. */
function takeSide(keying: Keying, line: DataObject): void {
  const side = textOf(line, 'stdside');
  if (side === '') return;
  keying.put(line, 'StdSide', undefined);
  keying.writer.assign(line, 'IsDeemedPositive', side === 'Dr');
}

/** A form names the account of single entry in a method that is not kept. */
function takeAccount(keying: Keying): void {
  const { voucher, invoices, writer } = keying;
  const name = textOf(voucher, 'stdaccount');
  if (name === '') return;
  keying.put(voucher, 'StdAccount', undefined);
  const line =
    accountLines(invoices.store, voucher)[0] ?? writer.append(voucher, 'AllLedgerEntries', undefined);
  keying.put(line, 'LedgerName', name);
  keying.put(line, 'IsDeemedPositive', !startsWithDebit(invoices.store, voucher));
}

/** A line that has just been given its ledger takes what balances the voucher. Another ledger has other allocations. */
function completeLine(keying: Keying, line: DataObject, isSingle: boolean): void {
  const { voucher, invoices, changes } = keying;
  const before = changes.was(line, 'ledgername');
  if (before !== undefined && keying.hasChanged(line, 'ledgername')) {
    for (const list of ['BillAllocations', 'BankAllocations']) keying.put(line, list, undefined);
    if (!invoices.costCentres.apply(line)) keying.put(line, 'CategoryAllocations', undefined);
  }
  if (!isNamed(line)) return keying.put(line, 'Amount', undefined);
  if (changes.was(line, 'isdeemedpositive') === !line.get('isdeemedpositive') && before !== undefined)
    keying.put(line, 'BillAllocations', undefined);

  const isDebit = line.get('isdeemedpositive') === true;
  const due = negateDecimal(totalOf(ledgerEntries(voucher)));
  const isOpen = line.get('amount') === undefined && keying.hasChanged(line, 'ledgername') && !isSingle;
  const value = isOpen && due < ZERO === isDebit ? due : toPaise(moneyOf(line, 'amount'));
  keying.putAmount(line, value, isDebit);
  spread(keying, line);
}

function spread(keying: Keying, line: DataObject): void {
  const [isDebit, like] = [line.get('isdeemedpositive') === true, valueOf(line, 'amount', 'amount')];
  keying.share(line.list('bankallocations'), moneyOf(line, 'amount'), isDebit, like);
  allocateBills(keying, line);
}

/** The account takes what the particulars come to. In a new voucher it stands last, as in Tally's files. */
function balanceAccount(keying: Keying, account: DataObject): void {
  const { voucher, invoices } = keying;
  const others = ledgerEntries(voucher).filter((line) => line !== account);
  if (
    !invoices.store.originals.has(voucher) &&
    voucher.list('allledgerentries').some((line, at) => line === account && at < others.length)
  )
    keying.put(voucher, 'AllLedgerEntries', [...others, account]);
  const due = negateDecimal(totalOf(others));
  if (due === moneyOf(account, 'amount')) return;
  keying.putAmount(account, due, account.get('isdeemedpositive') === true);
  spread(keying, account);
}

/** A line with no ledger yet lies on the side that is short. One that the user has turned stays until a figure moves. */
function offerSides(keying: Keying, hasMoved: boolean, isSingle: boolean): void {
  const { voucher, invoices } = keying;
  const difference = totalOf(ledgerEntries(voucher));
  const isDebit =
    isSingle || difference === ZERO ? startsWithDebit(invoices.store, voucher) : difference > ZERO;
  for (const line of ledgerEntries(voucher))
    if (!isNamed(line) && (hasMoved || line.get('isdeemedpositive') === undefined))
      keying.put(line, 'IsDeemedPositive', isDebit);
}

/** The voucher's party is its first debtor or creditor, or else its cash or bank. */
function nameParty(keying: Keying): void {
  const { voucher, invoices, changes } = keying;
  const { store } = invoices;
  const lines = ledgerEntries(voucher).filter(isNamed);
  for (const line of lines)
    if (keying.hasChanged(line, 'ledgername'))
      keying.put(line, 'IsPartyLedger', isUnder(store, line, PARTY_GROUPS) || isCashOrBank(store, line));
  const present = textOf(voucher, 'partyledgername');
  const isKept = lines.some(
    (line) => textOf(line, 'ledgername') === present && isUnder(store, line, PARTY_GROUPS),
  );
  if (isKept || (present !== '' && changes.was(voucher, 'partyledgername') !== present)) return;
  const party =
    lines.find((line) => isUnder(store, line, PARTY_GROUPS)) ??
    lines.find((line) => isCashOrBank(store, line));
  keying.put(voucher, 'PartyLedgerName', party?.get('ledgername'));
}

/**
 * The bills that a voucher raised under its number follow that. A duplicate has no number at first, and cannot settle
 * what its model has.
 */
function renameBills(keying: Keying): void {
  const { voucher, invoices, changes } = keying;
  const number = billNumber(invoices.store, voucher);
  const earlier = ['vouchernumber', 'reference'].map((key) => changes.was(voucher, key));
  for (const line of earlier[0] === undefined && !invoices.store.originals.has(voucher)
    ? ledgerEntries(voucher)
    : [])
    if (line.list('billallocations').some((bill) => invoices.bills.isOverpaid(bill))) {
      keying.put(line, 'BillAllocations', undefined);
      allocateBills(keying, line);
    }
  for (const bill of ledgerEntries(voucher).flatMap((line) => line.list('billallocations'))) {
    const isOwn = /^(?:New Ref|Advance)$/.test(textOf(bill, 'billtype'));
    if (isOwn && number !== '' && (earlier[0] === undefined || earlier.includes(nameOf(bill))))
      keying.put(bill, 'Name', number);
  }
}
