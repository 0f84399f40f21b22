import type { Problems } from '../syntax/diagnostic';
import type { Grammar } from '../syntax/formula';
import type { Block } from '../syntax/outline';
import type { Range } from '../syntax/source';
import { constantText, type Expr, type Name } from '../syntax/tree';
import { nameKey } from '../values/names';
import { USE, type Entry, type Statement } from './attribute';
import type { Catalogue, KnownNames } from './catalogue';
import { Declarations, type Declaration, type Listed } from './declarations';
import { Definition } from './definition';
import type { Await } from './download';
import { functionHeader, type FunctionHeader } from './function-header';
import { grammarOf, takesCall } from './grammar';
import type { Library } from './library';
import type { LibraryFamily } from './library-index';
import { readBlock, type Reading } from './statements';
import { didYouMean } from './suggest';
import { SystemSections, type SystemFormula } from './system';
import { definitionType, typeName, type DefinitionType, type NameType } from './types';

/** The lines of one of the project's blocks. `system` covers every System section. */
export interface OwnBlock {
  readonly type: DefinitionType | 'system';
  /** The definitions that it writes to. */
  readonly names: readonly Name[];
  readonly statements: readonly Statement[];
}

/** A definition named Default is the base of every other of its type. */
const WITH_DEFAULT = new Set<DefinitionType>(['menu', 'report', 'form', 'part', 'line', 'field']);
const MAX_USE_DEPTH = 100;

/**
 * The definitions of a library and of a project. Each is parsed and resolved when it is first asked for.
 *
 * A name that both define may mean one thing in the project and another in the library. So a lookup takes the place
 * where the name is written, without which it finds the project's.
 */
export class Program implements Reading {
  readonly catalogue: Catalogue;
  readonly library: Library;
  readonly system: SystemSections;
  readonly grammar: Grammar;
  private readonly declarations: Declarations;
  private readonly parsed = new Map<Block, readonly Statement[]>();
  private readonly headers = new Map<string, FunctionHeader>();
  private useDepth = 0;

  /** Any lookup may call `wait`, and can be repeated after that has thrown. */
  constructor(
    library: Library,
    project: readonly Block[],
    readonly problems: Problems,
    private readonly wait: Await = () => undefined,
  ) {
    const isOwnList = (name: string): boolean => this.system.udfs.get(nameKey(name))?.type === 'aggregate';
    this.catalogue = library.catalogue;
    this.grammar = grammarOf(
      this.catalogue,
      () => this.known,
      (key) => this.header(key),
      isOwnList,
    );
    const declarations = (this.declarations = new Declarations(library, wait, problems));
    declarations.addProject(project, (type, { name, range }) => this.reportMissing(type, name, range));
    const { libraryVariables } = declarations;
    this.library = libraryVariables ? library.withVariables(libraryVariables) : library;
    this.system = new SystemSections(this, this.library.system(wait), (name, range) => {
      if (!declarations.separate('formula', name.key)) return library.index.has('formula', name.key, wait);
      declarations.warnOfRedefinition('formula', name, range, 'use [#System: Formula].');
      return false;
    });
    // UDFs come first, since they bear on how formulas parse.
    const isUdf = (block: Block): number => Number(block.subject.key.startsWith('udf'));
    const sections = project.filter((block) => block.type.key === 'system');
    for (const block of sections.sort((a, b) => isUdf(b) - isUdf(a)))
      this.parsed.set(block, this.system.add(block));
    for (const key of this.system.udfs.keys()) if (isOwnList(key)) declarations.separate('collection', key);
  }

  get known(): KnownNames {
    return this.library.known.get(this.wait);
  }

  /** The family of the library that has a name. */
  familyOf(type: NameType, key: string): LibraryFamily | undefined {
    return this.library.index.find(type, key, this.wait)?.family;
  }

