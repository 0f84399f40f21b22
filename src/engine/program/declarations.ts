/** Which blocks stand under each name, once a project's are laid over the library's. */
import type { Problems } from '../syntax/diagnostic';
import type { Block, PlacedName } from '../syntax/outline';
import type { Range } from '../syntax/source';
import type { Name } from '../syntax/tree';
import { nameKey } from '../values/names';
import type { Statement } from './attribute';
import type { Definition } from './definition';
import type { Await } from './download';
import type { Library } from './library';
import { didYouMean } from './suggest';
import { DEFINITION_TYPES, definitionType, typeName, type DefinitionType, type NameType } from './types';

/** Everything written under one name: its defining block, then those that reopen it. */
export interface Declaration extends Name {
  readonly header: Range;
  readonly blocks: Block[];
  /** The project's files define or alter it. */
  own: boolean;
  /** It is a default of Tally's that the library lacks, and so holds only what the project adds to it. */
  readonly unavailable?: boolean;
  statements?: readonly Statement[];
  definition?: Definition | 'resolving';
}

/** One definition, as lists of them show it. */
export interface Listed extends Name {
  /** The project defines or alters it. */
  readonly own: boolean;
  /** The project only alters it, and it is the library's or one that the library lacks. */
  readonly altered: boolean;
  readonly unavailable: boolean;
  readonly optional: boolean;
}

/** Marks the library's meaning of a name that the project has too. No identifier can spell it. */
const LIBRARY_PREFIX = 'library·';

const UNALTERED = { own: false, altered: false, unavailable: false };

const declarationOf = ({ name, key }: Name, block: Block, own = true): Declaration => ({
  name,
  key,
  header: block.header,
  blocks: [block],
  own,
});

export class Declarations {
  /** The project's blocks, in written order. */
  readonly ownBlocks: { readonly block: Block; readonly type: DefinitionType | 'system' }[] = [];
  /** The blocks that a later `*` has emptied. What they name need not exist. */
  readonly emptied = new Set<Block>();
  /** The project's, and those of the library that have been asked for. */
  private readonly known = new Map<NameType, Map<string, Declaration>>();
  /** The `type:key` of each name that means one thing in the project and another in the library. */
  private readonly shared = new Set<string>();
  private readonly ownFiles = new Set<string>();
  /** The defaults that have been warned of. Each is named once. */
  private readonly warnedDefaults = new Set<string>();

  constructor(
    private readonly library: Library,
    private readonly wait: Await,
    private readonly problems: Problems,
  ) {}

  /** `missing` reports a name that is reopened and that nothing defines. */
  addProject(blocks: readonly Block[], missing: (type: DefinitionType, name: PlacedName) => void): void {
    const reopening: [DefinitionType, PlacedName, Block][] = [];
    for (const block of blocks) {
      this.ownFiles.add(block.header.file);
      const type = block.type.key === 'system' ? 'system' : definitionType(block.type.key);
      if (!type) {
        const hint = didYouMean(block.type.name, [...DEFINITION_TYPES.map(typeName), 'System', 'Include']);
        const message = `There is no type of definition named "${block.type.name}".`;
        this.problems.error('unknown-type', message, block.type.range, hint);
        continue;
      }
      this.ownBlocks.push({ block, type });
      if (type === 'system') continue;
      for (const name of block.names) {
        if (block.modifier === '#' || block.modifier === '*') reopening.push([type, name, block]);
        else this.declare(type, name, block);
      }
    }
    for (const [type, name, block] of reopening) if (!this.reopen(type, name, block)) missing(type, name);
  }

  isLibraryFile(path: string | undefined): boolean {
    return path?.startsWith('library/') === true && !this.ownFiles.has(path);
  }

  /** The key under which to find what a name means at a place. Without a place it is the project's meaning. */
  keyAt(type: NameType, key: string, place: Range | undefined): string {
    if (this.shared.size === 0 && !key.startsWith(LIBRARY_PREFIX)) return key;
    // The key may be an earlier program's result, of a name that is no longer shared.
    const plain = key.replace(LIBRARY_PREFIX, '');
    const isLibrarys = plain !== key || this.isLibraryFile(place?.file);
    return isLibrarys && this.shared.has(`${type}:${plain}`) ? LIBRARY_PREFIX + plain : plain;
  }

  /** Variables are found by name as a program runs, so the library's text must give its own another if the project has one of theirs. */
  get libraryVariables(): ((name: Name) => Name) | undefined {
    if (![...this.shared].some((each) => each.startsWith('variable:'))) return undefined;
    return ({ name, key }) =>
      this.shared.has(`variable:${key}`)
        ? { name: LIBRARY_PREFIX + name, key: LIBRARY_PREFIX + key }
        : { name, key };
  }

  /** The key that the library has for the result of `keyAt`, unless that means something of the project's. */
  libraryKey(type: NameType, key: string): string | undefined {
    if (key.startsWith(LIBRARY_PREFIX)) return key.slice(LIBRARY_PREFIX.length);
    return this.library.index.has(type, key, this.wait) && !this.shared.has(`${type}:${key}`)
      ? key
      : undefined;
  }

  /** It fetches no family. */
  has(type: DefinitionType, key: string): boolean {
    return this.ofType(type).has(key) || this.libraryKey(type, key) !== undefined;
  }

  isOwn(type: DefinitionType, key: string): boolean {
    return this.ofType(type).get(key)?.own === true;
  }

