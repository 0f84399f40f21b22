/** What can be wrong with a font file, as an error that names the file. */
import { Fault } from '../../syntax/diagnostic';
import type { Range } from '../../syntax/source';

const SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true'];
const NEEDED_TABLES = ['head', 'hhea', 'hmtx', 'maxp', 'name'];

export const damagedFont = (path: string, damage = 'it is damaged', range?: Range): Fault =>
  new Fault(
    'bad-font',
    `The font "${path}" cannot be used: ${damage}.`,
    range,
    'Add a fresh copy of the file.',
  );

const tagAt = (file: DataView, at: number): string =>
  String.fromCharCode(...new Uint8Array(file.buffer, file.byteOffset + at, 4));

/** A file's tables by their tags. Undefined if any runs beyond its end. */
function tablesOf(file: DataView): Map<string, DataView> | undefined {
  const tables = new Map<string, DataView>();
  for (let index = 0, at = 12; index < file.getUint16(4); index++, at += 16) {
    if (at + 16 > file.byteLength) return undefined;
    const [start, length] = [file.getUint32(at + 8), file.getUint32(at + 12)];
    if (start + length > file.byteLength) return undefined;
    tables.set(tagAt(file, at), new DataView(file.buffer, file.byteOffset + start, length));
  }
  return tables;
}

/** Whether the maps of characters lie within their table. */
function hasMaps(cmap: DataView | undefined): boolean {
  const count = cmap && cmap.byteLength >= 4 ? cmap.getUint16(2) : 0;
  if (!cmap || count === 0 || 4 + 8 * count > cmap.byteLength) return false;
  return Array.from({ length: count }, (_, at) => cmap.getUint32(8 + 8 * at)).every(
    (start) => start < cmap.byteLength,
  );
}

/** Whether the glyphs follow one another through their table, and take some room in it. */
function hasOutlines(tables: ReadonlyMap<string, DataView>): boolean {
  const [head, loca, glyf] = ['head', 'loca', 'glyf'].map((tag) => tables.get(tag));
  if (!glyf) return tables.has('CFF ');
  if (!loca || !head || head.byteLength < 52) return false;
  const size = head.getUint16(50) ? 4 : 2;
  const starts = Array.from({ length: Math.floor(loca.byteLength / size) }, (_, at) =>
    size === 4 ? loca.getUint32(4 * at) : 2 * loca.getUint16(2 * at),
  );
  return starts.every((start) => start <= glyf.byteLength) && starts.some((start) => start !== starts[0]);
}

/** What is wrong with a file's structure. The library would take much of it for a font with no characters. */
export function damageOf(bytes: Uint8Array): string | undefined {
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 12 || !SIGNATURES.includes(tagAt(file, 0)))
    return 'it is not a TrueType or OpenType font';
  const tables = tablesOf(file);
  if (!tables) return 'it is cut short';
  const lacking = NEEDED_TABLES.find((tag) => !tables.has(tag));
  if (lacking) return `it has no ${lacking} table`;
  if (!hasMaps(tables.get('cmap'))) return 'its map of characters is damaged';
  return hasOutlines(tables) ? undefined : 'it has no outlines that can be read';
}

/** Runs `work` on a face. A table is decoded when it is first used, so damage to a project's file may show only then. */
export function reading<T>({ path }: { readonly path?: string }, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw path === undefined ? error : damagedFont(path);
  }
}
