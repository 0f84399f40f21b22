import type { Definition } from '../../program/definition';
import { hasOptions } from '../../program/variants';
import { Exhausted } from '../../runtime/budget';
import type { Frame } from '../../runtime/frame';
import type { Memo } from '../../runtime/tracking';
import { itemsOf } from '../../syntax/tree';
import {
  EMPTY,
  EXPLODE,
  FIELDS,
  INVISIBLE,
  LINES,
  REMOVE,
  REPEAT_FIELD,
  RIGHT_FIELDS,
} from '../attributes/structure';
import type { BoxContext, ListedField } from './context';
import { Box } from './box';
import { columnsOf, type Columns } from './columns';
import { FieldBox } from './field';
import type { PartBox } from './part';
import type { Repetition } from './repetition';
import { joinRows, NO_ROWS, oneRow, type Rows } from './rows';

const MAX_EXPLODE_LEVEL = 250;

interface Content {
  readonly listedFields: readonly ListedField[];
  /** The fields made so far, by position in that list. */
  readonly fields: (FieldBox | undefined)[];
  /** Every field, on a line where none repeats. */
  allFields?: readonly FieldBox[];
  lines?: readonly LineBox[];
  columns?: Memo<Columns & { readonly fields: Map<number, FieldBox> }>;
  rows?: Memo<Rows>;
  exploded?: Map<Definition, PartBox>;
}

export class LineBox extends Box<Content> {
  constructor(
    report: BoxContext,
    override readonly parent: PartBox | LineBox,
    written: Definition,
    inherited: Frame,
    /** For a repeated line, which copy it is. */
    readonly copy?: { readonly repetition: Repetition; readonly index: number },
    /** For a line that stands several times among the copies, what tells this one from the others. */
    private readonly turn?: string,
  ) {
    super(report, parent, written, inherited);
  }

  protected override get label(): string {
    const { copy, written } = this;
    const which = copy
      ? (copy.repetition.identity(copy.index) ?? copy.repetition.position(copy.index))
      : this.turn;
    return which === undefined ? written.key : `${written.key}#${which}`;
  }

  protected build(definition: Definition, frame: Frame): Content {
    let listedFields = this.report.listings.get(definition);
    if (!listedFields) {
      const names = itemsOf(definition.arg(REPEAT_FIELD));
      const repeated = new Set(names.map((name) => this.runtime.key(name, frame)));
      listedFields = [FIELDS, RIGHT_FIELDS].flatMap((list) =>
        this.listed(list, 'field').map((written) => ({
          written,
          trailing: list === RIGHT_FIELDS,
          repeated: repeated.has(written.key),
        })),
      );
      const entries = [...definition.entries(FIELDS), ...definition.entries(RIGHT_FIELDS)];
      const isPlain =
        entries.every(({ args }) => !args[1]) &&
        [...names, ...entries.map(({ args }) => args[0])].every((name) => name?.kind === 'word');
      if (isPlain) this.report.listings.set(definition, listedFields);
    }
    return { listedFields, fields: [] };
  }

  /** The part that it is a row of. */
  get part(): PartBox {
    return this.parent instanceof LineBox ? this.parent.part : this.parent;
  }

  get listedFields(): readonly ListedField[] {
    return this.content.listedFields;
  }

  /** The lines within it. A line that has any shows no fields of its own. */
  get lines(): readonly LineBox[] {
    return (this.content.lines ??= this.listed(LINES, 'line').map(
      (line) => new LineBox(this.report, this, line, this.frame),
    ));
  }

  get children(): readonly Box[] {
    return this.lines;
  }

  get columnCount(): number {
    return this.definition.has(REPEAT_FIELD) ? this.columns.value.count : 0;
  }

