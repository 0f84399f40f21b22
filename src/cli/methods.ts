import type { Session } from '../engine';
import type { LocatedProblem } from '../engine/entry/source';
import { WHOLE_LIBRARY } from '../engine/entry/language';
import { schemaOf } from '../language/schema';
import { languageService } from '../language/service';

/** The editor's warnings about `$` methods that no object has, which would otherwise silently read as empty. */
export function unknownMethods({ internals, books }: Session): LocatedProblem[] {
  const service = languageService(WHOLE_LIBRARY);
  service.setFiles(internals.files.map(({ path, text }) => ({ path, text })));
  service.setSchema(schemaOf(books));
  return service.warnings().filter(({ code }) => code === 'unknown-method');
}
