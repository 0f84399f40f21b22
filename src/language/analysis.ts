import {
  CATALOGUE,
  check,
  outline,
  outlineOf,
  Program,
  type Block,
  type Download,
  type Library,
  type NameType,
  type Reading,
} from '../engine/entry/language';
import {
  memoryFiles,
  nameKey,
  Problems,
  readSources,
  SourceFile,
  type Problem,
  type Range,
} from '../engine/entry/source';
import { readLine, type ParsedLine } from './lines';
import { usualSchema, type Schema } from './schema';
import { touches, type TextFile } from './text';

interface Outlined {
  readonly source: SourceFile;
  readonly blocks: readonly Block[];
}

function outlined({ path, text }: TextFile): Outlined {
  const source = new SourceFile(path, text);
  return { source, blocks: outline(source, new Problems()) };
}

/** Thrown by a feature that needs a part of the library which has not come. It can be run again once that has. */
export class NotFetched extends Error {
  constructor(readonly download: Download<unknown>) {
    super('A part of the library has not been fetched.');
  }
}

function notFetched(download: Download<unknown>): never {
  throw new NotFetched(download);
}

/** Memoises a function for each analysis. */
export function once<T>(compute: (analysis: Analysis) => T): (analysis: Analysis) => T {
  const known = new WeakMap<Analysis, T>();
  return (analysis) => {
    if (!known.has(analysis)) known.set(analysis, compute(analysis));
    return known.get(analysis) as T;
  };
}

/** The parsed and resolved state of a project's source. Every language feature is computed from it. */
export class Analysis {
  readonly catalogue = CATALOGUE;
  readonly program: Program;
  /** The project's own, in the order in which they load. */
  readonly blocks: readonly Block[];
  private readonly own = new Map<string, Outlined>();
  private readonly read = new Map<Block, ParsedLine[]>();
  private checked?: readonly Problem[];

  constructor(
    readonly library: Library,
    readonly files: readonly TextFile[],
    private readonly loaded?: Schema,
  ) {
    const problems = new Problems();
    const project = memoryFiles(files.map(({ path, text }) => [path, text]));
    this.blocks = readSources(project, project.list(), problems).blocks;
    this.program = new Program(library, this.blocks, problems, notFetched);
  }

  /** The mistakes that show without running. */
  get problems(): readonly Problem[] {
    if (!this.checked) {
      check(this.program, (name) => this.schema.has(nameKey(name)));
      this.checked = this.program.problems.all;
    }
    return this.checked;
  }

  get schema(): Schema {
    return this.loaded ?? usualSchema();
  }

  /** The same project with other text. */
  with(files: readonly TextFile[]): Analysis {
    return new Analysis(this.library, files, this.loaded);
  }

  /** Whether Tally's default TDL is known to have this very name, and not just others that start like it. */
  tallyHas(type: string, key: string): boolean {
    return this.program.known.defaults.get(type)?.has(key) ?? false;
  }

  isOwn(path: string): boolean {
    return this.files.some((file) => file.path === path);
  }

  /** The blocks of the library's family that has a name. */
  libraryBlocksWith(type: NameType, key: string): readonly Block[] {
    return (
      this.library.index.find(type, key, notFetched)?.family.files.get(notFetched).flatMap(outlineOf) ?? []
    );
  }

  /** The blocks of the families that have any name of a type. */
  libraryBlocksOf(type: NameType): readonly Block[] {
    const families = new Set(
      Array.from(this.library.index.names(type, notFetched).values(), ({ family }) => family),
    );
    return [...families].flatMap(({ files }) => files.get(notFetched).flatMap(outlineOf));
  }

  private libraryFile(path: string): SourceFile | undefined {
    const find = (files: readonly SourceFile[]) => files.find((file) => file.path === path);
    if (!this.program.isLibraryFile(path)) return undefined;
    return (
      find(this.library.files) ??
      find(this.library.index.families(notFetched).flatMap(({ files }) => files.get(notFetched)))
    );
  }

  /** The text of a file of the project or of the library; empty if there is none. */
  text(path: string): string {
    return this.files.find((file) => file.path === path)?.text ?? this.libraryFile(path)?.text ?? '';
  }

  slice({ file, from, to }: Range): string {
    return this.text(file).slice(from, to);
  }

  /** The blocks of one file as they are written, Includes among them. */
  blocksIn(path: string): readonly Block[] {
    if (!this.isOwn(path)) return [this.libraryFile(path) ?? []].flat().flatMap(outlineOf);
    let file = this.own.get(path);
    if (!file) this.own.set(path, (file = outlined({ path, text: this.text(path) })));
    return file.blocks;
  }

  /** The block whose header is the last to start at or before a place. */
  blockAt(path: string, offset: number): Block | undefined {
    return this.blocksIn(path).findLast(({ header }) => header.from <= offset);
  }

  /** For parsing whose problems are not the program's. */
  reading(problems = new Problems()): Reading {
    return { catalogue: CATALOGUE, grammar: this.program.grammar, problems };
  }

  lines(block: Block): readonly ParsedLine[] {
    let lines = this.read.get(block);
    if (!lines) {
      const reading = this.reading();
      this.read.set(block, (lines = block.lines.map((line) => readLine(reading, block, line))));
    }
    return lines;
  }

  lineAt(path: string, offset: number): ParsedLine | undefined {
    const block = this.blockAt(path, offset);
    return block && this.lines(block).find(({ range }) => touches(range, offset));
  }
}
