import { date } from '../../values/calendar';
import { decimal } from '../../values/decimal';
import { nameKey } from '../../values/names';
import { amount, type DataType } from '../../values/value';
import { allLedgerEntries, changesLedgers, inventoryEntries, ledgerEntries, totalOf } from '../entries';
import { allMasters } from '../identity';
import { flagOf, inForceOn, nameOf, numberOf, rootOf, textOf } from '../members';
import type { DataObject, Member } from '../object';
import type { Figures } from './figures';
import { defineMasterMethods, type Define, type ReadMember } from './master-methods';
import { dayOfEntry } from './register';
import { declareUncomputed } from './uncomputed';

/** The computed members that are not balances. */
export function defineDescriptiveMethods(figures: Figures): void {
  const { types: types } = figures.store;
  const define: Define = (typeName, name, dataType, read) =>
    types.compute(
      types.type(typeName),
      name,
      dataType,
      (object) => read(object.original) ?? (dataType ? null : []),
    );
  const fallback: Define = (typeName, name, dataType, read) => {
    const key = nameKey(name);
    define(typeName, name, dataType, (object) => object.get(key) ?? read(object));
    types.type(typeName).storedFirst.set(key, key);
  };
  defineEntryLists(figures, define);
  defineVouchers(define, fallback);
  defineMasterMethods(figures, define, fallback);
  declareUncomputed(types);
  defineDetails(fallback);

  const { store } = figures;
  define('Voucher', 'StdChangesLedgers', 'logical', (voucher) => changesLedgers(store, voucher));
  const lastDate = (entry: DataObject | undefined): Member => (entry ? date(dayOfEntry(entry)) : null);
  fallback('Company', 'StartingFrom', 'date', () => date(store.period.from));
  fallback('Company', 'BooksFrom', 'date', () => date(store.period.from));
  fallback('Company', 'IsInventoryOn', 'logical', () => store.items.masters.size > 0);
  fallback('Company', 'MailingName', 'string', nameOf);
  define('Company', 'EndingAt', 'date', () => lastDate(store.vouchers.all.at(-1)));
  define('Company', 'LastVoucherDate', 'date', () => lastDate(store.vouchers.all.at(-1)));
  for (const [type, register] of figures.registers.byType) {
    define(type.name, 'LastVoucherDate', 'date', (master) => lastDate(register.entries(master).at(-1)));
    define(type.name, 'FirstVoucherDate', 'date', (master) => lastDate(register.entries(master)[0]));
  }
  define('Ledger', 'LastPostDatedVchDate', 'date', (ledger) =>
    lastDate(
      figures.registers.ledgers.entries(ledger).findLast((entry) => flagOf(rootOf(entry), 'ispostdated')),
    ),
  );
  // Programs that copy the books elsewhere watch these two for changes.
  const latestAlteration = (objects: readonly DataObject[]): Member =>
    decimal(objects.reduce((highest, each) => Math.max(highest, numberOf(each, 'alterid')), 0));
  define('Company', 'AltMstID', 'number', () => latestAlteration(allMasters(store)));
  define('Company', 'AltVchID', 'number', () => latestAlteration(store.vouchers.all));
  fallback('Company', 'CmpVchID', 'number', () =>
    decimal(store.vouchers.all.reduce((highest, each) => Math.max(highest, numberOf(each, 'masterid')), 0)),
  );
}

/** The line that a voucher is known by: the party's in an invoice, and otherwise the first. */
function leadingEntry(voucher: DataObject): DataObject | undefined {
  // The ledgers of a stock journal are only its additional costs.
  if (voucher.list('inventoryentriesin').length > 0) return undefined;
  const entries = ledgerEntries(voucher);
  const party = flagOf(voucher, 'isinvoice') ? textOf(voucher, 'partyledgername') : '';
  return (party ? entries.find((entry) => textOf(entry, 'ledgername') === party) : undefined) ?? entries[0];
}

function voucherAmount(voucher: DataObject): Member | undefined {
  const entry = leadingEntry(voucher);
  if (entry) return entry.value('amount');
  // A stock journal is worth what it takes out, not the difference between its sides.
  const items = inventoryEntries(voucher);
  const side = items[0]?.get('isdeemedpositive');
  const total = totalOf(items.filter((item) => item.get('isdeemedpositive') === side));
  return items.length > 0 ? amount(total) : voucher.get('amount');
}

