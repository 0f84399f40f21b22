/**
 * A printed page as plain data, which the Print view, the browser's print and the PDF all draw.
 * Distances are in points from the top left corner, and colours are `#rrggbb`.
 */

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface TextMark {
  readonly kind: 'text';
  readonly text: string;
  /** Where on the baseline its `anchor` lies. */
  readonly x: number;
  readonly y: number;
  readonly anchor: 'start' | 'middle' | 'end';
  readonly size: number;
  /** The family of its typeface. Without one it is in the usual font. */
  readonly family?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** The width that it is narrowed to, if it would otherwise be wider. */
  readonly fit?: number;
  readonly color: string;
}

export interface RuleMark {
  readonly kind: 'rule';
  readonly from: readonly [x: number, y: number];
  readonly to: readonly [x: number, y: number];
  readonly weight: number;
  readonly color: string;
}

/** Rectangles that are filled as one shape, so that no seam shows between neighbours. */
export interface FillMark {
  readonly kind: 'fill';
  readonly areas: readonly Rectangle[];
  readonly color: string;
}

export interface ImageMark extends Rectangle {
  readonly kind: 'image';
  /** A PNG or JPEG, as a data URL. */
  readonly url: string;
}

export type Mark = TextMark | RuleMark | FillMark | ImageMark;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Its marks are in the order of drawing. */
export interface Page extends Size {
  readonly marks: readonly Mark[];
}
