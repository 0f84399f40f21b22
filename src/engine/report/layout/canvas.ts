import type { Attribute } from '../../program/attribute';
import type { Range } from '../../syntax/source';
import type { Box } from '../boxes/box';
import type { FieldBox } from '../boxes/field';
import { OutputSize } from '../output-size';
import type { Alignment, BoxView, CellView, StyleView, VerticalAlignment, Viewport } from '../view';
import { BACKGROUND, WIDTH } from '../attributes/looks';
import { nameKey } from '../../values/names';
import type { Value } from '../../values/value';
import { Palette } from './palette';
import { Squeezer } from './squeeze';
import { isRealSize, sizeOf } from './units';

export type Marks = Pick<CellView, 'cursor' | 'editable' | 'secret' | 'clickable' | 'input'>;

/** What operating a report adds to its view. */
export interface Marking {
  /** The part that has the cursor, and the row within it. */
  readonly part: string | undefined;
  readonly row: number | undefined;
  /** The place of the report's column that the user has chosen. */
  readonly column?: number;
  cell(field: FieldBox): Marks | undefined;
}

export const UNMARKED: Marking = { part: undefined, row: undefined, cell: () => undefined };

/** The width of text on paper, in characters. `range` is where a character that no font has is reported. */
export type MeasureText = (text: string, style: StyleView, range?: Range) => number;

/** An element with a preferred width, which can be drawn at any width. Both widths include its own spacing. */
export interface Measured<View> {
  readonly natural: number;
  /** It has declared its width, and takes no more. */
  readonly fixed?: boolean;
  /** On a screen, the width that it needs if it is not to scroll sideways. */
  readonly least?: () => number;
  place(room: number): View;
}

/** What is common to the drawing of one view. */
export class Canvas {
  readonly palette = new Palette();
  readonly squeezer = new Squeezer();
  /** The fields that were drawn without the total that they need. */
  readonly pending: FieldBox[] = [];
  readonly size: OutputSize;
  /** On paper, whether any Width so far was in real units. */
  hasRealWidths = false;

  constructor(
    readonly viewport: Viewport,
    readonly marking: Marking,
    /** Every row, column and total is drawn, and cells grow to hold their text. */
    readonly complete: boolean,
    /** The number of steps spent after which a total is left pending. */
    readonly deadline: number,
    /** Present on paper, where text is measured in its font. */
    readonly measure?: MeasureText,
  ) {
    this.size = new OutputSize(measure ? 'pages' : 'output');
  }

  across(box: Box, attribute: Attribute): number | undefined {
    const size = box.setting(attribute);
    if (this.measure && attribute === WIDTH && isRealSize(size)) this.hasRealWidths = true;
    return sizeOf(size, this.viewport.width, 'across');
  }

  down(box: Box, attribute: Attribute): number | undefined {
    return sizeOf(box.setting(attribute), this.viewport.height, 'down');
  }

  box(box: Box): BoxView {
    const { name, range } = box.written;
    return {
      name,
      source: range,
      border: this.palette.border(box),
      background: this.palette.color(box, BACKGROUND),
    };
  }
}

const ACROSS = new Map<string, Alignment>([
  ['left', 'left'],
  ['prompt', 'left'],
  ['center', 'center'],
  ['centre', 'center'],
  ['right', 'right'],
  ['justified', 'justify'],
]);

const DOWN = new Map<string, VerticalAlignment>([
  ['top', 'top'],
  ['center', 'center'],
  ['centre', 'center'],
  ['bottom', 'bottom'],
]);

const keyOf = (word: Value): string => (typeof word === 'string' ? nameKey(word) : '');
export const alignment = (word: Value): Alignment | undefined => ACROSS.get(keyOf(word));
export const verticalAlignment = (word: Value): VerticalAlignment | undefined => DOWN.get(keyOf(word));
export const isPrompt = (word: Value): boolean => keyOf(word) === 'prompt';
