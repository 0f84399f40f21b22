import type { Definition } from '../../program/definition';
import type { Frame } from '../../runtime/frame';
import type { Interim, Memo } from '../../runtime/tracking';
import { VERTICAL } from '../attributes/looks';
import {
  BOTTOM_LINES,
  BOTTOM_PARTS,
  INVISIBLE,
  LINES,
  OBJECT_EX,
  PART_OBJECT,
  PARTS,
  REPEAT_LINE,
} from '../attributes/structure';
import { Box } from './box';
import { joinedParts } from './joined-parts';
import { LineBox } from './line';
import { Repetition, seek } from './repetition';
import { joinRows, NO_ROWS, oneRow, type Rows } from './rows';

/** A part's rows. The head and foot stay in place while the body scrolls. */
export interface Sections {
  readonly head: Rows;
  readonly body: Rows;
  readonly foot: Rows;
  readonly all: Rows;
}

interface Content {
  readonly leading: readonly PartBox[];
  readonly trailing: readonly PartBox[];
  /** The lines listed before the repeated one, those after it, and the bottom lines. */
  readonly above: readonly LineBox[];
  readonly below: readonly LineBox[];
  readonly bottom: readonly LineBox[];
  readonly repetition: Memo<Repetition> | undefined;
  readonly sections: Memo<Sections>;
}

export class PartBox extends Box<Content> {
  /** The widths that layout has given its cells on the screen. */
  screenWidths: Map<string, number> | undefined;
  /** While the filter tests its lines, their formulas see all of them. */
  unfiltered: Interim<PartBox, Repetition> | undefined;

  protected override binds(definition: Definition): boolean {
    return definition.has(OBJECT_EX) || definition.has(PART_OBJECT);
  }

  protected override bind(definition: Definition, frame: Frame): void {
    frame.object = seek((definition.last(OBJECT_EX) ?? definition.last(PART_OBJECT))?.args ?? [], frame);
  }

  protected build(definition: Definition, frame: Frame): Content {
    const { report, runtime } = this;
    const [leading = [], trailing = []] = [PARTS, BOTTOM_PARTS].map((attribute) =>
      this.listed(attribute, 'part').map((part) => new PartBox(report, this, part, frame)),
    );
    const name = definition.arg(REPEAT_LINE);
    const repeated = runtime.attempt(name?.range, () => runtime.named('line', name, frame));
    const [top, bottom] = [this.listed(LINES, 'line'), this.listed(BOTTOM_LINES, 'line')];
    const at = repeated ? top.indexOf(repeated) : -1;
    const boxes = (lines: readonly Definition[]): LineBox[] =>
      lines.filter((line) => line !== repeated).map((line) => new LineBox(report, this, line, frame));
    return {
      leading,
      trailing,
      above: boxes(at < 0 ? top : top.slice(0, at)),
      below: boxes(at < 0 ? [] : top.slice(at)),
      bottom: boxes(bottom),
      repetition:
        repeated && this.runtime.tracker.memo((previous) => Repetition.of(this, repeated, previous)),
      sections: this.runtime.tracker.memo(() => this.divide()),
    };
  }

  get parts(): { readonly leading: readonly PartBox[]; readonly trailing: readonly PartBox[] } {
    return this.content;
  }

  /** A part holds either parts or lines. If it lists both, the parts win. */
  get holdsParts(): boolean {
    return this.parts.leading.length + this.parts.trailing.length > 0;
  }

  get children(): readonly (PartBox | LineBox)[] {
    const { leading, trailing, above, below, bottom } = this.content;
    return this.holdsParts ? [...leading, ...trailing] : [...above, ...below, ...bottom];
  }

  /** The lines listed before the repeated one. */
  get headLines(): readonly LineBox[] {
    return this.content.above;
  }

  /** The lines that are listed once and are not bottom lines. */
  get topLines(): readonly LineBox[] {
    return [...this.content.above, ...this.content.below];
  }

  get repetition(): Repetition | undefined {
    return this.holdsParts ? undefined : (this.unfiltered?.get(this) ?? this.content.repetition?.value);
  }

  /** Its collection is being gathered, so its repeated lines cannot be looked at yet. */
  get gathering(): boolean {
    return this.content.repetition?.busy ?? false;
  }

  /** The repeated line that has or last had the cursor, or else the first. */
  get currentLine(): LineBox | undefined {
    const repetition = this.gathering ? undefined : this.repetition;
    return repetition?.count
      ? repetition.line(Math.min(this.report.state.lastCopy(this.id), repetition.count - 1))
      : undefined;
  }

  get sections(): Sections {
    return this.content.sections.value;
  }

  /** Its rows, or only the repeated ones if it is a heading or a total that asks whether to show. */
  get knownRows(): Rows {
    return this.content.sections.busy ? (this.repetition?.rows ?? NO_ROWS) : this.sections.all;
  }

  /** Its rows as they stand within an explosion. */
  get rows(): Rows {
    if (this.is(INVISIBLE)) return NO_ROWS;
    if (!this.holdsParts) return this.sections.all;
    const parts = [...this.parts.leading, ...this.parts.trailing];
    return parts.length === 1 || this.is(VERTICAL) ? joinRows(parts.map((part) => part.rows)) : oneRow(this);
  }

  /** A part that one of its lines explodes into. */
  explosion(line: LineBox, written: Definition): PartBox {
    return new PartBox(this.report, line, written, line.frame);
  }

  private divide(): Sections {
    const { repetition, content } = this;
    const rowsOf = (lines: readonly LineBox[]): Rows => joinRows(lines.map((line) => line.rows));
    const joined = joinedParts<PartBox>(this);
    if (joined && joined.body !== this) return { head: NO_ROWS, body: NO_ROWS, foot: NO_ROWS, all: NO_ROWS };
    const linesOf = (parts: readonly PartBox[] = []): LineBox[] =>
      parts.flatMap((part) => [...part.content.above, ...part.content.bottom]);
    const head = repetition ? rowsOf([...linesOf(joined?.above), ...content.above]) : NO_ROWS;
    const body = repetition ? joinRows([repetition.rows, rowsOf(content.below)]) : rowsOf(content.above);
    const foot = rowsOf([...content.bottom, ...linesOf(joined?.below)]);
    return { head, body, foot, all: joinRows([head, body, foot]) };
  }
}
