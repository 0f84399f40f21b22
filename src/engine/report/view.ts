/**
 * A screen as plain data, which the preview and every export draw.
 * Distances across are in characters (the width of a digit in the normal style); distances down are in lines.
 */
import type { Range } from '../syntax/source';
import type { Value } from '../values/value';

/** The rows and columns of one part that are wanted. */
export interface PartWindow {
  readonly first: number;
  readonly count: number;
  /** How many rows the user sees at once, which is how far Page Down moves. */
  readonly page: number;
  /** How far the part is scrolled across. */
  readonly left: number;
}

/** The room that a screen has. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  /** By `PartView.id`. A part not listed gets its first screenful. */
  readonly windows?: Readonly<Record<string, PartWindow>>;
}

export interface Edges<T> {
  readonly top: T;
  readonly right: T;
  readonly bottom: T;
  readonly left: T;
}

export type Stroke = 'none' | 'thin' | 'thick' | 'double';

/** Colours are `#rrggbb`. */
export interface BorderView extends Edges<Stroke> {
  readonly color?: string;
}

/** What draws a font that a Style names. */
export interface Typeface {
  /** One that comes with the product, or a name for the content of a project's file. */
  readonly family: string;
  /** As other programs know it, such as `Arial`. */
  readonly name: string;
  /** How far a project's font reaches above and below its baseline, in ems. */
  readonly extent?: { readonly above: number; readonly below: number };
}

export interface StyleView {
  /** As the program names it; any text. */
  readonly font?: string;
  /** Absent when the usual font draws it. */
  readonly typeface?: Typeface;
  /** In points. The normal style has 10. */
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
}

export type Alignment = 'left' | 'center' | 'right' | 'justify';
export type VerticalAlignment = 'top' | 'center' | 'bottom';

/** What every form, part, line and cell has. */
export interface BoxView {
  /** The name of its definition. */
  readonly name: string;
  /** The header of its definition. */
  readonly source: Range;
  readonly border?: BorderView;
  readonly background?: string;
}

/** One visible field. */
export interface CellView extends BoxView {
  /** Its position among the cells of its line, counting those outside the window. */
  readonly index: number;
  readonly value: Value;
  /** The value as shown. */
  readonly text: string;
  /** In a complete view, the text for a file of data: no grouping, spread letters or prompt's colon. */
  readonly bare?: string;
  /** The text broken into lines, for a field that wraps. */
  readonly wrapped?: readonly string[];
  /** From the left of the part's content. */
  readonly x: number;
  readonly width: number;
  /** Blank room inside the cell, before the text. */
  readonly indent: number;
  readonly align: Alignment;
  readonly style: StyleView;
  readonly color?: string;
  readonly tooltip?: string;
  /** Stays in place while the part scrolls across. */
  readonly pinned?: boolean;
  /** `pending` is a total still being summed; `failed` has a diagnostic. */
  readonly state?: 'pending' | 'failed';
  /** Takes typed input when it has the cursor. */
  readonly editable?: boolean;
  /** Has the cursor, on a displayed line where it can rest on several cells. */
  readonly cursor?: boolean;
  /** Takes a password. Its text is dots, and only `input` has what is typed. */
  readonly secret?: boolean;
  /** Has a Left Click key. */
  readonly clickable?: boolean;
  /** Has the cursor in a form being edited. While `fresh`, typing replaces the whole text. */
  readonly input?: {
    readonly text: string;
    readonly fresh: boolean;
    /** The text was typed and turned down. */
    readonly refused?: boolean;
    readonly maxLength?: number;
  };
}

export interface LineView extends BoxView {
  readonly kind: 'line';
  /** Its position among all the rows of its part: head, body, then foot. */
  readonly index: number;
  readonly cells: readonly CellView[];
  /** Without `spaceTop` and `spaceBottom`, which lie outside the border. */
  readonly height: number;
  readonly spaceTop: number;
  readonly spaceBottom: number;
  /** How many explosions deep it lies. */
  readonly depth: number;
  readonly cursor?: boolean;
  readonly selected?: boolean;
}

/** A line, or parts standing side by side within an explosion. */
export type RowView = LineView | PartView;

/** The content of a part that holds lines. */
export interface LinesView {
  readonly kind: 'lines';
  /** The lines above the repeated one, which stay while the body scrolls. */
  readonly head: readonly RowView[];
  /** `rows` are those from `first` on, out of `count`. */
  readonly body: { readonly count: number; readonly first: number; readonly rows: readonly RowView[] };
  readonly foot: readonly RowView[];
  /** The foot follows the last row, and is not pushed to the bottom of the part. */
  readonly float: boolean;
  /** Wider than the part when it scrolls across. */
  readonly width: number;
  /** The width of the pinned leading cells. */
  readonly pinnedWidth: number;
  /** Column borders that run down the part, from the row with index `fromRow` to its bottom. */
  readonly rules: readonly { x: number; fromRow: number; stroke: Stroke; color?: string; pinned?: boolean }[];
  /** Where the column that the user has chosen lies, if the part's lines have it. */
  readonly column?: { readonly x: number; readonly width: number };
  /** Where the cursor is, if in the body, as an index into it. */
  readonly cursorRow?: number;
}

