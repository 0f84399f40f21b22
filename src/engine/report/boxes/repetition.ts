import type { DataObject } from '../../books/object';
import type { Definition } from '../../program/definition';
import { hasOptions } from '../../program/variants';
import { gathered } from '../../runtime/collections/lookup';
import type { Gathered } from '../../runtime/dependencies';
import type { Frame } from '../../runtime/frame';
import { nth } from '../../runtime/paths';
import type { SessionState } from '../../runtime/session-state';
import { StateField } from '../../runtime/state-field';
import type { Memo } from '../../runtime/tracking';
import type { Expr } from '../../syntax/tree';
import { toNumber, toText } from '../../values/convert';
import { foldText } from '../../values/names';
import {
  ACCESS_NAME,
  EMPTY,
  EXPLODE,
  INVISIBLE,
  LINES,
  REMOVE,
  REPEAT_LINE,
  SET_COUNT,
} from '../attributes/structure';
import { MULTIPLE_OBJECTS } from '../forms/attributes';
import { areSingleRows } from './alike-copies';
import { balancedRows } from './balancing';
import { LineBox } from './line';
import type { PartBox } from './part';
import { runsOfRows, type Rows } from './rows';

/** Several screenfuls. A line that falls out is simply made again. */
const KEPT_LINES = 1500;
const MAX_COPIES = 1e12;

/** Numbers the objects of a session, in the order in which they are first asked about. */
class Serials {
  private readonly known = new WeakMap<DataObject, number>();
  private last = 0;

  of(object: DataObject): number {
    let serial = this.known.get(object);
    if (serial === undefined) this.known.set(object, (serial = ++this.last));
    return serial;
  }
}

/** What tells apart bills, batches and orders, which are made afresh whenever the books change. */
const NAMING_KEYS = ['name', 'parent', 'ledgername', 'godownname', 'batchname', 'vouchertypename'];

const SERIALS = new StateField((_: SessionState) => new Serials());

const POSITIONS = new Map([
  ['first', 1],
  ['beginning', 1],
  ['last', -1],
  ['end', -1],
]);

/** The first or last object of a collection that meets a condition. */
export function seek(
  [collection, end, condition]: readonly (Expr | undefined)[],
  frame: Frame,
): DataObject | null {
  const { runtime } = frame;
  const position = end ? POSITIONS.get(runtime.key(end, frame)) : 1;
  if (!position) {
    runtime.warn(
      'bad-position',
      'Only First or Last can follow the collection here, so no object is chosen.',
      end?.range,
      'To give a part an object by its name, write Object Ex : (Stock Item, ##Name).',
    );
    return null;
  }
  return nth(gathered(collection, frame).objects, position, frame, condition && runtime.formula(condition));
}

/** The collection that a part's Repeat names, perhaps within one object of a supplier collection. */
export function repeatedObjects(part: PartBox): Gathered | undefined {
  const { definition, frame } = part;
  const [, name, ...supplier] = definition.last(REPEAT_LINE)?.args ?? [];
  if (!name) return undefined;
  const found = part.runtime.attempt(name.range, () => {
    const { filledIn, root } = part.report;
    if (filledIn && root.definition.last(MULTIPLE_OBJECTS)?.key === part.runtime.key(name, frame))
      return filledIn.drafted(gathered(name, frame), part);
    if (!supplier[0]) return gathered(name, frame);
    const owner = seek(supplier, frame);
    return owner ? gathered(name, frame.at(owner)) : undefined;
  });
  return found ?? { objects: [] };
}

/** The copies of a part's repeated line, without those that the user has removed or filtered out. */
export class Repetition {
  readonly count: number;
  /** Undefined when the line repeats a number of times, and not over a collection. */
  readonly objects: readonly DataObject[] | undefined;
  /** The same with every copy. It is this one if none is hidden. */
  readonly whole: Repetition;
  private readonly lines = new Map<number, LineBox>();
  /** The identities of the first copies, and how many of those have each description. */
  private readonly numbered: string[] = [];
  private readonly timesSeen = new Map<string, number>();
  private readonly index: Memo<ReturnType<Repetition['indexRows']>>;
  private readonly accessNames: Memo<ReturnType<Repetition['indexAccessNames']>>;

  private constructor(
    readonly part: PartBox,
    readonly written: Definition,
    private readonly source: Gathered | number,
    whole?: Repetition,
    /** Where each copy is in `whole`, if any are hidden. */
    private readonly positions?: readonly number[],
  ) {
    this.whole = whole ?? this;
    const { tracker } = part.runtime;
    this.index = tracker.memo(() => balancedRows(this) ?? this.indexRows());
    this.accessNames = tracker.memo(() => this.indexAccessNames());
    if (typeof source === 'number') {
      this.count = source;
      return;
    }
    this.objects = this.positions?.map((at) => source.objects[at] as DataObject) ?? source.objects;
    this.count = this.objects.length;
  }