  /** The field at a position in the list; for a repeated one, that of one column. */
  fieldAt(position: number, column = 0): FieldBox | undefined {
    const { listedFields, fields } = this.content;
    const listed = listedFields[position];
    if (!listed) return undefined;
    if (!listed.repeated)
      return (fields[position] ??= new FieldBox(this.report, this, listed.written, this.frame));
    const columns = this.columns.busy ? undefined : this.columns.value;
    if (!columns || column >= columns.count) return undefined;
    const place = column * listedFields.length + position;
    let field = columns.fields.get(place);
    if (!field)
      columns.fields.set(
        place,
        (field = new FieldBox(this.report, this, listed.written, columns.frame(column), { index: column })),
      );
    return field;
  }

  /** Every field, from left to right. Fields that repeat together alternate, column by column. */
  get fields(): readonly FieldBox[] {
    const { content } = this;
    return content.listedFields.some(({ repeated }) => repeated)
      ? this.fieldsByColumn
      : (content.allFields ??= this.fieldsByColumn);
  }

  private get fieldsByColumn(): FieldBox[] {
    return this.groups.flatMap(({ positions, count }) =>
      Array.from({ length: count }, (_, column) =>
        positions.flatMap((position) => this.fieldAt(position, column) ?? []),
      ).flat(),
    );
  }

  /** The positions from left to right, with neighbours that repeat gathered into one group. */
  get groups(): { positions: number[]; count: number; repeated: boolean; trailing: boolean }[] {
    const groups: LineBox['groups'] = [];
    this.listedFields.forEach(({ repeated, trailing }, position) => {
      const last = groups.at(-1);
      if (repeated && last?.repeated && last.trailing === trailing) last.positions.push(position);
      else groups.push({ positions: [position], count: repeated ? this.columnCount : 1, repeated, trailing });
    });
    return groups;
  }

  /** A field of this line or within one of its fields; of a repeated one, that in the given column. */
  fieldNamed(key: string, column?: number): FieldBox | undefined {
    const { listedFields, locals } = this;
    const position = listedFields.findIndex(({ written }) => written.key === key);
    if (position >= 0) return this.fieldAt(position, column);
    for (const [at, { written }] of listedFields.entries()) {
      const mayHold = hasOptions(written) || locals.apply(written).has(FIELDS);
      const found = mayHold ? this.fieldAt(at, column)?.fieldNamed(key) : undefined;
      if (found) return found;
    }
    return undefined;
  }

  /** Whether Empty or Remove drops it. */
  get isDropped(): boolean {
    return this.is(EMPTY) || this.is(REMOVE);
  }

  get explodeLevel(): number {
    return this.ancestry.filter((box) => box.written.type === 'part' && box.parent instanceof LineBox).length;
  }

  /** The parts that stand beneath it at present. */
  get explosions(): PartBox[] {
    const { runtime, frame, content } = this;
    return this.definition.entries(EXPLODE).flatMap(({ args: [name, condition], range }) => {
      const written = runtime.attempt(range, () =>
        runtime.holds(condition, frame) ? runtime.named('part', name, frame) : undefined,
      );
      if (!written) return [];
      if (this.explodeLevel >= MAX_EXPLODE_LEVEL) {
        throw new Exhausted(
          'too-deep',
          `Lines explode more than ${MAX_EXPLODE_LEVEL} levels deep.`,
          range,
          'Give Explode a condition that ends it.',
        );
      }
      const part = content.exploded?.get(written) ?? this.part.explosion(this, written);
      (content.exploded ??= new Map()).set(written, part);
      return part;
    });
  }

  /** Itself or the lines within it, then its explosions. */
  get rows(): Rows {
    return (this.content.rows ??= this.runtime.tracker.memo(() => {
      if (this.isDropped || this.is(INVISIBLE)) return NO_ROWS;
      const own = this.lines.length > 0 ? this.lines.map((line) => line.rows) : [oneRow(this)];
      return joinRows([...own, ...this.explosions.map((part) => part.rows)]);
    })).value;
  }

  private get columns(): NonNullable<Content['columns']> {
    return (this.content.columns ??= this.runtime.tracker.memo((previous) => {
      const columns = columnsOf(this);
      return previous && previous.basis === columns.basis ? previous : { ...columns, fields: new Map() };
    }));
  }
}
