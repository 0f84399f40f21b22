/** Sums down a part and across a line. A long one is done in slices, so that the first screen need not wait for it. */
import { sum } from '../runtime/collections/aggregates';
import { NotReady } from '../runtime/task';
import type { Source, Trace, Tracker } from '../runtime/tracking';
import { Fault } from '../syntax/diagnostic';
import type { Range } from '../syntax/source';
import { subtract } from '../values/operators';
import { amount, emptyOf, is, isEmpty, NO_UNIT, type Value } from '../values/value';
import { TOTAL } from './attributes/structure';
import type { Box } from './boxes/box';
import type { BoxTotals, Printed } from './boxes/context';
import { FieldBox } from './boxes/field';
import { LineBox } from './boxes/line';
import { PartBox } from './boxes/part';
import type { Repetition } from './boxes/repetition';

/** What is summed: a field, and if the total stands in a column of its own, that column. */
interface Subject {
  readonly key: string;
  readonly column: number | undefined;
  /** Quantities in unlike units leave the sum blank. */
  readonly ofOneUnit?: boolean;
  /** Only so many columns count, within a line's page break. */
  readonly columns?: number;
  /** The lines that the user has hidden count too. */
  readonly whole?: boolean;
}

/** A quantity with no unit stands for unlike ones, as a stock group's does, so it leaves the sum blank too. */
function sumOfOneUnit(a: Value, b: Value): Value {
  if (!is('quantity', a) || !is('quantity', b)) return sum(a, b);
  if (a.unit === NO_UNIT || b.unit === NO_UNIT) return emptyOf('quantity');
  if (isEmpty(a) || isEmpty(b)) return isEmpty(b) ? a : b;
  return a.unit.name === b.unit.name ? sum(a, b) : emptyOf('quantity');
}

const adder = ({ ofOneUnit }: Subject): typeof sumOfOneUnit => (ofOneUnit ? sumOfOneUnit : sum);

const valueOf = (field: FieldBox | undefined, { whole }: Subject): Value =>
  (whole ? field?.ownValue : field?.value) ?? null;

/** The sum of a field within one line. If the line lacks the field, its explosions are summed instead. */
function lineSum(line: LineBox, subject: Subject, totals: Totals): Value {
  const first = line.fieldNamed(subject.key, subject.column);
  if (first && (!first.column || subject.column !== undefined)) return valueOf(first, subject);
  let total: Value = null;
  if (first) {
    for (let column = 0; column < Math.min(line.columnCount, subject.columns ?? Infinity); column++)
      total = adder(subject)(total, valueOf(line.fieldNamed(subject.key, column), subject));
    return total;
  }
  if (line.listedFields.some(({ written }) => written.key === subject.key)) return null;
  for (const inner of line.lines) total = adder(subject)(total, lineSum(inner, subject, totals));
  return (
    total ??
    line.explosions.reduce<Value>((sofar, part) => adder(subject)(sofar, totals.ofPart(part, subject)), null)
  );
}

/** The box directly within `outer` that is or holds a row. */
const leadingTo = (row: Box, outer: Box): Box | undefined =>
  row.ancestry.find(({ parent }) => parent === outer);

/** The same as `lineSum` for a line that a page ends within. Its rows after `last` are left out. */
function printedSum(line: LineBox, last: Box, subject: Subject, totals: Totals): Value {
  const { key, column } = subject;
  if (line.fieldNamed(key, column) ?? line.listedFields.some(({ written }) => written.key === key))
    return lineSum(line, subject, totals);
  const next = leadingTo(last, line);
  if (!next) return null;
  const before = <T extends Box>(boxes: readonly T[]): readonly T[] =>
    boxes.includes(next as T) ? boxes.slice(0, boxes.indexOf(next as T)) : boxes;
  const inner = before(line.lines).reduce<Value>(
    (sofar, each) => adder(subject)(sofar, lineSum(each, subject, totals)),
    null,
  );
  if (next instanceof LineBox) return adder(subject)(inner, printedSum(next, last, subject, totals));
  const parts = partsWithin(next);
  const at = parts.findLastIndex((part) => last.ancestry.includes(part) || part.ancestry.includes(last));
  const printed = new Map(parts.slice(at).map((part, later) => [part, later ? 0 : last]));
  if (last instanceof PartBox) for (const part of partsWithin(last)) printed.delete(part);
  return (
    inner ??
    [...before(line.explosions), ...(next instanceof PartBox ? [next] : [])]
      .map((part) => totals.ofPart(part, subject, undefined, printed))
      .reduce(adder(subject), null)
  );
}

