/** Something that the user does to the screen. */
export type Input =
  /** A key press, such as `Down`, `Space`, `F5`, `Shift+Enter`, `Ctrl+A` or `D`. Case and spacing are free. */
  | { readonly kind: 'key'; readonly key: string }
  /** Characters typed one after another. */
  | { readonly kind: 'type'; readonly text: string }
  /** The whole new text of the field that has the cursor, from a host that has its own text box. */
  | { readonly kind: 'edit'; readonly text: string }
  /** A click on the row with that `LineView.index`, and perhaps on the cell with that `CellView.index`. */
  | { readonly kind: 'click'; readonly part: string; readonly row: number; readonly cell?: number }
  /** The second click of a pair. It is Enter if the first brought the cursor to that row. */
  | { readonly kind: 'double-click'; readonly part: string; readonly row: number }
  /** A click on the button with that `ButtonView.name`. */
  | { readonly kind: 'button'; readonly name: string }
  /** A click on a dialog's option, else on a table's row, else on a menu's item. */
  | { readonly kind: 'choose'; readonly index: number }
  /** The time that `ScreenView.timerDue` named has come. */
  | { readonly kind: 'tick' }
  /** A click on the trail: closes screens until `depth` remain. */
  | { readonly kind: 'back'; readonly depth: number };

/** A step of `--keys`: an input, or `@"Name"`, which presses Enter until the cursor is in that field. */
export type KeyStep = Input | { readonly kind: 'field'; readonly name: string };
