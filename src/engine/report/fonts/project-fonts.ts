/** Reads the project's .ttf and .otf files. It loads only for a project that has one and names a font. */
import { create, type Font } from 'fontkit';
import { sameBytes } from '../../runtime/dependencies';
import type { Frame } from '../../runtime/frame';
import type { Range } from '../../syntax/source';
import type { Typeface } from '../view';
import { damagedFont, damageOf, reading } from './damage';
import type { Face } from './faces';
import { nearest } from './files';
import { fontKey, type WantedFont } from './names';

export interface ProjectFace extends Face {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly typeface: Typeface;
  /** The keys of the names that the file gives to the family, and to this face alone. */
  readonly familyKeys: readonly string[];
  readonly ownKeys: readonly string[];
  /** About how wide a text is, in ems. */
  widthOf(text: string): number;
}

/** A file's face, or else what is wrong with it. */
export interface ReadFont {
  readonly bytes: Uint8Array;
  readonly face?: ProjectFace;
  readonly damage?: string;
}

/** No face rises above its baseline, or drops below it, by more ems than this. */
const FARTHEST = 10;

/** Names a file by its content, so that the page loads a changed one afresh. */
const hashOf = (bytes: Uint8Array): string =>
  (bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0).toString(36);

const keysOf = (...names: (string | null)[]): string[] =>
  names.flatMap((name) => (name ? fontKey(name) : []));

function read(path: string, bytes: Uint8Array): ReadFont {
  const damage = damageOf(bytes);
  if (damage) return { bytes, damage };
  try {
    const font = create(bytes) as Font;
    const [above, below] = [font.ascent / font.unitsPerEm, -font.descent / font.unitsPerEm];
    if (!(Math.abs(above) < FARTHEST && Math.abs(below) < FARTHEST))
      return { bytes, damage: 'its sizes make no sense' };
    if (font.glyphForCodePoint(0x30).advanceWidth < 0) return { bytes, damage: 'its widths make no sense' };
    const [family, style] = [`File ${hashOf(bytes)}`, font.subfamilyName ?? ''];
    const face = {
      family,
      bold: /bold/i.test(style),
      italic: /italic|oblique/i.test(style),
      font,
      path,
      bytes,
      typeface: { family, name: font.familyName ?? '', extent: { above, below } },
      familyKeys: keysOf(font.familyName, font.getName('preferredFamily', 'en')),
      ownKeys: keysOf(font.fullName, font.postscriptName),
      widthOf: (text: string) =>
        reading({ path }, () =>
          font.glyphsForString(text).reduce((sum, glyph) => sum + glyph.advanceWidth, 0),
        ) / font.unitsPerEm,
    };
    return { bytes, face };
  } catch {
    return { bytes, damage: 'it is damaged' };
  }
}

/** The keys of a file's name, with and without its extension. */
function fileKeys(path: string): string[] {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return keysOf(name, name.replace(/\.\w+$/, ''));
}

/**
 * The typeface of the file that best matches a name: by its family, else by the face's own name or the file's.
 * A damaged file of that name is an error, since a barcode that came out as plain text would look printed.
 */
export function findTypeface(
  wanted: WantedFont,
  paths: readonly string[],
  known: Map<string, ReadFont>,
  range: Range | undefined,
  { runtime }: Frame,
): Typeface | undefined {
  for (const path of known.keys()) if (!paths.includes(path)) known.delete(path);
  for (const path of paths) {
    const bytes = runtime.dependencies.file(runtime.session.host.files, path)?.bytes ?? new Uint8Array();
    if (!sameBytes(known.get(path)?.bytes, bytes)) known.set(path, read(path, bytes));
  }
  const faces = paths.flatMap((path) => known.get(path)?.face ?? []);
  const ofFamily = (key: string) =>
    nearest(
      faces.filter(({ familyKeys }) => familyKeys.includes(key)),
      wanted,
    );
  const called = (key: string) =>
    faces.find(({ ownKeys, path }) => [...ownKeys, ...fileKeys(path)].includes(key));
  const { key, familyKey } = wanted;
  const face = ofFamily(key) ?? called(key) ?? ofFamily(familyKey) ?? called(familyKey);
  if (face) return face.typeface;
  const damaged = paths.find((path) => fileKeys(path).some((each) => each === key || each === familyKey));
  if (damaged) throw damagedFont(damaged, known.get(damaged)?.damage, range);
  return undefined;
}
