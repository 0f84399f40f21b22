/** A line's fields, as runs of columns that take the same room. */
import { hasOptions } from '../../program/variants';
import { descendants } from '../../syntax/tree';
import * as A from '../attributes/looks';
import { FIELDS, INVISIBLE } from '../attributes/structure';
import type { FieldBox } from '../boxes/field';
import type { LineBox } from '../boxes/line';
import type { Canvas } from './canvas';
import { leavesOf, type FieldContent, type Leaf, type Room } from './cells';

/** Columns that all take the same room, so that any one's place follows from arithmetic. */
export interface Run {
  /** The index of its first column. */
  readonly start: number;
  readonly count: number;
  readonly repeated: boolean;
  readonly trailing: boolean;
  /** The rooms of one column. */
  readonly rooms: readonly Room[];
  /** Released, along with the boxes, once every column has its final drawing. */
  leaves: ((column: number) => readonly Leaf[]) | undefined;
  /** The columns that have been evaluated, of which the first is `drawnFrom`. */
  drawn: readonly (readonly FieldContent[])[];
  drawnFrom: number;
}

/** Whether every column of a field is sure to take the same room. */
function isUniform(field: FieldBox): boolean {
  const { definition, written, parent } = field;
  const sizes = [A.WIDTH, A.SPACE_LEFT, A.SPACE_RIGHT].flatMap((attribute) =>
    descendants(definition.arg(attribute)),
  );
  return (
    !hasOptions(written) &&
    !hasOptions(parent?.locals.apply(written) ?? written) &&
    !definition.has(INVISIBLE) &&
    !parent?.definition.entries(FIELDS).some(({ args }) => args[1]) &&
    sizes.every(
      (expr) =>
        expr.kind !== 'method' && expr.kind !== 'variable' && expr.kind !== 'field' && expr.kind !== 'call',
    ) &&
    field.children.every(isUniform)
  );
}

/**
 * Fields that declare the same width at the same place among the visible ones are one column, however they are
 * nested. Trailing fields are counted from the right, which is the edge that they line up on.
 */
function keyed(leaves: Leaf[], side: string, first: number, step: number): Leaf[] {
  leaves.forEach(({ room }, at) => {
    if (room.declared !== undefined) room.widthKey = `${side} ${first + at * step} ${room.declared}`;
  });
  return leaves;
}

export function runsOf(line: LineBox, canvas: Canvas): Run[] {
  const groups = line.groups.map((group) => {
    const fields = (column: number): FieldBox[] =>
      group.positions.flatMap((position) => line.fieldAt(position, column) ?? []);
    const leavesIn = (column: number): Leaf[] => fields(column).flatMap((field) => leavesOf(field, canvas));
    return { group, fields, leavesIn, firstLeaves: leavesIn(0) };
  });
  let [before, after] = [0, groups.reduce((total, { firstLeaves }) => total + firstLeaves.length, 0)];
  return groups.flatMap(({ group: { count, repeated, trailing }, fields, leavesIn, firstLeaves }) => {
    const [side, place, step] = trailing ? ['right', after, -1] : ['left', before, 1];
    [before, after] = [before + firstLeaves.length, after - firstLeaves.length];
    const leaves = (column: number): Leaf[] =>
      keyed(column ? leavesIn(column) : firstLeaves, side, place, step);
    const run = (start: number, length: number): Run => {
      const first = leaves(start);
      return {
        start,
        count: length,
        repeated,
        trailing,
        rooms: first.map(({ room }) => room),
        leaves: (column) => (column ? leaves(start + column) : first),
        drawn: [],
        drawnFrom: 0,
      };
    };
    if (count === 0) return [];
    return count === 1 || fields(0).every(isUniform)
      ? run(0, count)
      : Array.from({ length: count }, (_, column) => run(column, 1));
  });
}
