import * as A from '../attributes/looks';
import type { FieldBox } from '../boxes/field';
import type { LineBox } from '../boxes/line';
import { hasReportColumns } from '../operation/chosen-column';
import type { CellView, LinesView, LineView, StyleView } from '../view';
import type { Canvas } from './canvas';
import { cellOf, contentOf, type FieldContent, type Room, type Shown } from './cells';
import { runsOf, type Run } from './runs';
import { leastOf, tightestOf, type Anchor, type Stretch } from './squeeze';
import { PAPER_LEADING, pitchOf } from './units';

/** The widths that a part's cells have grown to, by `Room.widthKey`. They never shrink, so scrolling does not jitter. */
export interface Widths {
  get(widthKey: string): number | undefined;
  set(widthKey: string, width: number): unknown;
}

const NARROWEST = 4;
/** On paper a Full Width field gives way to its neighbours, down to this. */
const NARROWEST_FILLING = 14;
/** On a screen a field grows once its figure would have to be narrowed beyond this. */
const NARROWEST_FIGURE = 0.75;

/** What a line gives up on a screen that is too narrow for it. */
interface Narrowing {
  /** The most that a Full Width field asks for. */
  readonly filling: number;
  /** The share of their spare width that repeated fields give up, and that the others do. */
  readonly columns: number;
  readonly fields: number;
  /** How far all go on from there towards their tightest, from 0 to 1. */
  readonly tightness?: number;
}

