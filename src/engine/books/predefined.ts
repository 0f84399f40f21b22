import { decimal } from '../values/decimal';
import { PRIMARY, type MasterTable } from './master-table';
import { nameOf, textOf } from './members';
import { DataObject, type Member } from './object';
import type { StoredBooks } from './stored-books';

export const UNNAMED_COMPANY = 'Unnamed Company';
export const PROFIT_AND_LOSS = 'Profit & Loss A/c';
export const STOCK_IN_HAND = 'Stock-in-Hand';
export const RUPEE = { Name: '₹', MailingName: 'INR', DecimalSymbol: 'paise', DecimalPlaces: decimal(2) };

type Members = Readonly<Record<string, Member>>;

const DEBIT = { IsDeemedPositive: true };
const REVENUE = { IsRevenue: true, IsCostCentresOn: true };
const TRADING = { ...REVENUE, AffectsGrossProfit: true };
const PARTIES = { IsBillWiseOn: true, IsSubLedger: true };

/** Name, parent and nature, in Tally's own order. */
const GROUPS: readonly (readonly [string, string?, Members?])[] = [
  ['Capital Account'],
  ['Loans (Liability)'],
  ['Current Liabilities'],
  ['Fixed Assets', '', DEBIT],
  ['Investments', '', DEBIT],
  ['Current Assets', '', DEBIT],
  ['Branch / Divisions'],
  ['Misc. Expenses (ASSET)', '', DEBIT],
  ['Suspense A/c'],
  ['Reserves & Surplus', 'Capital Account'],
  ['Bank OD A/c', 'Loans (Liability)'],
  ['Secured Loans', 'Loans (Liability)'],
  ['Unsecured Loans', 'Loans (Liability)'],
  ['Duties & Taxes', 'Current Liabilities'],
  ['Provisions', 'Current Liabilities'],
  ['Sundry Creditors', 'Current Liabilities', PARTIES],
  [STOCK_IN_HAND, 'Current Assets', DEBIT],
  ['Deposits (Asset)', 'Current Assets', DEBIT],
  ['Loans & Advances (Asset)', 'Current Assets', DEBIT],
  ['Sundry Debtors', 'Current Assets', { ...DEBIT, ...PARTIES }],
  ['Cash-in-Hand', 'Current Assets', DEBIT],
  ['Bank Accounts', 'Current Assets', DEBIT],
  ['Sales Accounts', '', { ...TRADING, AffectsStock: true }],
  ['Purchase Accounts', '', { ...TRADING, ...DEBIT, AffectsStock: true }],
  ['Direct Incomes', '', TRADING],
  ['Direct Expenses', '', { ...TRADING, ...DEBIT }],
  ['Indirect Incomes', '', REVENUE],
  ['Indirect Expenses', '', { ...REVENUE, ...DEBIT }],
];

/** What the vouchers of each predefined type change. Those of a type that derives from none change both. */
export const VOUCHER_TYPES: ReadonlyMap<string, 'both' | 'stock' | 'neither'> = new Map([
  ['Contra', 'both'],
  ['Payment', 'both'],
  ['Receipt', 'both'],
  ['Journal', 'both'],
  ['Credit Note', 'both'],
  ['Debit Note', 'both'],
  ['Sales', 'both'],
  ['Purchase', 'both'],
  ['Delivery Note', 'stock'],
  ['Receipt Note', 'stock'],
  ['Rejections Out', 'stock'],
  ['Rejections In', 'stock'],
  ['Physical Stock', 'stock'],
  ['Stock Journal', 'stock'],
  ['Memorandum', 'neither'],
  ['Reversing Journal', 'neither'],
  ['Sales Order', 'neither'],
  ['Purchase Order', 'neither'],
  ['Attendance', 'neither'],
  ['Payroll', 'both'],
  ['Job Work In Order', 'neither'],
  ['Job Work Out Order', 'neither'],
  ['Material Out', 'stock'],
  ['Material In', 'stock'],
]);

/** The predefined types whose vouchers are with one party, and whether that party is debited. */
export const DEBITS_PARTY: ReadonlyMap<string, boolean> = new Map([
  ...['Sales', 'Sales Order', 'Delivery Note', 'Debit Note', 'Rejections Out'].map(
    (name) => [name, true] as const,
  ),
  ...['Purchase', 'Purchase Order', 'Receipt Note', 'Credit Note', 'Rejections In'].map(
    (name) => [name, false] as const,
  ),
]);

/** Adds a master with these members to a table. */
export function addMaster(table: MasterTable, members: Members): DataObject {
  const master = new DataObject(table.type);
  for (const [name, member] of Object.entries(members)) master.set(name, member);
  table.add(master);
  return master;
}

/** Makes sure that a predefined master exists, under whatever name, and supplies what its file left out. */
function ensure(table: MasterTable, original: string, members: (name: string) => Members): void {
  const master = table.reserved(original) ?? table.withName(original) ?? addMaster(table, { Name: original });
  master.set('ReservedName', original);
  for (const [name, member] of Object.entries(members(nameOf(master)))) {
    master.members[table.type.slot(name)] ??= member;
  }
  table.add(master);
}

/** Adds the masters that every company has, unless the books have them already. */
export function addPredefined(store: StoredBooks): void {
  const { groups, ledgers, voucherTypes } = store;
  const groupName = (original: string): string => store.reservedName(groups, original);
  GROUPS.forEach(([original, parent, nature], index) =>
    ensure(groups, original, () => ({
      Parent: parent ? groupName(parent) : PRIMARY,
      SortPosition: decimal((index + 1) * 10),
      ...nature,
    })),
  );
  [...VOUCHER_TYPES.keys()].forEach((original, index) =>
    ensure(voucherTypes, original, (name) => ({ Parent: name, SortPosition: decimal((index + 1) * 10) })),
  );

  // Cash has no reserved name. A file with Profit & Loss A/c lists every ledger, so there it was renamed.
  const isComplete = ledgers.reserved(PROFIT_AND_LOSS) !== undefined;
  const cash = ledgers.named('Cash') ?? (isComplete ? undefined : addMaster(ledgers, { Name: 'Cash' }));
  if (cash && textOf(cash, 'parent') === '') cash.set('Parent', groupName('Cash-in-Hand'));
  ensure(ledgers, PROFIT_AND_LOSS, () => ({ Parent: PRIMARY }));

  const first = (typeName: string, members: Members): void => {
    const table = store.tableNamed(typeName);
    if (table.masters.size === 0) addMaster(table, members);
  };
  first('Godown', { Name: 'Main Location', Parent: PRIMARY });
  first('Cost Category', { Name: 'Primary Cost Category', AllocateRevenue: true });
  first('Currency', RUPEE);
}
