import { Download } from '../program/download';
import { sourcesOf } from '../program/library';
import type { LibraryFamily } from '../program/library-index';
import type { NameIndex } from '../program/library-names';
import { byFamily, defaultFile } from './core';

/** scripts/vite/library-families.js answers `?names`, and puts each family's files in one chunk. */
const NAMES = import.meta.glob<NameIndex>(['./default/*/*.tdl', '!./default/common/*'], {
  query: '?names',
  import: 'default',
  eager: true,
});
const TEXTS = import.meta.glob<string>(['./default/*/*.tdl', '!./default/common/*'], {
  query: '?raw',
  import: 'default',
});

/** The families after the first, for the page. Each is fetched by itself. */
export const ON_DEMAND_FAMILIES: LibraryFamily[] = byFamily(TEXTS).map((files) => ({
  names: files.map(([path]) => NAMES[path] ?? {}),
  files: new Download(async () =>
    sourcesOf(await Promise.all(files.map(async ([path, load]) => defaultFile(path, await load())))),
  ),
}));
