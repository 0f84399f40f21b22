/** Forms and parts. Widths are measured from the inside out, and then handed down from the outside in. */
import * as A from '../attributes/looks';
import { INVISIBLE } from '../attributes/structure';
import type { FormBox } from '../boxes/form';
import type { PartBox } from '../boxes/part';
import { measurePicture } from '../images/picture';
import type { FormView, PartsView, PartView } from '../view';
import { alignment, verticalAlignment, type Canvas, type Measured } from './canvas';
import { panelOf, spaceOf } from './part-box';
import { measureRows } from './rows';
import { is } from '../../values/value';

const total = (items: readonly Measured<unknown>[]): number =>
  items.reduce((sum, { natural }) => sum + natural, 0);

export interface Arranged<Part> {
  readonly vertical: boolean;
  readonly leading: readonly Part[];
  readonly trailing: readonly Part[];
}

const leastOf = (part: Measured<unknown>): number => part.least?.() ?? 0;

/**
 * Side by side, the leading parts with no width of their own share what is left. If there is too little, all shrink,
 * and none below what it needs while another has more.
 */
function widthsAcross(all: readonly Measured<unknown>[], leading: number, room: number): number[] {
  const natural = total(all);
  const stretching = all.slice(0, leading).filter(({ fixed }) => !fixed);
  const widths = all.map((part) =>
    natural > room
      ? (part.natural * room) / natural
      : part.natural + (stretching.includes(part) ? (room - natural) / stretching.length : 0),
  );
  const beyond = all.map((part, at) => (widths[at] ?? 0) - leastOf(part));
  const [lacking, spare] = [-1, 1].map((sign) =>
    beyond.reduce((sum, each) => sum + Math.max(0, sign * each), 0),
  );
  if (!lacking || !spare || lacking > spare) return widths;
  return widths.map((width, at) => width - Math.min(beyond[at] ?? 0, ((beyond[at] ?? 0) * lacking) / spare));
}

/** Shares a box's width among its visible parts. If it `mayStack`, those that do not fit side by side are stacked. */
export function arrange<Part>(
  box: FormBox | PartBox,
  vertical: boolean,
  measureOne: (part: PartBox) => Measured<Part>,
  mayStack = false,
): Measured<Arranged<Part>> {
  const measure = (parts: readonly PartBox[]): Measured<Part>[] =>
    parts.filter((part) => !part.is(INVISIBLE)).map(measureOne);
  const [leading, trailing] = [measure(box.parts.leading), measure(box.parts.trailing)];
  const all = [...leading, ...trailing];
  const leastAcross = (): number => all.reduce((sum, part) => sum + leastOf(part), 0);
  return {
    natural: vertical ? Math.max(0, ...all.map((part) => part.natural)) : total(all),
    least: () => (vertical || mayStack ? Math.max(0, ...all.map(leastOf)) : leastAcross()),
    place(room) {
      const stacks = mayStack && leastAcross() > room;
      const widths =
        vertical || stacks
          ? all.map((part) => (part.fixed && !stacks ? Math.min(part.natural, room) : room))
          : widthsAcross(all, leading.length, room);
      const placed = all.map((part, at) => part.place(widths[at] ?? room));
      const at = stacks ? all.length : leading.length;
      return { vertical: vertical || stacks, leading: placed.slice(0, at), trailing: placed.slice(at) };
    },
  };
}

/** A list with a heading or a total of its own, which can be read without the part beside it. */
function isWholeList(part: PartBox): boolean {
  if (!part.holdsParts)
    return part.repetition !== undefined && part.sections.head.count + part.sections.foot.count > 0;
  const inner = part.parts.leading;
  return (
    (part.is(A.VERTICAL) || inner.length === 1) &&
    inner.some((each, at) => isWholeList(each) || (at > 0 && each.repetition !== undefined))
  );
}

/** Whether it is a statement of two sides, such as a balance sheet. */
function isTwoSided({ parts: { leading, trailing } }: FormBox | PartBox): boolean {
  const sides = [...leading, ...trailing].filter((part) => !part.is(INVISIBLE));
  return sides.length === 2 && sides.every(isWholeList);
}

function measureParts(box: FormBox | PartBox, vertical: boolean, canvas: Canvas): Measured<PartsView> {
  const mayStack = !vertical && !canvas.complete && isTwoSided(box);
  const parts = arrange(box, vertical, (part) => measurePart(part, canvas), mayStack);
  return { ...parts, place: (room) => ({ kind: 'parts', ...parts.place(room) }) };
}

function measurePart(part: PartBox, canvas: Canvas): Measured<PartView> {
  const picture = measurePicture(part, canvas);
  if (picture) return picture;
  const inner = part.holdsParts
    ? measureParts(part, part.is(A.VERTICAL), canvas)
    : measureRows(part, canvas, measurePart);
  const { natural, fixed, sides, inside, around } = panelOf(part, inner.natural, canvas);
  const least = canvas.complete ? undefined : () => leastOf(inner) + sides;
  return { natural, fixed, least, place: (room) => around(inner.place(inside(room)), room) };
}

export function drawForm(form: FormBox, canvas: Canvas): FormView {
  const { viewport, complete } = canvas;
  const inner = measureParts(form, true, canvas);
  const space = spaceOf(form, canvas);
  const sides = space.left + space.right;
  const declared = form.is(A.FULL_WIDTH) ? viewport.width : canvas.across(form, A.WIDTH);
  // A percentage of the screen assumes a whole monitor, so in a smaller pane the content's width takes precedence.
  const written = form.setting(A.WIDTH);
  const isShare = is('length', written) && (written.unit === 'screen' || written.unit === 'page');
  const wanted = Math.max(declared ?? 0, inner.natural + sides);
  const width = complete ? wanted : Math.min(viewport.width, isShare ? wanted : (declared ?? wanted));
  const content = inner.place(Math.max(1, width - sides));
  return {
    ...canvas.box(form),
    width: Math.max(1, width - sides),
    height: form.is(A.FULL_HEIGHT) ? viewport.height : canvas.down(form, A.HEIGHT),
    space,
    align: alignment(form.setting(A.HORIZONTAL_ALIGN)) ?? 'center',
    verticalAlign: verticalAlignment(form.setting(A.VERTICAL_ALIGN)) ?? (form.report.form ? 'center' : 'top'),
    content,
  };
}