  /** Keeps `previous`, and with it the lines already made, if nothing differs. */
  static of(part: PartBox, line: Definition, previous: Repetition | undefined): Repetition {
    const { report } = part;
    const times = (): number =>
      Math.min(MAX_COPIES, Math.max(0, Math.floor(toNumber(part.setting(SET_COUNT)))));
    const source = report.filledIn?.rowsOf(part) ?? repeatedObjects(part) ?? times();
    const contents = (of: Gathered | number): unknown => (typeof of === 'number' ? of : of.objects);
    const whole =
      previous && contents(previous.source) === contents(source)
        ? previous.whole
        : new Repetition(part, line, source);
    let positions = report.filter.positions(whole);
    const removed = report.state.hidden.removedFrom(part);
    if (removed && whole.objects)
      positions = (positions ?? [...whole.objects.keys()]).filter(
        (at) => !removed.has(whole.identityNow(at)),
      );
    if (!positions || positions.length === whole.count) return whole;
    const isSame =
      previous?.whole === whole &&
      previous.count === positions.length &&
      positions.every((position, index) => previous.position(index) === position);
    return isSame ? previous : new Repetition(part, line, source, whole, positions);
  }

  /** The index of a copy in `whole`. */
  position(index: number): number {
    return this.positions?.[index] ?? index;
  }

  /** What identifies a copy whatever else comes or goes: its Search Key and its stored object. Other objects have none. */
  identity(index: number): string | undefined {
    return this.identityAt(this.position(index));
  }

  /** The same, or else its position, which identifies it for as long as its collection stays as it is. */
  identityNow(index: number): string {
    return this.identity(index) ?? `position ${this.position(index)}`;
  }

  line(index: number): LineBox {
    let line = this.lines.get(index);
    if (!line) {
      if (this.lines.size >= KEPT_LINES) this.lines.delete(this.lines.keys().next().value ?? 0);
      this.lines.set(index, (line = this.passing(index)));
    }
    return line;
  }

  /** A copy that is not kept, for a pass over all of them. */
  passing(index: number): LineBox {
    const { part, objects } = this;
    const kept = this.lines.get(index);
    if (kept) return kept;
    const frame = objects ? part.frame.at(objects[index] ?? null) : part.frame;
    if (objects) frame.row = { objects, index };
    return new LineBox(part.report, part, this.written, frame, { repetition: this, index });
  }

  get rows(): Rows {
    return this.index.value;
  }

  /** Whether every copy is sure to be one row, with nothing exploded beneath it. */
  get isFlat(): boolean {
    return this.count > 0 && areSingleRows(this.passing(0));
  }

  accessed(name: string): LineBox | undefined {
    const index = this.accessNames.busy ? undefined : this.accessNames.value.get(foldText(name));
    return index === undefined ? undefined : this.line(index);
  }

  private identityAt(position: number): string | undefined {
    const described = this.describe(position);
    if (!described || described.isUnique) return described?.text;
    // Copies with the same description are told apart by how many of them come before.
    const { numbered, timesSeen } = this.whole;
    for (let at = numbered.length; at <= position; at++) {
      const text = this.describe(at)?.text ?? '';
      const before = timesSeen.get(text) ?? 0;
      timesSeen.set(text, before + 1);
      numbered.push(`${before} ${text}`);
    }
    return numbered[position];
  }

  private describe(position: number): { text: string; isUnique: boolean } | undefined {
    const { source, part } = this;
    if (typeof source === 'number') return undefined;
    const { session } = part.runtime;
    const [key, object] = [source.keys?.[position], source.objects[position]?.original];
    if (!object) return undefined;
    const isOfBooks = session.books.type(object.type.name) === object.type;
    const isStored = isOfBooks && !object.owner && session.books.store.holds(object);
    if (key !== undefined && !isStored) return { text: `key ${key}`, isUnique: false };
    if (!part.report.filledIn && !isStored) {
      if (!isOfBooks) return undefined;
      if (!object.owner) {
        const names = JSON.stringify(NAMING_KEYS.map((each) => toText(object.value(each))));
        return { text: `${object.type.key} ${names}`, isUnique: false };
      }
    }
    const serial = `object ${session.field(SERIALS).of(object)}`;
    return { text: key === undefined ? serial : `${serial} key ${key}`, isUnique: true };
  }

  /** A line that is always exactly one row needs no pass to count, however often it repeats. */
  private indexRows(): Rows {
    const { count, written } = this;
    const line = this.part.locals.apply(written);
    const varies =
      hasOptions(written) ||
      hasOptions(line) ||
      [INVISIBLE, EMPTY, REMOVE, EXPLODE, LINES].some((attribute) => line.has(attribute));
    if (!varies || this.isFlat)
      return { count, at: (index) => (index >= 0 && index < count ? this.line(index) : undefined) };
    const counts: number[] = [];
    for (let index = 0; index < count; index++) counts.push(this.passing(index).rows.count);
    return runsOfRows(counts, (index) => this.line(index).rows);
  }

  private indexAccessNames(): Map<string, number> {
    const names = new Map<string, number>();
    for (let index = this.count - 1; index >= 0; index--)
      names.set(foldText(toText(this.passing(index).setting(ACCESS_NAME))), index);
    return names;
  }
}
