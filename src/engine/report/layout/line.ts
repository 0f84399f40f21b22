import { hasOptions } from '../../program/variants';
import { descendants } from '../../syntax/tree';
import * as A from '../attributes/looks';
import { FIELDS, INVISIBLE } from '../attributes/structure';
import type { FieldBox } from '../boxes/field';
import type { LineBox } from '../boxes/line';
import { hasReportColumns } from '../operation/chosen-column';
import type { CellView, LinesView, LineView, StyleView } from '../view';
import type { Canvas } from './canvas';
import { cellOf, contentOf, leavesOf, type FieldContent, type Leaf, type Room } from './cells';
import { PAPER_LEADING, pitchOf } from './units';

/** The widths that a part's cells have grown to, by `Room.widthKey`. They never shrink, so scrolling does not jitter. */
export interface Widths {
  get(widthKey: string): number | undefined;
  set(widthKey: string, width: number): unknown;
}

/** Columns that all take the same room, so that any one's place follows from arithmetic. */
interface Run {
  /** The index of its first column. */
  readonly start: number;
  readonly count: number;
  readonly repeated: boolean;
  readonly trailing: boolean;
  /** The rooms of one column. */
  readonly rooms: readonly Room[];
  /** Released, along with the boxes, once every column has its final drawing. */
  leaves: ((column: number) => readonly Leaf[]) | undefined;
  /** The columns that have been evaluated, of which the first is `drawnFrom`. */
  drawn: readonly (readonly FieldContent[])[];
  drawnFrom: number;
}

const NARROWEST = 4;
/** A Full Width field gives way to its neighbours, down to this. */
const NARROWEST_FILLING = 14;
/** A line that is too wide for the screen is squeezed, as in Tally, but no field below this, which holds any usual amount. */
const NARROWEST_SQUEEZED = 18;

const spareOf = ({ declared = 0, fills }: Room): number =>
  fills ? 0 : Math.max(0, declared - NARROWEST_SQUEEZED);

/** Whether every column of a field is sure to take the same room. */
function isUniform(field: FieldBox): boolean {
  const { definition, written, parent } = field;
  const sizes = [A.WIDTH, A.SPACE_LEFT, A.SPACE_RIGHT].flatMap((attribute) =>
    descendants(definition.arg(attribute)),
  );
  return (
    !hasOptions(written) &&
    !hasOptions(parent?.locals.apply(written) ?? written) &&
    !definition.has(INVISIBLE) &&
    !parent?.definition.entries(FIELDS).some(({ args }) => args[1]) &&
    sizes.every(
      (expr) =>
        expr.kind !== 'method' && expr.kind !== 'variable' && expr.kind !== 'field' && expr.kind !== 'call',
    ) &&
    field.children.every(isUniform)
  );
}

function runsOf(line: LineBox, canvas: Canvas): Run[] {
  const { groups } = line;
  return groups.flatMap(({ positions, count, repeated, trailing }, order) => {
    // Trailing fields are counted from the right, which is the edge that they line up on.
    const side = trailing ? `right ${groups.length - order}` : `left ${order}`;
    const fields = (column: number): FieldBox[] =>
      positions.flatMap((position) => line.fieldAt(position, column) ?? []);
    const leaves = (column: number): Leaf[] =>
      fields(column).flatMap((field, index) => leavesOf(field, `${side} ${index}`, canvas));
    const run = (start: number, length: number): Run => {
      const first = leaves(start);
      return {
        start,
        count: length,
        repeated,
        trailing,
        rooms: first.map(({ room }) => room),
        leaves: (column) => (column ? leaves(start + column) : first),
        drawn: [],
        drawnFrom: 0,
      };
    };
    if (count === 0) return [];
    return count === 1 || fields(0).every(isUniform)
      ? run(0, count)
      : Array.from({ length: count }, (_, column) => run(column, 1));
  });
}

/** What a line's view has apart from its cells. The height is absent unless it is declared. */
type Looks = Omit<LineView, 'kind' | 'index' | 'cells' | 'height'> & { readonly height: number | undefined };