  /** It fetches no family. */
  has(type: NameType, key: string): boolean {
    return type === 'formula'
      ? this.system.formulas.has(key) || this.library.index.has(type, key, this.wait)
      : this.declarations.has(type, key);
  }

  /** A key that finds what a name means at a place, with no need of that place. */
  keyAt(type: NameType, key: string, place: Range | undefined): string {
    return this.declarations.keyAt(type, key, place);
  }

  /** A name that finds a definition from any place, for what keeps only its name. */
  lastingName({ type, name, key, range }: Definition): string {
    const lasting = this.keyAt(type, key, range);
    return lasting === key ? name : lasting;
  }

  /** Whether `$$` with this name means a function written in TDL. The library never calls one of the project's. */
  ownsCall(key: string, place?: Range): boolean {
    const header = this.isLibraryFile(place?.file) ? this.library.header(key, this.wait) : this.header(key);
    return takesCall(header, key, this.catalogue);
  }

  /** Whether every formula that `earlier` could run parses the same here, with calls that mean the same. */
  parsesLike(earlier: Program): boolean {
    const callOf = (program: Program, key: string): string | undefined => {
      const slots = program.grammar.function(key)?.slots;
      return slots && `${program.ownsCall(key)} ${slots.map((slot) => Boolean(slot.optional)).join()}`;
    };
    const udfsOf = ({ system }: Program): string =>
      Array.from(system.udfs, ([key, { type }]) => `${key}:${type}`).join();
    const keys = new Set([earlier, this].flatMap((each) => each.ownNames('function').map(({ key }) => key)));
    return (
      this.library === earlier.library &&
      udfsOf(this) === udfsOf(earlier) &&
      [...keys].every((key) => [undefined, callOf(this, key)].includes(callOf(earlier, key)))
    );
  }

  /** The names of one type: the library's, then the project's. */
  names(type: DefinitionType): Listed[] {
    return this.declarations.names(type);
  }

  /** Those that the project defines or alters. */
  ownNames(type: DefinitionType): Listed[] {
    return this.declarations.ownNames(type);
  }

  /** The names of the system formulas: the library's, then the project's. */
  formulaNames(): Name[] {
    return [
      ...new Map<string, Name>([
        ...this.library.index.names('formula', this.wait),
        ...this.system.formulas,
      ]).values(),
    ];
  }

  formula(key: string, place?: Range): SystemFormula | undefined {
    const meant = this.keyAt('formula', key, place);
    const own = this.system.formulas.get(meant);
    const libraryKey = own ? undefined : this.declarations.libraryKey('formula', meant);
    return libraryKey === undefined ? own : this.library.formula(libraryKey, this.wait);
  }

  definition(type: DefinitionType, key: string, place?: Range): Definition | undefined {
    const declaration = this.declaration(type, key, place);
    if (!declaration || declaration.definition === 'resolving') return undefined;
    if (declaration.definition) return declaration.definition;
    let definition: Definition | undefined;
    declaration.definition = 'resolving';
    try {
      let start = new Definition(type, declaration.name, declaration.key, declaration.header);
      const base = WITH_DEFAULT.has(type) && this.definition(type, 'default');
      if (base) start = start.basedOn(base);
      return (definition = start.amended(this.statements(type, key, place), this));
    } finally {
      declaration.definition = definition;
    }
  }

  /** The lines written under a name, which is what Option and Switch merge. */
  statements(type: DefinitionType, key: string, place?: Range): readonly Statement[] {
    const declaration = this.declaration(type, key, place);
    return declaration
      ? (declaration.statements ??= declaration.blocks.flatMap((block) => this.parse(block)))
      : [];
  }