const figureKey = ({ widthKey }: Room): string => `figure ${widthKey}`;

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
  private narrowing: Narrowing | undefined;
  /** What each field gives up when it is fully squeezed. */
  private spares: Map<Room, number> | undefined;
  private readonly runs: readonly Run[];
  private readonly indent: number;
  private readonly looks: Looks;
  private readonly hasReportColumns: boolean;

  constructor(
    line: LineBox,
    private readonly widths: Widths,
    public canvas: Canvas,
    /** What its fields show, where that is known already. */
    private readonly shown?: ReadonlyMap<FieldBox, Shown>,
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

  /** A field that repeats only once is laid out like any other. */
  get hasColumns(): boolean {
    return this.runs.some(({ repeated, start, count }) => repeated && start + count > 1);
  }

  /** The width that it would like. */
  get natural(): number {
    return this.runs.reduce((total, run) => total + run.count * this.stride(run), 0);
  }

  /** The width that it needs on paper, or in a complete view. */
  get least(): number {
    const give = (room: Room): number => Math.max(0, this.ownWidth(room) - NARROWEST_FILLING);
    return (
      this.natural -
      (this.canvas.complete || this.hasColumns
        ? 0
        : this.filling.reduce((total, room) => total + give(room), 0))
    );
  }

  /** Its width with nothing squeezed, if no Full Width field takes more than `filling`. */
  widthWith(filling: number): number {
    const widthOf = (room: Room, { repeated }: Run): number =>
      room.before + Math.min(this.ownWidth(room), room.fills && !repeated ? filling : Infinity) + room.after;
    return this.runs.reduce(
      (total, run) => total + run.count * run.rooms.reduce((sum, room) => sum + widthOf(room, run), 0),
      0,
    );
  }

  /** The width that each field whose text has sized it may have, if the line is to fit and declared widths to hold. */
  textWidthIn(room: number): number {
    const sized: number[] = [];
    let left = room;
    for (const { rooms, count, repeated } of this.runs) {
      for (const each of rooms) {
        const fills = each.fills && !repeated;
        left -= count * (each.before + each.after + (fills ? NARROWEST : (each.declared ?? 0)));
        for (let at = 0; !fills && each.declared === undefined && at < count; at++)
          sized.push(this.ownWidth(each));
      }
    }
    for (const [at, width] of sized.sort((a, b) => a - b).entries()) {
      if (width * (sized.length - at) > left) return left / (sized.length - at);
      left -= width;
    }
    return left < 0 ? 0 : Infinity;
  }

  /** The width that its fields can give up, other than Full Width ones. */
  spareAt(tightness: number): number {
    const spares = this.sparesByRoom(tightness);
    return this.runs.reduce(
      (total, { count, rooms }) =>
        total + count * rooms.reduce((sum, room) => sum + (spares.get(room) ?? 0), 0),
      0,
    );
  }

  /** Lines without columns that agree in this take the same widths. */
  get outline(): string {
    return JSON.stringify(this.runs.map(({ rooms, trailing }) => [rooms, trailing]));
  }

  /** Takes the narrowing of a line with the same outline, and gives a text that differs whenever that does. */
  narrowLike({ narrowing }: LineLayout): string {
    this.narrow(narrowing);
    return narrowing ? JSON.stringify([narrowing, ...(this.spares?.values() ?? [])]) : '';
  }

  get isNarrowed(): boolean {
    return this.narrowing !== undefined;
  }

  narrow(narrowing: Narrowing | undefined): void {
    this.narrowing = narrowing;
    this.spares = narrowing?.fields ? this.sparesByRoom(narrowing.tightness ?? 0) : undefined;
  }

  /** Its fields and the spaces between them. Those after a Full Width field or a column are measured from the right. */
  *stretches(): Generator<Stretch & { readonly room?: Room }> {
    const sides: Record<'left' | 'right', Room[]> = { left: [], right: [] };
    let side = sides.left;
    for (const { rooms, repeated, trailing } of this.runs) {
      if (repeated || trailing) side = sides.right;
      if (repeated) yield* this.along('column', rooms);
      for (const room of repeated ? [] : rooms) {
        if (room.fills) side = sides.right;
        else side.push(room);
      }
    }
    yield* this.along('left', sides.left);
    yield* this.along('right', sides.right.reverse());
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
      const first = run.repeated && this.hasColumns ? Math.max(0, Math.floor((from - x) / stride)) : 0;
      const last = this.hasColumns ? Math.min(run.count, Math.ceil((to - x) / stride)) : 1;
      const drawn = new Array<readonly FieldContent[]>(Math.max(0, last - first));
      for (let column = first; column < last; column++) {
        let contents = run.drawn[column - run.drawnFrom];
        if (!contents) {
          contents = (run.leaves?.(column) ?? []).map((leaf, at) =>
            contentOf(
              leaf,
              x === 0 && column + at === 0 ? this.indent : 0,
              this.canvas,
              this.shown?.get(leaf.field),
            ),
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
      this.widthOf(room, run) + (room.fills && !run.repeated ? share : 0);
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
          const room = run.rooms[at] ?? content.room;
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

  private sparesByRoom(tightness: number): Map<Room, number> {
    const spares = new Map<Room, number>();
    const { squeezer } = this.canvas;
    for (const stretch of this.stretches()) {
      if (!stretch.room) continue;
      const spare = squeezer.spareOf(stretch, 'least');
      const further = tightness && tightness * (squeezer.spareOf(stretch, 'tightest') - spare);
      spares.set(stretch.room, spare + further);
    }
    return spares;
  }

  private *along(anchor: Anchor, rooms: readonly Room[]): ReturnType<LineLayout['stretches']> {
    let from = 0;
    for (const room of rooms) {
      const [near, far] = anchor === 'right' ? [room.after, room.before] : [room.before, room.after];
      const [width, figure] = [this.ownWidth(room), this.widths.get(figureKey(room))];
      if (near) yield { anchor, from, width: near, least: near, tightest: near };
      yield {
        anchor,
        from: from + near,
        width,
        least: leastOf(width, figure),
        tightest: tightestOf(width, figure, anchor),
        room,
      };
      if (far) yield { anchor, from: from + near + width, width: far, least: far, tightest: far };
      from += near + width + far;
    }
  }

  private ownWidth(room: Room): number {
    return this.widths.get(room.widthKey) ?? room.declared ?? NARROWEST;
  }

  private widthOf(room: Room, { repeated }: Run): number {
    const [width, { narrowing }] = [this.ownWidth(room), this];
    if (!narrowing) return width;
    if (room.fills && !repeated) return Math.min(width, narrowing.filling);
    return width - narrowing[repeated ? 'columns' : 'fields'] * (this.spares?.get(room) ?? 0);
  }

  private stride(run: Run): number {
    return run.rooms.reduce((total, room) => total + room.before + this.widthOf(room, run) + room.after, 0);
  }

  /**
   * On a screen a declared width is kept and text is squeezed, unless a figure is far too long for it. In a complete
   * view the cell grows, so nothing is cut.
   */
  private grow({ room, wanted, lines, figureWidth }: FieldContent): boolean {
    const isLonger = figureWidth !== undefined && figureWidth > (this.widths.get(figureKey(room)) ?? 0);
    if (isLonger) this.widths.set(figureKey(room), figureWidth);
    const isKept = !this.canvas.complete || lines > 1;
    const width =
      room.declared === undefined ? wanted : isKept ? (figureWidth ?? 0) * NARROWEST_FIGURE : wanted - 1;
    if (width <= this.ownWidth(room)) return isLonger;
    this.widths.set(room.widthKey, width);
    return true;
  }
}
