import type { Memo } from '../../runtime/tracking';
import { identityKey } from '../../values/compare';
import type { FieldBox } from '../boxes/field';
import type { LineBox } from '../boxes/line';
import type { LineView } from '../view';
import type { Canvas } from './canvas';
import { shownOf, type Shown } from './cells';
import { LineLayout } from './line';

type Showing = ReadonlyMap<FieldBox, Shown>;

const isAlike = (a: Shown, b: Shown | undefined): boolean =>
  a.text === b?.text &&
  a.state === b.state &&
  (a.value === b.value || identityKey(a.value) === identityKey(b.value)) &&
  a.marks?.editable === b.marks?.editable &&
  a.marks?.clickable === b.marks?.clickable;

/**
 * A repeated line of a form, without columns and away from the cursor, as it was last drawn. Every entry makes the
 * values of all lines stale, and leaves nearly all as they were. A line is laid out again only if it differs.
 */
export class KeptLine {
  private readonly showing: Memo<Showing>;
  private laid: { readonly basis: readonly unknown[]; readonly memo: Memo<Laid> } | undefined;

  constructor(
    private readonly line: LineBox,
    private readonly widths: Map<string, number>,
    private canvas: Canvas,
  ) {
    this.showing = line.runtime.tracker.memo((previous) => {
      const leaves = line.fields.flatMap((field) => field.leaves);
      const now = new Map(leaves.map((field) => [field, shownOf(field, this.canvas)]));
      const isSame =
        previous?.size === now.size &&
        [...now].every(([field, shown]) => isAlike(shown, previous.get(field)));
      return isSame ? previous : now;
    });
  }

  /** Undefined while a value is pending, which each drawing has to ask for anew. */
  on(canvas: Canvas): Laid | undefined {
    this.canvas = canvas;
    const showing = this.showing.value;
    const basis = [showing, canvas.viewport.width, canvas.viewport.height];
    if (!this.laid?.basis.every((each, at) => each === basis[at])) {
      if ([...showing.values()].some(({ state }) => state === 'pending')) return undefined;
      const { line, widths } = this;
      const memo = line.runtime.tracker.memo(
        () => new Laid(new LineLayout(line, widths, this.canvas, showing)),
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
