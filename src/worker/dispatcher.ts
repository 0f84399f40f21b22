import { demoBooks } from '../engine';
import type { ServiceContext } from './service-context';
import { answer, Caller, notLoaded, remote, type Call } from './calls';
import type { ReadExports } from './exports';
import { WorkerHost } from './host';
import type { PageMessage, Post, Request } from './protocol';
import { CAPABILITIES, SERVICES } from './services';
import { SessionDriver } from './session-driver';

/** Resolves once the messages that have arrived meanwhile are delivered. A timer would wait 4 ms. */
function yieldToMessages(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Handles requests and calls in order, answers each batch with one preview state, and does slow work in the gaps. */
export class Dispatcher {
  private readonly driver: SessionDriver;
  private readonly context: ServiceContext;
  private readonly page: Caller;
  private readonly services = new Map<string, object>();
  private queue: (Request | Call)[] = [];
  private serial = 0;
  private running = false;
  /** The page has yet to be shown something. */
  private changed = false;
  private reading?: AbortController;

  constructor(private readonly post: Post) {
    const host = new WorkerHost(post, () => this.wake());
    const driver = (this.driver = new SessionDriver(host, post));
    this.page = new Caller(post);
    this.context = {
      host,
      get session() {
        return driver.session;
      },
      page: (name) => remote((method, args) => this.page.call(name, method, args)),
      refresh: () => {
        this.changed = true;
        this.wake();
      },
    };
    Object.assign(host, ...CAPABILITIES.map((capability) => capability(this.context)));
  }

  receive(message: PageMessage): void {
    if (message.kind === 'return') {
      this.page.settle(message);
      return;
    }
    if (message.kind === 'cancel-books') {
      this.reading?.abort();
      this.queue = this.queue.filter((waiting) => {
        if (waiting.kind !== 'books') return true;
        this.post({ kind: 'books-read', serial: waiting.serial, outcome: { status: 'cancelled' } });
        return false;
      });
    }
    // The newest edit wins, unless some input was meant for the older one.
    if (
      message.kind === 'program' &&
      this.queue.every(({ kind }) => /^(program|viewport|call)$/.test(kind))
    ) {
      this.queue = this.queue.filter(({ kind }) => kind !== 'program');
    }
    this.queue.push(message);
    this.wake();
  }

  private wake(): void {
    // The page hears of a reported error, but not of a rejected promise.
    if (!this.running) this.run().catch(reportError);
  }

  private async run(): Promise<void> {
    this.running = true;
    try {
      do {
        await yieldToMessages();
        if (this.queue.length === 0 && this.driver.hasWork && this.driver.work()) this.changed = true;
        for (let message; (message = this.queue.shift());) {
          await (message.kind === 'call' ? this.serve(message) : this.handle(message));
        }
        this.show();
      } while (this.queue.length > 0 || this.changed || this.driver.hasWork);
    } finally {
      this.running = false;
    }
  }

  private show(): void {
    if (!this.changed) return;
    this.changed = false;
    this.post({ kind: 'preview', preview: this.driver.previewState(this.serial) });
  }

  private async handle(request: Request): Promise<void> {
    const { serial } = request;
    if (request.kind === 'books') {
      const { books, basis, outcome } = await this.read(request);
      if (books) this.driver.setBooks(books, basis);
      this.post({ kind: 'books-read', serial, outcome });
    } else if (request.kind !== 'cancel-books') {
      if (request.kind !== 'viewport') this.post({ kind: 'taken', serial });
      await this.driver.apply(request);
    }
    this.serial = serial;
    this.changed = true;
  }

  private async read(request: Extract<Request, { kind: 'books' }>): Promise<ReadExports> {
    if (request.files.length === 0 && !request.changes) {
      const books = demoBooks();
      return {
        books,
        outcome: { status: 'loaded', company: books.name, masters: 0, vouchers: 0, warnings: [] },
      };
    }
    const { signal } = (this.reading = new AbortController());
    const reader = await import('./exports').catch(notLoaded);
    if (reader instanceof Error)
      return { outcome: { status: 'failed', file: '', message: reader.message, foreign: false } };
    if (request.changes) return reader.readChanges(request.changes);
    return reader.readExports(request, signal, async (progress) => {
      this.post({ kind: 'reading', progress });
      await yieldToMessages();
    });
  }

  /** A call runs against the screen that the page is about to see. Its later waits do not block the queue. */
  private async serve(call: Call): Promise<void> {
    this.show();
    const methods = await this.service(call.service as keyof typeof SERVICES).catch(notLoaded);
    void answer(call, methods, this.post);
  }

  private async service(name: keyof typeof SERVICES): Promise<object> {
    const methods = this.services.get(name) ?? (await SERVICES[name]())(this.context);
    this.services.set(name, methods);
    return methods;
  }
}
