/** Font files, opened for measuring and for the PDF. */
import { create, type Font } from 'fontkit';
import { onDemand } from '../../runtime/deferred';
import type { Frame } from '../../runtime/frame';
import { fileOf, FONT_FILES, type FaceName, type FontFile } from './files';
import { projectFace } from './typeface';

export interface Face extends FaceName {
  readonly font: Font;
  /** Its file in the project, if it comes from there. */
  readonly path?: string;
}

async function open({ load, ...name }: FontFile): Promise<Face> {
  return { ...name, font: create(await load()) as Font };
}

const FACES: ReadonlyMap<FontFile | undefined, (frame: Frame) => Face> = new Map(
  FONT_FILES.map((file) => [file, onDemand(`the ${file.family} font`, () => open(file))]),
);

/** The nearest face that a family has. Throws NotReady until its file has loaded. */
export function faceOf(name: FaceName, frame: Frame): Face {
  const face = FACES.get(fileOf(name))?.(frame) ?? projectFace(name.family, frame.runtime.session);
  return face ?? faceOf({ ...name, family: 'Latin' }, frame);
}
