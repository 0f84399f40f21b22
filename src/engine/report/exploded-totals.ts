/**
 * A figure that is the sum of the lines exploded beneath it is a total of them, although its formula reads the
 * books. When the user hides some of those lines, it follows the rest.
 */
import { quietly } from '../runtime/budget';
import { sum } from '../runtime/collections/aggregates';
import { Interim, type Memo } from '../runtime/tracking';
import { ZERO } from '../values/decimal';
import { subtract } from '../values/operators';
import { amount, is, isEmpty, isNumber, typeOf, type Value } from '../values/value';
import { EXPLODE } from './attributes/structure';
import type { FieldBox } from './boxes/field';
import { LineBox } from './boxes/line';
import type { PartBox } from './boxes/part';
import type { Repetition } from './boxes/repetition';
import { nesting, partsOf, withInner } from './operation/stops';
import { declaresTotal, type Totals } from './totals';

/** A plain number may be a serial number or a rate, so it counts only if some part totals it. */
const isSummable = (field: FieldBox, value: Value): boolean =>
  is('amount', value) ||
  is('quantity', value) ||
  (isNumber(value) && field.ancestry.some((box) => declaresTotal(box, field.written.key)));

const explosionsOf = (line: LineBox): PartBox[] => [...line.explosions, ...line.lines.flatMap(explosionsOf)];

/** The fields of a line that stand in the same column as another, or like it in none. */
function fieldsBeside(line: LineBox, { column }: FieldBox): FieldBox[] {
  return line.listedFields.flatMap(({ repeated }, position) => {
    const field = repeated === (column !== undefined) ? line.fieldAt(position, column?.index) : undefined;
    return field ? withInner(field) : [];
  });
}

const isSame = (a: Value, b: Value): boolean => isEmpty(subtract(a, b));

function totalOf(
  field: FieldBox,
  own: Value,
  line: LineBox,
  parts: readonly PartBox[],
  totals: Totals,
): Value | undefined {
  const beneath = ({ written }: FieldBox, whole: boolean): Value =>
    parts
      .map((part) => totals.ofPart(part, { key: written.key, column: field.column?.index, whole }))
      .reduce(sum, null);
  const first = parts
    .flatMap(partsOf)
    .find(({ repetition }) => repetition?.whole.count)
    ?.repetition?.whole.line(0);
  const isOfItsType = (other: FieldBox): boolean =>
    quietly(() => typeOf(other.ownValue) === typeOf(own)) ?? false;
  // The lines beneath may lack the field, or leave it blank and have their figures in an inner column.
  const isUnused = (each: FieldBox): boolean => quietly(() => isEmpty(beneath(each, true))) ?? false;
  const renamed = first && !isEmpty(own) && !isNumber(own) && isUnused(field);
  const summed = [field, ...(renamed ? fieldsBeside(first, field).filter(isOfItsType) : [])].find((each) =>
    quietly(() => isSame(own, beneath(each, true))),
  );
  if (summed) {
    const total = beneath(summed, false);
    // The figure stays on its side of the statement, and shows as negative if the rest lie on the other.
    return is('amount', total) && is('amount', own) && !isEmpty(own) ? { ...total, debit: own.debit } : total;
  }
  // A net balance, in one of a debit and a credit column, is the sum of both. It is in neither if they cancel out.
  const opposite =
    is('amount', own) &&
    fieldsBeside(line, field).find(
      (other) =>
        other !== field &&
        isOfItsType(other) &&
        quietly(
          () =>
            (isEmpty(own) || isEmpty(other.ownValue)) &&
            (isEmpty(other.ownValue) || !isUnused(other)) &&
            isSame(sum(own, other.ownValue), sum(beneath(field, true), beneath(other, true))),
        ),
    );
  return opposite ? netOnSide(beneath(field, false), beneath(opposite, false)) : undefined;
}

/** The net of two columns' sums, if it is on the side of the first. */
function netOnSide(side: Value, opposite: Value): Value {
  const net = sum(side, opposite);
  const isOnSide =
    is('amount', net) && is('amount', side) && !isEmpty(side) && net.value < 0 === side.value < 0;
  return isOnSide ? { ...net, debit: side.debit } : amount(ZERO);
}

export class ExplodedTotals {
  private readonly hiding = new WeakMap<Repetition, Memo<boolean>>();
  /** While a figure is compared with the lines beneath it, their formulas see its own value. */
  private readonly comparing = new Interim<FieldBox, Value>();

  constructor(private readonly totals: Totals) {}

  /** What a field shows, given the value of its formula. */
  follow(field: FieldBox, own: Value): Value {
    const line = isSummable(field, own) ? field.enclosing(LineBox) : undefined;
    const owners = line ? nesting(line).filter(({ definition }) => definition.has(EXPLODE)) : [];
    if (!line || owners.length === 0 || this.comparing.get(field) !== undefined) return own;
    return this.comparing.during(field.runtime.tracker, field, own, () => {
      const parts = owners.flatMap(({ explosions }) => explosions);
      const total = this.hidesLines(parts) ? totalOf(field, own, line, parts, this.totals) : undefined;
      return total === undefined ? own : field.typed(total);
    });
  }

  /** Whether any line within some parts is hidden, at any depth. */
  private hidesLines(parts: readonly PartBox[]): boolean {
    return parts.flatMap(partsOf).some(({ repetition, runtime }) => {
      if (!repetition) return false;
      if (repetition.whole !== repetition) return true;
      let memo = this.hiding.get(repetition);
      if (!memo) {
        const hides = (at: number): boolean => this.hidesLines(explosionsOf(repetition.passing(at)));
        const indexes = repetition.objects ? [...repetition.objects.keys()] : [];
        this.hiding.set(repetition, (memo = runtime.tracker.memo(() => indexes.some(hides))));
      }
      return memo.value;
    });
  }
}
