import type { DataObject } from '../../books/object';
import type { Definition } from '../../program/definition';
import type { Range } from '../../syntax/source';
import { placed } from '../budget';
import { declare } from '../declarations';
import type { Frame } from '../frame';
import type { Gathered } from '../dependencies';
import { Scope } from '../variable';
import * as A from './attributes';
import { arranged, compileFilter } from './arrange';
import type { CachedStage } from './gathering';
import { originObjects } from './origins';
import { Walker } from './walker';

/** The attributes that make new objects of the gathered ones. */
const SHAPING = [
  A.WALK,
  A.BY,
  A.AGGR_COMPUTE,
  A.COMPUTE,
  A.RECOMPUTE,
  A.SOURCE_COLLECTION,
  A.SOURCE_VAR,
  A.COMPUTE_VAR,
];

/** The objects of a collection for one requestor. `range` is where it was asked for. */
export function gather(written: Definition, requestor: Frame, range: Range): Gathered {
  const { runtime } = requestor;
  runtime.budget.enter(written.name, range);
  try {
    const definition = runtime.variant(written, requestor);
    const frame = withParameters(definition, requestor);
    return cached('final', definition, frame, (inner) => {
      const work = (): Gathered => arranged(filtered(definition, inner), definition, inner);
      return runtime.session.host.meter?.gathering(written, runtime, work) ?? work();
    });
  } catch (error) {
    throw placed(error, written.range);
  } finally {
    runtime.budget.leave();
  }
}

function cached(
  stage: CachedStage,
  definition: Definition,
  requestor: Frame,
  work: (frame: Frame) => Gathered,
): Gathered {
  const { dependencies, session } = requestor.runtime;
  return session.collections.get(stage, definition.fingerprint, requestor, (gathering) => {
    dependencies.books.generation.read();
    dependencies.grammar.read();
    return work(requestor.behind(gathering, definition));
  });
}

/** Parameters are set outside the cache, which then depends on their values and not on where those came from. */
function withParameters(definition: Definition, requestor: Frame): Frame {
  if (!definition.has(A.PARM_VAR)) return requestor;
  const frame = requestor.within(definition);
  frame.scope = new Scope('collection', requestor.scope);
  for (const entry of definition.entries(A.PARM_VAR)) {
    const passed = entry.args[2] ? undefined : requestor.variable(entry.key);
    const variable = declare(entry, frame);
    if (passed) variable.copyFrom(passed);
  }
  return frame;
}

function filtered(definition: Definition, frame: Frame): readonly DataObject[] {
  const readsWalkVariables = [A.SOURCE_VAR, A.COMPUTE_VAR, A.WALK_EX].some((attribute) =>
    definition.has(attribute),
  );
  if (readsWalkVariables || !definition.has(A.FILTER)) return shaped(definition, frame, true);

  // A filter often differs by requestor, as for each row of a matrix. What it filters is then gathered only once.
  const { objects } = cached('unfiltered', definition, frame, (inner) => ({
    objects: shaped(definition, inner, false),
  }));
  const keep = compileFilter(definition, [definition], frame);
  return keep ? objects.filter(keep) : objects;
}

/** Walks and summarises the source objects in one pass, however many walks there are. */
function shaped(definition: Definition, frame: Frame, filter: boolean): readonly DataObject[] {
  const { runtime } = frame;
  const origins = originObjects(definition, frame);
  runtime.session.host.meter?.read(origins.length);
  const isSource = compileFilter(definition, [], frame, 'sources');
  const sources = isSource ? origins.filter(isSource) : origins;
  const walks = definition.has(A.WALK) || definition.has(A.BY) ? [] : definition.entries(A.WALK_EX);
  if (walks.length === 0 && !SHAPING.some((attribute) => definition.has(attribute))) return sources;

  const walkers =
    walks.length === 0
      ? [new Walker(definition, frame)]
      : walks.flatMap(({ args: [name, condition] }) => {
          const walk = runtime.named('collection', name, frame);
          return walk
            ? new Walker(runtime.variant(walk, frame), frame, { resultant: definition, condition })
            : [];
        });
  const streaming = walkers.filter((walker) => !walker.summariseByColumns(sources));
  if (streaming.length > 0)
    for (const source of sources) for (const walker of streaming) walker.visit(source);
  const results = walkers.map((walker) => walker.finish(filter));
  return results.length === 1 ? (results[0] ?? []) : results.flat();
}