/** The content of a form, or of a part that holds parts. The trailing ones are pushed to the far edge. */
export interface PartsView {
  readonly kind: 'parts';
  readonly vertical: boolean;
  readonly leading: readonly PartView[];
  readonly trailing: readonly PartView[];
}

export interface ImageView {
  readonly kind: 'image';
  /** A PNG or JPEG, as a data URL. */
  readonly url: string;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
}

export interface ChartView {
  readonly kind: 'chart';
  readonly labels: readonly string[];
  /** Each has a value for each label. */
  readonly series: readonly { readonly name: string; readonly values: readonly number[] }[];
  /** Large figures are counted in millions, and not in lakhs and crores. */
  readonly millions: boolean;
}

/** What a part shows in place of lines. The rows of a QR code have a 1 for each dark square. */
export type PictureView =
  | ImageView
  | ChartView
  | { readonly kind: 'qr'; readonly text: string; readonly rows: readonly string[] }
  | { readonly kind: 'blank' };

/** A form or a part. */
interface PanelView extends BoxView {
  /** The whole box, without `space`, which lies outside a part's border and inside a form's. */
  readonly width: number;
  /** Absent when it fits its content. */
  readonly height?: number;
  readonly space: Edges<number>;
  readonly align: Alignment;
  readonly verticalAlign: VerticalAlignment;
}

export interface PartView extends PanelView {
  readonly kind: 'part';
  /** Stays the same across edits of the source, for as long as the part keeps its name and place. */
  readonly id: string;
  /** Takes the height that its siblings leave, because it or a part within it scrolls. */
  readonly stretch: boolean;
  readonly content: LinesView | PartsView;
  /** With a picture it has a height, and its content is empty. */
  readonly picture?: PictureView;
}

export interface FormView extends PanelView {
  readonly content: PartsView;
}

export type ReportMode = 'display' | 'create' | 'alter' | 'print' | 'export';

/** The filter that is in force on a report. */
export interface FilterView {
  /** As the user typed it. */
  readonly text: string;
  /** Such as `Filtered by "rent": 12 lines`. */
  readonly statement: string;
}

export interface ReportView {
  readonly kind: 'report';
  readonly name: string;
  readonly title: string;
  readonly source: Range;
  readonly mode: ReportMode;
  /** False leaves room for the console beneath the report. */
  readonly fullScreen: boolean;
  readonly forms: readonly FormView[];
  readonly filter?: FilterView;
  /** How many lines the user has removed, if any. */
  readonly removed?: number;
}

export interface MenuItemView {
  readonly kind: 'item' | 'heading' | 'blank';
  readonly caption: string;
  /** The hot letter, in capitals, and where it stands in the caption (-1 if nowhere). */
  readonly hotKey?: { readonly letter: string; readonly at: number };
  readonly cursor?: boolean;
  readonly source: Range;
}

export interface MenuView {
  readonly kind: 'menu';
  readonly name: string;
  readonly title: string;
  readonly source: Range;
  readonly items: readonly MenuItemView[];
}

/** A key that works on this screen. */
export interface ButtonView {
  readonly name: string;
  readonly title: string;
  /** Spelled as `Input` takes it, such as `Ctrl+Alt+N`. Empty when it has only a button. */
  readonly key: string;
  /** `hidden` is a shortcut that the program gives no button. */
  readonly place: 'side' | 'side-bottom' | 'toolbar' | 'hidden';
  readonly inactive: boolean;
}

/** The pick list of the field that has the cursor. Its rows come from `Session.tableRows`. */
export interface TableView {
  /** Changes whenever the rows do. */
  readonly revision: number;
  readonly title: string;
  readonly columns: readonly { readonly title: string; readonly width: number; readonly align: Alignment }[];
  readonly count: number;
  /** -1 when no row is highlighted. */
  readonly cursor: number;
}

/** A query or message box. It takes all input until one option is chosen. */
export interface DialogView {
  readonly title: string;
  readonly message: string;
  readonly options: readonly { readonly key: string; readonly label: string; readonly description: string }[];
  /** Nothing waits for it, and any input other than its own option goes on to the screen beneath. */
  readonly passing?: boolean;
  /** The index of the option that Enter chooses. */
  readonly cursor: number;
  readonly align: Alignment;
  readonly verticalAlign: VerticalAlignment;
}

export interface ScreenView {
  /** Changes when another report or menu comes to the top, and not when the source is edited. */
  readonly id: number;
  /** The titles of the open menus and reports, outermost first. */
  readonly trail: readonly string[];
  readonly company: string;
  /** ISO dates. */
  readonly period: { readonly from: string; readonly to: string };
  /** Absent when nothing is open. */
  readonly content?: ReportView | MenuView;
  readonly buttons: readonly ButtonView[];
  readonly table?: TableView;
  readonly dialog?: DialogView;
  /** Why the last input was refused, such as a date that does not parse. */
  readonly notice?: string;
  /** When to send a `tick` for the program's next timer, in milliseconds by the host's clock. Timers rest while a box shows. */
  readonly timerDue?: number;
  /** Totals are being summed, or something is awaited: call `Session.work` or `Session.idle`, then ask again. */
  readonly pending: boolean;
  /** What is outstanding, such as "a reply from example.com". */
  readonly awaited?: string;
}
