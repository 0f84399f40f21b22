/** From a field to its room on a line, and then to its cell. */
import { NotReady } from '../../runtime/task';
import { toNumber, toText } from '../../values/convert';
import { isFigure, typeOf } from '../../values/value';
import * as A from '../attributes/looks';
import { PRE_PRINTED } from '../attributes/paper';
import { INFO } from '../attributes/structure';
import type { Box } from '../boxes/box';
import type { FieldBox } from '../boxes/field';
import { projectFace } from '../fonts/typeface';
import { masked, takesPassword } from '../forms/passwords';
import { captionsFilteredTotal } from '../line-filter';
import type { BorderView, CellView, StyleView } from '../view';
import { alignment, isPrompt, type Canvas, type Marks } from './canvas';
import { readsAsFigure } from './figure-text';
import { isPrePrinted } from './palette';
import { bareText, shownText } from './text';
import { lengthOf, PAPER_PADDING, wrap } from './units';

/** The room that one visible field takes, known without evaluating its value. */
export interface Room {
  /** Cells of one part with the same key grow to the same width, which keeps a column aligned. Its line settles it. */
  widthKey: string;
  readonly declared: number | undefined;
  readonly fills: boolean;
  readonly before: number;
  readonly after: number;
}

export interface Leaf {
  readonly field: FieldBox;
  readonly room: Room;
  readonly border: BorderView | undefined;
}

type Place = Pick<CellView, 'index' | 'x' | 'width' | 'pinned'>;

/** What a field shows, before its width is settled. It holds no box, so a long report need not keep them. */
export interface FieldContent extends Omit<CellView, keyof Place | 'wrapped' | keyof Marks> {
  readonly room: Room;
  readonly marks: Marks | undefined;
  /** The most lines that it wraps over; Infinity for no limit. */
  readonly lines: number;
  /** The width that would hold it. */
  readonly wanted: number;
  /** On a screen, the width that a figure needs. Other text has none. */
  readonly figureWidth: number | undefined;
}

/** Room beside text that sizes its own cell. */
const GUTTER = 2;
const WIDEST_WRAPPING = 40;
const WIDEST_ON_SCREEN = 120;
/** The size of 10-point text on a screen, in characters. */
const SCREEN_CHARACTERS_PER_EM = 1.625;

/** A field with fields inside gives its spacing and side borders to the outermost of them. */
export function leavesOf(field: FieldBox, canvas: Canvas): Leaf[] {
  if (!field.isVisible) return [];
  const width = canvas.across(field, A.WIDTH);
  const [before, after] = [canvas.across(field, A.SPACE_LEFT) ?? 0, canvas.across(field, A.SPACE_RIGHT) ?? 0];
  const border = canvas.palette.border(field);
  if (field.children.length === 0) {
    // Spacing adds to a width in characters, but lies inside any other.
    const isInside = width !== undefined && typeOf(field.setting(A.WIDTH)) === 'length';
    const declared = isInside ? Math.max(1, width - before - after) : width;
    return [
      {
        field,
        room: { widthKey: field.written.key, declared, fills: field.is(A.FULL_WIDTH), before, after },
        border,
      },
    ];
  }
  const leaves = field.children.flatMap((child) => leavesOf(child, canvas));
  const used = leaves.reduce(
    (total, { room }) => total + (room.declared ?? Infinity) + room.before + room.after,
    0,
  );
  const stretches = field.is(A.FULL_WIDTH) && !leaves.some(({ room }) => room.fills);
  return leaves.map(({ field: inner, room, border: own }, index) => {
    const [isFirst, isLast] = [index === 0, index === leaves.length - 1];
    const side = (edge: 'left' | 'right', outermost: boolean): BorderView['left'] =>
      outermost && border && border[edge] !== 'none' ? border[edge] : (own?.[edge] ?? 'none');
    return {
      field: inner,
      room: {
        ...room,
        fills: room.fills || (isLast && stretches),
        before: room.before + (isFirst ? before : 0),
        after: room.after + (isLast ? after + Math.max(0, (width ?? 0) - used) : 0),
      },
      border: border ? { ...border, left: side('left', isFirst), right: side('right', isLast) } : own,
    };
  });
}

export type Evaluated = Pick<FieldContent, 'value' | 'text' | 'state'>;

export function evaluate(field: FieldBox, canvas: Canvas): Evaluated {
  const { totals } = field.report;
  totals.deadline = canvas.deadline;
  try {
    const shown = field.runtime.attempt(field.written.range, () => ({
      value: field.value,
      text: shownText(field, field.value),
      state: undefined,
    }));
    if (shown && takesPassword(field))
      return { ...shown, value: masked(shown.text), text: masked(shown.text) };
    return shown ?? { value: null, text: '', state: 'failed' };
  } catch (error) {
    if (!(error instanceof NotReady) || canvas.complete) throw error;
    if (error.isInterrupted) canvas.pending.push(field);
    return { value: null, text: '', state: 'pending' };
  } finally {
    totals.deadline = Infinity;
  }
}

