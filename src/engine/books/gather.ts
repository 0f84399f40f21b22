import { compare } from '../values/compare';
import { foldText, nameKey } from '../values/names';
import type { Figures } from './figures/figures';
import { dayOfEntry } from './figures/register';
import { namesNothing, type MasterTable } from './master-table';
import { flagOf, nameOf, rootOf, textOf } from './members';
import { DataObject, ObjectType, type Period } from './object';
import { isSubCollection, kindNamed } from './schema';
import type { StoredBooks } from './stored-books';
import { byDate, within } from './voucher-list';

/** A collection's `Type : <type> : <of>`, `Child Of`, `Belongs To` and `Cleared`. */
export interface Query {
  readonly type: string;
  readonly of?: string;
  readonly childOf?: string;
  readonly belongsTo?: boolean;
  readonly cleared?: boolean;
}

type Objects = readonly DataObject[];

export const isTopLevel = (table: MasterTable, name: string): boolean =>
  namesNothing(name) || (foldText(name) === 'primary' && !table.find(name));

/** Answers the queries of plain collections. */
export class Gatherer {
  private readonly store: StoredBooks;

  constructor(private readonly figures: Figures) {
    this.store = figures.store;
  }

  gather(query: Query, period: () => Period): Objects | undefined {
    const { store } = this;
    const { bills } = this.figures;
    const key = nameKey(query.type);
    if (key === 'onaccountvouchers')
      return query.cleared ? [] : bills.onAccount(this.parties(query), period().to);
    if (/^employees?$/.test(key))
      return this.masters(store.costCentres, query).filter((centre) => flagOf(centre, 'forpayroll'));
    const type = store.types.find(query.type);
    const owner = query.of === undefined ? undefined : store.types.find(query.of);
    if (query.of !== undefined && !owner) return undefined;
    if (type === store.voucherType) return this.vouchers(owner, query, period());
    if (type?.key === 'bill') {
      const parties = this.parties(query);
      return query.cleared ? bills.cleared(parties, period()) : bills.pending(parties, period().to);
    }
    if (type === store.items.type && owner === store.godowns.type)
      return this.figures.stockObjects.itemsIn(query.childOf ?? '');
    const stock =
      owner && type?.key !== 'batch'
        ? undefined
        : this.figures.stockObjects.gather(query.type, query, period);
    if (stock) return stock;
    if (type === store.company.type) return [store.company];
    if (type && this.isMaster(type)) return this.masters(store.table(type), query);
    return owner && this.members(owner, query, period);
  }

  private isMaster(type: ObjectType): boolean {
    return kindNamed(type.name)?.primary === true || this.store.tables.has(type);
  }

  private masters(table: MasterTable, { childOf, belongsTo }: Query): Objects {
    const parents = this.store.parentsOf(table.type);
    if (childOf === undefined || !parents) return table.sorted;
    if (isTopLevel(parents, childOf)) return belongsTo ? table.sorted : table.children(undefined, parents);
    const parent = parents.find(childOf);
    if (!parent) return [];
    const found = belongsTo ? this.store.descendants(table, parent) : [...table.children(parent, parents)];
    // A predefined voucher type is its own parent.
    if (table.named(textOf(parent, 'parent')) === parent) found.push(parent);
    return found.sort((a, b) => compare(nameOf(a), nameOf(b)));
  }

  private vouchers(owner: ObjectType | undefined, query: Query, period: Period): Objects | undefined {
    const { store } = this;
    const all = (): Objects => store.vouchers.of(period);
    if (query.childOf === undefined || owner === store.company.type) return all();
    const table = owner ? store.table(owner) : store.voucherTypes;
    const register = this.figures.registers.byType.get(store.groupedTable(table.type).type);
    if (!register) return undefined;
    if (isTopLevel(table, query.childOf)) return query.belongsTo ? all() : [];

    const master = table.find(query.childOf);
    const masters = master ? this.store.grouped(master, query.belongsTo === true) : [];
    const found = new Set<DataObject>();
    for (const each of masters) {
      for (const entry of within(register.entries(each), period, dayOfEntry)) found.add(rootOf(entry));
    }
    return masters.length > 1 ? [...found].sort(byDate) : [...found];
  }

  /** The ledger that Child Of names, or the ledgers of that group, or else all. */
  private parties({ childOf = '', belongsTo }: Query): Objects {
    const { ledgers, groups } = this.store;
    const parent = ledgers.find(childOf) ?? groups.find(childOf);
    const all = isTopLevel(groups, childOf) ? ledgers.sorted : [];
    return parent ? this.store.grouped(parent, belongsTo === true) : all;
  }

  /** A sub-collection of the one owner that Child Of names, or else of every owner of the type. */
  private members(owner: ObjectType, query: Query, period: () => Period): Objects | undefined {
    const { store } = this;
    const key = nameKey(query.type);
    const computed = owner.computed.get(key);
    if (!computed && !owner.slots.has(key) && !isSubCollection(key) && !store.types.isUdf(key))
      return undefined;
    const source = owner === store.voucherType ? store.vouchers : store.tables.get(owner);
    const owners =
      query.childOf === undefined || !source
        ? this.gather({ type: owner.name }, period)
        : [source.find(query.childOf) ?? []].flat();
    const plain = new ObjectType(query.type);
    plain.slot(query.type);
    return owners?.flatMap((each) => {
      const member = (computed ? computed(each, period) : each.get(key)) ?? [];
      // A UDF that was entered only once is kept as a plain value.
      return Array.isArray(member) ? member : new DataObject(plain, each, [member]);
    });
  }
}
