/** From the name or path in a slot to the objects that it means. */
import type { Range } from '../../syntax/source';
import type { Expr } from '../../syntax/tree';
import { nameKey } from '../../values/names';
import type { Frame } from '../frame';
import { memberList, MemberReader } from '../members';
import { compileListPath } from '../paths';
import { REMOTE_CLIENT } from '../remote/client';
import type { Runtime } from '../runtime';
import { StateField } from '../state-field';
import type { Gathered } from '../dependencies';

const NONE: Gathered = { objects: [] };

type Narrow = (key: string, found: Gathered, frame: Frame) => Gathered;
const NARROWING = new StateField((_: Runtime): { narrow?: Narrow } => ({}));

/** Runs `work` while `narrow` may take objects out of each collection that is looked up by name. */
export function narrowing<T>(runtime: Runtime, narrow: Narrow, work: () => T): T {
  const state = runtime.field(NARROWING);
  const set = (to: Narrow | undefined): void => {
    state.narrow = to;
    runtime.dependencies.holding.changed();
  };
  const before = state.narrow;
  set(narrow);
  try {
    return work();
  } finally {
    set(before);
  }
}

export function collectionNamed(name: string, frame: Frame, range: Range): Gathered | undefined {
  const key = nameKey(name);
  frame.runtime.dependencies.holding.read();
  const found = wholeCollection(name, key, frame, range);
  return found && (frame.runtime.field(NARROWING).narrow?.(key, found, frame) ?? found);
}

/** A collection of the program, else a sub-collection of the current object, else all objects of a type. */
function wholeCollection(name: string, key: string, frame: Frame, range: Range): Gathered | undefined {
  const { runtime } = frame;
  const definition = runtime.definition('collection', key, range);
  if (definition) {
    const found = runtime.dependencies.held(key) ?? runtime.session.services.gather(definition, frame, range);
    return runtime.field(REMOTE_CLIENT)?.deliver(found, definition, frame) ?? found;
  }

  const isType = runtime.program.catalogue.isPrimaryType(name);
  const member = isType ? undefined : ownList(key, frame);
  if (member) return member;
  const objects = isType ? runtime.gather({ type: name }, frame) : undefined;
  if (objects) return { objects };
  if (!name.includes('.')) return isType ? ownList(key, frame) : undefined;
  const steps = name.split('.').map((part) => ({ name: part, key: nameKey(part) }));
  return { objects: compileListPath({ origin: { kind: 'relative', up: 0 }, steps }, range, runtime)(frame) };
}

/** A sub-collection of the current object, or of its owners. */
export function ownList(key: string, frame: Frame): Gathered | undefined {
  const { runtime } = frame;
  if (!frame.gathering) runtime.dependencies.edits.read();
  for (const object of [frame.object, frame.secondary]) {
    const member = object ? new MemberReader(key, runtime).read(object, frame) : undefined;
    if (object && member !== undefined) return { objects: memberList(member, key, object) };
  }
  return undefined;
}

/** The objects that a `collection` slot means. A name that means nothing is reported, and gives none. */
export function gathered(expr: Expr | undefined, frame: Frame): Gathered {
  if (!expr) return NONE;
  const { runtime } = frame;
  if (expr.kind === 'path') return { objects: listPath(expr, runtime)(frame) };
  const name = expr.kind === 'word' ? expr.name : runtime.text(expr, frame);
  const found = name ? collectionNamed(name, frame, expr.range) : NONE;
  // An object may simply lack a sub-collection that others of its kind have.
  const mayBeList =
    runtime.program.grammar.isSubCollection(name) ||
    runtime.program.system.udfs.has(nameKey(name)) ||
    (expr.kind === 'word' && !found && frame.object !== null);
  if (!found && !mayBeList) runtime.missing('collection', name, expr.range);
  return found ?? NONE;
}

const LIST_PATHS = new StateField(() => new Map<Expr, ReturnType<typeof compileListPath>>());

function listPath(expr: Expr & { kind: 'path' }, runtime: Runtime): ReturnType<typeof compileListPath> {
  const listPaths = runtime.field(LIST_PATHS);
  let compiled = listPaths.get(expr);
  if (!compiled) listPaths.set(expr, (compiled = compileListPath(expr.path, expr.range, runtime)));
  return compiled;
}
