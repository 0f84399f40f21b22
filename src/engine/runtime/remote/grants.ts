/** What a program's Fetch lines bring to a remote client. */
import type { DataObject } from '../../books/object';
import type { Attribute } from '../../program/attribute';
import type { Definition } from '../../program/definition';
import { formula, list, named, optional, word } from '../../syntax/slots';
import { itemsOf, type Expr } from '../../syntax/tree';
import { FETCH, UNION } from '../collections/attributes';
import type { Frame } from '../frame';

export const FETCH_OBJECT: Attribute = {
  name: 'Fetch Object',
  aliases: ['Prefetch Object'],
  on: ['report', 'form', 'field', 'function'],
  holds: 'all',
  slots: [word('type'), formula('name'), optional(list(word('method')))],
  help: 'Brings methods of one stored object to a remote user. With no list, it brings them all.',
  example: {
    tdl: 'Fetch Object: Ledger: "Cash": Parent',
    formula: '$Parent:Ledger:"Cash"',
    remoteUser: 'clerk',
    shows: 'Cash-in-Hand',
  },
};

export const FETCH_COLLECTION: Attribute = {
  name: 'Fetch Collection',
  on: ['report', 'function'],
  holds: 'items',
  slots: [list(named('collection'))],
  help: "Brings a collection's objects to a remote user, so that formulas can read its fetched methods by the object's name.",
  example: {
    tdl: 'Fetch Collection: Parents',
    given: '[Collection: Parents]\nType: Ledger\nFetch: Parent',
    formula: '$Parent:Ledger:"Cash"',
    remoteUser: 'clerk',
    shows: 'Cash-in-Hand',
  },
};

export const FETCH_VALUES: Attribute = {
  name: 'Fetch Values',
  on: ['report'],
  holds: 'items',
  slots: [list(word('method'))],
  help: "Works out methods of the report's object at the server, the program's own among them, for a remote user.",
  example: {
    tdl: 'Fetch Values: Parent',
    given: 'Object: Ledger: "Cash"',
    formula: '$Parent',
    remoteUser: 'clerk',
    shows: 'Cash-in-Hand',
  },
};

/** `Fetch: $Name` is a common way to write `Fetch: Name`. */
const pathText = (expr: Expr | undefined, frame: Frame): string =>
  expr?.kind === 'method'
    ? expr.path.steps.map(({ name }) => name).join('.')
    : frame.runtime.text(expr, frame);

/** The paths that a collection fetches, with those of the collections that it unites. */
export function fetchedPaths(written: Definition, frame: Frame, seen = new Set<Definition>()): string[] {
  const { runtime } = frame;
  const definition = runtime.variant(written, frame);
  seen.add(written);
  const members = definition
    .entries(UNION)
    .flatMap(({ key, range }) => runtime.definition('collection', key, range) ?? []);
  return [
    ...definition.entries(FETCH).map(({ args }) => pathText(args[0], frame)),
    ...members.flatMap((member) => (seen.has(member) ? [] : fetchedPaths(member, frame, seen))),
  ];
}

/** The paths that a definition's Fetch Object lines bring of one object. */
export function objectPaths(definition: Definition, object: DataObject, frame: Frame): string[] {
  const { runtime } = frame;
  return definition.entries(FETCH_OBJECT).flatMap(({ args: [type, name, methods] }) => {
    if (runtime.books.find(runtime.text(type, frame), runtime.text(name, frame)) !== object) return [];
    return methods ? itemsOf(methods).map((method) => pathText(method, frame)) : ['*'];
  });
}

/** The paths that a report's Fetch Values lines bring of its object. */
export const valuePaths = (definition: Definition, frame: Frame): string[] =>
  definition.entries(FETCH_VALUES).map(({ args }) => pathText(args[0], frame));
