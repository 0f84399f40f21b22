import type { Memo } from '../../runtime/tracking';
import { identityKey } from '../../values/compare';
import type { FieldBox } from '../boxes/field';
import type { LineBox } from '../boxes/line';
import type { LineView } from '../view';
import type { Canvas } from './canvas';
import { evaluate, type Evaluated, type Shown } from './cells';
import { LineLayout } from './line';

type Showing = readonly Evaluated[];

const isAlike = (a: Evaluated, b: Evaluated | undefined): boolean =>
  a.text === b?.text &&
  a.state === b.state &&
  (a.value === b.value || identityKey(a.value) === identityKey(b.value));

/**
 * A repeated line of a form, without columns and away from the cursor, as it was last drawn. Every entry makes the
 * values of all lines stale, and leaves nearly all as they were. A line is laid out again only if it differs. Which of
 * its fields take input is asked again then, and whenever the cursor goes to another part.
 */
export class KeptLine {
  private readonly leaves: Memo<FieldBox[]>;
  private readonly showing: Memo<Showing>;
  private laid: { readonly basis: readonly unknown[]; readonly memo: Memo<Laid> } | undefined;

  constructor(
    private readonly line: LineBox,
    private readonly widths: Map<string, number>,
    private canvas: Canvas,
  ) {
    const { tracker } = line.runtime;
    this.leaves = tracker.memo(() => line.fields.flatMap((field) => field.leaves));
    this.showing = tracker.memo((previous) => {
      const now = this.leaves.value.map((field) => evaluate(field, this.canvas));
      const isSame = previous?.length === now.length && now.every((each, at) => isAlike(each, previous[at]));
      return isSame ? previous : now;
    });
  }

  /** Undefined while a value is pending, which each drawing has to ask for anew. */
  on(canvas: Canvas): Laid | undefined {
    this.canvas = canvas;
    const [showing, { line, widths }] = [this.showing.value, this];
    const basis = [showing, canvas.marking.part, canvas.viewport.width, canvas.viewport.height];
    if (!this.laid?.basis.every((each, at) => each === basis[at])) {
      if (showing.some(({ state }) => state === 'pending')) return undefined;
      const shown = new Map<FieldBox, Shown>();
      for (const [at, field] of this.leaves.value.entries())
        shown.set(field, { ...(showing[at] as Evaluated), marks: canvas.marking.cell(field) });
      const memo = line.runtime.tracker.memo(
        () => new Laid(new LineLayout(line, widths, this.canvas, shown)),
      );
      this.laid = { basis, memo };
    }
    const laid = this.laid.memo.value;
    laid.layout.canvas = canvas;
    return laid;
  }
}

/** A measured line, and its view at the place that it last had. */
export class Laid {
  readonly outline: string;
  private placed: { readonly place: string; readonly view: LineView } | undefined;

  constructor(readonly layout: LineLayout) {
    layout.measure(0, Infinity);
    this.outline = layout.outline;
  }

  /** `model` has the same outline, and has been fitted. `widths` stands for those of the part's columns. */
  place(width: number, index: number, model: LineLayout, widths: string): LineView {
    const place = `${width} ${index} ${this.layout.narrowLike(model)} ${widths}`;
    if (this.placed?.place !== place) this.placed = { place, view: this.layout.place(width, index, false) };
    return this.placed.view;
  }
}
