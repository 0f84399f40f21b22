import {
  CATALOGUE,
  check,
  outline,
  outlineOf,
  Program,
  WHOLE_LIBRARY,
  type Block,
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

let library: Map<string, Outlined> | undefined;
const libraryFiles = () =>
  (library ??= new Map(
    WHOLE_LIBRARY.files.map((source) => [source.path, { source, blocks: outlineOf(source) }]),
  ));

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
  readonly libraryBlocks = [...libraryFiles().values()].flatMap(({ blocks }) => blocks);
  private readonly own = new Map<string, Outlined>();
  private readonly read = new Map<Block, ParsedLine[]>();
  private checked?: readonly Problem[];

  constructor(
    readonly files: readonly TextFile[],
    private readonly loaded?: Schema,
  ) {
    const problems = new Problems();
    const project = memoryFiles(files.map(({ path, text }) => [path, text]));
    this.blocks = readSources(project, project.list(), problems).blocks;
    this.program = new Program(WHOLE_LIBRARY, this.blocks, problems);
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
    return new Analysis(files, this.loaded);
  }

  /** Whether Tally's default TDL is known to have this very name, and not just others that start like it. */
  tallyHas(type: string, key: string): boolean {
    return this.program.known.defaults.get(type)?.has(key) ?? false;
  }

  isOwn(path: string): boolean {
    return this.files.some((file) => file.path === path);
  }

  /** The text of a file of the project or of the library; empty if there is none. */
  text(path: string): string {
    return this.files.find((file) => file.path === path)?.text ?? libraryFiles().get(path)?.source.text ?? '';
  }

  slice({ file, from, to }: Range): string {
    return this.text(file).slice(from, to);
  }

  /** The blocks of one file as they are written, Includes among them. */
  blocksIn(path: string): readonly Block[] {
    if (!this.isOwn(path)) return libraryFiles().get(path)?.blocks ?? [];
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
