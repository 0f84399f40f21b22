/** Which of the library's families has a name. */
import type { SourceFile } from '../syntax/source';
import type { Name } from '../syntax/tree';
import { nameKey } from '../values/names';
import type { Await, Download } from './download';
import { FAMILY_PREFIXES, type NameIndex } from './library-names';
import { definitionType, type NameType } from './types';

/** Files that are fetched together, and the names that they define. They alter no other family's definitions. */
export interface LibraryFamily {
  readonly names: readonly NameIndex[];
  readonly files: Download<readonly SourceFile[]>;
}

/** What is known of a definition or a system formula before its family is fetched. */
export interface LibraryName extends Name {
  readonly optional: boolean;
  readonly family: LibraryFamily;
}

type Names = ReadonlyMap<NameType, ReadonlyMap<string, LibraryName>>;

const NO_NAMES: ReadonlyMap<string, LibraryName> = new Map<string, never>([]);

function namesOf(families: readonly LibraryFamily[]): Names {
  const found = new Map<NameType, Map<string, LibraryName>>();
  for (const family of families) {
    for (const [written, list] of family.names.flatMap((index) => Object.entries(index))) {
      const type = definitionType(nameKey(written)) ?? 'formula';
      const names = found.get(type) ?? new Map<string, LibraryName>();
      found.set(type, names);
      for (const item of list.split(',')) {
        const name = item.replace(/^!/, '');
        const key = nameKey(name);
        if (!names.has(key)) names.set(key, { name, key, optional: name !== item, family });
      }
    }
  }
  return found;
}

export class LibraryIndex {
  private first: Names | undefined;
  private whole: Names | undefined;

  /**
   * `core` is at hand. While the `others` are not, `unprefixed` has those of their names that FAMILY_PREFIXES does not
   * match, so that a program's own names are told from theirs without fetching anything.
   */
  constructor(
    readonly core: LibraryFamily,
    readonly others: Download<readonly LibraryFamily[]>,
    private readonly unprefixed: NameIndex = {},
  ) {}

  families(wait?: Await): LibraryFamily[] {
    return [this.core, ...this.others.get(wait)];
  }

  has(type: NameType, key: string, wait?: Await): boolean {
    if (this.others.present) return this.names(type).has(key);
    return this.atHand(type).has(key) || (FAMILY_PREFIXES.test(key) && this.names(type, wait).has(key));
  }

  find(type: NameType, key: string, wait?: Await): LibraryName | undefined {
    if (!this.has(type, key, wait)) return undefined;
    const early = this.others.present ? undefined : this.atHand(type).get(key);
    return early?.family === this.core ? early : this.names(type, wait).get(key);
  }

  /** By key, in written order. */
  names(type: NameType, wait?: Await): ReadonlyMap<string, LibraryName> {
    return (this.whole ??= namesOf(this.families(wait))).get(type) ?? NO_NAMES;
  }

  private atHand(type: NameType): ReadonlyMap<string, LibraryName> {
    this.first ??= namesOf([this.core, { ...this.core, names: [this.unprefixed] }]);
    return this.first.get(type) ?? NO_NAMES;
  }
}
