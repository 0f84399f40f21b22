import { amountFigure, mapAmount, withoutSide } from '../../values/amount';
import { convert, parseValue, toText } from '../../values/convert';
import { negateDecimal, ZERO } from '../../values/decimal';
import { ValueError } from '../../values/error';
import { nameKey } from '../../values/names';
import { rate } from '../../values/quantity';
import { is, isEmpty, NO_UNIT, TYPE_NAMES, typeOf } from '../../values/value';
import type { Amount, DataType, Unit, Value } from '../../values/value';
import { dropRepeatedEntries } from '../entries';
import { countOf } from '../figures/stock/lot';
import { copyInto, dateOf, nameOf, rootOf, valueOf, walk } from '../members';
import { DataObject, type ObjectType } from '../object';
import { isPrimaryType, kindNamed } from '../schema';
import type { Field } from '../schema/object-types';
import { alignSides, FIXED_SIDES, isEntry, sideOf } from '../sides';
import type { StoredBooks } from '../stored-books';
import type { Units } from '../units';
import { datedPlace } from './dated-details';

/** Each pair of names reads one list, so an addition goes to whichever of them is in use. */
const TWIN_LISTS = new Map(
  [
    ['ledgerentries', 'allledgerentries'],
    ['inventoryentries', 'allinventoryentries'],
  ].flatMap(([one = '', other = '']) => [[one, other] as const, [other, one] as const]),
);

const SIDED = new Set(['isdeemedpositive', 'amount']);

/** Makes and changes drafts: copies of objects that can be changed freely, because they are not in the books. */
export class DraftWriter {
  /** `willChange` is called with each object of a draft before any of its members is written. */
  constructor(
    private readonly store: StoredBooks,
    private readonly units: Units,
    readonly willChange: (object: DataObject) => void = () => undefined,
  ) {}

  copy(object: DataObject): DataObject {
    const { store } = this;
    const source = rootOf(object.original);
    const draft = copyInto(new DataObject(source.type), source);
    if (draft.type === store.voucherType) dropRepeatedEntries(draft);
    const original = store.holds(source) ? source : store.originals.get(source);
    if (original) store.originals.set(draft, original);
    return draft;
  }

  create(typeName: string, name: string | undefined): DataObject {
    const { store } = this;
    const type = store.types.find(typeName);
    if (!type || !(isPrimaryType(typeName) || store.tables.has(type))) {
      throw new ValueError('unknown-type', `${typeName} is not a type of master or voucher.`);
    }
    const draft = new DataObject(type);
    if (name && type !== store.voucherType) draft.set('Name', name);
    return draft;
  }

  append(object: DataObject, listName: string, at: number | undefined): DataObject {
    const parent = this.changeable(object);
    if (this.store.tables.has(parent.type) && nameKey(listName) === 'name') return this.appendAlias(parent);
    const dated = datedPlace(parent, nameKey(listName));
    if (dated && parent.get(nameKey(listName)) === undefined)
      return this.append(dated.holder, dated.name, at);
    const twin = parent.type === this.store.voucherType ? TWIN_LISTS.get(nameKey(listName)) : undefined;
    const field = this.store.types.field(parent.type, twin && parent.list(twin).length > 0 ? twin : listName);
    if (field.common && field.dataType && !field.holds) {
      throw new ValueError(
        'type-mismatch',
        `${field.name} is a method of ${parent.type.name}, not a sub-collection.`,
      );
    }
    const member = new DataObject(this.store.types.memberType(field), parent);
    if (FIXED_SIDES.has(field.key)) member.set('IsDeemedPositive', FIXED_SIDES.get(field.key));
    const list = parent.list(field.key);
    this.willChange(parent);
    parent.set(field.name, list.toSpliced(at ?? list.length, 0, member));
    return member;
  }

  assign(object: DataObject, methodName: string, given: Value): void {
    const target = this.changeable(object);
    if (this.store.tables.has(target.type) && this.assignElsewhere(target, nameKey(methodName), given))
      return;
    const field = this.store.types.field(target.type, methodName);
    // Some methods, such as MailingName, are a list in one export and a single value in another.
    const isSingle = field.common && field.dataType && !Array.isArray(target.get(field.key));
    if (field.holds && !isSingle) {
      this.assign(this.firstValue(target, field, field.holds), field.name, given);
      return;
    }
    const type = field.dataType ?? (isEmpty(given) ? undefined : typeOf(given));
    const value = type ? this.converted(target, field.name, given, type) : given;
    // An entry's side and amount decide the sides of all that lies within it.
    if (isEntry(target) && SIDED.has(field.key)) walk(target, this.willChange);
    else this.willChange(target);
    if (isEntry(target) && field.key === 'isdeemedpositive') turn(target, value === true);
    else if (is('amount', value) && field.key === 'amount') setAmount(target, value, given);
    else target.set(field.name, value === '' || value === null ? undefined : value);
  }

