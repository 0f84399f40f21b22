/** Breaks a part's repeated lines into runs, such as months, between which a balance is struck. */
import type { Definition } from '../../program/definition';
import type { Expr } from '../../syntax/tree';
import { equals } from '../../values/compare';
import { isEmpty, type Value } from '../../values/value';
import { BALANCE, OPENING_BALANCE } from '../attributes/structure';
import type { Box } from './box';
import { LineBox } from './line';
import type { Repetition } from './repetition';
import { joinRows, NO_ROWS, runsOfRows, type Rows } from './rows';

/** The part itself if it balances. Otherwise its form, unless it lies within an explosion. */
function balancerOf(part: Box): Box | undefined {
  if (part.definition.has(BALANCE)) return part;
  const form = part.ancestry.find(({ written }) => written.type !== 'part');
  return form?.written.type === 'form' && form.definition.has(BALANCE) ? form : undefined;
}

/** For each copy, whether it ends a run: the value is not empty, and differs on the next copy. */
function runEnds(repetition: Repetition, expr: Expr | undefined): boolean[] {
  const { count, part } = repetition;
  const { runtime } = part;
  const values = Array.from({ length: count }, (_, index): Value => {
    const value = (): Value => runtime.value(expr, repetition.passing(index).frame);
    return expr ? (runtime.attempt(expr.range, value) ?? null) : true;
  });
  return values.map(
    (value, index) => !isEmpty(value) && (index + 1 === count || !equals(value, values[index + 1] ?? null)),
  );
}

/** The repeated rows with their closing and opening lines. Undefined if no balance is struck. */
export function balancedRows(repetition: Repetition): Rows | undefined {
  const { part, count } = repetition;
  const { runtime, report } = part;
  const balancer = balancerOf(part);
  if (!balancer) return undefined;
  const lineNamed = (name: Expr | undefined): Definition | undefined =>
    name && runtime.attempt(name.range, () => runtime.named('line', name, balancer.frame));
  const levels = balancer.definition
    .entries(BALANCE)
    .map(({ args: [name, value] }) => ({ line: lineNamed(name), ends: runEnds(repetition, value) }))
    .filter(({ ends }) => ends.includes(true));
  if (levels.length === 0) return undefined;
  const opening = lineNamed(balancer.definition.arg(OPENING_BALANCE));

  /** A line on the object of one copy, whose totals take in the first `summed` copies. */
  const between = (written: Definition | undefined, index: number, summed: number): Rows => {
    if (!written) return NO_ROWS;
    const frame = part.frame.at(repetition.objects?.[index] ?? part.frame.object);
    const line = new LineBox(report, part, written, frame, undefined, `after ${summed}`);
    report.totals.carry(line, new Map([[part, summed]]));
    return line.rows;
  };
  const around = Array.from({ length: count }, (_, index) => ({
    before:
      index === 0 || levels.some(({ ends }) => ends[index - 1]) ? between(opening, index, index) : NO_ROWS,
    after: joinRows(levels.flatMap(({ line, ends }) => (ends[index] ? between(line, index, index + 1) : []))),
  }));
  const rowsOf = (copy: LineBox, { before, after }: (typeof around)[number]): Rows =>
    joinRows([before, copy.rows, after]);
  return runsOfRows(
    around.map((lines, index) => rowsOf(repetition.passing(index), lines).count),
    (index) => rowsOf(repetition.line(index), around[index] ?? { before: NO_ROWS, after: NO_ROWS }),
  );
}
