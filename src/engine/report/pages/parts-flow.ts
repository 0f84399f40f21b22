/** Parts on paper: stacked, they follow one another from page to page; side by side, they run on together. */
import type { Arranged } from '../layout/panels';
import type { PartsView, PartView } from '../view';
import { linesIn, wordingOf, type Flow, type FlowContext, type Piece, type Placed } from './flow';
import { innerHeight, outerHeight, rowsHeight, TOLERANCE } from './heights';

type Flows = Arranged<Flow<PartView>>;

/** Bottom parts that take more of a page than this run on like any others. */
const BOTTOM_SHARE = 0.7;
/** How far up the page they look for a line to take with them. */
const MOST_LINES_TAKEN = 8;

const isUnfinished = ([, reached]: Placed[number]): boolean => reached !== Infinity;

function joined(
  { vertical, leading }: Flows,
  pieces: readonly Piece<PartView>[],
  rest: Flow<PartsView> | undefined,
): Piece<PartsView> {
  const views = pieces.map(({ view }) => view);
  return {
    view: {
      kind: 'parts',
      vertical,
      leading: views.slice(0, leading.length),
      trailing: views.slice(leading.length),
    },
    placed: pieces.flatMap(({ placed }) => placed ?? []),
    rest,
  };
}

/** Lets scrolling parts take their declared heights, out of the `spare` lines. */
function grown(piece: Piece<PartView>, spare: number): Piece<PartView> {
  const { view, wanted } = piece;
  if (wanted === undefined) return piece;
  const height = innerHeight(view);
  return { ...piece, view: { ...view, height: Math.max(height, Math.min(wanted, height + spare)) } };
}

/** On a page that another follows, the column borders of the last part run down to the end. */
function ruledToEnd(view: PartView): PartView {
  const { content, height } = view;
  if (content.kind === 'lines')
    return content.rules.length > 0 && height === undefined ? { ...view, stretch: true } : view;
  const last = content.vertical && content.trailing.length === 0 ? content.leading.at(-1) : undefined;
  const ruled = last && ruledToEnd(last);
  if (!ruled || ruled === last) return view;
  return { ...view, stretch: true, content: { ...content, leading: content.leading.with(-1, ruled) } };
}

/** One part after another, until one does not fit or is divided. `waiting` is the one that should wait. */
function stack(
  flows: readonly Flow<PartView>[],
  room: number,
  force: boolean,
  waiting?: Flow<PartView>,
): Piece<PartView>[] {
  const pieces: Piece<PartView>[] = [];
  let left = room;
  for (const flow of flows) {
    const piece = flow(left, force && left === room, flow === waiting);
    if (!piece) break;
    pieces.push(piece);
    left -= outerHeight(piece.view);
    if (piece.rest) break;
  }
  return pieces;
}

const heightOf = (pieces: readonly Piece<PartView>[]): number => rowsHeight(pieces.map(({ view }) => view));
const wholeCount = (pieces: readonly Piece<PartView>[]): number => pieces.filter(({ rest }) => !rest).length;
const wordedLines = (pieces: readonly Piece<PartView>[]): number =>
  pieces.flatMap(({ view }) => linesIn(view)).filter(wordingOf).length;

/** Bottom parts that do not fit go to the next page together, and take the last line with any text with them. */
function beforeBottomParts(
  { leading, trailing }: Flows,
  pieces: Piece<PartView>[],
  force: boolean,
  sheet: FlowContext,
): Piece<PartView>[] {
  const whole = wholeCount(pieces);
  if (leading.length === 0 || whole < leading.length || whole === leading.length + trailing.length)
    return pieces;
  if (wholeCount(stack(trailing, sheet.room * BOTTOM_SHARE, false)) < trailing.length) return pieces;
  const above = pieces.slice(0, leading.length);
  for (let less = 0; less < MOST_LINES_TAKEN; less++) {
    const fewer = stack(leading, heightOf(above) - less - 2 * TOLERANCE, force);
    if (wordedLines(fewer) === 0) break;
    if (wordedLines(fewer) < wordedLines(above) || fewer.at(-1)?.placed?.some(isUnfinished)) return fewer;
  }
  return above;
}

function down(
  flows: Flows,
  sheet: FlowContext,
  room: number,
  force: boolean,
  wait = false,
): Piece<PartsView> | undefined {
  const all = [...flows.leading, ...flows.trailing];
  const stacked = stack(all, room, force, wait ? flows.leading.at(-1) : undefined);
  const pieces = beforeBottomParts(flows, stacked, force, sheet);
  if (pieces.length === 0 && all.length > 0) return undefined;
  const [split, done] = [pieces.at(-1)?.rest, wholeCount(pieces)];
  const waiting = all.map((flow, at) => (at === done ? (split ?? flow) : flow));
  const at = flows.leading.length;
  const rest = {
    vertical: true,
    leading: waiting.slice(done, at),
    trailing: waiting.slice(Math.max(done, at)),
  };
  let left = room - heightOf(pieces);
  const sized = pieces.map((piece, index) => {
    const larger = grown(piece, left);
    left -= outerHeight(larger.view) - outerHeight(piece.view);
    return done < all.length && index === pieces.length - 1
      ? { ...larger, view: ruledToEnd(larger.view) }
      : larger;
  });
  return joined(flows, sized, done < all.length ? partsFlow(rest, sheet) : undefined);
}

/** A part that has ended keeps its place and its border beside those that go on. */
function ended(view: PartView): Flow<PartView> {
  const content: PartsView = { kind: 'parts', vertical: true, leading: [], trailing: [] };
  return () => ({ view: { ...view, content, height: undefined, picture: undefined } });
}

function across(
  flows: Flows,
  sheet: FlowContext,
  room: number,
  force: boolean,
  wait = false,
): Piece<PartsView> | undefined {
  const all = [...flows.leading, ...flows.trailing];
  const alone = all.map((flow) => flow(room, force, wait));
  const goesOn = !wait && alone.some((piece) => piece?.rest);
  const pieces: Piece<PartView>[] = [];
  for (const [at, first] of alone.entries()) {
    if (!first) return undefined;
    const piece = (goesOn && !first.rest ? all[at]?.(room, force, true) : undefined) ?? first;
    pieces.push(grown(piece, room - outerHeight(piece.view)));
  }
  const waiting = pieces.map(({ rest, view }) => rest ?? ended(view));
  const at = flows.leading.length;
  const rest = { vertical: false, leading: waiting.slice(0, at), trailing: waiting.slice(at) };
  return joined(flows, pieces, pieces.some((piece) => piece.rest) ? partsFlow(rest, sheet) : undefined);
}

export function partsFlow(flows: Flows, sheet: FlowContext): Flow<PartsView> {
  return (room, force, wait) => (flows.vertical ? down : across)(flows, sheet, room, force, wait);
}
