/** Parts on paper: stacked, they follow one another from page to page; side by side, they run on together. */
import type { Arranged } from '../layout/panels';
import type { PartsView, PartView } from '../view';
import type { Flow, Piece } from './flow';
import { innerHeight, outerHeight } from './heights';

type Flows = Arranged<Flow<PartView>>;

function joined(
  { vertical, leading }: Flows,
  pieces: readonly Piece<PartView>[],
  rest: Flows | undefined,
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
    rest: rest && partsFlow(rest),
  };
}

/** Lets scrolling parts take their declared heights, out of the `spare` lines. */
function grown(piece: Piece<PartView>, spare: number): Piece<PartView> {
  const { view, wanted } = piece;
  if (wanted === undefined) return piece;
  const height = innerHeight(view);
  return { ...piece, view: { ...view, height: Math.max(height, Math.min(wanted, height + spare)) } };
}

function down(flows: Flows, room: number, force: boolean, wait = false): Piece<PartsView> | undefined {
  const all = [...flows.leading, ...flows.trailing];
  const pieces: Piece<PartView>[] = [];
  let left = room;
  for (const flow of all) {
    const piece = flow(left, force && left === room, wait && flow === flows.leading.at(-1));
    if (!piece) break;
    pieces.push(piece);
    left -= outerHeight(piece.view);
    if (piece.rest) break;
  }
  if (pieces.length === 0 && all.length > 0) return undefined;
  const split = pieces.at(-1)?.rest;
  const done = pieces.length - (split ? 1 : 0);
  const waiting = all.map((flow, at) => (at === done ? (split ?? flow) : flow));
  const at = flows.leading.length;
  const rest = {
    vertical: true,
    leading: waiting.slice(done, at),
    trailing: waiting.slice(Math.max(done, at)),
  };
  const sized = pieces.map((piece) => {
    const larger = grown(piece, left);
    if (larger !== piece) left -= outerHeight(larger.view) - outerHeight(piece.view);
    return larger;
  });
  return joined(flows, sized, done < all.length ? rest : undefined);
}

/** A part that has ended keeps its place and its border beside those that go on. */
function ended(view: PartView): Flow<PartView> {
  const content: PartsView = { kind: 'parts', vertical: true, leading: [], trailing: [] };
  return () => ({ view: { ...view, content, height: undefined, picture: undefined } });
}

function across(flows: Flows, room: number, force: boolean, wait = false): Piece<PartsView> | undefined {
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
  return joined(flows, pieces, pieces.some((piece) => piece.rest) ? rest : undefined);
}

export function partsFlow(flows: Flows): Flow<PartsView> {
  return (room, force, wait) => (flows.vertical ? down : across)(flows, room, force, wait);
}
