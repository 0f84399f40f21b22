import { familyOf } from '../program/library';
import { byFamily, defaultFile } from './core';

const TEXTS = import.meta.glob<string>(['./default/*/*.tdl', '!./default/common/*'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The families after the first, with their files at hand. */
export const WHOLE_FAMILIES = byFamily(TEXTS).map((files) =>
  familyOf(files.map(([path, text]) => defaultFile(path, text))),
);
