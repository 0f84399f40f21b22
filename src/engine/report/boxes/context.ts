/** What boxes need from the report that they are in. `ReportTree` provides it. */
import type { DataObject } from '../../books/object';
import type { Definition } from '../../program/definition';
import type { Locals } from '../../program/variants';
import type { Gathered } from '../../runtime/dependencies';
import type { Source } from '../../runtime/tracking';
import type { Scope } from '../../runtime/variable';
import type { Range } from '../../syntax/source';
import type { Value } from '../../values/value';
import type { Intent } from '../intent';
import type { PrintProgress } from '../pages/progress';
import type { ScreenState } from '../screen-state';
import type { ReportMode } from '../view';
import type { Box } from './box';
import type { FieldBox } from './field';

/** How far each part has got: so many of its lines, or down to a row. A part that is absent counts whole. */
export type Printed = ReadonlyMap<Box, number | Box>;

/** One field that a line lists. It appears once, or once for each column. */
export interface ListedField {
  readonly written: Definition;
  readonly trailing: boolean;
  readonly repeated: boolean;
}

/** What the fields of a form hold. */
export interface FormFields {
  /** Whether nothing has been entered in any. */
  readonly isUntouched: boolean;
  valueOf(field: FieldBox): Value;
  isEntered(field: FieldBox): boolean;
  /** What has been entered or stored, leaving the field's formula aside. This is `$$Value` within that formula. */
  entered(field: FieldBox): Value;
  /** The object that was picked from the field's table. */
  picked(field: FieldBox): DataObject | undefined;
}

/** What a form holds while it is being filled in. */
export interface FormContent {
  readonly fields: FormFields;
  /** The objects that a part repeats over, if the form holds them itself. */
  rowsOf(part: Box): Gathered | undefined;
  /** The same objects, with a draft in place of each stored one. */
  drafted(gathered: Gathered, part: Box): Gathered;
}

/** The totals of a report, as its elements ask for them. `Totals` computes them. */
export interface BoxTotals {
  /** The number of steps spent after which a total is left pending. */
  deadline: number;
  /** Read by whatever asks for a total of lines that the filter applies to. It never changes. */
  readonly ofFilteredLines: Source;
  /** Makes the totals within a page break stop at what has been printed. */
  carry(pageBreak: Box, printed: Printed): void;
  /** The same for a field of a line's page break, and the columns that have been printed. */
  carryAcross(pageBreak: FieldBox, columns: number): void;
  /** `$$Total`: across the line if that declares it, and otherwise down the nearest part that does. */
  total(from: Box, key: string, range: Range, ofOneUnit?: boolean): Value;
  /** The sum down to the asking line, with or without that line. Outside the repeated lines it is the whole total. */
  running(from: Box, key: string, including: boolean, range: Range): Value;
  /** `$$HiddenTotal`: what the user's removals and filter take from a total, or within a copy from the sum above it. */
  hidden(from: Box, key: string, partKey: string, range: Range): Value;
}

export interface BoxContext {
  readonly opening: Intent;
  readonly mode: ReportMode;
  readonly root: Box;
  readonly state: ScreenState;
  readonly totals: BoxTotals;
  /** Gives the positions of a part's copies that the user's filter keeps; undefined if it does not apply to them. */
  readonly filter: { positions(whole: { readonly part: Box }): readonly number[] | undefined };
  /** Gives a figure the sum of the lines shown beneath it, if it is their total and some are hidden. */
  readonly explodedTotals: { follow(field: FieldBox, own: Value): Value };
  readonly printing: PrintProgress;
  /** Present if the report is open to create or alter. */
  readonly form: FormContent | undefined;
  /** The same, or else that of the form which this report is a copy of, as for printing. */
  readonly filledIn: FormContent | undefined;
  /** The element of the parent report from which this one was opened. */
  readonly opener: Box | undefined;
  /** The Local lines in force outside the report: none. */
  readonly noLocals: Locals;
  /** The fields of each line definition that lists the same ones on every copy. */
  readonly listings: Map<Definition, readonly ListedField[]>;
  /** A scope for each column, with that column's values of the repeat variables. */
  readonly columnScopes: Scope[];
  /** The field that `#Name` means to an element. */
  nearestField(from: Box, key: string): FieldBox | undefined;
  /** The object of the part or line with an access name. */
  accessedObject(from: Box, type: string, name: string): DataObject | null | undefined;
  /** Notes a field whose evaluation has effects, which must therefore not wait until it is next drawn. */
  watch(field: FieldBox): void;
}
