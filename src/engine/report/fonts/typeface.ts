/** From the name that a Style gives its font to the typeface that draws it. */
import { onDemand } from '../../runtime/deferred';
import type { Frame } from '../../runtime/frame';
import type { SessionState } from '../../runtime/session-state';
import { StateField } from '../../runtime/state-field';
import type { Range } from '../../syntax/source';
import type { StyleView } from '../view';
import { fontKey, wantedBy } from './names';
import type { ProjectFace, ReadFont } from './project-fonts';

const projectFonts = onDemand('the font reader', () => import('./project-fonts'));

/** The families that come with the product: the font whose metrics each has, then its other names. */
const STAND_INS = {
  Arimo: ['Arial', 'Helvetica', 'Arial MT', 'Liberation Sans', 'Sans Serif'],
  Tinos: ['Times New Roman', 'Times', 'Times Roman', 'Liberation Serif', 'Serif'],
  Cousine: ['Courier New', 'Courier', 'Liberation Mono', 'Monospace'],
  Carlito: ['Calibri'],
};
export type StandInFamily = keyof typeof STAND_INS;

/** The project's font files as they were last read, by path. */
const READ_FONTS = new StateField((_: SessionState) => new Map<string, ReadFont>());

export const projectFace = (family: string, session: SessionState): ProjectFace | undefined =>
  [...session.field(READ_FONTS).values()].find(({ face }) => face?.family === family)?.face;

/** A style in a named font. The project's files come first. A font that is nowhere is a warning at `range`. */
export function inFont(style: StyleView, font: string, range: Range | undefined, frame: Frame): StyleView {
  const { runtime } = frame;
  const wanted = wantedBy(font, style);
  const named = { ...style, font, bold: wanted.bold, italic: wanted.italic };
  const paths = runtime.dependencies
    .listing(runtime.session.host.files)
    .filter((path) => /\.[ot]tf$/i.test(path));
  const known = runtime.session.field(READ_FONTS);
  const own =
    paths.length > 0 ? projectFonts(frame).findTypeface(wanted, paths, known, range, frame) : undefined;
  if (own) return { ...named, typeface: own };
  const [family, [name] = []] =
    Object.entries({ ...STAND_INS, Latin: ['Noto Sans'] }).find(([each, names]) =>
      [each, ...names].some((alias) => fontKey(alias) === wanted.familyKey),
    ) ?? [];
  if (family && name) return { ...named, typeface: { family, name } };
  const damaged = paths.find((path) => known.get(path)?.damage);
  runtime.warn(
    'missing-font',
    `The font "${font}" is not in the project, so the usual one takes its place.`,
    range,
    damaged
      ? `It may be the one in "${damaged}", which cannot be read.`
      : 'Add its .ttf or .otf file, or use Arial, Times New Roman, Courier New or Calibri.',
  );
  return { ...style, font };
}
