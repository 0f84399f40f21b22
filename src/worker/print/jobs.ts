/** Printouts stay in the worker, and the page asks for the few sheets that it shows. */
import type { FaceName, Printout } from '../../engine/entry/output';
import type { Size } from '../../engine/entry/view';

export interface PrintJob {
  readonly id: number;
  readonly title: string;
  /** The paper of each page, in millimetres. */
  readonly papers: readonly Size[];
  readonly faces: readonly FaceName[];
  /** The families that set what no Style's own font does, in the order in which they are tried. */
  readonly fallbacks: readonly string[];
}

/** The one on show, the one that is about to replace it, and one that is being printed. */
const KEPT = 3;
const printouts = new Map<number, Printout>();
let lastId = 0;

export function keep(printout: Printout): PrintJob {
  printouts.set(++lastId, printout);
  printouts.delete(lastId - KEPT);
  const faces = Array.from(printout.typesetter.faces, ({ family, bold, italic }) => ({
    family,
    bold,
    italic,
  }));
  return {
    id: lastId,
    title: printout.title,
    papers: printout.papers,
    faces,
    fallbacks: printout.typesetter.fallbacks,
  };
}

export const printoutOf = (id: number): Printout | undefined => printouts.get(id);
