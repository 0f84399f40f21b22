/** A height in real units holds on paper, so that labels stay on their stickers. Lines close up to keep within it. */
import { HEIGHT, SPACE_BOTTOM, SPACE_TOP } from '../attributes/looks';
import type { Box } from '../boxes/box';
import { LineBox } from '../boxes/line';
import { PartBox } from '../boxes/part';
import { eachRow, joinRows, type PartRow } from '../boxes/rows';
import { isRealSize } from '../layout/units';
import type { LinesView, PartsView, RowView } from '../view';
import { clipped, type Flow, type FlowContext } from './flow';
import { contentHeight, rowsHeight, TOLERANCE } from './heights';

/** Lines close up to this share of their height. Beyond it they would overlap, so their box grows instead. */
const CLOSEST = 0.7;

export const hasRealHeight = (box: Box): boolean =>
  box.definition.has(HEIGHT) && isRealSize(box.setting(HEIGHT));

function closedRow<Row extends RowView>(row: Row, share: number): Row {
  if (row.kind === 'line')
    return {
      ...row,
      height: row.height * share,
      spaceTop: row.spaceTop * share,
      spaceBottom: row.spaceBottom * share,
    };
  const { space, height, content } = row;
  return {
    ...row,
    space: { ...space, top: space.top * share, bottom: space.bottom * share },
    height: height && height * share,
    content: closedUp(content, share),
  };
}

function closedUp<Content extends LinesView | PartsView>(content: Content, share: number): Content {
  const all = <Row extends RowView>(rows: readonly Row[]): Row[] => rows.map((row) => closedRow(row, share));
  if (content.kind === 'parts')
    return { ...content, leading: all(content.leading), trailing: all(content.trailing) };
  const { head, body, foot } = content;
  return { ...content, head: all(head), body: { ...body, rows: all(body.rows) }, foot: all(foot) };
}

/** Content that is a little too tall for a height closes up to it, where the page has that much room. */
export function within<Content extends LinesView | PartsView>(
  height: number,
  flow: Flow<Content>,
): Flow<Content> {
  return (room, force, wait) => {
    const whole = room + TOLERANCE >= height ? flow(height / CLOSEST, force) : undefined;
    const used = whole && !whole.rest ? contentHeight(whole.view) : 0;
    return whole && used > height
      ? { ...whole, view: closedUp(whole.view, height / used) }
      : flow(room, force, wait);
  };
}

/** The line of lines, or the explosion, that has a real height and that a row is one of the rows of. */
function labelAround(row: PartRow, part: PartBox): { box: Box; rows: PartRow[] } | undefined {
  for (
    let [inner, box]: (Box | undefined)[] = [row, row.parent];
    box && box !== part;
    [inner, box] = [box, box.parent]
  ) {
    if (box instanceof LineBox && inner instanceof LineBox && hasRealHeight(box))
      return { box, rows: [...eachRow(joinRows(box.lines.map(({ rows }) => rows)))] };
    if (box instanceof PartBox && !box.repetition && hasRealHeight(box))
      return { box, rows: [...eachRow(box.rows)] };
  }
  return undefined;
}

/** A row's flow. The rows of a box with a real height fill just that height, and start a page together. */
export function rowFlow(
  row: PartRow,
  part: PartBox,
  plain: (row: PartRow) => Flow<RowView>,
  { canvas }: FlowContext,
): Flow<RowView> {
  const label = labelAround(row, part);
  const views = label?.rows.flatMap((each) => plain(each)(Infinity, true)?.view ?? []) ?? [];
  const at = label?.rows.findIndex(({ id }) => id === row.id) ?? -1;
  const own = views[at];
  if (!label || own?.kind !== 'line') return plain(row);
  const [height = 0, top = 0, bottom = 0] = [HEIGHT, SPACE_TOP, SPACE_BOTTOM].map((each) =>
    canvas.down(label.box, each),
  );
  const used = rowsHeight(views);
  if (used * CLOSEST > height || top + height > canvas.viewport.height + TOLERANCE) return plain(row);
  const closed = closedRow(own, Math.min(1, height / used));
  const view = {
    ...closed,
    spaceTop: closed.spaceTop + (at === 0 ? top : 0),
    spaceBottom: closed.spaceBottom + (at === views.length - 1 ? Math.max(0, height - used) + bottom : 0),
  };
  const needed = at === 0 ? top + height : 0;
  return (room, force) => (force || needed <= room + TOLERANCE ? { view: clipped(view, room) } : undefined);
}
