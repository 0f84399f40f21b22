/** Every write to a draft goes through here, and so reaches both tracking and the open savepoints. */
import type { DraftWriter } from '../../books/editing/drafts';
import type { DraftChanges } from '../../books/invoices/keying';
import type { DataObject, Member } from '../../books/object';
import type { Value } from '../../values/value';
import type { SessionState } from '../session-state';
import { StateField } from '../state-field';
import type { Source } from '../tracking';

type Members = readonly (Member | undefined)[];

/** The drafts as they were at one moment. It records what is written until it is released or rolled back. */
export class Savepoint implements DraftChanges {
  /** What each object held before its first change. A list is replaced and never changed, so it needs no copy. */
  private readonly before = new Map<DataObject, Members>();
  private readonly undos: (() => void)[] = [];

  constructor(
    private readonly open: Set<Savepoint>,
    private readonly edits: Source,
  ) {
    open.add(this);
  }

  /** The objects that hold something else than they did. */
  get changed(): DataObject[] {
    const differs = ([{ members }, before]: [DataObject, Members]): boolean =>
      members.some((member, slot) => member !== before[slot]);
    return [...this.before].filter(differs).map(([object]) => object);
  }

  was(object: DataObject, key: string): Member | undefined {
    return (this.before.get(object) ?? object.members)[object.type.slots.get(key) ?? -1];
  }

  note(object: DataObject): void {
    if (!this.before.has(object)) this.before.set(object, [...object.members]);
  }

  onRollback(undo: () => void): void {
    this.undos.push(undo);
  }

  /** Keeps what has been written. An earlier savepoint can still take it back. */
  release(): void {
    this.open.delete(this);
  }

  /** Takes back what has been written, unless the savepoint has been released. */
  rollback(): void {
    if (!this.open.delete(this)) return;
    for (const [{ members }, before] of this.before) members.splice(0, Infinity, ...before);
    if (this.before.size > 0) this.edits.changed();
    for (const undo of this.undos.reverse()) undo();
  }
}

/** Changes the drafts of one session. */
export class Drafts {
  private readonly savepoints = new Set<Savepoint>();

  constructor(private readonly session: SessionState) {}

  savepoint(): Savepoint {
    return new Savepoint(this.savepoints, this.session.dependencies.edits);
  }

  /** Runs `work`, and keeps what it wrote only if it returns true. */
  attempt(work: () => boolean): boolean {
    const savepoint = this.savepoint();
    try {
      const isKept = work();
      if (isKept) savepoint.release();
      return isKept;
    } finally {
      savepoint.rollback();
    }
  }

  /** Sets a method by the rules of the books. A value that does not convert is a ValueError. */
  assign(object: DataObject, method: string, value: Value): void {
    this.writer.assign(object, method, value);
  }

  /** Adds an object to a sub-collection by the rules of the books, at an index from 0 or else at the end. */
  append(holder: DataObject, list: string, at?: number): DataObject {
    return this.writer.append(holder, list, at);
  }

  /** Writes to drafts by the rules of the books. */
  get writer(): DraftWriter {
    return this.session.books.draftWriter(this.willChange);
  }

  /** Sets a member as it is given, for a type that the books do not describe. */
  put(object: DataObject, name: string, member: Member): void {
    this.willChange(object);
    object.set(name, member);
  }

  /** Takes objects out of the lists that hold them, which for a voucher may not be those that they were read from. */
  remove(objects: readonly DataObject[]): void {
    const removed = new Set(objects);
    for (const owner of new Set(objects.flatMap((object) => object.owner ?? []))) {
      this.willChange(owner);
      owner.members.forEach((member, slot) => {
        if (Array.isArray(member)) owner.members[slot] = member.filter((each) => !removed.has(each));
      });
    }
  }

  /** A map for what a form holds beside its objects. */
  map<Key, Item>(): DraftMap<Key, Item> {
    return new DraftMap(this, this.session.tracker.source());
  }

  /** Has something outside the drafts put back if any savepoint that is open now is rolled back. */
  onRollback(undo: () => void): void {
    for (const savepoint of this.savepoints) savepoint.onRollback(undo);
  }

  private readonly willChange = (object: DataObject): void => {
    for (const savepoint of this.savepoints) savepoint.note(object);
    this.session.dependencies.edits.changed();
  };
}

export const DRAFTS = new StateField((session: SessionState) => new Drafts(session));

/** A map that computations follow and savepoints restore, as they do a draft. */
export class DraftMap<Key, Item> {
  private readonly items = new Map<Key, Item>();

  constructor(
    private readonly drafts: Drafts,
    private readonly source: Source,
  ) {}

  get entries(): [Key, Item][] {
    this.source.read();
    return [...this.items];
  }

  get(key: Key): Item | undefined {
    this.source.read();
    return this.items.get(key);
  }

  /** Undefined removes the item. */
  set(key: Key, item: Item | undefined): void {
    if (this.items.get(key) === item) return;
    this.remember(key, item);
    this.source.changed();
  }

  /** Sets an item that records what its readers compute anyway, so that none of them needs telling. */
  remember(key: Key, item: Item | undefined): void {
    const before = this.items.get(key);
    this.store(key, item);
    this.drafts.onRollback(() => {
      this.store(key, before);
      this.source.changed();
    });
  }

  private store(key: Key, item: Item | undefined): void {
    if (item === undefined) this.items.delete(key);
    else this.items.set(key, item);
  }
}
