/** Stacked parts that are drawn as one table, so that headings and totals in parts of their own keep to its columns. */
import * as A from '../attributes/looks';
import { PRINT_BG } from '../attributes/paper';
import { INVISIBLE, REPEAT_LINE } from '../attributes/structure';
import type { Box } from './box';

/** The part that repeats a line, and those whose lines stand above and below its own. */
export interface JoinedParts<Part> {
  readonly above: readonly Part[];
  readonly body: Part;
  readonly below: readonly Part[];
}

/** A part with any of these needs a box of its own to show it. */
const OWN_LOOKS = [
  A.BORDER,
  A.BACKGROUND,
  PRINT_BG,
  A.WIDTH,
  A.HEIGHT,
  A.SPACE_TOP,
  A.SPACE_BOTTOM,
  A.SPACE_LEFT,
  A.SPACE_RIGHT,
];

const canJoin = (part: Box): boolean =>
  part.is(A.COMMON_BORDER) &&
  !OWN_LOOKS.some((attribute) => part.definition.has(attribute)) &&
  part.children.every(({ written }) => written.type === 'line');

/** The table that a part belongs to: the run of neighbours with Common Border, if just one of them repeats a line. */
export function joinedParts<Part extends Box>(part: Part): JoinedParts<Part> | undefined {
  const { parent } = part;
  const isStacked =
    parent?.written.type === 'form' || (parent?.written.type === 'part' && parent.is(A.VERTICAL));
  if (!isStacked || !canJoin(part)) return undefined;
  const siblings = parent.children.filter((each) => !each.is(INVISIBLE)) as Part[];
  const at = siblings.indexOf(part);
  const end = siblings.findIndex((each, index) => index > at && !canJoin(each));
  const start = siblings.findLastIndex((each, index) => index < at && !canJoin(each)) + 1;
  const run = at < 0 ? [] : siblings.slice(start, end < 0 ? undefined : end);
  const [body, another] = run.filter(({ definition }) => definition.has(REPEAT_LINE));
  if (!body || another) return undefined;
  return { above: run.slice(0, run.indexOf(body)), body, below: run.slice(run.indexOf(body) + 1) };
}