function looksOf(line: LineBox, canvas: Canvas): Looks {
  const { name, source, border, background } = canvas.box(line);
  const depth = line.explodeLevel;
  const exploded = depth > 0 ? line.parent : undefined;
  return {
    name,
    source,
    border,
    background: background ?? (exploded && canvas.palette.color(exploded, A.BACKGROUND)),
    height: canvas.down(line, A.HEIGHT),
    spaceTop: canvas.down(line, A.SPACE_TOP) ?? 0,
    spaceBottom: canvas.down(line, A.SPACE_BOTTOM) ?? 0,
    depth,
    selected: line.report.state.selected.has(line) || undefined,
  };
}

/** Lays out one line: it is measured together with its neighbours, and then placed. */
export class LineLayout {
  /** How much of their width beyond the narrowest its wide fields give up, from 0 to 1. */
  squeeze = 0;
  private readonly runs: readonly Run[];
  private readonly indent: number;
  private readonly looks: Looks;
  private readonly hasReportColumns: boolean;

  constructor(
    line: LineBox,
    private readonly widths: Widths,
    private readonly canvas: Canvas,
  ) {
    this.runs = runsOf(line, canvas).filter(({ rooms }) => rooms.length > 0);
    const outer = line.parent.written.type === 'line' ? canvas.across(line.parent, A.INDENT) : 0;
    this.indent = (canvas.across(line, A.INDENT) ?? 0) + (outer ?? 0);
    this.looks = looksOf(line, canvas);
    this.hasReportColumns = canvas.marking.column !== undefined && hasReportColumns(line);
  }

  /** How many cells it has in all. */
  get size(): number {
    return this.runs.reduce((total, { count, rooms }) => total + count * rooms.length, 0);
  }

  get hasColumns(): boolean {
    return this.runs.some(({ repeated }) => repeated);
  }

  /** The width that it would like. */
  get natural(): number {
    return this.runs.reduce((total, run) => total + run.count * this.stride(run), 0);
  }

  /** The width that it can be squeezed to. */
  get least(): number {
    const give = (room: Room): number => Math.max(0, this.widthOf(room) - NARROWEST_FILLING);
    return (
      this.natural -
      (this.canvas.complete || this.hasColumns
        ? 0
        : this.filling.reduce((total, room) => total + give(room), 0))
    );
  }

  /** The `squeeze` that brings it nearest to fitting a width. */
  squeezeFor(room: number): number {
    const give = this.runs.reduce(
      (total, { count, rooms }) => total + count * rooms.reduce((sum, room) => sum + spareOf(room), 0),
      0,
    );
    return give > 0 ? Math.min(1, this.squeeze + (this.least - room) / give) : 0;
  }

  /** The width of the fields before its first column. */
  get leadingWidth(): number {
    return this.runs
      .slice(
        0,
        Math.max(
          0,
          this.runs.findIndex(({ repeated }) => repeated),
        ),
      )
      .reduce((total, run) => total + this.stride(run), 0);
  }

  /** Evaluates the cells that lie between two distances from the left. Returns whether that made any column wider. */
  measure(from: number, to: number): boolean {
    let [x, grew] = [0, false];
    for (const run of this.runs) {
      const stride = this.stride(run);
      const first = run.repeated ? Math.max(0, Math.floor((from - x) / stride)) : 0;
      const last = this.hasColumns ? Math.min(run.count, Math.ceil((to - x) / stride)) : 1;
      const drawn = new Array<readonly FieldContent[]>(Math.max(0, last - first));
      for (let column = first; column < last; column++) {
        let contents = run.drawn[column - run.drawnFrom];
        if (!contents) {
          contents = (run.leaves?.(column) ?? []).map((leaf, at) =>
            contentOf(leaf, x === 0 && column + at === 0 ? this.indent : 0, this.canvas),
          );
          for (const content of contents) grew = this.grow(content) || grew;
        }
        drawn[column - first] = contents;
      }
      run.drawn = drawn;
      run.drawnFrom = first;
      if (to === Infinity) run.leaves = undefined;
      x += run.count * this.stride(run);
    }
    return grew;
  }