/** The running sum of a field down the copies of a line. */
class Summation {
  readonly trace: Trace;
  /** The sum before each copy, kept only for running totals. */
  private readonly before: Value[] | undefined;
  private next = 0;
  private total: Value = null;
  private busy = false;

  constructor(
    private readonly totals: Totals,
    private readonly repetition: Repetition,
    private readonly subject: Subject,
    running: boolean,
  ) {
    this.trace = repetition.part.runtime.tracker.trace();
    this.before = running ? [null] : undefined;
  }

  /** The sum of the first `count` copies. It throws NotReady once more than the deadline's steps have been spent. */
  upTo(count: number): Value {
    const { repetition, subject } = this;
    const { budget } = repetition.part.runtime;
    if (this.next >= count) {
      this.trace.replay();
      return this.before ? (this.before[count] ?? null) : this.total;
    }
    if (this.busy) throw new Fault('circular-field', 'This total is needed by the very field that it sums.');
    this.busy = true;
    try {
      this.trace.run(() => {
        for (; this.next < count; this.next++) {
          if (budget.spent > this.totals.deadline) throw new NotReady('a total');
          const line = repetition.passing(this.next);
          if (!line.isDropped) this.total = adder(subject)(this.total, lineSum(line, subject, this.totals));
          this.before?.push(this.total);
        }
      });
    } finally {
      this.busy = false;
    }
    return this.total;
  }
}

export const declaresTotal = (box: Box, key: string): boolean =>
  !box.undecided && box.definition.entries(TOTAL).some((entry) => entry.key === key);

function partsWithin(box: Box): PartBox[] {
  const inner = box.undecided || box instanceof LineBox ? [] : box.children.flatMap(partsWithin);
  return box instanceof PartBox ? [box, ...inner] : inner;
}

/** The totals of one open report. */
export class Totals implements BoxTotals {
  deadline = Infinity;
  readonly ofFilteredLines: Source;
  private readonly summations = new WeakMap<Repetition, Map<string, Summation>>();
  private readonly carried = new WeakMap<Box, Printed>();
  private readonly carriedAcross = new WeakMap<Box, number>();

  constructor(tracker: Tracker) {
    this.ofFilteredLines = tracker.source();
  }

  carry(pageBreak: Box, printed: Printed): void {
    this.carried.set(pageBreak, printed);
  }

  carryAcross(pageBreak: FieldBox, columns: number): void {
    this.carriedAcross.set(pageBreak, columns);
  }

  total(from: Box, key: string, range: Range, ofOneUnit = false): Value {
    const columns = from.ancestry
      .map((box) => this.carriedAcross.get(box))
      .find((count) => count !== undefined);
    const column = from instanceof FieldBox ? from.column?.index : undefined;
    const subject = { key, column, columns, ofOneUnit };
    const line = from.enclosing(LineBox);
    const isAcross =
      line && subject.column === undefined && declaresTotal(line, key) && line.fieldNamed(key) !== from;
    if (isAcross) return lineSum(line, subject, this);
    const part = this.partFor(from, key, range);
    const total = part && this.ofPart(part, subject, line, this.printedBefore(from));
    const type = from instanceof FieldBox ? from.type : undefined;
    return total ?? (type ? emptyOf(type) : null);
  }

  running(from: Box, key: string, including: boolean, range: Range): Value {
    const copy = from.ancestry.find(
      (box): box is LineBox => box instanceof LineBox && box.copy !== undefined,
    )?.copy;
    if (!copy) return this.total(from, key, range);
    const subject = { key, column: from instanceof FieldBox ? from.column?.index : undefined };
    return this.summation(copy.repetition, subject, true).upTo(copy.index + Number(including));
  }