  used(type: DefinitionType, entry: Entry): Definition | undefined {
    const { range } = entry.args[0] ?? entry;
    const name = constantText(entry.args[0]);
    if (name === undefined) {
      const message = 'Use is applied when the program loads, so it needs a plain name.';
      this.problems.error('computed-use', message, range);
    } else if (
      this.declaration(type, entry.key, range)?.definition === 'resolving' &&
      entry.key !== 'default'
    ) {
      const message = `${typeName(type)} "${name}" uses itself, directly or through others.`;
      this.problems.error('circular-use', message, range);
    } else if (this.useDepth >= MAX_USE_DEPTH) {
      this.problems.error('too-deep', `Use is chained more than ${MAX_USE_DEPTH} deep here.`, range);
    } else {
      this.useDepth++;
      try {
        return this.definition(type, entry.key, range);
      } finally {
        this.useDepth--;
      }
    }
    return undefined;
  }

  /** A definition, and then all that it uses, nearest first. */
  lineage(definition: Definition): Definition[] {
    const { type } = definition;
    const found = new Set([this.definition(type, definition.key, definition.range) ?? definition]);
    for (const { key, range } of found)
      for (const statement of this.statements(type, key, range))
        for (const entry of 'entries' in statement && statement.attribute === USE ? statement.entries : [])
          found.add(this.definition(type, entry.key, entry.range) ?? definition);
    return [...found];
  }

  captionOf(written: Expr | undefined): string {
    const formula = written?.kind === 'formula' ? this.formula(written.key, written.range) : undefined;
    return constantText(formula?.expr) ?? '';
  }

  isOptional(type: DefinitionType, key: string, place?: Range): boolean {
    return this.declaration(type, key, place)?.blocks[0]?.modifier === '!';
  }

  isPartial({ type, key, range }: Definition): boolean {
    return this.declaration(type, key, range)?.unavailable === true || this.isOptional(type, key, range);
  }

  isOnlyTallys(typeName: string | undefined, key: string): boolean {
    const type = definitionType(typeName ?? '');
    return (
      !!type && !this.library.index.has(type, key, this.wait) && this.declarations.isTallyDefault(type, key)
    );
  }

  /** Every block of the project's own files, parsed. */
  get own(): OwnBlock[] {
    const { ownBlocks, emptied } = this.declarations;
    return ownBlocks.flatMap(({ block, type }) => {
      const statements = this.parse(block);
      return emptied.has(block) ? [] : { type, names: block.names, statements };
    });
  }

  /** Reports a name that nothing defines: a warning if Tally's default TDL has it, otherwise an error. */
  reportMissing(type: NameType, name: string, range: Range, prefix = ''): void {
    if (this.isTallyDefault(type, name)) return this.declarations.warnUnavailable(type, name, range);
    const candidates = type === 'formula' ? this.formulaNames() : this.names(type);
    const data = type === 'collection' ? this.catalogue.commonCollections() : [];
    const hint = didYouMean(name, [...candidates.map((candidate) => candidate.name), ...data], prefix);
    this.problems.error(`unknown-${type}`, `${typeName(type)} "${name}" is not defined.`, range, hint);
  }

  isTallyDefault(type: NameType, name: string): boolean {
    return this.declarations.isTallyDefault(type, name);
  }

  isLibraryFile(path: string | undefined): boolean {
    return this.declarations.isLibraryFile(path);
  }

  private declaration(type: DefinitionType, key: string, place?: Range): Declaration | undefined {
    return this.declarations.get(type, this.keyAt(type, key, place));
  }

  private parse(block: Block): readonly Statement[] {
    if (this.isLibraryFile(block.header.file)) return this.library.statements(block, this.wait);
    let statements = this.parsed.get(block);
    if (!statements) this.parsed.set(block, (statements = readBlock(block, this)));
    return statements;
  }

  private header(key: string): FunctionHeader | undefined {
    // The library gives none of its functions the name of a built-in one.
    const mayHave = !this.catalogue.functions.has(key) || this.declarations.isOwn('function', key);
    if (!this.headers.has(key) && mayHave && this.has('function', key))
      this.headers.set(
        key,
        functionHeader(key, (each) => this.declaration('function', each)?.blocks ?? []),
      );
    return this.headers.get(key);
  }
}
