/** An import, object by object, with the events of its Import File. */
import { numberOf } from '../books/members';
import { DataError, type DataPosition } from '../books/reading/data-error';
import type { Element } from '../books/reading/element';
import type { Attribute } from '../program/attribute';
import type { Definition } from '../program/definition';
import { Exhausted, placed } from '../runtime/budget';
import type { Frame } from '../runtime/frame';
import { perform } from '../runtime/procedures/perform';
import type { Runtime } from '../runtime/runtime';
import { StateField } from '../runtime/state-field';
import type { Task } from '../runtime/task';
import { Fault } from '../syntax/diagnostic';
import { action, condition, keyword } from '../syntax/slots';
import { toText } from '../values/convert';
import { ValueError } from '../values/error';
import { nameKey } from '../values/names';
import type { incoming, Incoming } from './incoming';

export const IMPORT_ON: Attribute = {
  name: 'On',
  on: ['importfile'],
  holds: 'all',
  slots: [keyword('event', 'Start Import', 'Import Object', 'End Import'), condition, action],
  help: 'Runs an action before an import, for each object, or after it. A handler for each object must ask for Import Object itself.',
  example: {
    tdl: 'On: Import Object: Yes: Log: $Name',
    files: { 'in.xml': '<ENVELOPE><TALLYMESSAGE><GROUP NAME="Exports"/></TALLYMESSAGE></ENVELOPE>' },
    statements: 'Set: SVImportFile: "in.xml"\nImport: Example',
    logs: 'Exports',
  },
};

export const COUNTS = [
  'created',
  'altered',
  'deleted',
  'combined',
  'ignored',
  'errors',
  'cancelled',
  'exceptions',
] as const;

export interface ImportResult {
  readonly counts: Record<(typeof COUNTS)[number], number>;
  readonly refusals: { readonly reason: string; readonly at: DataPosition }[];
  /** The MasterID of the last voucher and master saved, or 0. */
  lastVoucher: number;
  lastMaster: number;
}

const DONE = {
  Create: 'created',
  Alter: 'altered',
  Combine: 'combined',
  Delete: 'deleted',
  Cancel: 'cancelled',
} as const;

/** The import of a program that is running, or else its last. */
const LATEST = new StateField<Runtime, { import?: Import }>(() => ({}));

export class Import implements ImportResult {
  readonly counts = {
    created: 0,
    altered: 0,
    deleted: 0,
    combined: 0,
    ignored: 0,
    errors: 0,
    cancelled: 0,
    exceptions: 0,
  };
  readonly refusals: ImportResult['refusals'] = [];
  lastVoucher = 0;
  lastMaster = 0;
  /** The object being imported, until it has been saved or refused. */
  current: (Incoming & { readonly element: Element; settled: boolean }) | undefined;
  private readonly frame: Frame;

  constructor(
    private readonly definition: Definition,
    /** Reads one object. It is passed in so that it loads only when something is imported. */
    private readonly read: typeof incoming,
    caller: Frame,
  ) {
    this.frame = caller.within(definition);
    this.frame.object = this.frame.target = null;
  }

  /** The import that is running, or else the last. */
  static of({ runtime }: Frame): Import | undefined {
    return runtime.field(LATEST).import;
  }

  /** A refused object does not stop the import. */
  *run(elements: readonly Element[]): Task<ImportResult> {
    const { runtime } = this.frame;
    const { host } = runtime.session;
    runtime.field(LATEST).import = this;
    yield* this.raise('Start Import', this.frame);
    try {
      for (const [done, element] of elements.entries()) {
        if (done % 500 === 499)
          host.progress?.({ title: 'Importing', detail: '', done, total: elements.length });
        yield* this.offer(element);
      }
    } finally {
      this.current = undefined;
      if (elements.length >= 500) host.progress?.(undefined);
    }
    yield* this.raise('End Import', this.frame);
    return this;
  }

  /** Saves, deletes or cancels the current object, once. Returns whether the books accepted the change. */
  take(): boolean {
    const { current } = this;
    if (!current || current.settled) return false;
    const { books } = this.frame.runtime;
    const { action, draft, element } = current;
    current.settled = true;
    const refusal =
      action === 'Delete'
        ? books.remove(draft)
        : action === 'Cancel'
          ? books.cancel(draft)
          : books.save(draft);
    if (refusal) {
      this.refuse(refusal, element);
      return false;
    }
    this.counts[DONE[action]]++;
    this[draft.type.key === 'voucher' ? 'lastVoucher' : 'lastMaster'] = numberOf(draft, 'masterid');
    return true;
  }

  private *offer(element: Element): Task {
    const { runtime } = this.frame;
    this.current = undefined;
    try {
      const found = this.read(element, runtime.books, toText(this.frame.variable('importdups')?.value));
      if (found === 'ignored') this.counts.ignored++;
      if (typeof found !== 'object') return;
      this.current = { ...found, element, settled: false };
      const { current } = this;
      const frame = this.frame.at(found.draft);
      frame.target = found.draft;
      if (!(yield* this.raise('Import Object', frame))) this.take();
      if (!current.settled) this.counts.ignored++;
    } catch (error) {
      if (error instanceof DataError || error instanceof ValueError) {
        this.refuse(error.message, element);
        return;
      }
      const fault = placed(error, this.definition.range);
      if (!(fault instanceof Fault) || fault instanceof Exhausted) throw fault;
      runtime.program.problems.add(fault.problem);
      if (!this.current?.settled) this.refuse(fault.message, element);
    }
  }

  /** Tally counts a refused voucher among the exceptions, and a refused master among the errors. */
  private refuse(reason: string, { name, file, line, column }: Element): void {
    this.counts[nameKey(name) === 'voucher' ? 'exceptions' : 'errors']++;
    this.refusals.push({ reason, at: { file, line, column } });
  }

  /** Returns whether the event has any handler, even one whose condition does not hold. */
  private *raise(event: string, frame: Frame): Task<boolean> {
    const handlers = this.definition.entries(IMPORT_ON).filter(({ key }) => key === nameKey(event));
    for (const { args } of handlers)
      if (frame.runtime.holds(args[1], frame)) yield* perform(args[2], frame.copy());
    return handlers.length > 0;
  }
}

/** The Import File of a name. With none, it is Vouchers if there are any among the objects, and else All Masters. */
export function importFileFor(name: string, objects: readonly Element[], frame: Frame): Definition {
  const { runtime } = frame;
  const wanted =
    name || (objects.some((each) => nameKey(each.name) === 'voucher') ? 'Vouchers' : 'All Masters');
  const written = runtime.definition('importfile', nameKey(wanted));
  if (!written) throw new Fault('unknown-importfile', `Could not find Import File '${wanted}'!`);
  return runtime.variant(written, frame);
}