  /** Full Width fields share what is left of `width`. Without any, it lies between the leading and trailing fields. */
  place(width: number, index: number, pinning: boolean): LineView {
    const { looks, canvas } = this;
    const slack = width - this.natural;
    const share = slack / this.filling.length;
    const widthOf = (room: Room, run: Run): number =>
      this.widthOf(room) + (room.fills && !run.repeated ? share : 0);
    const cells: CellView[] = [];
    let [start, count, gap, pinned] = [0, 0, this.filling.length > 0 ? 0 : slack, pinning && this.hasColumns];
    for (const run of this.runs) {
      if (run.trailing) [start, gap] = [start + gap, 0];
      if (run.repeated) pinned = false;
      const stride = run.rooms.reduce(
        (total, room) => total + room.before + widthOf(room, run) + room.after,
        0,
      );
      run.drawn.forEach((contents, offset) => {
        const column = run.drawnFrom + offset;
        let x = start + column * stride;
        contents.forEach((content, at) => {
          const { room } = content;
          const place = {
            index: count + column * run.rooms.length + at,
            x: x + room.before,
            width: widthOf(room, run),
            pinned: pinned || undefined,
          };
          cells.push(cellOf(content, place, canvas));
          x = place.x + place.width + room.after;
        });
      });
      start += run.count * stride;
      count += run.count * run.rooms.length;
    }
    const pitch = (style: StyleView): number =>
      canvas.measure ? pitchOf(style) * PAPER_LEADING : Math.max(1, pitchOf(style));
    const tallest =
      cells.reduce((most, { wrapped, style }) => Math.max(most, (wrapped?.length ?? 1) * pitch(style)), 0) ||
      1;
    const {
      name,
      source,
      border,
      background,
      height = tallest,
      spaceTop,
      spaceBottom,
      depth,
      selected,
    } = looks;
    return {
      kind: 'line',
      name,
      source,
      border,
      background,
      index,
      cells,
      height,
      spaceTop,
      spaceBottom,
      depth,
      selected,
    };
  }

  /** Where one of the report's columns lies once the line is placed at a width, whether it is drawn or not. */
  placeOfColumn(column: number | undefined, width: number): LinesView['column'] {
    if (column === undefined || !this.hasReportColumns) return undefined;
    const at = this.runs.findIndex(({ repeated, start, count }) => repeated && column < start + count);
    const run = this.runs[at];
    if (!run) return undefined;
    const earlier = this.runs.slice(0, at);
    const fills = earlier
      .flatMap(({ repeated, rooms }) => (repeated ? [] : rooms))
      .filter((room) => room.fills);
    const shareOfSlack = this.filling.length > 0 ? fills.length / this.filling.length : Number(run.trailing);
    const before = earlier.reduce((total, each) => total + each.count * this.stride(each), 0);
    const stride = this.stride(run);
    return {
      x: before + shareOfSlack * (width - this.natural) + (column - run.start) * stride,
      width: stride,
    };
  }

  /** The stretches that its Sub Title fields cover, once placed. */
  static subTitles(line: LineBox, view: LineView): CellView[] {
    const leaves = line.columnCount > 0 ? [] : line.fields.flatMap((field) => field.leaves);
    return view.cells.filter(({ index }) => leaves[index]?.is(A.SUB_TITLE));
  }

  private get filling(): Room[] {
    return this.runs.flatMap(({ repeated, rooms }) => (repeated ? [] : rooms.filter(({ fills }) => fills)));
  }

  private widthOf(room: Room): number {
    return (this.widths.get(room.widthKey) ?? room.declared ?? NARROWEST) - this.squeeze * spareOf(room);
  }

  private stride({ rooms }: Run): number {
    return rooms.reduce((total, room) => total + room.before + this.widthOf(room) + room.after, 0);
  }

  /** On a screen a declared width is kept and text is squeezed. In a complete view the cell grows, so nothing is cut. */
  private grow({ room, wanted, lines }: FieldContent): boolean {
    if (room.declared !== undefined && (!this.canvas.complete || lines > 1)) return false;
    const width = room.declared === undefined ? wanted : wanted - 1;
    if (width <= this.widthOf(room)) return false;
    this.widths.set(room.widthKey, width);
    return true;
  }
}
