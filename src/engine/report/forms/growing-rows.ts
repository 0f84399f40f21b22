import type { DataObject } from '../../books/object';
import { hasOptions } from '../../program/variants';
import { TYPE } from '../../runtime/collections/attributes';
import type { Gathered } from '../../runtime/dependencies';
import type { SessionState } from '../../runtime/session-state';
import { DRAFTS, type DraftMap } from '../../runtime/targets/drafts';
import { EXPLODE, LINES, REPEAT_LINE, SET_COUNT } from '../attributes/structure';
import { LineBox } from '../boxes/line';
import type { PartBox } from '../boxes/part';
import { repeatedObjects } from '../boxes/repetition';
import type { Box } from '../boxes/box';
import { partsOf } from '../operation/stops';
import { BREAK_AFTER, BREAK_ON, NEW_OBJECT } from './attributes';
import { append, isWritable, newObject, overlay } from './objects';

const explodedParts = (line: LineBox): PartBox[] => [
  ...line.lines.flatMap(explodedParts),
  ...line.explosions.flatMap(partsOf),
];

/**
 * The repeated lines of a form, which keep offering a new one. They lie in a sub-collection of the object being
 * edited, or else are held here. A collection held here is what its name means everywhere while the form is open.
 */
export class GrowingRows {
  /** By part id. */
  private readonly held: DraftMap<string, Gathered>;
  /** The keys of the collections that those stand in for. */
  private readonly collections = new Set<string>();
  /** The objects that were added for the user to fill, and into which nothing has been entered. */
  private readonly blank: DraftMap<DataObject, true>;

  constructor(private readonly session: SessionState) {
    this.held = session.field(DRAFTS).map();
    this.blank = session.field(DRAFTS).map();
  }

  /** The objects that a part repeats over, if they are held here. */
  copies(part: Box): Gathered | undefined {
    return this.held.get(part.id);
  }

  /** Gives each part that can grow at least one line. */
  offer(parts: readonly PartBox[]): void {
    for (const part of this.parts(parts)) if (this.grows(part) && !this.objects(part).length) this.add(part);
  }

  grows(part: PartBox): boolean {
    const { definition, runtime, frame } = part;
    const [line, name] = definition.last(REPEAT_LINE)?.args ?? [];
    if (!line || name?.kind === 'path' || definition.arg(REPEAT_LINE, 2)) return false;
    const breaks = definition.has(BREAK_ON) || definition.has(BREAK_AFTER);
    if (!name) return breaks && !definition.has(SET_COUNT);
    if (this.ownList(part) !== undefined) return true;
    // A collection is held under its name, which the explosions of several lines cannot share.
    if (part.enclosing(LineBox)) return false;
    const collection = runtime.optional('collection', name, frame);
    return collection !== undefined && (breaks || collection.has(NEW_OBJECT));
  }

  add(part: PartBox): void {
    const { frame } = part;
    const [present, list] = [this.objects(part), this.ownList(part)];
    const added =
      list !== undefined && frame.object ? append(frame.object, list, present, frame) : this.fresh(part);
    if (list === undefined) this.hold(part, [...present, added]);
    this.blank.set(added, true);
  }

  /** Notes that the user has given an object a value. */
  filled(object: DataObject | null): void {
    for (let each = object; each; each = each.owner) this.blank.set(each, undefined);
  }

  /** Whether a line is where the user ends the list. With no Break On, that is one left blank. */
  isEnd(line: LineBox): boolean {
    const part = line.copy?.repetition.part;
    if (!part || !this.grows(part)) return false;
    const test = part.definition.arg(BREAK_ON);
    return test ? line.runtime.holds(test, line.frame) : this.isBlank(line);
  }

  /** Whether accepting the form drops a line. */
  isSpare(line: LineBox): boolean {
    return this.isBlank(line) || this.isEnd(line);
  }

  private isBlank({ object }: LineBox): boolean {
    return object !== null && this.blank.get(object) === true;
  }

  /** Drops the lines that end each list, and those that were only offered. */
  trim(parts: readonly PartBox[]): void {
    for (const part of [...this.parts(parts)].reverse()) {
      const repetition = this.grows(part) ? part.repetition : undefined;
      if (!repetition?.objects) continue;
      const lines = repetition.objects.map((_, index) => repetition.line(index));
      const dropped = new Set(lines.flatMap((line) => (this.isSpare(line) && line.object) || []));
      if (this.ownList(part) === undefined) {
        this.hold(
          part,
          repetition.objects.filter((object) => !dropped.has(object)),
        );
      } else if (dropped.size > 0) {
        this.session.field(DRAFTS).remove([...dropped]);
      }
    }
  }

  clear(): void {
    for (const [id] of this.held.entries) this.held.set(id, undefined);
  }

  release(): void {
    for (const collection of this.collections) this.session.dependencies.hold(collection);
  }

  /** The form's parts, each followed by those that its lines explode into. A line left blank has none. */
  private *parts(outer: readonly PartBox[]): Generator<PartBox> {
    for (const part of outer) {
      yield part;
      const { repetition } = part;
      const line = repetition && part.locals.apply(repetition.written);
      const mayExplode =
        line && (hasOptions(line) || line.has(EXPLODE) || line.has(LINES)) && !repetition.isFlat;
      const copies = mayExplode
        ? Array.from({ length: repetition.count }, (_, at) => repetition.line(at))
        : [];
      const lines = [...part.children, ...copies.filter((copy) => !this.isBlank(copy))];
      for (const each of lines) if (each instanceof LineBox) yield* this.parts(explodedParts(each));
    }
  }

  /** The name of the sub-collection that a part repeats over, if that lies in an object that can be written. */
  private ownList({ definition, runtime, frame }: PartBox): string | undefined {
    const name = runtime.text(definition.arg(REPEAT_LINE, 1), frame);
    if (!name || !frame.object || !isWritable(frame.object, runtime)) return undefined;
    const collection = runtime.optional('collection', definition.arg(REPEAT_LINE, 1), frame);
    const list = collection ? runtime.text(collection.arg(TYPE), frame) : name;
    const isList = collection ? runtime.program.grammar.isSubCollection(list) : true;
    return isList && !runtime.program.catalogue.isPrimaryType(list) ? list : undefined;
  }

  /** A collection is taken over when it is first edited, with each object under an overlay. */
  private objects(part: PartBox): readonly DataObject[] {
    const held = this.copies(part)?.objects;
    if (held) return held;
    const objects = repeatedObjects(part)?.objects ?? [];
    return this.ownList(part) === undefined
      ? this.hold(
          part,
          objects.map((object) => (isWritable(object, part.runtime) ? object : overlay(object))),
        )
      : objects;
  }

  private fresh({ definition, runtime, frame }: PartBox): DataObject {
    const collection = runtime.optional('collection', definition.arg(REPEAT_LINE, 1), frame);
    const inner = collection && frame.within(collection);
    const chosen = inner && collection.entries(NEW_OBJECT).find(({ args }) => runtime.holds(args[1], inner));
    const type = runtime.text(chosen?.args[0] ?? collection?.arg(TYPE), frame);
    return type ? newObject(type, frame) : overlay(null);
  }

  private hold(part: PartBox, objects: readonly DataObject[]): readonly DataObject[] {
    const { id, definition, runtime, frame } = part;
    const collection = runtime.key(definition.arg(REPEAT_LINE, 1), frame);
    this.held.set(id, { objects });
    if (collection) {
      this.collections.add(collection);
      this.session.dependencies.hold(collection, () => this.held.get(id));
    }
    return objects;
  }
}
