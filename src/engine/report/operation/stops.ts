/** The places where the cursor can rest. */
import * as A from '../attributes/operation';
import { EXPLODE, INACTIVE, INFO, INVISIBLE, REPEAT_LINE } from '../attributes/structure';
import type { Box } from '../boxes/box';
import type { FieldBox } from '../boxes/field';
import { LineBox } from '../boxes/line';
import { PartBox } from '../boxes/part';

/** A place of the cursor. `row` counts all the rows of the part, and `stop` the line's `fields`. */
export interface Focus {
  readonly part: PartBox;
  readonly row: number;
  readonly line: LineBox;
  readonly fields: readonly FieldBox[];
  readonly stop: number;
  readonly field: FieldBox | undefined;
}

/** A field and all within it, shown or not. */
export const withInner = (field: FieldBox): FieldBox[] => [field, ...field.children.flatMap(withInner)];

/** The visible parts that hold lines, in reading order. */
export function partsOf(box: Box): PartBox[] {
  if (box.undecided) return [];
  if (!(box instanceof PartBox)) return box.children.flatMap(partsOf);
  if (box.is(INVISIBLE)) return [];
  return box.holdsParts ? box.children.flatMap(partsOf) : [box];
}

/** The copy of a repeated line that a line is, or lies within. */
export function copyAround(box: Box | undefined): LineBox | undefined {
  return box && (box instanceof LineBox && box.copy ? box : copyAround(box.parent));
}

/** A field and the fields around it, or a line and the lines around it. */
export const nesting = <T extends Box>(box: T): T[] =>
  box.parent?.written.type === box.written.type ? [box, ...nesting(box.parent as T)] : [box];

const isPassedOver = (field: FieldBox): boolean =>
  field.definition.has(INFO) ||
  nesting(field).some((each) => each.is(A.SKIP) || each.is(A.FIXED) || each.is(INACTIVE));

export const isEditable = (field: FieldBox): boolean =>
  field.report.form !== undefined && !isPassedOver(field) && !isFixed(field);

export const isFixed = (box: Box): boolean =>
  box.is(A.FIXED) || (box.parent !== undefined && isFixed(box.parent));

const answers = (box: Box): boolean =>
  nesting(box).some(({ definition }) =>
    [A.KEYS, A.ON, A.DISPLAY, A.ALTER].some((attribute) => definition.has(attribute)),
  );

const leavesOf = (line: LineBox): FieldBox[] => line.fields.flatMap((field) => field.leaves);

/** In a form, the fields that take input. On a displayed line, those that do something of their own. */
export function fieldStops(line: LineBox): FieldBox[] {
  return leavesOf(line).filter(
    line.report.form ? isEditable : (field) => answers(field) && !isPassedOver(field),
  );
}

/** The nearest setting wins. Without one, the repeated lines can be selected, unless they are Fixed. */
export function isSelectable(line: LineBox): boolean {
  const setter = line.ancestry.find(({ definition }) => definition.has(A.SELECTABLE));
  const isOn = setter?.is(A.SELECTABLE) ?? true;
  // A part's Yes is its default, and so does not reach headings and totals unless it repeats nothing.
  return (
    isOn &&
    !isFixed(line) &&
    (copyAround(line) !== undefined ||
      (setter !== undefined && !(setter instanceof PartBox && setter.definition.has(REPEAT_LINE))))
  );
}

/** `anyLine` is for a report that repeats nothing. In one that does, headings and totals are passed over. */
export function isLineStop(line: LineBox, anyLine: boolean): boolean {
  if (isFixed(line)) return false;
  if (line.report.form) return fieldStops(line).length > 0;
  if (copyAround(line) || answers(line) || line.definition.has(EXPLODE) || isSelectable(line)) return true;
  return anyLine ? leavesOf(line).some((field) => !isPassedOver(field)) : fieldStops(line).length > 0;
}
