/** A part's own box, whatever it holds. */
import * as A from '../attributes/looks';
import type { FormBox } from '../boxes/form';
import type { PartBox } from '../boxes/part';
import type { Edges, LinesView, PartsView, PartView } from '../view';
import { alignment, verticalAlignment, type Canvas } from './canvas';

interface Panel {
  /** Its preferred width, including spacing. */
  readonly natural: number;
  readonly fixed: boolean;
  /** Its spacing on the left and the right together. */
  readonly sides: number;
  /** The width that its content has. */
  readonly inside: (room: number) => number;
  readonly around: (content: LinesView | PartsView, room: number) => PartView;
}

export function spaceOf(box: FormBox | PartBox, canvas: Canvas): Edges<number> {
  return {
    top: canvas.down(box, A.SPACE_TOP) ?? 0,
    right: canvas.across(box, A.SPACE_RIGHT) ?? 0,
    bottom: canvas.down(box, A.SPACE_BOTTOM) ?? 0,
    left: canvas.across(box, A.SPACE_LEFT) ?? 0,
  };
}

/** `natural` is the preferred width of its content. */
export function panelOf(part: PartBox, natural: number, canvas: Canvas): Panel {
  const space = spaceOf(part, canvas);
  const sides = space.left + space.right;
  const declared = canvas.across(part, A.WIDTH);
  const inside = (room: number): number => Math.max(1, room - sides);
  return {
    natural: Math.max(declared ?? 0, declared === undefined || canvas.complete ? natural + sides : 0),
    fixed: declared !== undefined,
    sides,
    inside,
    around(content, room) {
      const height = canvas.down(part, A.HEIGHT);
      const scrolls =
        content.kind === 'lines'
          ? part.definition.has(A.SCROLL)
          : [...content.leading, ...content.trailing].some(({ stretch }) => stretch);
      return {
        kind: 'part',
        ...canvas.box(part),
        id: part.id,
        width: inside(room),
        height,
        space,
        align: alignment(part.setting(A.HORIZONTAL_ALIGN)) ?? 'left',
        verticalAlign: verticalAlignment(part.setting(A.VERTICAL_ALIGN)) ?? 'top',
        stretch: scrolls && height === undefined,
        content,
      };
    },
  };
}

export const outerWidth = ({ space, width }: PartView): number => space.left + width + space.right;
