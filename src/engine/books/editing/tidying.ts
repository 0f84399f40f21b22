import { dueAfter } from '../../values/due-date';
import { is, isEmpty, type Unit, type Value } from '../../values/value';
import { dateOf, nameOf, rootOf, walk } from '../members';
import type { DataObject } from '../object';
import { isEntry } from '../sides';
import type { Units } from '../units';
import { inUnit } from './drafts';

/** An entry with a side but no name or figure counts as blank. */
const isBlank = (object: DataObject): boolean =>
  object.members.every(
    (member) => !Array.isArray(member) && (isEmpty(member) || (member === true && isEntry(object))),
  );

/** Drops the rows that a form offered and nobody filled. */
export function dropBlankRows(object: DataObject): void {
  object.members.forEach((member, slot) => {
    if (!Array.isArray(member)) return;
    member.forEach(dropBlankRows);
    const filled = member.filter((each) => !isBlank(each));
    object.members[slot] = filled.length > 0 ? filled : undefined;
  });
}

function mapValues(root: DataObject, change: (value: Value, holder: DataObject) => Value): void {
  walk(root, (holder) => {
    holder.members.forEach((member, slot) => {
      if (typeof member === 'object' && member !== null && !Array.isArray(member))
        holder.members[slot] = change(member, holder);
    });
  });
}

/** Completes the values that were assigned before the item or the date that they depend on. */
export function completeValues(object: DataObject, units: Units): void {
  mapValues(object, (value, holder) => {
    if (!is('duedate', value)) return inUnit(value, units.ofItem(units.itemOf(holder)));
    const from = dateOf(holder, 'billdate') ?? dateOf(rootOf(holder), 'date');
    return value.span && !value.from && from ? dueAfter(value.span.count, value.span.unit, from) : value;
  });
}

/** Puts stored quantities and rates in their item's unit as it now is: renamed, or with other decimals. */
export function restateUnits(object: DataObject, units: Units): void {
  const symbols = (unit: Unit): string[] =>
    [...unit.parts, ...(unit.alternate?.unit.parts ?? [])].map((part) => part.symbol);
  mapValues(object, (value, holder) => {
    if (!is('quantity', value) && !is('rate', value)) return value;
    const unit = units.ofItem(units.itemOf(holder));
    if (unit.name === '' || unit.parts.length !== value.unit.parts.length) return value;
    if (is('rate', value))
      return { ...value, unit, per: symbols(unit)[symbols(value.unit).indexOf(value.per)] ?? value.per };
    const alternate = value.alternate && {
      ...value.alternate,
      unit: unit.alternate?.unit ?? value.alternate.unit,
    };
    return alternate ? { ...value, unit, alternate } : { ...value, unit };
  });
}

/** The list of names starts with the master's own, which must not linger as an alias once it is renamed. */
export function renameInLanguages(master: DataObject, original: DataObject): void {
  for (const language of master.list('languagename')) {
    for (const each of language.list('name'))
      if (nameOf(each) === nameOf(original)) each.set('Name', nameOf(master));
  }
}

/** Tax details that are added with the date of those before them are a correction, and take their place. */
export function dropReplacedDetails(master: DataObject, original: DataObject | undefined): void {
  for (const name of ['GSTDetails', 'HSNDetails']) {
    const key = name.toLowerCase();
    const list = master.list(key);
    const [before, last] = list.slice(-2).map((each) => dateOf(each, 'applicablefrom'));
    if (list.length > (original?.list(key).length ?? 0) && last !== undefined && last === before)
      master.set(name, list.toSpliced(-2, 1));
  }
}
