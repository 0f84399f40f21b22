/**
 * The cache of gathered collections. A collection's objects can depend on who asks for them: on a variable, a
 * field, the requestor's object. Each such read is a question put to the requestor, and the cache is a decision
 * tree over the answers. Two requestors share a result exactly when they answer alike all that it asked.
 */
import type { DefinitionType } from '../../program/types';
import { identityKey } from '../../values/compare';
import { remembering } from '../../values/names';
import type { Frame } from '../frame';
import type { Trace } from '../tracking';

/** A question for a requestor. It outlives edits of the source, so it holds nothing compiled. */
interface Probe<Answer> {
  answer(requestor: Frame): Answer;
  /** What to compare, where answers that mean the same can be different objects. */
  key?(answer: Answer): unknown;
}

const probe = <Answer>(answer: Probe<Answer>['answer'], key?: Probe<Answer>['key']): Probe<Answer> => ({
  answer,
  key,
});

export const probes = {
  object: probe((frame) => {
    // It may be an object that is being edited, and not yet in the books.
    frame.runtime.dependencies.edits.read();
    return frame.object;
  }),
  place: probe((frame) => {
    // A place gives access to the objects of its lines, parts and report.
    frame.runtime.dependencies.books.all.read();
    return frame.place;
  }),
  columns: probe(({ columnScopes }) => (columnScopes.length > 0 ? columnScopes : undefined)),
  variable: remembering((key) => probe((frame) => frame.variable(key)?.identity)),
  formula: remembering((key) => probe((frame) => frame.localFormula(key))),
  field: remembering((key) =>
    probe(
      (frame) => frame.field(key),
      (value) => (value === undefined ? undefined : identityKey(value)),
    ),
  ),
  /** Takes `type:key`. Two sets of Local lines answer alike if they do the same to that definition. */
  locals: remembering((name) => {
    const [type, key] = name.split(':') as [DefinitionType, string];
    return probe(
      (frame) => {
        const definition = frame.runtime.definition(type, key);
        const locals = definition && frame.locals(definition);
        return definition && { locals, result: locals?.apply(definition) ?? definition };
      },
      (answer) => answer?.result.fingerprint,
    );
  }),
};

const keyOf = <Answer>(asked: Probe<Answer>, answer: Answer): unknown =>
  asked.key ? asked.key(answer) : answer;

/** One gathering in progress, and what it has asked of its requestor. */
export class Gathering {
  readonly born: number;
  readonly answers = new Map<Probe<unknown>, unknown>();

  constructor(private readonly requestor: Frame) {
    this.born = requestor.runtime.tracker.tick();
  }

  note(asked: Probe<unknown>): void {
    if (!this.answers.has(asked)) this.answers.set(asked, asked.answer(this.requestor));
  }

  ask<Answer>(asked: Probe<Answer>): Answer {
    this.note(asked);
    return this.answers.get(asked) as Answer;
  }
}

type Branches<T> = Map<unknown, Node<T>>;
type Node<T> = { probe: Probe<unknown>; branches: Branches<T> } | { result: T; trace: Trace };

/** The most references to objects that are kept before the cache starts afresh. */
const CAPACITY = 8_000_000;
const ENTRY_COST = 100;

/** A collection's objects are cached as they finally are, and perhaps also before its filters. */
export type CachedStage = 'final' | 'unfiltered';

export class GatherCache<T extends { readonly objects: readonly unknown[] }> {
  private readonly roots: Record<CachedStage, Branches<T>> = { final: new Map(), unfiltered: new Map() };
  private weight = 0;

  /** The result under `name` for this requestor, gathered now only if no fresh one fits. */
  get(stage: CachedStage, name: string, requestor: Frame, gather: (gathering: Gathering) => T): T {
    let node = this.roots[stage].get(name);
    while (node && 'probe' in node) node = node.branches.get(keyOf(node.probe, node.probe.answer(requestor)));
    if (node?.trace.fresh) {
      node.trace.replay();
      return node.result;
    }
    const [gathering, trace] = [new Gathering(requestor), requestor.runtime.tracker.trace()];
    const result = trace.run(() => gather(gathering));
    this.weight += result.objects.length + ENTRY_COST - (node ? node.result.objects.length + ENTRY_COST : 0);
    if (this.weight > CAPACITY) this.clear();
    this.insert(this.roots[stage], name, gathering, { result, trace });
    return result;
  }

  clear(): void {
    for (const branches of Object.values(this.roots)) branches.clear();
    this.weight = 0;
  }

  private insert(roots: Branches<T>, name: unknown, { answers }: Gathering, leaf: Node<T>): void {
    let [branches, key] = [roots, name];
    for (const [asked, answer] of answers) {
      let node = branches.get(key);
      // Other questions were asked here before a definition or the books changed, so that branch is stale.
      if (!node || !('probe' in node) || node.probe !== asked)
        branches.set(key, (node = { probe: asked, branches: new Map() }));
      [branches, key] = [node.branches, keyOf(asked, answer)];
    }
    branches.set(key, leaf);
  }
}
