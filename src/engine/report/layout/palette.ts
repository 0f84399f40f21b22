import type { Attribute } from '../../program/attribute';
import type { Definition } from '../../program/definition';
import type { DefinitionType } from '../../program/types';
import type { Frame } from '../../runtime/frame';
import { Fault } from '../../syntax/diagnostic';
import { itemsOf, type Expr } from '../../syntax/tree';
import { toLogical, toNumber } from '../../values/convert';
import * as A from '../attributes/looks';
import { PRE_PRINTED_BORDER, PRINT_BG, PRINT_FG, PRINT_STYLE } from '../attributes/paper';
import type { Box } from '../boxes/box';
import { inFont } from '../fonts/typeface';
import type { BorderView, Stroke, StyleView } from '../view';

export const NORMAL_STYLE: StyleView = { size: 10, bold: false, italic: false };
const MAX_COLOUR_CHAIN = 20;

const isOnPaper = (box: Box): boolean => box.report.mode === 'print';

/** Whether an element says that the stationery has its text or border, and such stationery is in use. */
export const isPrePrinted = (box: Box, attribute: Attribute): boolean =>
  isOnPaper(box) && box.is(attribute) && toLogical(box.frame.variable('svpreprinted')?.value);

/** A colour that was chosen for a dark Background, and would not show on white paper. */
const isPale = (color: string): boolean =>
  [0.3, 0.59, 0.11].reduce(
    (light, share, at) => light + share * parseInt(color.slice(1 + 2 * at, 3 + 2 * at), 16),
    0,
  ) > 200;

/** Turns Style, Color and Border definitions into what the view holds, once each for one view. */
export class Palette {
  private readonly made = new Map<Definition, unknown>();

  style(box: Box): StyleView {
    const name =
      (isOnPaper(box) ? box.definition.arg(PRINT_STYLE) : undefined) ?? box.definition.arg(A.STYLE);
    return (
      this.resolve(box, 'style', name, (style, frame) => {
        const { runtime } = frame;
        const plain = {
          size: Math.min(
            96,
            Math.max(4, toNumber(runtime.value(style.arg(A.FONT_HEIGHT), frame)) || NORMAL_STYLE.size),
          ),
          bold: runtime.holds(style.arg(A.BOLD), frame, false),
          italic: runtime.holds(style.arg(A.ITALIC), frame, false),
        };
        const [font, range] = [runtime.text(style.arg(A.FONT), frame).trim(), style.arg(A.FONT)?.range];
        return (font ? runtime.attempt(range, () => inFont(plain, font, range, frame)) : undefined) ?? plain;
      }) ?? NORMAL_STYLE
    );
  }

  /** On paper Print BG takes the place of Background, and Print FG goes before Color. */
  color(box: Box, attribute: Attribute, owner = box.definition): string | undefined {
    const named = (by: Attribute): string | undefined =>
      this.resolve(box, 'color', itemsOf(owner.arg(by)).at(-1), hex);
    if (!isOnPaper(box)) return named(attribute);
    if (attribute === A.BACKGROUND) return named(PRINT_BG);
    const color = named(attribute);
    const isLost = color && isPale(color) && !box.ancestry.some(({ definition }) => definition.has(PRINT_BG));
    return named(PRINT_FG) ?? (isLost ? undefined : color);
  }

  border(box: Box): BorderView | undefined {
    const [name, condition] = box.definition.last(A.BORDER)?.args ?? [];
    if (name && isPrePrinted(box, PRE_PRINTED_BORDER)) return undefined;
    if (condition && !box.runtime.attempt(condition.range, () => box.runtime.holds(condition, box.frame)))
      return undefined;
    return this.resolve(box, 'border', name, (border, frame) => {
      const side = (attribute: Attribute): Stroke =>
        stroke(border.entries(attribute).map(({ args }) => frame.runtime.key(args[0], frame)));
      const color = this.color(box, A.COLOR, border);
      return { top: side(A.TOP), right: side(A.RIGHT), bottom: side(A.BOTTOM), left: side(A.LEFT), color };
    });
  }

  private resolve<T>(
    box: Box,
    type: DefinitionType,
    name: Expr | undefined,
    make: (definition: Definition, frame: Frame) => T,
  ): T | undefined {
    if (!name) return undefined;
    const { runtime, frame } = box;
    return runtime.attempt(name.range, () => {
      const written = runtime.named(type, name, frame);
      if (!written) return undefined;
      const definition = box.locals.apply(written);
      if (!this.made.has(definition)) this.made.set(definition, make(definition, frame.within(definition)));
      return this.made.get(definition) as T;
    });
  }
}

function stroke(words: readonly string[]): Stroke {
  if (words.length === 0) return 'none';
  if (words.some((word) => word.startsWith('double'))) return 'double';
  return words.includes('thick') || words.includes('bold') ? 'thick' : 'thin';
}

function hex(color: Definition, frame: Frame, depth = 0): string | undefined {
  const { runtime } = frame;
  const levels = itemsOf(color.arg(A.RGB)).flatMap((level) => {
    const value = runtime.value(level, frame);
    return typeof value === 'string' ? value.split(',').map(Number) : toNumber(value);
  });
  if (levels.length === 0) {
    if (depth >= MAX_COLOUR_CHAIN)
      throw new Fault('circular-use', `Color "${color.name}" stands for itself.`, color.range);
    const other = runtime.named('color', color.arg(A.COLOR), frame);
    return other && hex(other, frame, depth + 1);
  }
  if (levels.length !== 3 || !levels.every((level) => level >= 0 && level <= 255)) {
    throw new Fault('bad-argument', 'RGB takes three numbers from 0 to 255.', color.arg(A.RGB)?.range);
  }
  return `#${levels.map((level) => Math.round(level).toString(16).padStart(2, '0')).join('')}`;
}
