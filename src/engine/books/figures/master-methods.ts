/** What follows from a master's place in its tree, and from the use that is made of it. */
import { decimal } from '../../values/decimal';
import { nameKey } from '../../values/names';
import type { DataType } from '../../values/value';
import { PRIMARY } from '../master-table';
import { flagOf, nameOf, namesOf, textOf } from '../members';
import { DataObject, ObjectType, type Member } from '../object';
import type { Figures } from './figures';

export type ReadMember = (object: DataObject) => Member | undefined;
/** A member without a data type is a sub-collection. */
export type Define = (
  typeName: string,
  name: string,
  dataType: DataType | undefined,
  read: ReadMember,
) => void;

const TREES = [
  'Group',
  'Ledger',
  'Stock Group',
  'Stock Category',
  'Stock Item',
  'Godown',
  'Cost Centre',
  'Voucher Type',
];

/** `fallback` defines a member that gives way to a stored one. */
export function defineMasterMethods(figures: Figures, define: Define, fallback: Define): void {
  defineTrees(figures, define);
  defineAccounts(figures, define);
  defineUse(figures, define, fallback);
}

function defineTrees({ store }: Figures, define: Define): void {
  const defineNames = (
    typeName: string,
    name: string,
    masters: (master: DataObject) => DataObject[],
  ): void => {
    const type = new ObjectType(name);
    type.slot(name);
    define(typeName, name, undefined, (master) =>
      masters(master).map((each) => new DataObject(type, master, [nameOf(each)])),
    );
  };
  for (const typeName of [...TREES, 'Cost Category', 'Currency']) {
    for (const name of ['Alias', 'OnlyAlias'])
      define(typeName, name, 'string', (master) => namesOf(master)[1] ?? '');
    define(typeName, 'Depth', 'number', (master) => decimal(store.ancestors(master).length + 1));
    define(typeName, 'IsReserved', 'logical', (master) => textOf(master, 'reservedname') !== '');
    define(typeName, 'ReserveName', 'string', (master) => textOf(master, 'reservedname'));
  }
  for (const typeName of TREES) {
    for (const name of ['GrandParent', '_GrandParent'])
      define(typeName, name, 'string', (master) => store.ancestors(master)[0]?.value('parent') ?? PRIMARY);
    defineNames(typeName, 'ParentHierarchy', (master) => store.ancestors(master));
  }
  for (const [typeName, categories] of [
    ['Cost Centre', 'Cost Category'],
    ['Stock Item', 'Stock Category'],
  ] as const) {
    const table = store.tableNamed(categories);
    defineNames(typeName, 'CategoryHierarchy', (master) =>
      table.ancestry(table.named(textOf(master, 'category'))),
    );
  }
}

function defineAccounts({ store, ledgers }: Figures, define: Define): void {
  const groupsOf = (master: DataObject): DataObject[] =>
    master.type === store.groups.type ? [master, ...store.ancestors(master)] : store.ancestors(master);
  for (const typeName of ['Group', 'Ledger']) {
    define(typeName, '_PrimaryGroup', 'string', (master) => {
      const groups = groupsOf(master);
      return nameOf(groups.find((group) => textOf(group, 'reservedname') !== '') ?? groups.at(-1) ?? master);
    });
    define(
      typeName,
      'PrimaryGrpParent',
      'string',
      (master) => store.ancestors(master).at(-1)?.value('name') ?? PRIMARY,
    );
    // Tally puts U+0003 on both sides of each name.
    define(typeName, 'ParentStructure', 'string', (master) =>
      groupsOf(master)
        .map((group) => `\x03${nameOf(group)}\x03`)
        .join(''),
    );
    for (const name of ['IsRevenue', 'IsDeemedPositive', 'AffectsGrossProfit'])
      define(typeName, name, 'logical', (master) => ledgers.nature(master, nameKey(name)));
  }
  for (const [name, key] of Object.entries({
    HasBillWise: 'isbillwiseon',
    HasCostCentres: 'iscostcentreson',
  })) {
    define('Group', name, 'logical', (group) =>
      store.descendants(store.ledgers, group).some((ledger) => flagOf(ledger, key)),
    );
  }
}

function defineUse({ store, registers }: Figures, define: Define, fallback: Define): void {
  const isUsedByAmount = (currency: DataObject): boolean =>
    [nameOf(currency), textOf(currency, 'originalname')].some(
      (symbol) => symbol !== '' && registers.foreignEntries.entries(symbol).length > 0,
    );
  const isInUse = (master: DataObject): boolean => {
    const table = store.table(master.type);
    return (
      (registers.byType.get(master.type)?.entries(master).length ?? 0) > 0 ||
      (store.parentsOf(master.type) === table && table.children(master, table).length > 0) ||
      store.grouped(master, false).some((each) => each !== master)
    );
  };
  for (const typeName of [...TREES, 'Cost Category'])
    define(
      typeName,
      'CanDelete',
      'logical',
      (master) => textOf(master, 'reservedname') === '' && !isInUse(master),
    );
  define('Currency', 'UsedByAmount', 'logical', isUsedByAmount);
  define('Voucher Type', 'HasVouchers', 'logical', (type) => registers.voucherTypes.entries(type).length > 0);
  fallback('Voucher Type', 'LastNumber', 'string', (type) =>
    registers.voucherTypes.entries(type).at(-1)?.value('vouchernumber'),
  );
}
