/** The size of the paper, which the variables SVPaperSize and SVPrintOrientation choose. */
import type { Frame } from '../../runtime/frame';
import { toText } from '../../values/convert';
import { nameKey } from '../../values/names';
import type { Size } from './marks';

export const POINTS_PER_MM = 72 / 25.4;

const A4 = [210, 297] as const;
const PAPERS = new Map<string, readonly [number, number]>([
  ['a3', [297, 420]],
  ['a4', A4],
  ['a5', [148, 210]],
  ['a6', [105, 148]],
  ['letter', [215.9, 279.4]],
  ['legal', [215.9, 355.6]],
]);

const MEASURED = /^(\d+(?:\.\d+)?)(?:[x×](\d+(?:\.\d+)?)|(?=[a-z]))(mm|cm|in)?(?:s|ch|ches)?$/;
const MM_PER_UNIT: Readonly<Record<string, number>> = { mm: 1, cm: 10, in: 25.4 };
const [SMALLEST_MM, LARGEST_MM] = [10, 2000];

/** In millimetres. A roll is cut after the last line, or else at its `height`. */
export interface Paper extends Size {
  readonly isRoll?: boolean;
}

type Sides = readonly [width: number, height?: number];

/** A width alone is that of a roll. */
function measured(key: string): Sides | undefined {
  const [, across, down, unit = 'mm'] = MEASURED.exec(key) ?? [];
  const [width = NaN, height] = [across, ...(down ? [down] : [])].map(
    (side) => Number(side) * (MM_PER_UNIT[unit] ?? 1),
  );
  const isUsable = (side = SMALLEST_MM): boolean => side >= SMALLEST_MM && side <= LARGEST_MM;
  return isUsable(width) && isUsable(height) ? [width, height] : undefined;
}

export function paperOf(frame: Frame): Paper {
  const [name, orientation] = ['svpapersize', 'svprintorientation'].map((key) =>
    toText(frame.variable(key)?.value),
  );
  const key = nameKey(name ?? '');
  const sides = key ? (PAPERS.get(key) ?? measured(key)) : A4;
  if (!sides) {
    frame.runtime.warn(
      'unknown-paper',
      `SVPaperSize is "${name}", which is no size of paper, so A4 is used.`,
      frame.enclosure?.definition.range,
      `Use A3, A4, A5, A6, Letter, Legal, sides from ${SMALLEST_MM} to ${LARGEST_MM} mm as in "100 x 150 mm", or the width of a roll as in "80 mm".`,
    );
  }
  const [width, height] = sides ?? A4;
  if (height === undefined) return { width, height: LARGEST_MM, isRoll: true };
  const turns = nameKey(orientation ?? '') === 'landscape' && width < height;
  return turns ? { width: height, height: width } : { width, height };
}
