/** The statements that move the target and the current object, and those that write to the target. */
import type { DataObject } from '../../books/object';
import { Fault } from '../../syntax/diagnostic';
import { formula, objectPath, optional } from '../../syntax/slots';
import type { Expr, Path } from '../../syntax/tree';
import { toNumber } from '../../values/convert';
import type { Value } from '../../values/value';
import type { Frame } from '../frame';
import { MemberReader, memberValue } from '../members';
import { nth } from '../paths';
import type { ActionRecord, Command, Site } from '../records';
import { pathIn } from '../variable-paths';
import { DRAFTS } from './drafts';
import { assignAt, descend, insert, listOf, startOf, type PathFailure } from './reaching';
import { targetExample } from './saving';
import { changeable, holderOf, OWN_TARGETS, targetOf } from './target';

const [OBJECT, METHOD, LIST] = [objectPath('object'), objectPath('method'), objectPath('sub-collection')];
const TWO_LINES = 'Set Value: Address[1]: "Ring Road"\nSet Value: Address[2]: "Surat"';

/** Going on would write to the wrong object, so a path that leads nowhere ends the function. */
function found(result: DataObject | PathFailure, at: Expr): DataObject {
  if (typeof result === 'string') throw new Fault('no-object', result, at.range);
  return result;
}

/** Compiles a statement on the path in its first slot, which starts from the target. */
function fromTarget(
  act: (start: DataObject, path: Path, frame: Frame, args: Site['args']) => PathFailure | void,
) {
  return ({ args: [written, ...args] }: Site): Command =>
    (frame) => {
      if (!written) return;
      const path = pathIn(written, frame);
      if (path.origin.kind === 'named') {
        const hint = 'Make that object the target first, or use Modify Object.';
        throw new Fault('bad-argument', 'This statement works within the target.', written.range, hint);
      }
      const refusal = act(
        found(startOf(path.origin, holderOf(path.steps[0]?.key ?? '', frame), frame, written), written),
        path,
        frame,
        args,
      );
      if (refusal) throw new Fault('no-object', refusal, written.range);
    };
}

/** `otherwise` gives the value when the statement has none. */
const setting = (otherwise: (key: string, frame: Frame) => Value) =>
  fromTarget((start, path, frame, [given]) => {
    const value = given ? frame.runtime.value(given, frame) : otherwise(path.steps.at(-1)?.key ?? '', frame);
    const holder = assignAt(start, path, value, frame);
    return typeof holder === 'string' ? holder : undefined;
  });

/** Compiles a statement on the sub-collection at the end of a path. */
const onList = (
  act: (holder: DataObject, list: Path['steps'][number], position: number | undefined, frame: Frame) => void,
) =>
  fromTarget((start, { steps }, frame, [position]) => {
    const [holder, list] = [descend(start, steps.slice(0, -1), frame), steps.at(-1)];
    if (!list) throw new Fault('bad-argument', 'A sub-collection is needed here.');
    if (typeof holder === 'string') return holder;
    const at = position ?? list.index;
    act(holder, list, at && Math.trunc(toNumber(frame.runtime.value(at, frame))), frame);
    return undefined;
  });

export const WRITING_ACTIONS: readonly ActionRecord[] = [
  {
    name: 'Set Target',
    slots: [optional(OBJECT)],
    help: 'Makes the current object the target, or moves the target along a path such as ".." or "Address[2]".',
    example: targetExample(`${TWO_LINES}\nSet Target: Address[2]\nLog: $$TgtObject:$Address`, 'Surat'),
    compile:
      ({ args: [written] }) =>
      (frame) => {
        frame.runtime.session.field(OWN_TARGETS).add(frame);
        if (!written) return void (frame.target = frame.object && changeable(frame.object, frame));
        const { origin, steps } = pathIn(written, frame);
        const start = found(startOf(origin, frame.target ?? frame.object, frame, written), written);
        frame.target = found(descend(changeable(start, frame), steps, frame), written);
      },
  },
  {
    name: 'Set Object',
    slots: [optional(OBJECT)],
    help: 'Makes the target the current object, or moves the current object along a path.',
    example: { statements: 'Set Object: (Ledger, "Cash").\nLog: $Name', logs: 'Cash' },
    compile:
      ({ runtime, args: [written] }) =>
      (frame) => {
        if (!written) return void (frame.object = targetOf(frame));
        const { origin, steps } = pathIn(written, frame);
        const start = startOf(origin, frame.object, frame, written);
        const object = typeof start === 'string' ? start : descend(start, steps, frame);
        frame.object = typeof object === 'string' ? null : object;
        runtime.lastResult.value = frame.object !== null;
      },
  },
  {
    name: 'Set Value',
    slots: [METHOD, optional(formula('value'))],
    help: "Sets a method of the target to a formula of the current object, or else to that object's own method.",
    example: targetExample('Log: $$TgtObject:$Parent', 'Direct Expenses'),
    compile: setting(
      (key, frame) =>
        frame.object && memberValue(new MemberReader(key, frame.runtime).read(frame.object, frame), key),
    ),
  },
  {
    name: 'Reset Value',
    slots: [METHOD, optional(formula('value'))],
    help: 'Empties a method of the target, or sets it to a value.',
    example: targetExample('Reset Value: Parent\nLog: $$IsEmpty:$$TgtObject:$Parent', 'Yes'),
    compile: setting(() => null),
  },
  {
    name: 'Insert Collection Object',
    slots: [LIST, optional(formula('position'))],
    help: "Adds an object to the target's sub-collection, at a position or the end, and makes it the target.",
    example: targetExample(
      'Set Value: Address[1]: "Surat"\nInsert Collection Object: Address: 1\nSet Value: Address: "Ring Road"\nSet Target: ..\nLog: $$TgtObject:$Address[2]',
      'Surat',
    ),
    compile: onList((holder, list, position, frame) => {
      frame.target = insert(holder, list, frame, position && position > 0 ? position - 1 : undefined);
    }),
  },
  {
    name: 'Delete Collection Object',
    slots: [LIST, optional(formula('position')), optional(formula('condition'))],
    help: "Deletes the object at a position in the target's sub-collection, among those that meet a condition, or all.",
    example: targetExample(
      `${TWO_LINES}\nDelete Collection Object: Address: 1\nLog: $$TgtObject:$Address[1]`,
      'Surat',
    ),
    compile: (site) =>
      onList((holder, list, position, frame) => {
        const { runtime } = frame;
        const [objects, test] = [listOf(holder, list.key, frame), site.args[2] ?? list.condition];
        const doomed =
          position === undefined
            ? objects.filter((object) => runtime.holds(test, frame.at(object)))
            : [nth(objects, position, frame, test && runtime.formula(test))].filter(
                (object) => object !== null,
              );
        runtime.budget.spend(objects.length >> 2);
        runtime.session.field(DRAFTS).remove(doomed);
        runtime.lastResult.value = doomed.length > 0;
      })(site),
  },
];
