/** The page draws with the very font files that the worker measures with. */
import type { FaceName } from '../../engine/entry/output';
import type { PrintJob } from '../../worker/print/jobs';
import { service } from '../run/runner';
import { cssFamily, fontAdded } from '../shell/font';
import { notify } from '../shell/messages';

const loads = new Map<string, Promise<void>>();

async function load(name: FaceName): Promise<boolean> {
  const file = await service('fonts').file(name);
  if (!file) return false;
  const descriptors = { weight: file.bold ? 'bold' : 'normal', style: file.italic ? 'italic' : 'normal' };
  try {
    document.fonts.add(await new FontFace(cssFamily(name.family), file.bytes, descriptors).load());
    fontAdded();
  } catch {
    notify('warning', `The browser refuses the font "${file.path ?? name.family}"`, [
      'Only a PDF will show it.',
    ]);
  }
  return true;
}

/** Loads a face once. One that did not come is asked for again the next time. */
export function loadFace({ family, bold, italic }: FaceName): Promise<void> {
  const key = `${family} ${bold} ${italic}`;
  const loading =
    loads.get(key) ??
    load({ family, bold, italic }).then(
      (came) => {
        if (!came) loads.delete(key);
      },
      (error: unknown) => {
        loads.delete(key);
        throw error;
      },
    );
  loads.set(key, loading);
  return loading;
}

export async function loadFonts({ faces }: PrintJob): Promise<void> {
  await Promise.all(faces.map(loadFace));
}

/** The fonts that are tried for what a text's own font lacks. */
export const fontsOf = ({ fallbacks }: PrintJob): string =>
  [...fallbacks.map(cssFamily), 'sans-serif'].join();
