import { Download } from '../program/download';
import { familyOf, sourcesOf, type LibraryFamily } from '../program/library';
import type { NameIndex } from '../program/library-names';
import { byFamily, CORE_FILES, defaultFile } from './core';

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

/** The same families for the page. Of all but the first, only the names come with its first load. */
export const ON_DEMAND_FAMILIES: LibraryFamily[] = [
  familyOf(CORE_FILES),
  ...byFamily(TEXTS).map((files) => ({
    names: files.map(([path]) => NAMES[path] ?? {}),
    files: new Download(async () =>
      sourcesOf(await Promise.all(files.map(async ([path, load]) => defaultFile(path, await load())))),
    ),
  })),
];
