import type { Box } from '../boxes/box';
import type { OpenReport } from '../open-report';
import { copyAround, type Focus } from '../operation/stops';
import { BREAK_AFTER, BREAK_ON } from './attributes';
import type { GrowingRows } from './growing-rows';

/** Where Enter goes in a form, if anywhere. Each list around the cursor may end or grow, from the innermost out. */
export function stopAfter(here: Focus, report: OpenReport, rows: GrowingRows): Focus | undefined {
  let next = report.cursor.passing(report.cursor.fieldAfter(here, 1));
  const isWithin = (test: (box: Box) => boolean): boolean => next?.line.ancestry.some(test) ?? false;
  const pass = (test: (box: Box) => boolean): void => {
    while (next && isWithin(test)) next = report.cursor.lineAfter(next, 1);
  };
  for (let line = copyAround(here.line); line?.copy; line = copyAround(line.parent)) {
    const [{ id }, { part, count }] = [line, line.copy.repetition];
    if (!rows.grows(part)) continue;
    const isDone = !isWithin((box) => box.id === id);
    const ends = (isDone || part.definition.has(BREAK_ON)) && rows.isEnd(line);
    if (ends || (isDone && line.runtime.holds(part.definition.arg(BREAK_AFTER), line.frame, false))) {
      pass((box) => box.parent?.id === part.id && copyAround(box) === box);
    } else if (isDone && line.copy.index === count - 1) {
      rows.add(part);
      report.settle();
      next = report.cursor.fieldAfter(report.cursor.focus ?? here, 1);
      pass((box) => box.id === id);
      break;
    }
  }
  return next;
}