  get(type: DefinitionType, key: string): Declaration | undefined {
    const known = this.ofType(type).get(key);
    const libraryKey = known ? undefined : this.libraryKey(type, key);
    if (libraryKey === undefined) return known;
    const name = this.library.index.find(type, libraryKey, this.wait);
    const [first, ...others] = this.library.blocks(type, libraryKey, this.wait);
    if (!name || !first) return undefined;
    const declaration = declarationOf(name, first, false);
    declaration.blocks.push(...others);
    this.ofType(type).set(key, declaration);
    return declaration;
  }

  /** Those that the project defines, in written order, and then those that it alters. */
  ownNames(type: DefinitionType): Listed[] {
    return [...this.ofType(type).values()].flatMap(({ name, key, own, blocks, unavailable = false }) => {
      if (!own) return [];
      const altered =
        blocks.some(({ modifier }) => modifier === '#') &&
        (unavailable || this.isLibraryFile(blocks[0]?.header.file));
      return { name, key, own, altered, unavailable, optional: blocks[0]?.modifier === '!' };
    });
  }

  /** Those of the library that the project leaves alone, and then the project's. */
  names(type: DefinitionType): Listed[] {
    const untouched = [...this.library.index.names(type, this.wait).values()].flatMap(
      ({ name, key, optional }) => (this.isOwn(type, key) ? [] : { name, key, optional, ...UNALTERED }),
    );
    return [...untouched, ...this.ownNames(type)];
  }

  isTallyDefault(type: NameType, name: string): boolean {
    const { defaults, defaultFamilies } = this.library.known.get(this.wait);
    return defaults.get(type)?.has(nameKey(name)) === true || defaultFamilies.get(type)?.test(name) === true;
  }

  /** Warns, once for each name, of a default of Tally's that the library lacks. */
  warnUnavailable(type: NameType, name: string, range: Range): void {
    const warned = this.warnedDefaults;
    if (warned.size < warned.add(`${type}:${nameKey(name)}`).size)
      this.problems.warn('unsupported-default', unavailable(type, name), range);
  }

  /**
   * Gives the project its own meaning of a name. It tells whether the library has that name too, and keeps its own
   * meaning of it.
   */
  separate(type: NameType, key: string): boolean {
    const keeps =
      this.library.index.has(type, key, this.wait) &&
      !this.library.known.get(this.wait).replaceable.get(type)?.has(key);
    if (keeps) this.shared.add(`${type}:${key}`);
    return keeps;
  }

  /** The library's `Std` names are not Tally's, so a project may have them too. */
  warnOfRedefinition(type: NameType, { name, key }: Name, range: Range, hint: string): void {
    if (
      /^Std(?![a-z])/.test(this.library.index.find(type, key, this.wait)?.name ?? '') &&
      !this.isTallyDefault(type, key)
    )
      return;
    const message =
      `${typeName(type)} "${name}" is also part of Tally's default TDL, so Tally would refuse it. ` +
      'Here your program uses yours, and the standard screens keep theirs.';
    this.problems.warn('redefines-default', message, range, `Rename it, or to alter Tally's, ${hint}`);
  }

  private ofType(type: NameType): Map<string, Declaration> {
    let known = this.known.get(type);
    if (!known) this.known.set(type, (known = new Map<string, Declaration>()));
    return known;
  }

  private declare(type: DefinitionType, name: PlacedName, block: Block): void {
    const what = `${typeName(type)} "${name.name}"`;
    const hint = `write [#${block.type.name}: ${name.name}].`;
    if (this.ofType(type).has(name.key)) {
      const message = `${what} is already defined.`;
      return this.problems.error('duplicate-definition', message, block.header, `To alter it, ${hint}`);
    }
    if (this.separate(type, name.key)) {
      this.warnOfRedefinition(type, name, block.header, hint);
    } else if (this.library.index.has(type, name.key, this.wait) && this.isTallyDefault(type, name.key)) {
      const message = `${what} replaces the library's, which Tally would refuse.`;
      this.problems.warn('replaces-default', message, block.header, `To alter it, ${hint}`);
    }
    this.ofType(type).set(name.key, declarationOf(name, block));
  }

  /** It returns false if there is nothing to reopen. */
  private reopen(type: DefinitionType, name: PlacedName, block: Block): boolean {
    const known = this.ofType(type);
    const declaration = block.modifier === '#' ? this.get(type, name.key) : undefined;
    const isBuiltIn =
      type === 'object' ? this.library.catalogue.isObjectType(name.name) : name.key === 'default';
    if (declaration) {
      declaration.blocks.push(block);
      declaration.own = true;
    } else if (
      this.has(type, name.key) ||
      isBuiltIn ||
      (block.modifier === '*' && this.isTallyDefault(type, name.key))
    ) {
      for (const earlier of known.get(name.key)?.blocks ?? [])
        if (earlier.names.length === 1) this.emptied.add(earlier);
      known.set(name.key, declarationOf(name, block));
    } else if (this.isTallyDefault(type, name.name)) {
      const hint = /^(?:form|part|line)$/.test(type)
        ? 'What the program adds to it can be previewed alone.'
        : undefined;
      this.problems.warn('unsupported-default', unavailable(type, name.name), name.range, hint);
      known.set(name.key, { ...declarationOf(name, block), unavailable: true });
    } else {
      return false;
    }
    return true;
  }
}

const unavailable = (type: NameType, name: string): string =>
  `${typeName(type)} "${name}" is part of Tally's default TDL, which is not available here.`;
