import type { DataObject } from '../../books/object';
import type { Entry } from '../../program/attribute';
import type { Definition } from '../../program/definition';
import { UNION } from '../../runtime/collections/attributes';
import { gathered } from '../../runtime/collections/lookup';
import type { Frame } from '../../runtime/frame';
import { nameOf } from '../../runtime/members';
import { itemsOf, type Expr } from '../../syntax/tree';
import { toNumber, toText } from '../../values/convert';
import { formatValue, parseFormat } from '../../values/format';
import { foldText } from '../../values/names';
import { isFigure, typeOf, type Value } from '../../values/value';
import { TITLE } from '../attributes/structure';
import type { FieldBox } from '../boxes/field';
import type { TableView } from '../view';
import { TABLE, TABLE_ADVANCED, TABLE_FORMAT, TABLE_SUB_TITLE, TABLE_UNIQUE, DYNAMIC } from './attributes';
import { copyAround } from '../operation/stops';

const USUAL_WIDTH = 30;

/** The values of a Format or Advanced line, which commas or colons may separate. */
const piecesOf = ({ args }: Entry): readonly (Expr | undefined)[] => [...itemsOf(args[0]), ...args.slice(1)];

/** When a row that Advanced hides is listed: in every search, or only if no plain row starts with the text. */
type Hidden = 'searched' | 'last resort';

interface Row {
  readonly object: DataObject;
  /** The collection whose Format lines it is shown by. */
  readonly collection: Definition | undefined;
  readonly hidden?: Hidden;
}

function collectionOf(name: Expr | undefined, frame: Frame): Definition | undefined {
  const { runtime } = frame;
  const written = name?.kind === 'path' ? undefined : runtime.optional('collection', name, frame);
  return written && runtime.variant(written, frame);
}

function hiddenBy(collection: Definition | undefined, object: DataObject, frame: Frame): Hidden | undefined {
  const entry = collection?.last(TABLE_ADVANCED);
  if (!collection || !entry) return undefined;
  const [condition, isSearched] = piecesOf(entry);
  const inner = frame.at(object).within(collection);
  if (!frame.runtime.holds(condition, inner)) return undefined;
  return !isSearched || frame.runtime.holds(isSearched, inner) ? 'searched' : 'last resort';
}

/** The objects of a union are shown by the Format of the member that they came from, where that has one. */
function rowsOf(name: Expr | undefined, frame: Frame): Row[] {
  const collection = collectionOf(name, frame);
  const { objects } = gathered(name, frame);
  const members = (collection?.entries(UNION) ?? []).flatMap(({ args }) =>
    args[1] ? [] : rowsOf(args[0], frame),
  );
  const formats = new Map(
    members.flatMap((row) =>
      row.collection?.has(TABLE_FORMAT) ? [[row.object.original, row.collection] as const] : [],
    ),
  );
  const hidden = new Map(members.map((row) => [row.object.original, row.hidden]));
  return objects.map((object) => ({
    object,
    collection: formats.get(object.original) ?? collection,
    hidden: hiddenBy(collection, object, frame) ?? hidden.get(object.original),
  }));
}

/** Applies a collection's Unique, or a field's Dynamic. A line has taken its second value, or else that of the same field. */
function untaken(rows: Row[], collection: Definition | undefined, field: FieldBox): Row[] {
  const [ofRow, ofLine] = itemsOf(collection?.arg(TABLE_UNIQUE));
  if (!ofRow && !field.definition.has(DYNAMIC)) return rows;
  const { runtime, frame, written } = field;
  const { repetition, index } = copyAround(field)?.copy ?? {};
  const taken = new Set<string>();
  for (let at = 0; repetition && at < repetition.count; at++) {
    const line = repetition.line(at);
    if (at !== index)
      taken.add(
        foldText(toText(ofLine ? runtime.value(ofLine, line.frame) : line.fieldNamed(written.key)?.value)),
      );
  }
  return rows.filter(({ object }) => {
    const key = foldText(toText(ofRow ? runtime.value(ofRow, frame.at(object)) : nameOf(object, frame)));
    return !taken.has(key) && taken.add(key);
  });
}

/** The pick list of a field. Only its first column is worked out for every row, and the rest as they are shown. */
export class PickList {
  /** An index into the rows that the typed text leaves, or -1. */
  cursor = 0;
  private readonly frame: Frame;
  private readonly rows: readonly Row[];
  /** Each row's first column, folded for matching. */
  private readonly keys: readonly string[];
  private readonly collections: readonly Definition[];
  private matching: readonly number[];
  private filter = '';
  private revision: number;

  private constructor(field: FieldBox, names: readonly (Expr | undefined)[]) {
    const { frame } = field;
    this.frame = frame;
    this.revision = frame.runtime.tracker.tick();
    this.rows = names.flatMap((name) => untaken(rowsOf(name, frame), collectionOf(name, frame), field));
    this.collections = [...names.map((name) => collectionOf(name, frame)), this.rows[0]?.collection].filter(
      (each) => each !== undefined,
    );
    frame.runtime.budget.spend(this.rows.length);
    this.keys = this.rows.map((row) => foldText(this.text(row, 0)));
    this.matching = this.matches('');
  }

