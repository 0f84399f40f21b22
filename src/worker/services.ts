/** The services that the page may call, and the capabilities that the worker gives the engine. */
import type { Host } from '../engine';
import type { ServiceContext, Service } from './service-context';
import { printing } from './print/delivery';

/** What the page may call, as `service(name).method(...)`. Each is loaded at its first call. */
export const SERVICES = {
  books: async () => (await import('./books-services')).booksService,
  companies: async () => (await import('./books-services')).companiesService,
  data: async () => (await import('./insight-services')).dataService,
  debug: async () => (await import('./insight-services')).debugService,
  design: async () => (await import('./insight-services')).designService,
  fonts: async () => (await import('./fonts-service')).fontsService,
  profile: async () => (await import('./insight-services')).profileService,
  print: async () => (await import('./print/service')).printService,
  requests: async () => (await import('./requests-service')).requestsService,
  /** Describes the books for the language's worker, which does not hold them. */
  schema: async () => {
    const { schemaOf } = await import('../language/schema');
    return (context: ServiceContext) => ({ read: () => schemaOf(context.session.books) });
  },
  /** The pick list that is showing, which the page fetches a block at a time. */
  table: () =>
    Promise.resolve((context: ServiceContext) => ({
      rows: (first: number, count: number) => context.session.tableRows(first, count),
    })),
} satisfies Record<string, () => Promise<Service>>;

/** The optional members of the engine's host. These load with the worker, so each imports its heavy parts lazily. */
export const CAPABILITIES: readonly ((context: ServiceContext) => Partial<Host>)[] = [
  printing,
  (context) => ({ openAddress: (url) => void context.page('browser').open(url) }),
  (context) => {
    const { send, stoodIn } = context.page('network');
    return { network: { send, stoodIn: (...exchange) => void stoodIn(...exchange) } };
  },
];