  /** Writes a method that a master keeps in a list of names or of dated details. Returns whether it lies only there. */
  private assignElsewhere(master: DataObject, key: string, given: Value): boolean {
    const [own, alias] = master.list('languagename')[0]?.list('name') ?? [];
    if (key === 'name' && own && nameOf(own) === nameOf(master)) this.assign(own, 'Name', given);
    if (key === 'alias' || key === 'onlyalias') {
      if (alias || !isEmpty(given)) this.assign(alias ?? this.appendAlias(master), 'Name', given);
      return true;
    }
    const dated = datedPlace(master, key);
    if (dated) this.assign(dated.holder, dated.name, given);
    return dated !== undefined && master.get(key) === undefined;
  }

  /** A master's further names lie in its first language's list, after its own. */
  private appendAlias(master: DataObject): DataObject {
    const language = master.list('languagename')[0] ?? this.append(master, 'LanguageName', 0);
    const add = (): DataObject => {
      const { types } = this.store;
      const name = new DataObject(types.memberType(types.field(language.type, 'Name')), language);
      this.willChange(language);
      language.set('Name', [...language.list('name'), name]);
      return name;
    };
    if (language.list('name').length === 0) add().set('Name', master.value('name'));
    return add();
  }

  /** A list of plain values stands for its first, which is added if there is none. */
  private firstValue(owner: DataObject, list: Field, type: ObjectType): DataObject {
    if (kindNamed(type.name) && !list.udf) {
      throw new ValueError('type-mismatch', `${list.name} is a sub-collection, and cannot be given a value.`);
    }
    this.store.types.field(type, list.name).dataType ??= list.dataType;
    return owner.list(list.key)[0] ?? this.append(owner, list.name, 0);
  }

  private changeable(object: DataObject): DataObject {
    const target = object.original;
    if (this.store.holds(rootOf(target))) {
      throw new ValueError(
        'not-editable',
        `This ${target.type.name} can be changed only while it is being altered.`,
      );
    }
    return target;
  }

  private converted(target: DataObject, name: string, given: Value, type: DataType): Value {
    if (given === null || given === '') return null;
    const unit =
      type === 'quantity' || type === 'rate' ? this.units.ofItem(this.units.itemOf(target)) : NO_UNIT;
    const today =
      type === 'duedate' ? (dateOf(target, 'billdate') ?? dateOf(rootOf(target), 'date')) : undefined;
    const value = typeof given === 'string' ? parseValue(given, type, { unit, today }) : convert(given, type);
    if (value === undefined || (isEmpty(value) && typeof given !== 'string' && !isEmpty(given))) {
      throw new ValueError(
        'type-mismatch',
        `"${toText(given)}" is not a valid ${TYPE_NAMES[type]} for ${name}.`,
      );
    }
    if (is('quantity', value)) return inUnit({ ...value, outward: sideOf(target) === false }, unit);
    // A bare negative figure is a debit, as it is in an export.
    return is('amount', value) && !is('amount', given)
      ? { ...value, debit: value.value < ZERO }
      : inUnit(value, unit);
  }
}

/** A quantity or rate in an item's unit. A bare figure counts its primary part. */
export function inUnit(value: Value, unit: Unit): Value {
  if (unit === NO_UNIT) return value;
  if (is('quantity', value))
    return value.unit === unit ? value : { ...value, unit, count: countOf(value, unit) };
  return is('rate', value) && value.per === '' ? rate(value.price, unit) : value;
}

const reversed = (money: Amount): Amount => ({ ...mapAmount(money, negateDecimal), debit: !money.debit });

/** Moves an entry, and all within it, to one side. Its figures stay as they show. */
function turn(entry: DataObject, debit: boolean): void {
  const before = entry.get('isdeemedpositive');
  if (before === !debit) {
    walk(entry, (each) => {
      const money = valueOf(each, 'amount', 'amount');
      if (money) each.set('Amount', reversed(money));
      if (typeof each.get('isdeemedpositive') === 'boolean')
        each.set('IsDeemedPositive', !each.get('isdeemedpositive'));
    });
  }
  entry.set('IsDeemedPositive', debit);
  alignSides(entry);
}

/**
 * A figure goes on its entry's side, unless it is a negative number or text with Dr or Cr, which sets the side
 * itself. An entry with no side yet takes the amount's.
 */
function setAmount(target: DataObject, money: Amount, given: Value): void {
  const side = sideOf(target);
  const isSpelt = typeof given === 'string' && withoutSide(given) !== given;
  const isSigned = is('amount', given) ? amountFigure(given) < ZERO : money.value < ZERO;
  const turned = side !== undefined && side !== money.debit && !isSpelt && !isSigned;
  const placed = turned ? reversed(money) : money;
  target.set('Amount', placed);
  if (!isEntry(target)) return;
  if (isSpelt || (target.get('isdeemedpositive') === undefined && placed.value !== ZERO)) {
    target.set('IsDeemedPositive', placed.value < ZERO);
  }
  if (target.get('isdeemedpositive') !== undefined) alignSides(target);
}
