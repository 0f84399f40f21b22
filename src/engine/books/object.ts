import { nameKey } from '../values/names';
import type { Value } from '../values/value';

/** Both ends are included, as day numbers (`DateValue.day`). */
export interface Period {
  readonly from: number;
  readonly to: number;
  /** The method that all stock is valued by, where `SVValuationMethod` names one. */
  readonly valuation?: string;
  /** What `DSPGodownName` and `DSPBatchName` narrow the `Stk` methods to, where they name anything. */
  readonly place?: { readonly godown: string; readonly batch: string };
}

/** What an object holds under one name: a method's value, or a sub-collection. */
export type Member = Value | DataObject[];

export type Warn = (code: string, message: string, hint?: string) => void;

/** A member worked out on demand. It calls `period` only if it depends on it, since that is recorded as a read. */
export type ComputedMember = (object: DataObject, period: () => Period, warn?: Warn) => Member;

/** What all objects of one kind share: where each member is kept, and the members that are computed. */
export class ObjectType {
  readonly key: string;
  /** Index into `DataObject.members` by name key. It only grows, so an index may be remembered. */
  readonly slots = new Map<string, number>();
  /** The name of each slot, as first spelled. */
  readonly names: string[] = [];
  /** Takes precedence over a stored member of the same name. */
  readonly computed = new Map<string, ComputedMember>();
  /** The names, by key, of the methods that Tally works out and we do not. */
  readonly uncomputed = new Map<string, string>();
  /** For a computed member that is just a stored one wherever that is not empty, the key of the stored one. */
  readonly storedFirst = new Map<string, string>();
  /** The keys of the computed members that are just a stored flag, or else No. */
  readonly flags = new Set<string>();
  /** It was read from a document, which does not tell a value from a list of one. */
  isFromDocument = false;

  constructor(readonly name: string) {
    this.key = nameKey(name);
  }

  /** The index of a member, which is added to the type if it is new. */
  slot(name: string): number {
    const key = nameKey(name);
    let index = this.slots.get(key);
    if (index === undefined) this.slots.set(key, (index = this.names.push(name) - 1));
    return index;
  }
}

const NO_OBJECTS: readonly DataObject[] = [];

/** A master, a voucher, an entry within one, or an object that a collection made. */
export class DataObject {
  constructor(
    readonly type: ObjectType,
    /** The object in whose sub-collection this one lies. */
    public owner: DataObject | null = null,
    readonly members: (Member | undefined)[] = [],
    /** The object that this one extends with further methods, as a collection's Compute does. */
    readonly base: DataObject | null = null,
  ) {}

  /** The stored member under a name key, leaving computed members and `base` aside. */
  get(key: string): Member | undefined {
    const index = this.type.slots.get(key);
    return index === undefined ? undefined : this.members[index];
  }

  /** The stored value under a name key; empty if there is none. */
  value(key: string): Value {
    const member = this.get(key);
    return member === undefined || Array.isArray(member) ? null : member;
  }

  /** The stored sub-collection under a name key; empty if there is none. */
  list(key: string): readonly DataObject[] {
    const member = this.get(key);
    return Array.isArray(member) ? member : NO_OBJECTS;
  }

  set(name: string, member: Member | undefined): void {
    this.members[this.type.slot(name)] = member;
  }

  /** The object beneath any extensions. */
  get original(): DataObject {
    return this.base?.original ?? this;
  }
}
