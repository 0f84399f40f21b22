import * as A from '../attributes/operation';
import { REPEAT_LINE } from '../attributes/structure';
import { LineBox } from '../boxes/line';
import type { PartBox } from '../boxes/part';
import { SKIP_FORWARD } from '../forms/attributes';
import type { ReportTree } from '../tree';
import { copyAround, fieldStops, isLineStop, type Focus } from './stops';

export type Direction = 1 | -1;

/** How far a line is looked for once rows have come or gone around it. */
const SEARCH_RADIUS = 2000;

export function atStop(focus: Omit<Focus, 'stop' | 'field'>, wanted: number): Focus {
  const stop = Math.max(0, Math.min(wanted, focus.fields.length - 1));
  return { ...focus, stop, field: focus.fields[stop] };
}

/** The cursor of one report: where it is, and the places that it could go to. */
export class Cursor {
  constructor(private readonly tree: ReportTree) {}

  /** Whatever reads this follows the cursor. */
  get focus(): Focus | undefined {
    return this.tree.focus;
  }

  get parts(): PartBox[] {
    return this.tree.parts;
  }

  put(focus: Focus | undefined): void {
    const { state } = this.tree;
    const before = this.focus;
    this.tree.focus = focus;
    if (!focus) return void (state.cursor.value = undefined);
    const { part, row, line, stop } = focus;
    if (before?.line !== line || before.row !== row || before.stop !== stop)
      state.cursor.value = { part: part.id, row, line: line.id, stop };
    state.lastRows.set(part.id, row);
    for (let copy = copyAround(line); copy?.copy; copy = copyAround(copy.parent))
      state.setLastCopy(copy.copy.repetition.part.id, copy.copy.index);
  }

  /** Stays on the same line if that is still there, else near the same row, else goes to the start. */
  settle(): void {
    const was = this.tree.state.cursor.value;
    const part = was && this.parts.find(({ id }) => id === was.part);
    if (!was || !part) return this.put(this.first());
    const { all } = part.sections;
    let { row } = was;
    for (
      let offset = 0;
      offset <= Math.min(SEARCH_RADIUS, all.count + was.row);
      offset = offset > 0 ? -offset : 1 - offset
    ) {
      if (all.at(was.row + offset)?.id !== was.line) continue;
      row += offset;
      break;
    }
    const found = this.nearest(part, row, 1);
    this.put(found ? atStop(found, was.stop) : this.first());
  }

  /** The first stop from a row on, going one way. */
  seek(part: PartBox, from: number, direction: Direction): Focus | undefined {
    const { all } = part.sections;
    if (part.is(A.FIXED)) return undefined;
    const anyLine = !this.parts.some(({ definition }) => definition.has(REPEAT_LINE));
    for (let row = from; row >= 0 && row < all.count; row += direction) {
      const line = all.at(row);
      if (line instanceof LineBox && isLineStop(line, anyLine))
        return atStop({ part, row, line, fields: fieldStops(line) }, 0);
    }
    return undefined;
  }

  /** The stop nearest to a row, looking one way first. */
  nearest(part: PartBox, wanted: number, direction: Direction): Focus | undefined {
    const row = Math.max(0, Math.min(wanted, part.sections.all.count - 1));
    return this.seek(part, row, direction) ?? this.seek(part, row, direction > 0 ? -1 : 1);
  }

  /** The stop on the next line, which may be in the next part. */
  lineAfter(from: Focus, direction: Direction): Focus | undefined {
    const within = this.seek(from.part, from.row + direction, direction);
    return within ?? this.partAfter(from, direction, direction > 0 ? 0 : Infinity);
  }

  /** The next field, which may be on the next line. */
  fieldAfter(from: Focus, direction: Direction): Focus | undefined {
    if (from.fields[from.stop + direction]) return atStop(from, from.stop + direction);
    const next = this.lineAfter(from, direction);
    return next && atStop(next, direction > 0 ? 0 : Infinity);
  }

  /** The first stop from one on that Enter does not pass over. */
  passing(from: Focus | undefined): Focus | undefined {
    let next = from;
    while (this.tree.form && next?.field?.is(SKIP_FORWARD)) next = this.fieldAfter(next, 1);
    return next;
  }

  /** The stop at which the next part is entered: by Retain Focus, else by Sync, else at `row`. */
  partAfter(from: Focus, direction: Direction, row = 0, wrap = false): Focus | undefined {
    const parts = direction > 0 ? this.parts : this.parts.reverse();
    const at = parts.indexOf(from.part);
    for (const part of [...parts.slice(at + 1), ...(wrap ? parts.slice(0, at) : [])]) {
      const retained = part.is(A.RETAIN_FOCUS) ? this.tree.state.lastRows.get(part.id) : undefined;
      const syncs = part.ancestry.findLast(({ definition }) => definition.has(A.SYNC))?.is(A.SYNC);
      const found = this.nearest(part, retained ?? (syncs && wrap ? from.row : row), 1);
      if (found) return found;
    }
    return undefined;
  }

  /** Every stop of a form, in the order in which Enter visits them. */
  *everyStop(): Generator<Focus> {
    for (const part of this.parts) {
      for (let line = this.seek(part, 0, 1); line; line = this.seek(part, line.row + 1, 1)) {
        for (const stop of line.fields.keys()) yield atStop(line, stop);
      }
    }
  }

  private first(): Focus | undefined {
    const { parts } = this;
    for (const part of parts) {
      const test = part.definition.arg(A.DEFAULT_LINE);
      const found =
        test &&
        part.runtime.attempt(test.range, () => {
          let focus = this.seek(part, 0, 1);
          while (focus && !part.runtime.holds(test, focus.line.frame))
            focus = this.seek(part, focus.row + 1, 1);
          return focus;
        });
      if (found) return found;
    }
    for (const part of parts) {
      // A heading that is built on the repeated line can take the cursor, but is no place to start.
      const start = this.tree.form || !part.repetition?.count ? 0 : part.sections.head.count;
      const found = this.seek(part, start, 1) ?? this.seek(part, 0, 1);
      if (found) return this.passing(found) ?? found;
    }
    return undefined;
  }
}
