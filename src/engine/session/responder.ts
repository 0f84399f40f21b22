import type { Books } from '../books/books';
import { DataError } from '../books/reading/data-error';
import { USE } from '../program/attribute';
import type { ProjectFiles } from '../program/files';
import { readEnvelope, type Envelope } from '../protocol/envelope';
import { answerExport, foreignCompany, requestFrame } from '../protocol/exporting';
import { Import, importFileFor } from '../protocol/importing';
import { incoming } from '../protocol/incoming';
import { inlineSource } from '../protocol/inline-tdl';
import { errorReply, importReply, UNKNOWN_REQUEST } from '../protocol/replies';

import type { Frame } from '../runtime/frame';
import type { Task } from '../runtime/task';
import { Fault, type LocatedProblem } from '../syntax/diagnostic';
import { toText } from '../values/convert';
import { nameKey } from '../values/names';
import { loadProgram } from './loading';
import { Session, type SessionOptions } from './session';

export interface ResponderOptions extends SessionOptions {
  readonly books: Books;
  /** Source files of the host's project, which every request can use and alter. */
  readonly sources?: readonly string[];
  /** Starting values of variables, by name. */
  readonly variables?: Iterable<readonly [name: string, value: string]>;
}

export interface Reply {
  /** What Tally would send. */
  readonly text: string;
  /** The request's inline TDL as source, which is what the diagnostics of the file `<request>` refer to. */
  readonly source: string;
  readonly diagnostics: readonly LocatedProblem[];
}

const INLINE = '<request>';
/** A request has nobody to answer its boxes, so each is logged and dismissed, up to this many. */
const MAX_BOXES = 100_000;

const placedAt = (
  code: string,
  message: string,
  { file, line, column }: Pick<LocatedProblem, 'file' | 'line' | 'column'>,
): LocatedProblem => ({
  severity: 'error',
  code,
  message,
  file,
  line,
  column,
  endLine: line,
  endColumn: column,
});

/** Answers Tally's XML requests on one company. Each runs in a session of its own, so its TDL does not outlast it. */
export class Responder {
  private readonly variables: Map<string, string>;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: ResponderOptions) {
    this.variables = new Map(Array.from(options.variables ?? [], ([name, value]) => [nameKey(name), value]));
  }

  get books(): Books {
    return this.options.books;
  }

  /** Requests are answered one at a time, in order. `name` is for the places of mistakes in the envelope. */
  answer(request: string, name = 'request.xml'): Promise<Reply> {
    const reply = this.queue.then(() => this.respond(request, name));
    this.queue = reply.catch(() => undefined);
    return reply;
  }

  private async respond(request: string, name: string): Promise<Reply> {
    let envelope: Envelope;
    try {
      envelope = readEnvelope(name, request);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      return { text: UNKNOWN_REQUEST, source: '', diagnostics: [placedAt(error.code, error.message, error)] };
    }
    const { host, library, sources = [] } = this.options;
    await library.fetchAll();
    const source =
      envelope.definitions.length > 0
        ? inlineSource(envelope, loadProgram(library, host.files, sources, () => true).program)
        : '';
    const files: ProjectFiles = {
      list: () => host.files.list(),
      read: (path) => (path === INLINE ? new TextEncoder().encode(source) : host.files.read(path)),
      write: (path, bytes) => host.files.write(path, bytes),
    };
    const session = new Session({
      ...this.options,
      host: Object.create(host, { files: { value: files } }) as typeof host,
    });
    const refusals: LocatedProblem[] = [];
    let text: string | undefined;
    if (session.load([...sources, INLINE])) {
      await session.idle();
      for (const [variable, value] of this.variables) session.setVariable(variable, value);
      session.perform(
        (system) => this.run(envelope, system, refusals),
        (answer) => (text = answer),
      );
      await this.finish(session);
    }
    session.dispose();
    const diagnostics = session.diagnostics();
    const errors = diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);
    if (session.waiting) errors.push('The request opened a report or box, and nobody can answer it.');
    // An import that has begun always says what it has done.
    if (text === undefined || (errors.length > 0 && envelope.verb !== 'import'))
      text = errorReply(errors, envelope.isOld);
    return { text, source, diagnostics: [...diagnostics, ...refusals] };
  }

  private async finish(session: Session): Promise<void> {
    await session.idle();
    for (let boxes = 0; session.waiting && boxes < MAX_BOXES; boxes++) {
      const { dialog } = session.view({ width: 1, height: 1 });
      if (!dialog) return;
      this.options.host.log([dialog.title, dialog.message].filter(Boolean).join(': '));
      session.send({ kind: 'key', key: 'Escape' });
      await session.idle();
    }
  }

  private *run(envelope: Envelope, system: Frame, refusals: LocatedProblem[]): Task<string> {
    const frame = requestFrame(envelope, system);
    if (envelope.verb === 'import') {
      const elsewhere = foreignCompany(frame);
      if (elsewhere !== undefined)
        throw new Fault('request-refused', `Could not set 'SVCurrentCompany' to '${elsewhere}'`);
      if (this.books.inTransaction)
        throw new Fault('request-refused', 'A form is being saved. Import again once it has closed.');
      const result = yield* new Import(
        importFileFor(envelope.id, envelope.objects, frame),
        incoming,
        frame,
      ).run(envelope.objects);
      for (const { reason, at } of result.refusals) refusals.push(placedAt('import-refused', reason, at));
      return importReply(result, envelope.isOld);
    }
    const text = envelope.verb === 'export' ? yield* answerExport(envelope, frame) : undefined;
    if (text === undefined) {
      const message =
        'The header must ask to Export the type Data, Collection, Object or Function, or to Import.';
      refusals.push(placedAt('request-unknown', message, { file: '', line: 0, column: 0 }));
    }
    const lines = system.runtime.program.statements('report', nameKey(envelope.id));
    if (
      lines.some(
        (line) => line.kind === 'set' && line.attribute === USE && line.entries[0]?.key === 'changeperiod',
      )
    ) {
      for (const key of ['svfromdate', 'svtodate'])
        this.variables.set(key, toText(system.variable(key)?.value));
    }
    return text ?? UNKNOWN_REQUEST;
  }
}
