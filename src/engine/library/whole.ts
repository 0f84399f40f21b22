import { familyOf } from '../program/library';
import { byFamily, CORE_FILES, defaultFile } from './core';

const TEXTS = import.meta.glob<string>(['./default/*/*.tdl', '!./default/common/*'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Every family of the library, with its files at hand. */
export const WHOLE_FAMILIES = [
  familyOf(CORE_FILES),
  ...byFamily(TEXTS).map((files) => familyOf(files.map(([path, text]) => defaultFile(path, text)))),
];
