/** The definitions that come before a project's. All programs share one library, which reads each of its files once. */
import { Problems } from '../syntax/diagnostic';
import type { Grammar } from '../syntax/formula';
import { outlineOf, type Block } from '../syntax/outline';
import { SourceFile } from '../syntax/source';
import type { Statement } from './attribute';
import type { Catalogue, KnownNames } from './catalogue';
import { Download, type Await } from './download';
import { functionHeader, type FunctionHeader } from './function-header';
import { grammarOf } from './grammar';
import type { LibraryFamily, LibraryIndex } from './library-index';
import { namesIn } from './library-names';
import { readBlock, StatementReader, type Reading } from './statements';
import { isFormulaSection, SystemSections, type SystemFormula } from './system';
import { definitionType, type NameType } from './types';

export interface LibraryFile {
  readonly path: string;
  readonly text: string;
}

export const sourcesOf = (files: readonly LibraryFile[]): SourceFile[] =>
  files.map(({ path, text }) => new SourceFile(path, text));

/** A family whose files are at hand. */
export const familyOf = (files: readonly LibraryFile[]): LibraryFamily => ({
  names: files.map(({ text }) => namesIn(text)),
  files: Download.of(sourcesOf(files)),
});

/** What one family defines. Blocks are under `type:key`, the defining one first. */
interface Contents {
  readonly blocks: Map<string, Block[]>;
  readonly formulas: Map<string, (reading: Reading) => SystemFormula>;
}

export class Library {
  private readonly contents = new Map<LibraryFamily, Contents>();
  private readonly parsed = new Map<Block, readonly Statement[]>();
  private readonly headers = new Map<string, FunctionHeader>();
  private sections: SystemSections | undefined;

  /** The index's core has all the System sections but those of formulas. */
  constructor(
    readonly catalogue: Catalogue,
    readonly index: LibraryIndex,
    readonly known: Download<KnownNames>,
    private readonly variable?: Grammar['variable'],
  ) {}

  /** The same library, parsed afresh with other names for some of its variables. */
  withVariables(variable: Grammar['variable']): Library {
    return new Library(this.catalogue, this.index, this.known, variable);
  }

  /** Those that have come. */
  get files(): SourceFile[] {
    const { core, others } = this.index;
    return [core, ...(others.present ?? [])].flatMap(({ files }) => files.present ?? []);
  }

  async fetchAll(): Promise<void> {
    await Promise.all([this.known.fetch(), this.index.others.fetch()]);
    await Promise.all(this.index.families().map(({ files }) => files.fetch()));
  }

  /** Its defining block, and then those that reopen it. */
  blocks(type: NameType, key: string, wait: Await): readonly Block[] {
    return this.contentsWith(type, key, wait)?.blocks.get(`${type}:${key}`) ?? [];
  }

  formula(key: string, wait: Await): SystemFormula | undefined {
    return this.contentsWith('formula', key, wait)?.formulas.get(key)?.(this.reading(wait));
  }

  /** The lines of one of its blocks. They parse alike under any project, whose functions they never call. */
  statements(block: Block, wait: Await): readonly Statement[] {
    let statements = this.parsed.get(block);
    if (!statements) this.parsed.set(block, (statements = readBlock(block, this.reading(wait))));
    return statements;
  }

  header(key: string, wait: Await): FunctionHeader | undefined {
    if (!this.headers.has(key) && !this.catalogue.functions.has(key) && this.index.has('function', key, wait))
      this.headers.set(
        key,
        functionHeader(key, (each) => this.blocks('function', each, wait)),
      );
    return this.headers.get(key);
  }

  /** Its variables, UDFs, events and keys. */
  system(wait: Await): SystemSections {
    if (this.sections) return this.sections;
    const sections = new SystemSections(this.reading(wait));
    for (const block of this.index.core.files.get().flatMap(outlineOf))
      if (block.type.key === 'system' && !isFormulaSection(block)) sections.add(block);
    return (this.sections = sections);
  }

  /** A test checks the library for mistakes, so none is collected here. */
  private reading(wait: Await): Reading {
    const { catalogue } = this;
    const grammar = grammarOf(
      catalogue,
      () => this.known.get(wait),
      (key) => this.header(key, wait),
    );
    return { catalogue, grammar: { ...grammar, variable: this.variable }, problems: new Problems() };
  }

  private contentsWith(type: NameType, key: string, wait: Await): Contents | undefined {
    const family = this.index.find(type, key, wait)?.family;
    if (!family) return undefined;
    let contents = this.contents.get(family);
    if (!contents) this.contents.set(family, (contents = contentsOf(family.files.get(wait))));
    return contents;
  }
}

function contentsOf(files: readonly SourceFile[]): Contents {
  const { blocks, formulas }: Contents = { blocks: new Map(), formulas: new Map() };
  const reopens = ({ modifier }: Block): number => Number(modifier === '#' || modifier === '*');
  for (const block of files.flatMap(outlineOf).sort((a, b) => reopens(a) - reopens(b))) {
    const type = definitionType(block.type.key);
    for (const { key } of type ? block.names : []) {
      const earlier = block.modifier === '#' ? blocks.get(`${type}:${key}`) : undefined;
      blocks.set(`${type}:${key}`, [...(earlier ?? []), block]);
    }
    for (const line of isFormulaSection(block) ? block.lines : []) {
      let formula: SystemFormula | undefined;
      formulas.set(line.label.key, (reading) => {
        if (formula) return formula;
        const reader = new StatementReader(reading, block.code, line);
        const read = reader.whole(() => reader.formula());
        const nothing = { kind: 'literal', value: null, range: line.range } as const;
        return (formula = { ...line.label, expr: read?.formula.expr ?? nothing, text: read?.text ?? '' });
      });
    }
  }
  return { blocks, formulas };
}
