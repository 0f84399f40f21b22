import type { Books } from '../books/books';
import type { Definition } from '../program/definition';
import type { Program } from '../program/program';
import type { Range } from '../syntax/source';
import type { Expr } from '../syntax/tree';
import { Budget } from './budget';
import { GatherCache } from './collections/gathering';
import { Dependencies, type Gathered } from './dependencies';
import type { Frame } from './frame';
import type { Host } from './host';
import { PromiseQueue } from './promise-queue';
import type { Formula, FullCatalogue } from './records';
import { Runtime } from './runtime';
import { FieldOwner } from './state-field';
import { Tracker } from './tracking';
import { Scope } from './variable';

/**
 * What the runtime needs of the code that is built on it, which the session supplies. Formulas, paths and
 * collections each evaluate the others, and reach them through here.
 */
export interface SessionServices {
  readonly catalogue: FullCatalogue;
  compile(expr: Expr, runtime: Runtime): Formula;
  gather(collection: Definition, requestor: Frame, range: Range): Gathered;
  collectionNamed(name: string, frame: Frame, range: Range): Gathered | undefined;
  /** Puts another company in the place of `books`. */
  replaceBooks(books: Books): void;
  /** The content at a web address, which is NotReady until it comes; nothing for a protocol that we don't speak. */
  download(address: string, frame: Frame, range: Range): Uint8Array | undefined;
}

/** All the state of one session that outlives an edit of the source. */
export class SessionState extends FieldOwner {
  readonly tracker = new Tracker();
  readonly dependencies: Dependencies;
  readonly collections = new GatherCache<Gathered>();
  readonly promises = new PromiseQueue(() => this.host.wake?.());
  /** The system's variables. */
  readonly scope = new Scope('system');
  /** A project keeps no empty folder, so those that a program makes are listed here until they hold a file. */
  readonly madeFolders = this.tracker.cell<readonly string[]>([]);
  readonly budget: Budget;
  /** The name of the remote user that programs run as, if any. */
  remoteUser: string | undefined;
  /** That of the latest program. */
  runtime: Runtime;

  constructor(
    readonly services: SessionServices,
    readonly host: Host,
    public books: Books,
    program: Program,
    steps?: number,
  ) {
    super();
    this.dependencies = new Dependencies(this.tracker, books);
    this.budget = new Budget(steps);
    this.runtime = this.load(program);
  }

  /** Goes on with another program. The cached results that it leaves as they were are kept. */
  load(program: Program): Runtime {
    this.dependencies.programChanged(program, this.host.files);
    return (this.runtime = new Runtime(this, program));
  }

  get catalogue(): FullCatalogue {
    return this.services.catalogue;
  }
}
