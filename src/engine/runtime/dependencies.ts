import type { Books } from '../books/books';
import type { DataObject } from '../books/object';
import { findFile, type ProjectFiles } from '../program/files';
import type { Program } from '../program/program';
import type { NameType } from '../program/types';
import { Fault } from '../syntax/diagnostic';
import { BooksSources } from './books-sources';
import { NotReady } from './task';
import type { Source, Tracker } from './tracking';

/** The objects of a collection. With a Search Key, also each one's key, and the first object under each key. */
export interface Gathered {
  readonly objects: readonly DataObject[];
  readonly keys?: readonly string[];
  readonly index?: ReadonlyMap<string, DataObject>;
}

const fingerprint = (program: Program, type: NameType, key: string): string | undefined =>
  type === 'formula' ? program.formula(key)?.text : program.definition(type, key)?.fingerprint;

/** The result of `read`, or undefined if that needs a part of the library that has not come, or cannot. */
function ifAtHand<T>(read: () => T): { readonly result: T } | undefined {
  try {
    return { result: read() };
  } catch (error) {
    if (error instanceof NotReady || error instanceof Fault) return undefined;
    throw error;
  }
}

export const sameBytes = (a?: Uint8Array, b?: Uint8Array): boolean =>
  a === b || (!!a && a.length === b?.length && a.every((byte, at) => byte === b[at]));

/** A source for each input that outlives an edit of the program, by which cached results know that they are stale. */
export class Dependencies {
  readonly books: BooksSources;
  /** Any object at all, those being edited included. */
  readonly edits: Source;
  /** The program as a whole. */
  readonly program: Source;
  /** The content of any of the project's files. */
  readonly contents: Source;
  /** How formulas are parsed and what their `$$` names mean. */
  readonly grammar: Source;
  /** The host's date. */
  readonly date: Source;
  /** The host's date and time. */
  readonly time: Source;
  private lastTime: Date | undefined;
  private lastProgram: Program | undefined;
  private readonly paths: Source;
  private listed: readonly string[] | undefined;
  private readonly definitions = new Map<
    NameType,
    Map<string, { source: Source; text: string | undefined }>
  >();
  private readonly holds = new Map<string, () => Gathered | undefined>();
  /** Which objects stand in for a collection. */
  readonly holding: Source;
  private readonly files = new Map<string, { source: Source; bytes: Uint8Array | undefined }>();

  constructor(
    private readonly tracker: Tracker,
    books: Books,
  ) {
    this.edits = tracker.source();
    this.books = new BooksSources(tracker, this.edits, books);
    this.program = tracker.source();
    this.contents = tracker.source();
    this.grammar = tracker.source();
    this.date = tracker.source();
    this.time = tracker.source();
    this.paths = tracker.source();
    this.holding = tracker.source();
  }

  /** The objects that stand in for a collection while a form edits it. */
  held(key: string): Gathered | undefined {
    this.holding.read();
    const rows = this.holds.get(key)?.();
    if (rows) this.edits.read();
    return rows;
  }

  /** `rows` reads the objects from the form. Without it, the name means its collection again. */
  hold(key: string, rows?: () => Gathered | undefined): void {
    if (rows) this.holds.set(key, rows);
    else this.holds.delete(key);
    this.holding.changed();
  }

  /** Changes when the text of that definition does, or when it comes or goes. */
  definition(program: Program, type: NameType, key: string): Source {
    let ofType = this.definitions.get(type);
    if (!ofType) this.definitions.set(type, (ofType = new Map<string, never>()));
    let known = ofType.get(key);
    if (!known)
      ofType.set(key, (known = { source: this.tracker.source(), text: fingerprint(program, type, key) }));
    return known.source;
  }

  /** Reads the project file that a program means by a path, and follows its changes. */
  file(files: ProjectFiles, written: string): { path: string; bytes: Uint8Array } | undefined {
    const path = findFile(files, written);
    const bytes = path === undefined ? undefined : files.read(path);
    const known = this.files.get(written) ?? { source: this.tracker.source(), bytes };
    this.files.set(written, known);
    known.source.read();
    return path !== undefined && bytes ? { path, bytes } : undefined;
  }

  /** The paths of the project's files. Whatever reads them follows their coming and going. */
  listing(files: ProjectFiles): readonly string[] {
    this.paths.read();
    const paths = files.list();
    this.listed ??= paths;
    return paths;
  }

  /** It never waits for the library: what it cannot compare counts as changed. */
  programChanged(program: Program, files: ProjectFiles): void {
    this.program.changed();
    const { lastProgram } = this;
    if (lastProgram && !ifAtHand(() => program.parsesLike(lastProgram))?.result) this.grammar.changed();
    this.lastProgram = program;
    for (const [type, ofType] of this.definitions) {
      for (const [key, known] of ofType) {
        const text = ifAtHand(() => fingerprint(program, type, key));
        if (!text || text.result !== known.text) known.source.changed();
        if (text) known.text = text.result;
        else ofType.delete(key);
      }
    }
    this.filesChanged(files);
  }

  /** Makes stale what read the clock before it moved to `now`. */
  clockMoved(now: Date): void {
    const before = this.lastTime;
    this.lastTime = now;
    if (now.getTime() !== before?.getTime()) this.time.changed();
    if (now.toDateString() !== before?.toDateString()) this.date.changed();
  }

  filesChanged(files: ProjectFiles): void {
    this.contents.changed();
    // Each drawing looks for its fonts afresh, and warns again of any that is still missing.
    this.lastProgram?.problems.forgetCode('missing-font');
    if (this.listed && this.listed.join('\n') !== (this.listed = files.list()).join('\n'))
      this.paths.changed();
    for (const [written, known] of this.files) {
      const bytes = this.tracker.untracked(() => this.file(files, written))?.bytes;
      if (!sameBytes(bytes, known.bytes)) known.source.changed();
      known.bytes = bytes;
    }
  }
}
