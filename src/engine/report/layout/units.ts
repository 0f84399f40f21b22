/** Sizes in the view's units: characters across, and lines down. */
import { parseLength, sizeIn } from '../../values/length';
import { toNumber } from '../../values/convert';
import { toFloat, ZERO } from '../../values/decimal';
import { is, type Value } from '../../values/value';
import type { StyleView } from '../view';
import { readsAsFigure } from './figure-text';

/** A digit of 10-point text, and a line of it. */
export const MM_PER_CHARACTER = 2;
export const MM_PER_LINE = 4.5;
/** On paper: the lines that a row of 10-point text takes, and the characters between text and the side of its cell. */
export const PAPER_LEADING = 1.1;
export const PAPER_PADDING = 0.5;
/** The height of text that a line has room for, in ems. */
const USUAL_EXTENT = 1.4;
/** Larger sizes are taken to be this, which no screen or paper exceeds. */
const MAX_SIZE = 2000;

/** The lines that a row of text takes on a screen. A font of unusual height, such as a barcode, takes more. */
export function pitchOf({ size, typeface }: StyleView): number {
  const { above = 0, below = 0 } = typeface?.extent ?? {};
  return (size / 10) * Math.max(1, (above + below) / USUAL_EXTENT);
}

/** Whether a size is in millimetres, inches or the like, which must hold on paper. */
export function isRealSize(value: Value): boolean {
  const length = typeof value === 'string' ? parseLength(value) : value;
  return (
    is('length', length) && length.unit !== 'screen' && length.unit !== 'page' && toFloat(length.size) > 0
  );
}

/** A size along one axis, whose whole is `room`. Zero, or no size at all, gives undefined. */
export function sizeOf(value: Value, room: number, axis: 'across' | 'down'): number | undefined {
  if (value === null) return undefined;
  const length = typeof value === 'string' ? parseLength(value) : value;
  let size = toNumber(value);
  if (is('length', length)) {
    const isShare = length.unit === 'screen' || length.unit === 'page';
    const millimetres = toFloat(sizeIn('mm', length) ?? ZERO);
    size = isShare
      ? (toFloat(length.size) / 100) * room
      : millimetres / (axis === 'across' ? MM_PER_CHARACTER : MM_PER_LINE);
  }
  return size > 0 ? Math.min(size, MAX_SIZE) : undefined;
}

/** Combining marks take no room of their own. */
export const lengthOf = (text: string): number =>
  /^[ -~]*$/.test(text) ? text.length : Array.from(text.replace(/[\p{Mn}\p{Cf}]/gu, '')).length;

/** Cuts a word into pieces that each fit. */
function cut(word: string, room: number, widthOf: (text: string) => number): string[] {
  const pieces: string[] = [];
  let [piece, used] = ['', 0];
  for (const letter of word.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []) {
    const width = widthOf(letter);
    if (piece && used + width > room) {
      pieces.push(piece);
      [piece, used] = ['', 0];
    }
    [piece, used] = [piece + letter, used + width];
  }
  return [...pieces, piece];
}

/** Breaks text at spaces into lines of at most `width` characters. A longer word is cut, unless it is a figure. */
export function wrap(text: string, width: number, widthOf = lengthOf): string[] {
  const [room, space] = [Math.max(1, width), widthOf(' ')];
  const lines: string[] = [];
  for (const paragraph of text.split(/\r\n|\r|\n/)) {
    let [line, used] = ['', 0];
    for (const word of paragraph.split(' ')) {
      const length = widthOf(word);
      if (line && used + space + length <= room) {
        [line, used] = [`${line} ${word}`, used + space + length];
        continue;
      }
      if (line) lines.push(line);
      const pieces = length > room && !readsAsFigure(word, word) ? cut(word, room, widthOf) : [word];
      line = pieces.pop() ?? '';
      used = widthOf(line);
      for (const piece of pieces) lines.push(piece);
    }
    lines.push(line);
  }
  return lines;
}
