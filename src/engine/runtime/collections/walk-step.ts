import { DataObject, ObjectType } from '../../books/object';
import { didYouMean } from '../../program/suggest';
import { Fault } from '../../syntax/diagnostic';
import type { Expr } from '../../syntax/tree';
import { nameKey } from '../../values/names';
import type { Frame } from '../frame';
import { MemberReader } from '../members';
import { collectionNamed } from './lookup';

/** One level of a Walk. It notices if none of the objects that it is given has the list that it names. */
export class WalkStep {
  private readonly name: string;
  private readonly reader: MemberReader;
  private readonly isCollection: boolean;
  private plainType: ObjectType | undefined;
  private withoutList: DataObject | undefined;
  private found = false;

  constructor(
    private readonly expr: Expr,
    frame: Frame,
  ) {
    const { runtime } = frame;
    this.name = runtime.text(expr, frame);
    this.reader = new MemberReader(nameKey(this.name), runtime, false);
    this.isCollection = runtime.definition('collection', nameKey(this.name), expr.range) !== undefined;
  }

  children(object: DataObject, frame: Frame): readonly DataObject[] {
    const member = this.reader.read(object, frame);
    if (member === undefined && !this.isCollection) {
      this.withoutList = object;
      return [];
    }
    this.found = true;
    if (Array.isArray(member)) return member;
    if (member === undefined)
      return collectionNamed(this.name, frame.at(object), this.expr.range)?.objects ?? [];
    if (member === null) return [];
    // An XML element that occurs once reads as a value, where twice it would be a list.
    const only = new DataObject((this.plainType ??= new ObjectType(this.name)), object);
    only.set(this.name, member);
    return [only];
  }

  /** The slot in which objects of a type keep their children, unless it is empty. -1 if there is none. */
  slotIn(type: ObjectType): number {
    const slot = this.reader.slotIn(type);
    this.found ||= slot >= 0;
    return slot;
  }

  /** Reports a list that nothing had. One that Tally has elsewhere may just be absent from this data. */
  check({ runtime }: Frame): void {
    if (this.found || !this.withoutList) return;
    const { type } = this.withoutList.original;
    const message = `No walked object of type ${type.name} has a list named "${this.name}".`;
    if (!runtime.program.grammar.isSubCollection(this.name))
      throw new Fault('unknown-list', message, this.expr.range, didYouMean(this.name, type.names));
    runtime.warn('missing-list', message, this.expr.range);
  }
}