/** The part of a field's content that entries in a form change. */
export type Shown = Evaluated & Pick<FieldContent, 'marks'>;

function shownOf(field: FieldBox, canvas: Canvas): Shown {
  const { value, text, state } = evaluate(field, canvas);
  return { value, text, state, marks: canvas.marking.cell(field) };
}

export function contentOf(
  { field, room, border }: Leaf,
  lineIndent: number,
  canvas: Canvas,
  { value, state, text: own, marks }: Shown = shownOf(field, canvas),
): FieldContent {
  const plain = own && typeof value === 'string' && captionsFilteredTotal(field) ? `${own} (filtered)` : own;
  let text = field.is(A.WIDE_SPACED) ? plain.replace(/\P{M}\p{M}*(?!$|\p{M})/gu, '$& ') : plain;
  if (text && isPrompt(field.setting(A.ALIGN)) && !/[:?]\s*$/.test(text)) text += ':';
  if (canvas.measure && field.ancestry.some((box) => isPrePrinted(box, PRE_PRINTED))) text = '';
  const style = canvas.palette.style(field);
  const indent = lineIndent + (canvas.across(field, A.INDENT) ?? 0);
  const limit = field.definition.has(A.WRAP)
    ? Math.floor(toNumber(field.setting(A.WRAP))) || Infinity
    : /[\r\n]/.test(text)
      ? Infinity
      : 1;
  const lines = typeof value === 'string' ? Math.max(1, limit) : 1;
  const face =
    style.typeface && !canvas.complete && projectFace(style.typeface.family, field.runtime.session);
  let length = lengthOf(text);
  if (canvas.measure) length = Math.min(WIDEST_ON_SCREEN, canvas.measure(text, style, field.written.range));
  else if (face)
    length = Math.min(
      WIDEST_ON_SCREEN,
      ((field.runtime.attempt(field.written.range, () => face.widthOf(text)) ?? 0) *
        style.size *
        SCREEN_CHARACTERS_PER_EM) /
        10,
    );
  // On a screen capitals are wider than digits, and text grows with its style.
  else if (!canvas.complete)
    length = Math.min(
      WIDEST_ON_SCREEN,
      ((length + (text.match(/[A-Z]/g)?.length ?? 0) / 4) * style.size) / 10,
    );
  const isText =
    field.definition.has(INFO) ||
    !isFigure(typeOf(value) ?? field.runtime.attempt(undefined, () => field.type));
  return {
    room,
    name: field.written.name,
    source: field.written.range,
    border,
    background: backgroundOf(field, canvas),
    value,
    text,
    bare: canvas.complete && !canvas.measure ? bareText(field, value, plain) : undefined,
    indent,
    align: alignment(field.setting(A.ALIGN)) ?? (isText ? 'left' : 'right'),
    style,
    color: canvas.palette.color(field, A.COLOR),
    tooltip: toText(field.setting(A.TOOL_TIP)) || undefined,
    state,
    marks,
    lines,
    wanted: Math.ceil(indent + (lines > 1 ? Math.min(length, WIDEST_WRAPPING) : length)) + GUTTER,
    figureWidth:
      canvas.measure || canvas.complete || lines > 1 || !readsAsFigure(value, text)
        ? undefined
        : indent + figureWidthOf(text, style),
  };
}

/** Commas, points and spaces are half as wide as digits. The cell's padding is one character. */
const figureWidthOf = (text: string, { size, bold }: StyleView): number =>
  1 + (((text.length + text.replace(/[\s.,()/:-]/g, '').length) / 2) * (bold ? 1.05 : 1) * size) / 10;

/** That of the field, or else of the nearest field around it that has one. */
function backgroundOf(box: Box | undefined, canvas: Canvas): string | undefined {
  if (box?.written.type !== 'field') return undefined;
  return canvas.palette.color(box, A.BACKGROUND) ?? backgroundOf(box.parent, canvas);
}

/** What does not fit in the lines allowed stays on the last of them, where it is squeezed like any long text. */
function wrapped(
  { text, style, indent, lines }: FieldContent,
  width: number,
  canvas: Canvas,
): string[] | undefined {
  if (lines === 1) return undefined;
  const { measure, complete } = canvas;
  const all = measure
    ? wrap(text, width - indent - 2 * PAPER_PADDING, (words) => measure(words, style))
    : wrap(text, ((width - indent - 1) * 10) / (complete ? 10 : style.size));
  if (all.length < 2) return undefined;
  return all.length < lines ? all : [...all.slice(0, lines - 1), all.slice(lines - 1).join(' ')];
}

export function cellOf(content: FieldContent, { index, x, width, pinned }: Place, canvas: Canvas): CellView {
  const { name, source, border, background, value, text, bare, indent, align, style, color, tooltip, state } =
    content;
  const cell = {
    name,
    source,
    border,
    background,
    index,
    x,
    width,
    pinned,
    value,
    text,
    bare,
    wrapped: wrapped(content, width, canvas),
    indent,
    align,
    style,
    color,
    tooltip,
    state,
  };
  return content.marks ? { ...cell, ...content.marks } : cell;
}
