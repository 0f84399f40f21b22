/**
 * How much width the fields of a screen can give up when their lines are too wide. Text gives up more than half,
 * and a figure only its blank room. What stands above or below a figure gives up no more than the figure does, so
 * that headings keep to their columns, even from another part or across several fields.
 */

/** What a stretch is measured from: the line's left or right end, or the start of a repeated column. */
export type Anchor = 'left' | 'right' | 'column';

/** A length of a line, in characters. */
export interface Stretch {
  readonly anchor: Anchor;
  readonly from: number;
  readonly width: number;
  /** The width that it can do with. */
  readonly least: number;
  /** The width that it takes when the only other choice is to scroll. */
  readonly tightest: number;
}

type Limit = 'least' | 'tightest';

/** Text keeps this share of its width, within these bounds. */
const TEXT = { share: 0.45, narrowest: 8, widest: 18 };

/** `figure` is the width that the longest figure in the field needs, if it has held any. */
export function leastOf(width: number, figure: number | undefined): number {
  const wanted = figure ?? Math.min(TEXT.widest, width * TEXT.share);
  return Math.min(width, Math.max(TEXT.narrowest, wanted));
}

/** At the tightest, text keeps a few letters and a figure is drawn narrower. Repeated columns keep their headings readable. */
const TIGHTEST = { text: 5, column: 7, figure: 0.75 };

export const tightestOf = (width: number, figure: number | undefined, anchor: Anchor): number =>
  Math.min(
    width,
    Math.max(TIGHTEST[anchor === 'column' ? 'column' : 'text'], (figure ?? 0) * TIGHTEST.figure),
  );

const keyOf = ({ anchor, from, width }: Stretch): string => `${anchor} ${from} ${width}`;

export class Squeezer {
  private readonly sources: (() => Iterable<Stretch>)[] = [];
  /** Of stretches that lie alike, the one that needs most. */
  private stretches: Stretch[] | undefined;
  private readonly spares = new Map<string, number>();

  /** The stretches of a part's lines are asked for only if some line is too wide. */
  add(source: () => Iterable<Stretch>): void {
    this.sources.push(source);
    this.forget();
  }

  /** To be called when a field has grown. */
  forget(): void {
    this.stretches = undefined;
    this.spares.clear();
  }

  /** The width that a stretch can give up: at each point, as much as every stretch that lies there can. */
  spareOf(stretch: Stretch, limit: Limit): number {
    const key = `${limit} ${keyOf(stretch)}`;
    let spare = this.spares.get(key);
    if (spare === undefined) this.spares.set(key, (spare = this.spareAlong(stretch, limit)));
    return spare;
  }

  private spareAlong({ anchor, from, width }: Stretch, limit: Limit): number {
    const to = from + width;
    const crossing = (this.stretches ??= this.gather()).filter(
      (each) => each.anchor === anchor && each.from < to && each.from + each.width > from,
    );
    const edges = crossing
      .flatMap((each) => [each.from, each.from + each.width])
      .filter((x) => x > from && x < to);
    let [spare, start] = [0, from];
    for (const end of [...new Set(edges), to].sort((a, b) => a - b)) {
      const middle = (start + end) / 2;
      const kept = crossing
        .filter((each) => each.from < middle && middle < each.from + each.width)
        .reduce((most, each) => Math.max(most, each[limit] / each.width), 0);
      spare += (end - start) * (1 - kept);
      start = end;
    }
    return spare;
  }

  private gather(): Stretch[] {
    const neediest = new Map<string, Stretch>();
    for (const source of this.sources) {
      for (const stretch of source()) {
        const key = keyOf(stretch);
        const { least = 0, tightest = 0 } = neediest.get(key) ?? {};
        if (stretch.least > least || stretch.tightest > tightest)
          neediest.set(key, {
            ...stretch,
            least: Math.max(least, stretch.least),
            tightest: Math.max(tightest, stretch.tightest),
          });
      }
    }
    return [...neediest.values()];
  }
}
