/** Dotted paths through objects, such as `(Ledger, "Cash").BillAllocations[1, @Due].Name`. */
import type { DataObject } from '../books/object';
import { PRIMARY_TYPES } from '../books/schema';
import { didYouMean } from '../program/suggest';
import { Fault } from '../syntax/diagnostic';
import type { Range } from '../syntax/source';
import type { PathStart, Path, Step } from '../syntax/tree';
import { toLogical, toNumber, toText } from '../values/convert';
import { nameKey } from '../values/names';
import type { Frame } from './frame';
import { memberList, MemberReader, memberValue } from './members';
import { evaluateNamed } from './named-formulas';
import type { Formula } from './records';
import { REMOTE_CLIENT } from './remote/client';
import type { Runtime } from './runtime';

type Locator = (frame: Frame) => DataObject | null;

export const unknownType = (type: string, range: Range): Fault =>
  new Fault(
    'unknown-object-type',
    `There is no type of object named "${type}".`,
    range,
    didYouMean(type, PRIMARY_TYPES),
  );

/** The master, voucher or company with a name. A blank name is no mistake: it finds nothing. */
export function findObject(type: string, name: string, frame: Frame, range: Range): DataObject | null {
  const { runtime } = frame;
  if (runtime.program.catalogue.isObjectType(type) || runtime.books.type(type))
    return runtime.find(type, name) ?? null;
  throw unknownType(type, range);
}

function compileOrigin(origin: PathStart, range: Range, runtime: Runtime): Locator {
  if (origin.kind === 'named') {
    const [type, name] = [nameKey(origin.type), runtime.formula(origin.name)];
    if (type === 'line' || type === 'part')
      return (frame) => frame.place?.accessed(type, toText(name(frame))) ?? null;
    return (frame) => findObject(origin.type, toText(name(frame)), frame, range);
  }
  const levels = origin.kind === 'root' ? Infinity : origin.up;
  return (frame) => {
    let object = frame.object;
    for (let level = 0; object && level < levels; level++) {
      const owner = object.owner ?? object.original.owner;
      if (!owner && levels === Infinity) break;
      object = owner;
    }
    return object;
  };
}

/** The nth object that meets a condition, counting from 1, or back from the end if `position` is negative. */
export function nth(
  objects: readonly DataObject[],
  position: number,
  frame: Frame,
  condition?: Formula,
): DataObject | null {
  const wanted = Math.trunc(position);
  if (wanted === 0) return null;
  if (!condition) return objects.at(wanted > 0 ? wanted - 1 : wanted) ?? null;
  const each = frame.at(null);
  for (let passed = 0, found = 0; passed < objects.length; passed++) {
    frame.runtime.budget.spend(1);
    each.object = objects.at(wanted > 0 ? passed : -1 - passed) ?? null;
    if (toLogical(condition(each)) && ++found === Math.abs(wanted)) return each.object;
  }
  return null;
}

/** The sub-collection that a step names. A collection of the program stands in if the object has none. */
function compileList(
  { key }: Step,
  range: Range,
  runtime: Runtime,
): (object: DataObject | null, frame: Frame) => readonly DataObject[] {
  const reader = new MemberReader(key, runtime, true, range);
  return (object, frame) => {
    const member = object ? reader.read(object, frame) : undefined;
    if (object && member !== undefined) return memberList(member, key, object);
    return runtime.definition('collection', key, range)
      ? (runtime.session.services.collectionNamed(key, frame.at(object), range)?.objects ?? [])
      : [];
  };
}

/** The object at the end of a path. A step with no index takes the first. */
function compileObjectPath({ origin, steps }: Path, range: Range, runtime: Runtime): Locator {
  return steps.reduce<Locator>(
    (before, step) => {
      const list = compileList(step, range, runtime);
      const [index, condition] = [
        step.index && runtime.formula(step.index),
        step.condition && runtime.formula(step.condition),
      ];
      const mayStartWithout = step === steps[0] && origin.kind === 'relative';
      return (frame) => {
        const object = before(frame);
        return object || mayStartWithout
          ? nth(list(object, frame), index ? toNumber(index(frame)) : 1, frame, condition)
          : null;
      };
    },
    compileOrigin(origin, range, runtime),
  );
}

/** The objects at the end of a path: a whole sub-collection, or just one if the last step has an index. */
export function compileListPath(
  path: Path,
  range: Range,
  runtime: Runtime,
): (frame: Frame) => readonly DataObject[] {
  const last = path.steps.at(-1);
  if (!last || last.index) {
    const locate = compileObjectPath(path, range, runtime);
    return (frame) => [locate(frame)].filter((object) => object !== null);
  }
  const holder = compileObjectPath({ ...path, steps: path.steps.slice(0, -1) }, range, runtime);
  const list = compileList(last, range, runtime);
  return (frame) => {
    runtime.dependencies.edits.read();
    const object = holder(frame);
    return object ? list(object, frame) : [];
  };
}

export function compileMethod(path: Path, range: Range, runtime: Runtime): Formula {
  const [read, remote] = [compileRead(path, range, runtime), runtime.field(REMOTE_CLIENT)];
  if (!remote) return read;
  const start = compileOrigin(path.origin, range, runtime);
  return (frame) => remote.read(start(frame), path.steps, frame, range, read);
}

/** A system formula stands in for a method that the object cannot have. A use of it within itself is empty. */
function compileStandIn(key: string, range: Range, runtime: Runtime): Formula {
  const lookUp = () => [runtime.program.formula(key, range), runtime.source('formula', key, range)] as const;
  const { formulasAsMethods } = runtime;
  // Most methods are never missing, and looking may fetch a part of the library.
  let found: ReturnType<typeof lookUp> | undefined;
  return (frame) => {
    const [formula, source] = (found ??= lookUp());
    source.read();
    const type = frame.object?.original.type;
    if (!formula || formulasAsMethods.has(formula) || (type && runtime.books.dataType(type, key)))
      return null;
    formulasAsMethods.add(formula);
    try {
      return evaluateNamed(formula, frame, range);
    } finally {
      formulasAsMethods.delete(formula);
    }
  };
}

function compileRead(path: Path, range: Range, runtime: Runtime): Formula {
  const last = path.steps.at(-1);
  const key = last?.key ?? '';
  // `$Address[2]` is short for `$Address[2].Address`.
  const steps = last?.index ? path.steps : path.steps.slice(0, -1);
  const reader = new MemberReader(key, runtime, true, range);
  const { edits } = runtime.dependencies;

  if (steps.length > 0 || path.origin.kind !== 'relative' || path.origin.up > 0) {
    const locate = compileObjectPath({ ...path, steps }, range, runtime);
    return (frame) => {
      if (!frame.gathering) edits.read();
      const object = locate(frame);
      return object && memberValue(reader.read(object, frame), key);
    };
  }
  const secondReader = new MemberReader(key, runtime, true, range);
  const standIn = compileStandIn(key, range, runtime);
  return (frame) => {
    if (!frame.gathering) edits.read();
    const { object } = frame;
    let member = object ? reader.read(object, frame) : undefined;
    if (member === undefined && frame.secondary) member = secondReader.read(frame.secondary, frame);
    return member === undefined ? standIn(frame) : memberValue(member, key);
  };
}