function defineEntryLists({ store }: Figures, define: Define): void {
  const lists = [
    ['AllLedgerEntries', 'allledgerentries', allLedgerEntries],
    ['LedgerEntries', 'ledgerentries', ledgerEntries],
    ['AllInventoryEntries', 'allinventoryentries', inventoryEntries],
    ['InventoryEntries', 'allinventoryentries', inventoryEntries],
  ] as const;
  for (const [name, stored, read] of lists) {
    // Stored lists are handed out uncopied, for speed. The runtime only reads them.
    define('Voucher', name, undefined, read as ReadMember);
    store.voucherType.storedFirst.set(nameKey(name), stored);
  }
}

function defineVouchers(define: Define, fallback: Define): void {
  define('Voucher', 'Amount', 'amount', voucherAmount);
  fallback('Voucher', 'LedgerName', 'string', (voucher) => leadingEntry(voucher)?.value('ledgername'));
  define('Voucher', 'DayBookAmount', 'amount', voucherAmount);
  define('Voucher', 'FirstLedger', 'string', (voucher) => ledgerEntries(voucher)[0]?.value('ledgername'));
  fallback('Voucher', 'PartyName', 'string', (voucher) => voucher.value('partyledgername'));
  fallback('Voucher', 'EffectiveDate', 'date', (voucher) => voucher.value('date'));
  fallback(
    'Voucher',
    'IsDeemedPositive',
    'logical',
    (voucher) => leadingEntry(voucher)?.value('isdeemedpositive') ?? false,
  );

  const ofFirstBatch = (name: string, dataType: DataType): void =>
    fallback('Inventory Entry', name, dataType, (line) =>
      line.list('batchallocations')[0]?.value(nameKey(name)),
    );
  for (const name of ['GodownName', 'BatchName', 'TrackingNumber', 'OrderNo']) ofFirstBatch(name, 'string');
  ofFirstBatch('OrderDueDate', 'duedate');
  fallback('Inventory Entry', 'LedgerName', 'string', (line) =>
    (line.list('accountingallocations')[0] ?? line.owner)?.value('ledgername'),
  );
}

/** TallyPrime keeps these in dated lists, and programs still read them from the master itself. */
function defineDetails(fallback: Define): void {
  const latest = (master: DataObject, listKey: string, key: string): Member | undefined =>
    inForceOn(master.list(listKey), Infinity, 'applicablefrom')?.get(key);
  const mailing =
    (key: string): ReadMember =>
    (ledger) =>
      latest(ledger, 'ledmailingdetails', key);
  const registration =
    (key: string): ReadMember =>
    (ledger) =>
      latest(ledger, 'ledgstregdetails', key);
  fallback('Ledger', 'Address', undefined, mailing('address'));
  fallback('Ledger', 'MailingName', 'string', (ledger) => mailing('mailingname')(ledger) ?? nameOf(ledger));
  fallback('Ledger', 'PinCode', 'string', mailing('pincode'));
  fallback('Ledger', 'CountryName', 'string', mailing('country'));
  fallback('Ledger', 'LedStateName', 'string', mailing('state'));
  for (const name of ['StateName', 'PriorStateName'])
    fallback('Ledger', name, 'string', (ledger) => ledger.get('ledstatename') ?? mailing('state')(ledger));
  for (const name of ['PartyGSTIN', '_PartyGSTIN'])
    fallback('Ledger', name, 'string', (ledger) => ledger.get('partygstin') ?? registration('gstin')(ledger));
  fallback('Ledger', 'GSTRegistrationType', 'string', registration('gstregistrationtype'));
  fallback(
    'Ledger',
    'CountryOfResidence',
    'string',
    (ledger) => ledger.get('countryname') ?? mailing('country')(ledger),
  );
  fallback('Company', 'GSTRegNumber', 'string', (company) => company.get('gstregistrationnumber'));
  fallback('Company', 'PriorStateName', 'string', (company) => company.get('statename'));
  fallback('Currency', 'Symbol', 'string', nameOf);
  fallback(
    'Currency',
    'OriginalSymbol',
    'string',
    (currency) => currency.get('originalname') ?? nameOf(currency),
  );
  fallback('Currency', 'FormalName', 'string', (currency) => currency.get('mailingname'));
  fallback('Unit', 'Symbol', 'string', nameOf);
  fallback('Unit', 'FormalName', 'string', (unit) => unit.get('originalname'));
  fallback('Stock Item', 'ReorderLevel', 'quantity', (item) => item.get('reorderbase'));
  fallback('Cost Category', 'CstCatName', 'string', nameOf);
  for (const typeName of ['Ledger', 'Company']) {
    for (let line = 1; line <= 5; line++) {
      fallback(typeName, `_Address${line}`, 'string', (master) => {
        const address = master.get('address') ?? mailing('address')(master);
        return Array.isArray(address) ? address[line - 1]?.value('address') : undefined;
      });
    }
  }
}
