/** The language's own worker, so that completion never waits for a running report. */
import { ON_DEMAND_LIBRARY } from '../../engine/entry/on-demand';
import { NotFetched } from '../../language/analysis';
import { languageService } from '../../language/service';
import { answer, notLoaded, type Call } from '../calls';

/** A feature that needs a part of the library is run again once that has come. */
const fetching =
  (feature: (...args: never[]) => unknown) =>
  async (...args: never[]): Promise<unknown> => {
    for (;;) {
      try {
        return feature(...args);
      } catch (error) {
        if (!(error instanceof NotFetched)) throw error;
        await error.download.fetch().catch((cause: unknown) => Promise.reject(notLoaded(cause)));
      }
    }
  };

const service = Object.fromEntries(
  Object.entries(languageService(ON_DEMAND_LIBRARY)).map(([name, feature]) => [name, fetching(feature)]),
);

// Calls are answered in order, since each is about the text that the one before it set.
let last = Promise.resolve();
self.addEventListener('message', ({ data }: MessageEvent<Call>) => {
  last = last.then(() => answer(data, service, (reply) => self.postMessage(reply)));
});