  static of(field: FieldBox): PickList | undefined {
    const { definition, runtime, frame } = field;
    const names = definition
      .entries(TABLE)
      .flatMap(({ args }) => (runtime.holds(args[1], frame) ? [args[0]] : []));
    return names.length > 0 ? new PickList(field, names) : undefined;
  }

  get count(): number {
    return this.matching.length;
  }

  /** The highlighted row's object, and the value of its first column. */
  get chosen(): { object: DataObject; value: Value } | undefined {
    const row = this.rows[this.matching[this.cursor] ?? -1];
    return row && { object: row.object, value: this.cell(row, 0) };
  }

  get view(): TableView {
    const { runtime } = this.frame;
    const value = (collection: Definition | undefined, expr: Expr | undefined): Value =>
      runtime.value(expr, collection ? this.frame.within(collection) : this.frame);
    const titled = this.collections.find((collection) => collection.has(TITLE));
    const headed = this.collections.find((collection) => collection.has(TABLE_SUB_TITLE));
    const headings = headed?.entries(TABLE_SUB_TITLE).flatMap(({ args }) => itemsOf(args[0])) ?? [];
    const sample = this.rows.slice(0, 20);
    return {
      revision: this.revision,
      title: toText(value(titled, titled?.arg(TITLE))),
      columns: this.columns.map((pieces, column) => {
        const figures = sample.filter((row) => isFigure(typeOf(this.cell(row, column))));
        const written = Math.min(200, toNumber(value(this.collections[0], pieces[1]))) || USUAL_WIDTH;
        return {
          title: toText(value(headed, headings[column])),
          // A name can be told from its start, but a figure that is cut short cannot.
          width: Math.max(written, ...figures.map((row) => this.text(row, column).length)),
          align: figures.length > 0 ? 'right' : 'left',
        };
      }),
      count: this.count,
      cursor: this.cursor,
    };
  }

  texts(first: number, count: number): string[][] {
    const { columns } = this;
    return this.matching
      .slice(first, first + count)
      .map((at) => columns.map((_, column) => this.text(this.rows[at] as Row, column)));
  }

  narrow(text: string): void {
    const filter = foldText(text);
    if (filter === this.filter) return;
    [this.filter, this.matching, this.revision] = [
      filter,
      this.matches(filter),
      this.frame.runtime.tracker.tick(),
    ];
    this.cursor = this.count > 0 ? 0 : -1;
  }

  /** Highlights the row for a value, and tells whether there is one. */
  highlight(value: Value): boolean {
    const key = foldText(toText(value));
    // Were a field's own value left hidden, Enter would put another in its place.
    const own = this.filter ? -1 : this.keys.indexOf(key);
    if (own >= 0 && !this.matching.includes(own))
      [this.matching, this.revision] = [
        [...this.matching, own].sort((a, b) => a - b),
        this.frame.runtime.tracker.tick(),
      ];
    const at = this.matching.findIndex((row) => this.keys[row] === key);
    this.move(at);
    return at >= 0;
  }

  move(to: number): void {
    this.cursor = Math.min(this.count - 1, Math.max(0, to));
  }

  /** The rows that contain the text: an exact match first, then those that start with it. */
  private matches(filter: string): number[] {
    const { keys, rows } = this;
    const hasPlainStart = keys.some((key, at) => !rows[at]?.hidden && key.startsWith(filter));
    const ranks: [number[], number[], number[]] = [[], [], []];
    keys.forEach((key, at) => {
      const hidden = rows[at]?.hidden;
      if (hidden && (!filter || (hidden === 'last resort' && hasPlainStart))) return;
      const found = key.indexOf(filter);
      if (found >= 0) ranks[found > 0 ? 2 : key === filter && filter ? 0 : 1].push(at);
    });
    return ranks.flat();
  }

  private get columns(): (readonly (Expr | undefined)[])[] {
    return (
      this.collections
        .find((collection) => collection.has(TABLE_FORMAT))
        ?.entries(TABLE_FORMAT)
        .map(piecesOf) ?? [[]]
    );
  }

  private cell({ object, collection }: Row, column: number): Value {
    const entry = collection?.entries(TABLE_FORMAT)[column];
    if (!collection || !entry) return column === 0 ? nameOf(object, this.frame) : null;
    const frame = this.frame.at(object);
    frame.enclosure = { definition: collection, outer: frame.enclosure };
    return frame.runtime.value(piecesOf(entry)[0], frame);
  }

  private text(row: Row, column: number): string {
    const { frame } = this;
    const value = this.cell(row, column);
    const entry = typeof value === 'string' ? undefined : row.collection?.entries(TABLE_FORMAT)[column];
    return entry
      ? formatValue(
          value,
          parseFormat(frame.runtime.text(piecesOf(entry)[2], frame)),
          frame.runtime.locale(frame),
        )
      : toText(value);
  }
}
