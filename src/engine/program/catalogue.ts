import type { Problems } from '../syntax/diagnostic';
import type { Signature } from '../syntax/slots';
import { nameKey } from '../values/names';
import type { Attribute } from './attribute';
import type { Definition } from './definition';
import type { Program } from './program';
import type { DefinitionType } from './types';

/**
 * The names that Tally knows, whether or not we run them, all by name key. They tell valid TDL that we
 * don't run, which gets a warning, from a mistake, which gets an error.
 */
export interface Vocabulary {
  /** By type of definition, then by attribute; the value is its spelling. */
  readonly attributes: ReadonlyMap<string, ReadonlyMap<string, string>>;
  readonly actions: ReadonlyMap<string, string>;
}

/** The larger part of the vocabulary, which most programs never need. */
export interface KnownNames {
  /** `max` is Infinity where any number of arguments is taken, or the number is unknown. */
  readonly functions: ReadonlyMap<
    string,
    { readonly name: string; readonly min: number; readonly max: number }
  >;
  /** The definitions of Tally's default TDL, by type. System formulas have the type `formula`. */
  readonly defaults: ReadonlyMap<string, ReadonlySet<string>>;
  /** By type, what the names of its many unlisted definitions start with. */
  readonly defaultFamilies: ReadonlyMap<string, RegExp>;
  /** By type, the names whose definition in a project takes the place of the library's, in the standard screens too. */
  readonly replaceable: ReadonlyMap<string, ReadonlySet<string>>;
}

/** Looks for mistakes that only one subject can know of, in each definition of a type that the project touches. */
export interface DefinitionCheck {
  readonly on: DefinitionType;
  readonly run: (definition: Definition, program: Program, problems: Problems) => void;
}

/** Records by the key of their name and of each alias. */
export function byName<T extends Signature>(records: Iterable<T>): Map<string, T> {
  const found = new Map<string, T>();
  for (const record of records) {
    for (const name of [record.name, ...(record.aliases ?? [])]) {
      const other = found.get(nameKey(name));
      if (other && other !== record) throw new Error(`Two records are named ${name}.`);
      found.set(nameKey(name), record);
    }
  }
  return found;
}

/** What reading and checking a program need to know of the later stages. */
export interface Catalogue {
  readonly attributes: ReadonlyMap<DefinitionType, ReadonlyMap<string, Attribute>>;
  readonly functions: ReadonlyMap<string, Signature>;
  readonly actions: ReadonlyMap<string, Signature>;
  readonly checks: readonly DefinitionCheck[];
  readonly vocabulary: Vocabulary;
  isPrimaryType(name: string): boolean;
  isSubCollection(name: string): boolean;
  /** Names of types and sub-collections, to suggest where a collection is misspelt. */
  commonCollections(): readonly string[];
  /** Any type of object in the books, primary or not. */
  isObjectType(name: string): boolean;
}
