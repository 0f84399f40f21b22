import { fileOf, projectFace, type FaceName } from '../engine/entry/output';
import type { ServiceContext } from './service-context';

/** The font files that the engine measures with, for the page to draw with. */
export const fontsService = (context: ServiceContext) => ({
  /** The nearest face that the family has. Undefined if it was that of a project's file which has since changed. */
  async file(name: FaceName) {
    const file = fileOf(name);
    if (file) return { bold: file.bold, italic: file.italic, bytes: await file.load() };
    const face = projectFace(name.family, context.session.internals.stack.runtime.session);
    return face && { bold: face.bold, italic: face.italic, bytes: face.bytes.slice(), path: face.path };
  },
});