  hidden(from: Box, key: string, partKey: string, range: Range): Value {
    if (from.report.state.hidden.isEmpty) return null;
    const copy = partKey ? undefined : from.enclosing(LineBox)?.copy;
    const part = partKey
      ? partsWithin(from.report.root).find(({ written }) => written.key === partKey)
      : this.partFor(from, key, range);
    const column = from instanceof FieldBox ? from.column?.index : undefined;
    const [all = null, shown = null] = [true, false].map((whole) => {
      if (!copy) return part && this.ofPart(part, { key, column, whole });
      const { repetition, index } = copy;
      const summation = this.summation(whole ? repetition.whole : repetition, { key, column, whole }, true);
      return summation.upTo(whole ? repetition.position(index) : index);
    });
    const difference = subtract(all, shown);
    return is('amount', difference) ? amount(difference.value) : difference;
  }

  /** A part with no repeated line sums its top lines, other than the one that asks. */
  ofPart(part: PartBox, subject: Subject, asking?: LineBox, printed?: Printed): Value {
    const parts = partsWithin(part);
    const repetitions = parts.flatMap(
      ({ repetition }) => (subject.whole ? repetition?.whole : repetition) ?? [],
    );
    const sums =
      repetitions.length > 0
        ? repetitions.map((repetition) => this.ofCopies(repetition, subject, printed?.get(repetition.part)))
        : parts
            .flatMap((inner) => this.ofTopLines(inner, subject, asking, printed?.get(inner)))
            .filter((value) => typeof value !== 'string');
    return sums.reduce<Value>(adder(subject), null);
  }

  private ofCopies(repetition: Repetition, subject: Subject, reached: number | Box = Infinity): Value {
    if (reached === Infinity) return this.summation(repetition, subject, false).upTo(repetition.count);
    const running = this.summation(repetition, subject, true);
    if (typeof reached === 'number') return running.upTo(reached);
    const line = leadingTo(reached, repetition.part);
    if (line instanceof LineBox && line.copy)
      return adder(subject)(running.upTo(line.copy.index), printedSum(line, reached, subject, this));
    return running.upTo(repetition.part.headLines.some((each) => each === line) ? 0 : repetition.count);
  }

  private ofTopLines(
    part: PartBox,
    subject: Subject,
    asking?: LineBox,
    reached: number | Box = Infinity,
  ): Value[] {
    const lines = part.topLines.filter((line) => line !== asking && !line.isDropped);
    const whole = (count: number): Value[] =>
      lines.slice(0, count).map((line) => lineSum(line, subject, this));
    if (typeof reached === 'number') return whole(reached);
    const line = lines.find((each) => reached.ancestry.includes(each));
    return line ? [...whole(lines.indexOf(line)), printedSum(line, reached, subject, this)] : whole(Infinity);
  }

  private printedBefore(box: Box): Printed | undefined {
    return box.ancestry.map((each) => this.carried.get(each)).find(Boolean);
  }

  private partFor(from: Box, key: string, range: Range): PartBox | undefined {
    const around = from.ancestry.filter((box) => box instanceof PartBox);
    const declaring =
      around.find((part) => declaresTotal(part, key)) ??
      partsWithin(from.report.root).find((part) => declaresTotal(part, key));
    if (declaring) return declaring;
    const message = 'No part or line lists this field under Total, so Tally would show nothing here.';
    from.runtime.warn('undeclared-total', message, range, 'Add it to the Total attribute of the part.');
    return around[0];
  }

  private summation(repetition: Repetition, subject: Subject, running: boolean): Summation {
    if (repetition.part.report.state.hidden.filter.value?.line === repetition.written.key)
      this.ofFilteredLines.read();
    const all = this.summations.get(repetition) ?? new Map<string, Summation>();
    this.summations.set(repetition, all);
    const name = `${subject.key} ${subject.column ?? ''} ${subject.columns ?? ''} ${running} ${subject.whole ?? false} ${subject.ofOneUnit ?? false}`;
    let summation = all.get(name);
    if (!summation?.trace.fresh)
      all.set(name, (summation = new Summation(this, repetition, subject, running)));
    return summation;
  }
}

/** A slice of summing takes about this many steps. */
const SLICE_STEPS = 30_000;

/** Works on the totals that a field waits for. It returns whether they are still pending. */
export function sumFurther(field: FieldBox): boolean {
  const { runtime, report, written } = field;
  runtime.budget.renew();
  report.totals.deadline = SLICE_STEPS;
  try {
    runtime.attempt(written.range, () => field.value);
    return false;
  } catch (error) {
    if (error instanceof NotReady && error.isInterrupted) return true;
    throw error;
  } finally {
    report.totals.deadline = Infinity;
  }
}
